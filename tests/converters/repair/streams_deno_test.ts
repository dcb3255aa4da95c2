// The streaming cores behind `kitchen repair` and `kitchen convert --mixed`.

import {
  decodeMixed,
  findMojibake,
  repairText,
  toBytes,
} from "@kitchen/kitchen/converters";
import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { MixedDecoder } from "../../../_detector/mixed_decoder.ts";
import { Repairer } from "../../../_detector/repairer.ts";
import { check, cut, hex, utf8 } from "../../_helpers.ts";
import { garble, SENTENCES } from "./_texts.ts";

const offsets = fc.array(fc.nat());

test("Repairer gives what the whole text gives, wherever it is cut", () => {
  const filler = "plain\r\n".repeat(2000);
  const text = SENTENCES
    .map(([text]) => `${filler}${garble(text, "utf-8", "latin1")}\r\n`).join(
      "",
    );
  const changes = findMojibake(text).map((found) => ({
    ...found,
    line: text.slice(0, found.start).split("\n").length,
    damaged: text.slice(found.start, found.end),
  }));
  assert.ok(changes.length >= SENTENCES.length);
  check(
    fc.property(offsets, (offsets) => {
      const repairer = new Repairer();
      const pieces = cut(text, offsets)
        .map((chunk, i) => repairer.repair(chunk, i === offsets.length));
      assert.deepEqual(pieces.flatMap(({ changes }) => changes), changes);
      assert.ok(pieces.map(({ text }) => text).join("") === repairText(text));
    }),
    10,
  );
});

test("Repairer.flush() settles whole lines only", () => {
  const repairer = new Repairer();
  assert.equal(repairer.repair("cafÃ©\r", false).text, "");
  assert.equal(repairer.flush().text, "café\r");
  repairer.repair("\nnaÃ", false);
  assert.equal(repairer.flush().text, "\n");
  const { text, changes } = repairer.repair("¯ve", true);
  assert.deepEqual([text, changes[0].line, changes[0].start], ["naïve", 2, 7]);
});

test("MixedDecoder gives what the whole input gives, wherever it is cut", () => {
  const forms = fc.array(fc.constantFrom("utf-8", "utf-16le", "utf-16be", ""), {
    size: "medium",
  });
  check(
    fc.property(
      fc.constantFrom(...SENTENCES),
      forms,
      offsets,
      ([text, legacy], forms, offsets) => {
        const bytes = Uint8Array.from(
          forms.flatMap((
            form,
          ) => [...toBytes(`${text}\n`, { encoding: form || legacy })]),
        );
        const decoder = new MixedDecoder();
        const pieces = cut(bytes, offsets)
          .map((chunk, i) => decoder.decode(chunk, i === offsets.length));
        assert.equal(pieces.join(""), decodeMixed(bytes));
      },
    ),
    40,
  );
});

test("MixedDecoder.flush() decides on the lines so far, and names the encodings", () => {
  const decoder = new MixedDecoder();
  const line = "Поезд отправляется в семь\n";
  decoder.decode(utf8(line), false);
  decoder.decode(toBytes(`${line}По`, { encoding: "koi8-r" }), false);
  assert.equal(decoder.flush(), line + line);
  assert.deepEqual(decoder.encodings, ["utf-8", "koi8-r"]);
  assert.equal(decoder.verdict.doubtful, false);
  assert.equal(decoder.decode(new Uint8Array(), true), "По");
});

test("MixedDecoder reports a bad byte at its place in the stream", () => {
  const decoder = new MixedDecoder({ fallback: "ascii", errors: "strict" });
  decoder.decode(utf8("é\n".repeat(1000)), false);
  assert.throws(() => decoder.decode(hex("61 ff"), true), { start: 3001 });
});
