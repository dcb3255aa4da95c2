import assert from "node:assert/strict";
import { test } from "node:test";
import * as display from "@kitchen/kitchen/display";

const {
  formatColumns,
  graphemes,
  stripAnsi,
  textualWidth,
  textualWidthChop,
  textualWidthFill,
  textualWidthSlice,
  wrap,
} = display;

test("a negative, fractional or NaN width is a RangeError", () => {
  const calls = [
    (n) => textualWidth("a", { tabWidth: n }),
    (n) => textualWidth("a", { ambiguousWidth: n }),
    (n) => textualWidthChop("a", n),
    (n) => textualWidthFill("a", n),
    (n) => textualWidthFill("a", 1, { chop: n }),
    (n) => display.byteStringTextualWidthFill("a", n),
    (n) => display.byteStringTextualWidthFill("a", 1, { chop: n }),
    (n) => wrap("a", { width: n }),
    (n) => display.fill("a", { width: n }),
    (n) => formatColumns([], { width: n }),
    (n) => formatColumns([], { maxWidths: [1, n] }),
    (n) => textualWidthSlice("a", n),
    (n) => textualWidthSlice("a", 0, n),
  ];
  for (const call of calls) {
    for (const n of [-1, 1.5, NaN, -Infinity]) {
      assert.throws(() => call(n), /^RangeError: Cannot \w/, `${call} ${n}`);
    }
  }
});

test("an option past its limit, or not one of its choices, is a RangeError", () => {
  assert.throws(() => textualWidthFill("a", Infinity), /RangeError.*fill/);
  assert.throws(() => textualWidthFill("a", 1e10), /from 0 to 100000000/);
  assert.throws(() => textualWidth("a", { tabWidth: 1001 }), /to 1000$/);
  assert.throws(() => wrap("a\tb", { tabWidth: 0 }), /from 1 to 1000$/);
  assert.throws(() => textualWidthFill("a", 1, { align: "top" }), RangeError);
  assert.throws(() => formatColumns([], { align: ["top"] }), RangeError);
  assert.throws(() => textualWidth("a", { controlChars: "x" }), RangeError);
  assert.throws(() => textualWidthChop("a", 1, { position: "x" }), RangeError);
  assert.throws(
    () => textualWidthFill("a", 1, { align: "decimal" }),
    RangeError,
  );
  assert.throws(() => wrap("a", { lineBreaks: "x" }), RangeError);
  assert.throws(() => formatColumns([], { overflow: "x" }), RangeError);
});

test("an argument of the wrong type is a TypeError", () => {
  for (const fn of [textualWidth, wrap, graphemes, stripAnsi]) {
    assert.throws(() => fn(null), /TypeError.*a string or bytes, got null/);
  }
  assert.throws(() => textualWidthChop("a", "1"), /TypeError.*a number/);
  assert.throws(() => wrap("a", 40), /TypeError.*an object of options/);
  assert.throws(() => wrap("a", { trim: "no" }), /TypeError.*false as trim/);
});

// These time nothing: at these sizes a quadratic step would take hours.
const MILLION = 1_000_000;

test("a 10 MB line takes linear time", () => {
  const text = "word ".repeat(2 * MILLION);
  assert.equal(textualWidth(text), 10 * MILLION);
  assert.equal(textualWidthChop(text, 9 * MILLION).length, 9 * MILLION);
  assert.equal(wrap(text, { width: 49 }).length, MILLION / 5);
  assert.equal(wrap("漢".repeat(MILLION), { width: 20 }).length, MILLION / 10);
});

test("a million combining marks take linear time", () => {
  const text = `a${"\u0301".repeat(MILLION)}`;
  assert.equal(textualWidth(text), 1);
  assert.equal([...graphemes(text)].length, 1);
  assert.ok(textualWidthChop(`${text}b`, 1) === text);
  assert.equal(wrap(`${text} b`, { width: 1 }).length, 2);
});

test("a million dashes, markers or spaces take linear time", () => {
  const dashes = "-".repeat(MILLION);
  assert.equal(wrap(dashes).length, 1);
  assert.equal(
    wrap(dashes, { width: 50, breakLongWords: true }).length,
    20_000,
  );
  assert.equal(formatColumns([[dashes]], { width: 50 }).length, 20_000);
  assert.equal(wrap("- ".repeat(MILLION), { width: 99 }).length, 20_000);
  assert.deepEqual(wrap(`a${" ".repeat(MILLION)}b`), ["a", "b"]);
});

test("unterminated escape sequences take linear time", () => {
  for (
    const text of [
      `\x1b]${"a".repeat(MILLION - 1)}`,
      `\x1b[${"1".repeat(MILLION - 1)}`,
      "\x1b]".repeat(MILLION),
    ]
  ) {
    assert.equal(textualWidth(text), MILLION);
    assert.ok(stripAnsi(text) === text);
    assert.equal(wrap(text).length, 1);
  }
});

test("lines that would each extend one long word take linear time", () => {
  for (const line of ["\u0301bbb\n", "bbb\u0600\n"]) {
    assert.equal(wrap(line.repeat(100_000), { width: 2 }).length, 100_000);
  }
});

test("a link of over 8192 units is closed, but not repeated on each line", () => {
  const lines = wrap(`\x1b]8;;${"x".repeat(9000)}\x07a b`, { width: 1 });
  assert.ok(lines[0].endsWith("a\x1b]8;;\x07"));
  assert.equal(stripAnsi(lines[1]), "b");
  assert.ok(lines[1].length < 10);
});

test("long runs of marks, quotes and punctuation take linear time", () => {
  const length = MILLION / 4;
  for (
    const run of [">", "> ", "( ", "? ", "«", "`", "-|", "1,", "\u0301", " "]
  ) {
    const text = `${run.repeat(length)}x y`;
    for (const lineBreaks of ["words", "unicode"]) {
      const options = { width: 50, breakLongWords: true, lineBreaks };
      const tight = { ...options, keepLines: true, hang: false };
      assert.match(wrap(text, options).at(-1), /y$/);
      assert.match(wrap(text, tight).at(-1), /y$/);
    }
    const table = formatColumns([[text]], { width: 50, align: "decimal" });
    assert.match(table.at(-1), /y$/);
  }
});

test("one wide or tall cell costs the other lines nothing", () => {
  const rows = Array.from({ length: MILLION / 10 }, () => ["a", "b"]);
  rows.push(["a", "b".repeat(MILLION)]);
  assert.equal(formatColumns(rows)[0], "a  b");
  const row = ["a\n".repeat(MILLION / 10), ...Array(MILLION / 10).fill("b")];
  assert.equal(formatColumns([row]).at(-1), "a");
});

test("a result that is too long for a string is a RangeError with the limit", () => {
  const refusal = /^RangeError: Cannot .* longer than 500000000 UTF-16/;
  const tabs = "\t".repeat(MILLION);
  assert.throws(() => wrap(tabs, { tabWidth: 1000 }), refusal);
  const subsequentIndent = "x".repeat(MILLION);
  assert.throws(
    () => display.fill("a\n".repeat(1000), { subsequentIndent }),
    refusal,
  );
  const wide = Array(600).fill("a");
  assert.throws(
    () => formatColumns([wide], { separator: subsequentIndent }),
    refusal,
  );
});
