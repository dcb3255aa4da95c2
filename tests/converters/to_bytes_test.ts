import {
  listEncodings,
  toBytes,
  toUnicode,
  transcode,
} from "@kitchen/kitchen/converters";
import fc from "fast-check";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { check, hex, utf8 } from "../_helpers.ts";
import { anyText, wellFormedText } from "./_arbitraries.ts";

test("toBytes() names the character, the place and the cause", () => {
  assert.throws(() => toBytes("ał", { encoding: "l1", errors: "strict" }), {
    message:
      "Cannot encode U+0142 at index 1 as iso-8859-1: the encoding has no such character",
    start: 1,
    end: 2,
  });
});

test("toBytes() loses nothing in the encodings that hold all of Unicode", () => {
  for (
    const encoding of listEncodings().filter((name) =>
      /^(utf|cesu|gb18030)/.test(name)
    )
  ) {
    check(fc.property(wellFormedText, (text) => {
      const options = { encoding, errors: "strict" };
      assert.equal(
        toUnicode(toBytes(`a${text}`, options), options),
        `a${text}`,
      );
    }));
  }
});

test("toBytes() writes only what decodes without error", () => {
  for (const encoding of listEncodings()) {
    check(
      fc.property(
        anyText,
        fc.constantFrom("replace", "ignore", "translit"),
        (text, errors) => {
          const decoded = toUnicode(toBytes(text, { encoding, errors }), {
            encoding,
            errors: "strict",
          });
          assert.ok(decoded.isWellFormed());
        },
      ),
      25,
    );
  }
});

test("toBytes() writes replacements in the encoding", () => {
  for (
    const [text, encoding, digits] of [
      ["ł", "cp037", "6f"],
      ["\ud800", "utf-8", "efbfbd"],
      ["\ud800", "utf-16be", "fffd"],
      ["\ud800", "gb18030", "3f"],
      ["あłあ", "iso-2022-jp", "1b2442 2422 1b2842 3f 1b2442 2422 1b2842"],
    ]
  ) assert.deepEqual(toBytes(text, { encoding }), hex(digits), encoding);
});

test("toBytes() lets no text spell an ISO-2022 escape or shift", () => {
  assert.deepEqual(
    toBytes("\x1b$B\x1b[m", { encoding: "iso-2022-jp" }),
    utf8("\x1b?B\x1b[m"),
  );
  assert.deepEqual(
    toBytes("\x0e", { encoding: "iso-2022-kr" }),
    utf8("\x1b$)C?"),
  );
});

test("toBytes() picks the usual one of two codes", () => {
  for (
    const [text, encoding, digits] of [
      ["十卅", "cp950", "a451 a4ca"],
      ["Ê\u0304Ê", "big5", "8862 8866"],
      ["≒ⅰ−", "shift_jis", "81e0 fa40 817c"],
      ["～〜丂", "euc-jp", "a1c1 a1c1 8fb0a1"],
      ["～〜", "iso-2022-jp", "1b2442 2141 2141 1b2842"],
      ["\0€", "gb18030", "00 a2e3"],
      [".", "armscii-8", "2e"],
    ]
  ) {
    assert.deepEqual(
      toBytes(text, { encoding, errors: "strict" }),
      hex(digits),
      encoding,
    );
  }
});

test("toBytes() transliterates only what the encoding lacks", () => {
  const translit = (text, encoding) =>
    toUnicode(toBytes(text, { encoding, errors: "translit" }), { encoding });
  assert.equal(
    translit("Łódź Straße e\u0301 €5… 1½ a≠b ≮ 漢", "ascii"),
    "Lodz Strasse e EUR5... 1 1/2  a!=b ? ?",
  );
  assert.equal(translit("Łódź", "latin1"), "Lódz");
  assert.equal(translit("ｱ", "iso-2022-jp"), "ア");
});

test("toBytes() takes text or bytes from an errors function", () => {
  const encoding = "ascii";
  assert.deepEqual(
    toBytes("a🚀", {
      encoding,
      errors: ({ start, end }) => `[${start}-${end}]`,
    }),
    utf8("a[1-3]"),
  );
  assert.deepEqual(
    toBytes("é", { encoding, errors: () => hex("e9") }),
    hex("e9"),
  );
  assert.throws(() => toBytes("é", { encoding, errors: () => "è" }), {
    character: "é",
  });
  assert.throws(() => toBytes("é", { encoding, errors: () => {} }), TypeError);
});

test("toBytes() puts no stray byte into UTF-16", () => {
  assert.throws(
    () => toBytes("\udc80", { encoding: "utf-16", errors: "surrogateescape" }),
    { name: "UnicodeEncodeError" },
  );
});

test("toBytes() returns arrays of their own, at any length", () => {
  for (const encoding of ["utf-8", "latin1", "gbk"]) {
    for (const length of [3, 5000, 600_000]) {
      const first = toBytes("a".repeat(length), { encoding });
      toBytes("b".repeat(length), { encoding });
      assert.deepEqual(first, new Uint8Array(length).fill(0x61));
      assert.equal(first.buffer.byteLength, length);
    }
  }
});

test("toBytes() gets through a million missing characters", () => {
  const bytes = toBytes("ł".repeat(1e6), {
    encoding: "ascii",
    errors: "xmlcharrefreplace",
  });
  assert.equal(toUnicode(bytes), "&#322;".repeat(1e6));
});

test("transcode() is strict on both sides by default", () => {
  assert.deepEqual(transcode(hex("c4c1"), { from: "koi8-r" }), utf8("да"));
  assert.throws(() => transcode(hex("ff"), { from: "utf-8" }), {
    name: "UnicodeDecodeError",
  });
  assert.throws(() => transcode(utf8("é"), { from: "utf-8", to: "ascii" }), {
    name: "UnicodeEncodeError",
  });
  assert.deepEqual(
    transcode(utf8("é"), { from: "utf-8", to: "ascii", errors: "translit" }),
    utf8("e"),
  );
  assert.throws(() => transcode(hex("61"), {}), TypeError);
  assert.throws(() => transcode("a", { from: "utf-8" }), TypeError);
});

test("toBytes() and toUnicode() give long text the result of its short parts", () => {
  const encodings = fc.constantFrom(
    "utf-8",
    "utf-16le",
    "utf-16be",
    "windows-1251",
  );
  const filler = fc.constantFrom("a", "Ж", "Ж a");
  check(
    fc.property(
      encodings,
      filler,
      anyText,
      anyText,
      (encoding, word, middle, end) => {
        const parts = [...Array(5000).fill(word), middle, word, end];
        const options = { encoding, errors: "backslashreplace", keepBom: true };
        const pieces = new Map(
          [word, middle, end].map((part) => [part, toBytes(part, options)]),
        );
        const bytes = toBytes(parts.join(""), options);
        assert.ok(
          Buffer.concat(parts.map((part) => pieces.get(part))).equals(bytes),
        );
        const tail = toBytes(middle + word + end, options);
        for (
          const length of [0, 1, 2, 3].map((dropped) =>
            Math.max(tail.length - dropped, 0)
          )
        ) {
          assert.equal(
            toUnicode(
              bytes.subarray(0, bytes.length - tail.length + length),
              options,
            ),
            word.repeat(5000) + toUnicode(tail.subarray(0, length), options),
          );
        }
      },
    ),
  );
});

test("toBytes writes long UTF-8 as the runtime does, at any length", () => {
  for (const character of ["Ж", "漢", "😀"]) {
    for (const length of [4095, 4096, 4097, 6143, 6144, 6145]) {
      const text = "漢".repeat(length - 1) + character;
      assert.deepEqual(toBytes(text), new TextEncoder().encode(text));
    }
  }
});
