import assert from "node:assert/strict";
import { test } from "node:test";
import { fill, wrap } from "@kitchen/kitchen/display";
import { assertWraps } from "./_wraps.ts";

test("wrap() with keepLines flows nothing, and still hangs", () => {
  assertWraps([
    ["aaa b\nc", 4, "aaa|b|c"],
    ["- aa b\nc", 4, "- aa|  b|c"],
    ["> aa b\n> c", 4, "> aa|> b|> c"],
    ["\x1b[1ma\nb", 4, "\x1b[1ma\x1b[22m|\x1b[1mb\x1b[22m"],
  ], { keepLines: true });
});

test("wrap() with hang: false starts each new line at the margin", () => {
  assertWraps([
    ["    aa b", 6, "    aa|b"],
    ["10. aa b\n    c\n11. d", 6, "10. aa|b c|11. d"],
    ["> aa b\n> c", 5, "> aa|b|> c"],
    ["- abcde", 5, "-|abcde"],
  ], { hang: false });
});

test("wrap() starts a long word on the current line if wrap-ansi would", () => {
  assertWraps([
    ["a bcdefg", 4, "a bc|defg"],
    ["a bcdefghi", 4, "a|bcde|fghi"],
    ["a bcde", 4, "a|bcde"],
    ["ab 👋👋b", 4, "ab|👋👋|b"],
  ], { keepLines: true, hang: false, breakLongWords: true });
});

test("wrap() with trim: false keeps final spaces and newlines", () => {
  assertWraps([
    ["a  \nb \n\n", 5, "a  |b ||"],
    ["a\r\n", 5, "a|"],
    ["a\t", 9, "a       "],
    ["aa bb ", 5, "aa|bb "],
    ["aaaa b\n  \nc", 5, "aaaa|b|  |c"],
    ["aaaa b \nc", 5, "aaaa|b c"],
    ["aaa b", 3, "aaa|b"],
  ], { trim: false });
  assertWraps([["abc   \nd", 4, "abc |  |d"]], {
    trim: false,
    breakLongWords: true,
  });
  const indents = { initialIndent: "> ", subsequentIndent: "> " };
  assert.equal(fill("a\n", { trim: false, ...indents }), "> a\n");
});

test("wrap() with Unicode's rules breaks where UAX #14 allows", () => {
  assertWraps([
    ["and/or", 4, "and/|or"],
    ["a -5 $(12.50)", 4, "a -5|$(12.50)"],
    ["aa—bb", 3, "aa—|bb"],
    ["한국어", 4, "한국|어"],
    ["👩‍🍳🇳🇴👋🏾", 2, "👩‍🍳|🇳🇴|👋🏾"],
    ["a « b » !", 4, "a|« b » !"],
    ["ภาษาไทยเป็นภาษา", 6, "ภาษา|ไทยเป็น|ภาษา"],
    ["- well-known", 8, "- well-|  known"],
  ], { lineBreaks: "unicode" });
});

test("wrap() with Unicode's rules ends a line at every mandatory break", () => {
  const options = { lineBreaks: "unicode" };
  for (const end of "\v\f\r\x85\u2028\u2029") {
    assertWraps([
      [`aaa b${end}c`, 4, "aaa|b|c"],
      [`aaa b${end}\r\nc`, 4, "aaa|b|c"],
      [`a${end}${end}b`, 4, "a||b"],
    ], options);
  }
  const title = "\x1b]0;a\u2028b\x07c";
  assert.deepEqual(wrap(title, options), [title]);
});

test("wrap() with Unicode's rules shows a soft hyphen only at its break", () => {
  assertWraps([
    ["a\u00adb\u00adcc", 4, "a\u00adb-|cc"],
    ["aa\u00ad bb", 4, "aa\u00ad|bb"],
    ["aa\u00ad", 4, "aa\u00ad"],
    ["\x1b[1maa\u00adbb\x1b[m", 3, "\x1b[1maa-\x1b[22m|\x1b[1mbb\x1b[m"],
  ], { lineBreaks: "unicode" });
  assertWraps([["aa\u00adbb", 3, "aa\u00adbb"]]);
});
