// What docs/from-npm.md says of wrap-ansi, slice-ansi and cli-truncate.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import {
  fill,
  stripAnsi,
  textualWidthChop,
  textualWidthSlice,
} from "@kitchen/kitchen/display";
import cliTruncate from "cli-truncate";
import fc from "fast-check";
import sliceAnsi from "slice-ansi";
import theirStripAnsi from "strip-ansi";
import wrapAnsi from "wrap-ansi";
import { show } from "../display/_terminal.ts";
import { check } from "../_helpers.ts";

const AS_WRAP_ANSI = { keepLines: true, hang: false };

const word = fc.stringMatching(/^[a-z][a-z/-]{0,24}[,.]?$/);
const line = fc.array(fc.oneof(word, word, word, fc.constantFrom("-", ">")), {
  minLength: 1,
}).map((words) => words.join(" "));
const colour = fc.constantFrom("", "", "\x1b[31m", "\x1b[1m", "\x1b[0m");
const styled = (...clusters) =>
  fc.array(fc.tuple(colour, fc.constantFrom(...clusters)), {
    maxLength: 30,
    size: "max",
  })
    .map((pieces) => `${pieces.flat().join("")}\x1b[0m`);

test("fill() breaks ASCII words where wrap-ansi does, hard or soft", () => {
  const text = fc.array(line, { minLength: 1, maxLength: 3 })
    .map((lines) => lines.join("\n"));
  const width = fc.integer({ min: 2, max: 40 });
  check(
    fc.property(text, width, fc.boolean(), (text, width, hard) => {
      assert.equal(
        fill(text, { ...AS_WRAP_ANSI, width, breakLongWords: hard }),
        wrapAnsi(text, width, { hard }),
      );
    }),
    3000,
  );
});

test("fill() agrees with wrap-ansi's hard mode on Debian's licence texts", () => {
  for (const name of ["Apache-2.0", "GPL-3"]) {
    const text = readFileSync(`/usr/share/common-licenses/${name}`, "utf8")
      .replace(/^ +/gm, "").trim();
    for (const width of [12, 20, 33, 60]) {
      assert.equal(
        fill(text, { ...AS_WRAP_ANSI, width, breakLongWords: true }),
        wrapAnsi(text, width, { hard: true }),
      );
    }
  }
});

test("textualWidthSlice() shows what slice-ansi shows", () => {
  const text = styled(..."ab 漢я", "e\u0301", "👩‍🍳", "🇳🇴");
  check(
    fc.property(text, fc.nat(20), fc.nat(30), (text, start, length) => {
      const ours = textualWidthSlice(text, start, start + length);
      const theirs = sliceAnsi(text, start, start + length);
      assert.equal(stripAnsi(ours), theirStripAnsi(theirs));
      assert.deepEqual(show(ours), show(theirs));
    }),
    3000,
  );
});

test("textualWidthChop() keeps the narrow text that cli-truncate keeps", () => {
  const position = fc.constantFrom("start", "middle", "end");
  const text = styled(..."abc я", "e\u0301");
  check(
    fc.property(text, fc.nat(30), position, (text, limit, position) => {
      assert.equal(
        stripAnsi(textualWidthChop(text, limit, { ellipsis: "…", position })),
        theirStripAnsi(cliTruncate(text, limit, { position })),
      );
    }),
    3000,
  );
});
