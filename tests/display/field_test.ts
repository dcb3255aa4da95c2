import assert from "node:assert/strict";
import { test } from "node:test";
import {
  byteStringTextualWidthFill,
  textualWidthChop,
  textualWidthFill,
} from "@kitchen/kitchen/display";
import { hex, utf8 } from "../_helpers.ts";

const TEN = "一二三四五六七八九十";
const REVERSE = { prefix: "\x1b[7m", suffix: "\x1b[0m" };

test("chopping and padding give the results in Python kitchen's manual", () => {
  assert.equal(textualWidthChop(utf8("café ñunru!"), 10), "café ñunru");
  assert.equal(textualWidthChop(TEN, 10), "一二三四五");
  assert.equal(
    textualWidthFill(TEN.slice(0, 9), 10, { chop: 10 }),
    "一二三四五",
  );
  const right = { chop: 10, align: "right" };
  const spaces = " ".repeat(10);
  assert.equal(textualWidthFill(TEN, 20, right), `${spaces}一二三四五`);
  const highlighted = `${spaces}\x1b[7m一二三四五\x1b[0m`;
  assert.equal(
    textualWidthFill(TEN, 20, { ...right, ...REVERSE }),
    highlighted,
  );
  assert.deepEqual(
    byteStringTextualWidthFill(utf8(TEN), 20, { ...right, ...REVERSE }),
    utf8(highlighted),
  );
});

test("textualWidthChop() adds the ellipsis only to text that it cuts", () => {
  assert.equal(textualWidthChop("abcd", 4, { ellipsis: "..." }), "abcd");
  assert.equal(textualWidthChop("abcde", 4, { ellipsis: "..." }), "a...");
  assert.equal(textualWidthChop("abcde", 2, { ellipsis: "..." }), "..");
  assert.equal(
    textualWidthChop("abcde", 4, { ellipsis: "…", ambiguousWidth: 2 }),
    "ab…",
  );
  assert.equal(textualWidthChop("abcde", 0), "");
  assert.equal(textualWidthChop(TEN, Infinity), TEN);
});

test("textualWidthChop() closes just what is open at the cut", () => {
  assert.equal(
    textualWidthChop("\x1b[1;31mab\x1b[22mcd\x1b[4me", 4),
    "\x1b[1;31mab\x1b[22mcd\x1b[39m",
  );
  assert.equal(
    textualWidthChop("\x1b]8;;x:y\x07abc\x1b]8;;\x07", 2, { ellipsis: "…" }),
    "\x1b]8;;x:y\x07a…\x1b]8;;\x07",
  );
});

test("textualWidthFill() aligns, and keeps wide text whole without chop", () => {
  assert.equal(textualWidthFill("漢", 5), "漢   ");
  assert.equal(textualWidthFill("漢", 5, { align: "center" }), " 漢  ");
  assert.equal(textualWidthFill(TEN, 5), TEN);
  assert.equal(textualWidthFill(TEN, 6, { chop: 6, ellipsis: "…" }), "一二… ");
  assert.equal(textualWidthFill(utf8("é"), 2, { prefix: utf8("<") }), "<é ");
});

test("byteStringTextualWidthFill() copies the bytes that it need not cut", () => {
  const options = { prefix: hex("fe"), suffix: hex("80"), align: "right" };
  assert.deepEqual(
    byteStringTextualWidthFill(hex("ff61"), 3, options),
    hex("20 fe ff61 80"),
  );
  assert.deepEqual(
    byteStringTextualWidthFill(hex("ff6162"), 3, {
      chop: 2,
      errors: "surrogateescape",
    }),
    hex("ff61 20"),
  );
});

test("byteStringTextualWidthFill() writes the whole field in its encoding", () => {
  const field = (msg, encoding, chop?) =>
    byteStringTextualWidthFill(msg, 3, { encoding, chop });
  assert.deepEqual(field(hex("8abf 8e9a"), "shift_jis", 3), hex("8abf 20"));
  assert.deepEqual(field("a", "utf-16"), hex("fffe 6100 2000 2000"));
  assert.deepEqual(field("漢", "ascii"), utf8("?  "));
});

test("padding on the left expands tabs, so that the field has its width", () => {
  const options = { align: "center", tabWidth: 4 };
  assert.equal(textualWidthFill("a\tb", 7, options), " a   b ");
  assert.deepEqual(
    byteStringTextualWidthFill(utf8("a\tb"), 7, options),
    utf8(" a   b "),
  );
  assert.equal(textualWidthFill("a\tb", 7, { tabWidth: 4 }), "a\tb  ");
});
