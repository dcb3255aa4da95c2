import assert from "node:assert/strict";
import { test } from "node:test";
import { formatColumns } from "@kitchen/kitchen/display";
import { hex } from "../_helpers.ts";

test("formatColumns() pads by cells, and ends no line with spaces", () => {
  const rows = [["漢字", "a"], ["👩‍🍳", "bb", "c"], [], [
    "\x1b[1me\u0301\x1b[0m",
    "d",
  ]];
  assert.deepEqual(formatColumns(rows), [
    "漢字  a",
    "👩‍🍳    bb  c",
    "",
    "\x1b[1me\u0301\x1b[0m     d",
  ]);
  assert.deepEqual(formatColumns([]), []);
});

test("formatColumns() aligns all columns or each", () => {
  const rows = [["a", "b", "c"], ["xxx", "yyy", "zzz"]];
  const first = (align) => formatColumns(rows, { align, separator: "|" })[0];
  assert.equal(first("right"), "  a|  b|  c");
  assert.equal(first(["center", undefined, "right"]), " a |b  |  c");
  assert.equal(first(["right"]), "  a|b  |c");
});

test("formatColumns() takes any iterable, values, bytes and several lines", () => {
  assert.deepEqual(formatColumns(new Map([["a", 1], ["bb", 2n]])), [
    "a   1",
    "bb  2",
  ]);
  const row = ["a\nb", null, true, hex("e9")];
  assert.deepEqual(
    formatColumns([row], { encoding: "latin1", separator: "|" }),
    ["a||true|é", "b||    |"],
  );
});

test("formatColumns() narrows the widest column, and cuts words last", () => {
  const rows = [["id", "one two three", "unbroken"]];
  assert.deepEqual(formatColumns(rows, { width: 21 }), [
    "id  one two  unbroken",
    "    three",
  ]);
  assert.deepEqual(formatColumns(rows, { width: 16 }), [
    "id  one    unbro",
    "    two    ken",
    "    three",
  ]);
});

test("formatColumns() overflows rather than lose text", () => {
  assert.deepEqual(formatColumns([["漢字", "ab"]], { width: 3 }), [
    "漢  a",
    "字  b",
  ]);
});

test("formatColumns() names the row or cell that is wrong", () => {
  assert.throws(() => formatColumns("ab"), /TypeError.*a list of rows/);
  assert.throws(() => formatColumns([["a"], "b"]), /TypeError.*rows\[1\]/);
  assert.throws(() => formatColumns([["a", {}]]), /TypeError.*rows\[0\]\[1\]/);
});

test("formatColumns() ends a cell's line at a lone CR", () => {
  assert.deepEqual(formatColumns([["a\rb\r\nc\r", "x"]]), ["a  x", "b", "c"]);
});

test("formatColumns() limits all columns or each, by wrapping or chopping", () => {
  const rows = [["one two", "漢字漢字"]];
  assert.deepEqual(formatColumns(rows, { maxWidths: 4 }), [
    "one  漢字",
    "two  漢字",
  ]);
  assert.deepEqual(
    formatColumns(rows, { maxWidths: [undefined, 6], overflow: "chop" }),
    ["one two  漢字…"],
  );
  assert.deepEqual(formatColumns(rows, { width: 12, overflow: "chop" }), [
    "one …  漢字…",
  ]);
  assert.deepEqual(
    formatColumns([["\x1b[1mabc\ndef"]], { maxWidths: 2, overflow: "chop" }),
    ["\x1b[1ma…\x1b[22m", "\x1b[1md…\x1b[22m"],
  );
  assert.deepEqual(formatColumns([["> 5 GB"]], { maxWidths: 3 }), [
    "> 5",
    "GB",
  ]);
});

test("formatColumns() cuts prose and URLs before a number", () => {
  for (
    const number of [
      1234567890123,
      "-1,234,567.89",
      "1 234 567,89 €",
      "USD 1234567.89",
      "(12345678.9%)",
      "6.02214076e23",
      "123456789 KiB",
      "2011-03-19T12:00",
      "\x1b[1m1234567890123\x1b[22m",
    ]
  ) {
    for (const overflow of ["wrap", "chop"]) {
      const row = ["file:///a/long/path", "unquestionably long", number];
      const [first] = formatColumns([row], { width: 26, overflow });
      assert.ok(first.endsWith(`  ${number}`), first);
    }
  }
  const lines = formatColumns([["file:///a/b/c", "is 123456789"]], {
    width: 14,
  });
  assert.ok(lines[1].endsWith(" 123456789"));
});

test("formatColumns() keeps a short number whole when a long one must be cut", () => {
  assert.deepEqual(formatColumns([["12345", "1234567890"]], { width: 10 }), [
    "12345  123",
    "       456",
    "       789",
    "       0",
  ]);
});

test("formatColumns() lines up decimal points, and puts other text right", () => {
  for (
    const column of [
      ["    Price", "1,234.5", "   $7", "   -0.125", "     .5", "      n/a"],
      ["1.234,5", "    7", "1.000", "    0,25"],
      ["1 234,5 €", "   12 €"],
      ["1,234", "    5.25"],
      ["12 kg", " 1.5 kg"],
      ["١٢٫٥", " ٣٫٢٥"],
      ["\x1b[31m-1.5\x1b[39m", " 2.25"],
    ]
  ) {
    const rows = column.map((line) => [line.trim()]);
    assert.deepEqual(formatColumns(rows, { align: "decimal" }), column);
  }
});

test("formatColumns() gives up decimal alignment before it passes a limit", () => {
  const options = { align: "decimal", maxWidths: 5 };
  assert.deepEqual(formatColumns([[1000], [0.125]], options), [
    " 1000",
    "0.125",
  ]);
});

test("formatColumns() lines up as many points as a limit has room for", () => {
  for (
    const column of [
      ["  1.5", "100.25", " 10", "1.234567"],
      ["     1.5", "   100.5", "    10", "12345678"],
    ]
  ) {
    const rows = column.map((line) => [line.trim()]);
    const lines = formatColumns(rows, { align: "decimal", maxWidths: 8 });
    const points = lines.slice(0, 3).map((line) => line.search(/\.|$/));
    assert.equal(new Set(points).size, 1, lines.join("\n"));
    assert.equal(lines[3], column[3]);
  }
});

test("formatColumns() takes no heading with digits for a number", () => {
  for (
    const column of [
      ["Q1 2024", "   3.25", " 120"],
      ["p95 latency", "       3.25"],
      ["Top 10 items", "        3.25"],
      ["Rs.500", "     3.25"],
      ["USD 5.5 bn", "   12.25"],
      [" 3.25 seconds", "12 seconds"],
    ]
  ) {
    const rows = column.map((line) => [line.trim()]);
    assert.deepEqual(formatColumns(rows, { align: "decimal" }), column);
  }
});

test("formatColumns() leaves room for spaced punctuation, but cuts no word for it", () => {
  const rows = [["Vraiment ?", "one other word"]];
  assert.deepEqual(formatColumns(rows, { width: 18 }), [
    "Vraiment ?  one",
    "            other",
    "            word",
  ]);
  assert.deepEqual(formatColumns(rows, { width: 15 }), [
    "Vraiment  one",
    "?         other",
    "          word",
  ]);
});
