import assert from "node:assert/strict";
import { test } from "node:test";
import { confidence, encode, read } from "./_texts.ts";

const NAMES = ["John", "Mary", "Peter", "Alice", "Robert", "Susan", "Kevin"];
const TOWNS = ["London", "Leeds", "Boston", "Denver", "York", "Bristol"];

function table(row) {
  return Array.from(
    { length: 42 },
    (_, i) => `${row(NAMES[i % 7], TOWNS[i % 6], i * 37 % 100)}\n`,
  ).join("");
}

function assertSure(text, encoding) {
  const bytes = encode(text, encoding);
  assert.equal(read(bytes), text);
  assert.ok(confidence(bytes) >= 0.9, `${encoding}: ${text.slice(0, 40)}`);
}

function assertRightOrUnsure(text, encoding) {
  const bytes = encode(text, encoding);
  assert.ok(
    read(bytes) === text || confidence(bytes) < 0.9,
    `${encoding}: ${text.slice(0, 40)}`,
  );
}

test("detectEncoding() is sure of prose with no-break spaces after short words", () => {
  const polish =
    "W\xa0domu było ciepło, a\xa0na dworze padał śnieg. Poszliśmy z\xa0bratem " +
    "do sklepu i\xa0kupiliśmy chleb. W\xa0drodze powrotnej rozmawialiśmy " +
    "o\xa0szkole, o\xa0wakacjach i\xa0nowych książkach z\xa0biblioteki.\n";
  for (const encoding of ["windows-1250", "iso-8859-2", "cp852"]) {
    assertSure(polish, encoding);
    assertSure(polish.toUpperCase(), encoding);
  }
});

test("guessEncoding() does not take no-break spaces for those of Mac Arabic", () => {
  for (
    const text of [
      "a\xa0b and 10\xa0000\xa0km\n",
      table((a, b) => `${a}\xa0${b}`),
    ]
  ) assert.equal(read(encode(text, "windows-1252")), text);
});

test("detectEncoding() counts a sign once, whatever numbers follow it", () => {
  for (const encoding of ["windows-1252", "cp437", "macintosh"]) {
    for (const sign of "£¥¢±") {
      assertRightOrUnsure(table((a, _, n) => `${a},${sign}${n}`), encoding);
    }
  }
  for (const sign of "£€") {
    assertSure(table((a, _, n) => `${a},${sign}${n}`), "windows-1252");
  }
  assertRightOrUnsure("3 × 4 ÷ 2\n", "windows-1252");
});

test("detectEncoding() is right or unsure about a sign that parts fields", () => {
  for (const sign of "¦¬þ§·ÿ¶¤°µ") {
    assertRightOrUnsure(table((...row) => row.join(sign)), "windows-1252");
  }
  assertRightOrUnsure("a¦b¦c\n".repeat(20), "windows-1252");
});

test("detectEncoding() stays sure of an apostrophe between letters", () => {
  assertSure("It’s late, and we don’t know if they’re coming.\n", "macintosh");
});
