import {
  decodeMixed,
  toBytes,
  UnknownEncodingError,
} from "@kitchen/kitchen/converters";
import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { check, hex, utf8 } from "../../_helpers.ts";
import { SENTENCES } from "./_texts.ts";

/** Asserts that some texts, each in its encoding, decode to them all. */
function assertDecodes(parts, options = {}) {
  const bytes = parts.flatMap(([text, encoding]) => [
    ...toBytes(text, { encoding, errors: "strict" }),
  ]);
  assert.equal(
    decodeMixed(Uint8Array.from(bytes), options),
    parts.map(([text]) => text).join("").replaceAll("\ufeff", ""),
  );
}

test("decodeMixed() reads lines of UTF-8 beside lines of a legacy encoding", () => {
  for (
    const [text, legacy] of [
      ...SENTENCES,
      ["Grüße aus Köln", "windows-1252"],
      ["Поезд в семь", "windows-1251"],
    ]
  ) {
    assertDecodes([[`${text}\n`, "utf-8"], [`${text}\n`, legacy]]);
    assertDecodes([[`${text}\r`, legacy], [`${text}\r`, "utf-8"]]);
  }
});

test("decodeMixed() reads both within a line or a word", () => {
  assert.equal(decodeMixed(hex("6e61c3af76652069749273")), "naïve it’s");
  assertDecodes([["l’", "windows-1252"], ["été", "utf-8"]]);
  assertDecodes([["Иванов;", "utf-8"], ["Нижний Новгород", "windows-1251"]]);
  assertDecodes([["明日の会議は", "utf-8"], [
    "午後三時から始まります",
    "shift_jis",
  ]]);
});

test("decodeMixed() is not misled by legacy bytes that are valid UTF-8", () => {
  assertDecodes([["明天的会议下午三点开始\n目录\n", "gbk"], [
    "目录\n",
    "utf-8",
  ]]);
  assertDecodes([["Завтра утром мы поедем там на дачу\n", "cp866"]]);
});

test("decodeMixed() reads appended UTF-16, with or without its mark", () => {
  assertDecodes([["node_modules\r\n", "utf-8"], [
    "dist\r\n.env\r\n",
    "utf-16le",
  ]]);
  assertDecodes([["node_modules", "utf-8"], ["dist\r\n", "utf-16le"]]);
  for (const wide of ["utf-16le", "utf-16be"]) {
    for (const mark of ["", "\ufeff"]) {
      for (const [text, legacy] of SENTENCES) {
        const line = `${text}\r\n`;
        assertDecodes([[line, "utf-8"], [mark + line, wide], [line, legacy]]);
      }
      assertDecodes([["log\n", "utf-8"], [`${mark}上海\n上午\n`, wide]]);
    }
  }
});

test("decodeMixed() drops the marks of concatenated files", () => {
  assert.equal(decodeMixed(hex("efbbbf6f6e650aefbbbf74776f0a")), "one\ntwo\n");
  assertDecodes([
    ["\ufeffone", "utf-8"],
    ["\ufefftwo\n\ufeffthree\n", "utf-16le"],
    ["\ufefffour\n", "utf-16be"],
    ["\ufeff", "utf-8"],
    ["Grüße aus Köln", "windows-1252"],
  ]);
  assertDecodes([["\ufeffGrüße\n", "utf-32le"]]);
});

test("decodeMixed() leaves NUL between 8-bit names alone", () => {
  assertDecodes([["./notes.txt\0./café.txt\0./src\0", "utf-8"]]);
});

test("decodeMixed() makes no legacy letters of a character that was cut off", () => {
  assert.equal(
    decodeMixed(utf8("明日の会議").subarray(0, -1)),
    "明日の会\ufffd",
  );
});

test("decodeMixed() prefers a like encoding that has all of the bytes", () => {
  const legacy = `${SENTENCES[9][0]}\nאין לך דוא״ל בתיקייה\n`;
  assertDecodes([["é\n", "utf-8"], [legacy, "windows-1255"]]);
});

test("decodeMixed() follows a fallback or a language", () => {
  const bytes = Uint8Array.of(...utf8("é "), 0xe9);
  assert.equal(decodeMixed(bytes, { fallback: "koi8-r" }), "é И");
  assert.equal(decodeMixed(hex("98"), { fallback: "iso-8859-8" }), "\x98");
  assert.equal(decodeMixed(hex("ff"), { fallback: "ascii" }), "\ufffd");
  assertDecodes([["Rīga\n", "utf-8"], ["Cēsis", "windows-1257"]], {
    language: "lv",
  });
});

test("decodeMixed() rejects wrong arguments", () => {
  const bytes = utf8("a");
  assert.throws(() => decodeMixed("a"), TypeError);
  assert.throws(() => decodeMixed(bytes, { language: 1 }), TypeError);
  assert.throws(
    () => decodeMixed(bytes, { fallback: "x" }),
    UnknownEncodingError,
  );
  assert.throws(() => decodeMixed(bytes, { fallback: "utf-16le" }), {
    name: "RangeError",
    message: /the fallback "utf-16le" does not keep ASCII/,
  });
});

test("decodeMixed() gives UTF-8 without NUL or a mark back unchanged", () => {
  check(fc.property(fc.string({ unit: "binary" }), (any) => {
    const text = any.replace(/[\0\ufeff]/g, "");
    assert.equal(decodeMixed(utf8(text)), text);
  }));
});

test("decodeMixed() takes any bytes, and gives text for them", () => {
  const byte = fc.oneof(fc.nat(0xff), fc.constantFrom(0, 10, 0x61, 0xfe, 0xff));
  check(fc.property(fc.array(byte, { size: "medium" }), (bytes) => {
    const text = decodeMixed(Uint8Array.of(...utf8("a line\n"), ...bytes));
    assert.ok(text.isWellFormed());
    assert.ok(text.length >= bytes.length / 4);
  }));
});
