import assert from "node:assert/strict";
import { test } from "node:test";
import {
  ControlCharError,
  graphemes,
  stripAnsi,
  textualWidth,
  textualWidthChop,
  textualWidthSlice,
} from "@kitchen/kitchen/display";
import fc from "fast-check";
import { check } from "../_helpers.ts";
import * as some from "./_arbitraries.ts";
import { show } from "./_terminal.ts";

const RUNS = 1000;
const red = (text) => `\x1b[31m${text}\x1b[39m`;
const blue = (text) => `\x1b[34m${text}\x1b[39m`;
const link = (text) => `\x1b]8;;x:y\x07${text}\x1b]8;;\x07`;
const chop = (text, limit, position, options?) =>
  textualWidthChop(text, limit, { ellipsis: "…", position, ...options });

test("textualWidthChop() gives the odd cell to the start, and wastes none", () => {
  assert.equal(chop("unicorn", 4, "middle"), "un…n");
  assert.equal(chop("一二三四五六", 7, "middle"), "一…五六");
  assert.equal(chop("abcdef漢字", 7, "middle"), "abcd…字");
  assert.equal(chop("unicorn", 1, "middle"), "…");
  assert.equal(chop("unicorn", 0, "start"), "");
  assert.equal(chop("unicorn", 7, "start"), "unicorn");
  assert.equal(chop("unicorn", 3, "start", { ellipsis: "" }), "orn");
});

test("textualWidthChop() keeps the styles on both sides of what it cuts", () => {
  assert.equal(chop(red("unicorn"), 4, "start"), red("…orn"));
  assert.equal(chop(link("unicorn"), 4, "middle"), link("un…n"));
  assert.equal(
    chop(red("uni") + blue("corn"), 4, "middle"),
    red("un…") + blue("n"),
  );
  const { ink } = show(chop(red("abcd"), 2, "start", { ellipsis: blue("…") }));
  assert.deepEqual(ink, ["… 34", "d 31"]);
});

test("a cut that would move tab stops expands the tabs", () => {
  assert.equal(chop("abc\td", 4, "start", { tabWidth: 8 }), "…  d");
  assert.equal(textualWidthSlice("ab\tc", 1, 9, { tabWidth: 4 }), "b  c");
});

test("textualWidthSlice() opens and closes its own styles and link", () => {
  assert.equal(textualWidthSlice(`a${red("bcd")}e`, 2, 3), red("c"));
  assert.equal(textualWidthSlice(link("abc"), 1), link("bc"));
  assert.equal(textualWidthSlice(`${red("a")}b${blue("c")}`, 1, 2), "b");
  assert.equal(textualWidthSlice("\x1b[31mab", 0), red("ab"));
});

test("textualWidthSlice() is empty for an empty range, or one past the end", () => {
  for (const text of ["abc", red("漢c")]) {
    for (const range of [[0, 0], [1, 1], [2, 1], [3], [Infinity]]) {
      assert.equal(textualWidthSlice(text, ...range), "");
    }
  }
});

test("textualWidthSlice() under strict refuses a control outside the slice", () => {
  assert.throws(
    () => textualWidthSlice("abc\0", 0, 1, { controlChars: "strict" }),
    ControlCharError,
  );
});

test("slices that partition a text lose only the clusters that straddle a cut", () => {
  const cuts = fc.uniqueArray(fc.integer({ min: 1, max: 40 }));
  const texts = fc.oneof(some.styledLine, some.ascii);
  check(
    fc.property(
      texts,
      cuts,
      some.ambiguousWidth,
      (text, cuts, ambiguousWidth) => {
        const options = { ambiguousWidth };
        const edges = [0, ...cuts.sort((a, b) => a - b), Infinity];
        const slices = edges.slice(1).map((end, i) => {
          const slice = textualWidthSlice(text, edges[i], end, options);
          assert.ok(textualWidth(slice, options) <= end - edges[i]);
          assert.equal(show(slice).left, "");
          return slice;
        });
        const { ink } = show(text);
        const want = { text: "", ink: [] };
        let column = 0;
        for (const cluster of graphemes(stripAnsi(text))) {
          const start = column;
          column += textualWidth(cluster, options);
          const styled = ink.splice(0, show(cluster).ink.length);
          if (cuts.some((cut) => start < cut && cut < column)) continue;
          want.text += cluster;
          want.ink.push(...styled);
        }
        assert.equal(
          slices.map((slice) => stripAnsi(slice)).join(""),
          want.text,
        );
        assert.deepEqual(slices.flatMap((slice) => show(slice).ink), want.ink);
      },
    ),
    RUNS,
  );
});

test("textualWidthChop() keeps whole clusters of both ends, in their styles", () => {
  const texts = fc.oneof(some.styledLine, some.ascii);
  const limits = fc.integer({ min: 1, max: 24 });
  const positions = fc.constantFrom("start", "middle");
  check(
    fc.property(texts, limits, positions, (text, limit, position) => {
      const chopped = chop(text, limit, position);
      if (textualWidth(text) <= limit) return assert.equal(chopped, text);
      // The widest cluster of these texts takes two cells.
      assert.ok([0, 1].includes(limit - textualWidth(chopped)), chopped);
      const [head, tail] = stripAnsi(chopped).split("…");
      if (position === "start") assert.equal(head, "");
      const all = [...graphemes(stripAnsi(text))];
      const [first, last] = [head, tail].map((part) => [...graphemes(part)]);
      assert.deepEqual(first, all.slice(0, first.length));
      assert.deepEqual(last, all.slice(all.length - last.length));
      const want = show(text).ink;
      const kept = show(head).ink.length + show(tail).ink.length;
      want.splice(show(head).ink.length, want.length - kept);
      const { ink, left } = show(chopped);
      assert.deepEqual(ink.filter((one) => !one.startsWith("…")), want);
      assert.equal(left, "");
    }),
    RUNS,
  );
});
