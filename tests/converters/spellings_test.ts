// Letters that an encoding has only in another, equivalent form.

import { EncodeStream, toBytes, toUnicode } from "@kitchen/kitchen/converters";
import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { check, cut, hex, pipe } from "../_helpers.ts";
import { cuts } from "./_arbitraries.ts";

const VIETNAMESE = ["windows-1258", "cp1129", "cp1163", "tcvn", "viscii"];
const TONES = ["", "\u0300", "\u0301", "\u0303", "\u0309", "\u0323"];
const LETTERS =
  [..."aăâeêioôơuưy"].flatMap((vowel) => TONES.map((tone) => vowel + tone))
    .join("") + "đ";

const through = (text, encoding, errors) =>
  toUnicode(toBytes(text, { encoding, errors }), { encoding });

test("windows-1258 writes a letter and a tone mark, from any form", () => {
  const options = { encoding: "cp1258", errors: "strict" };
  for (
    const text of [
      "Tiếng Việt",
      "Tiếng Việt".normalize("NFD"),
      "Tiê\u0301ng Viẹ\u0302t",
      "Tiê\u0341ng Vie\u0302\u0323t",
    ]
  ) assert.deepEqual(toBytes(text, options), hex("5469eaec6e67 20 5669eaf274"));
});

test("text that fits as it is keeps its form", () => {
  assert.deepEqual(toBytes("áa\u0301", { encoding: "cp1258" }), hex("e1 61ec"));
});

test("each Vietnamese code page holds the whole alphabet, in either form", () => {
  for (const encoding of VIETNAMESE) {
    for (const form of ["NFC", "NFD"]) {
      const text = (LETTERS + LETTERS.toUpperCase()).normalize(form);
      assert.equal(
        through(text, encoding, "strict").normalize(form),
        text,
        encoding,
      );
    }
  }
});

test("an error names the character that has no form, at its place", () => {
  for (
    const [text, character, start] of [
      ["ệa\u030a\u030a", "\u030a", 3],
      ["ệł", "ł", 1],
      ["\u212a", "\u212a", 0],
      ["\u0302", "\u0302", 0],
    ]
  ) {
    assert.throws(
      () => toBytes(text, { encoding: "cp1258", errors: "strict" }),
      { character, start },
    );
  }
});

test("a mark that fits in no form is the error, and its letter is written", () => {
  for (const encoding of VIETNAMESE) {
    for (const letter of ["ệ", "e\u0323\u0302", "o\u031b", "Ề"]) {
      const text = `${letter}\u0332\ufe0f.`;
      assert.equal(
        through(text, encoding, "replace").normalize(),
        `${letter}??.`.normalize(),
      );
      assert.throws(() => toBytes(text, { encoding, errors: "strict" }), {
        character: "\u0332",
        start: letter.length,
      });
    }
  }
});

test("the forms of a letter with repeated marks are each tried once", () => {
  const marks = "\u031b".repeat(14) + "\u0323".repeat(15);
  const { normalize } = String.prototype;
  let calls = 0;
  String.prototype.normalize = function (form) {
    calls++;
    return normalize.call(this, form);
  };
  try {
    toBytes(`u${marks}`, { encoding: "cp1258" });
  } finally {
    String.prototype.normalize = normalize;
  }
  assert.ok(calls > 0 && calls < 500, `${calls} calls`);
});

test("other encodings try another form only under translit", () => {
  assert.equal(through("e\u0301", "latin1", "replace"), "e?");
  for (
    const [text, encoding, want] of [
      ["cafe\u0301 z\u0301", "latin1", "café z"],
      ["и\u0306е\u0308", "koi8-r", "йё"],
      ["か\u3099き", "shift_jis", "がき"],
      ["あか\u3099", "iso-2022-jp", "あが"],
      ["한글".normalize("NFD"), "euc-kr", "한글"],
      ["\ufb2a", "windows-1255", "ש\u05c1"],
      ["ế", "euc-jis-2004", "ê\u0301"],
      ["ｱﾞ ﾊﾟｰ｡ﾟ", "iso-2022-jp", "ア゛ パー。゜"],
      ["ｶﾞ", "shift_jis", "ｶﾞ"],
    ]
  ) assert.equal(through(text, encoding, "translit"), want);
});

test("translit gives half-width kana their full-width forms", () => {
  assert.deepEqual(
    toBytes("ﾃｽﾄ ｶﾞ", { encoding: "iso-2022-jp", errors: "translit" }),
    hex("1b2442 2546 2539 2548 1b2842 20 1b2442 252c 1b2842"),
  );
});

const markedText = fc.string({
  unit: fc.constantFrom(
    ..."aeoêệ =$\x1b\nかｶﾞæ˩˥Ê🚀\u3099\u309a\u1112\u1161\u11ab",
    ..."\u0300\u0301\u0302\u0304\u031b\u0323\u0338",
    "\u0301".repeat(29),
  ),
  maxLength: 12,
  size: "max",
});

test("a letter and its marks are joined wherever the chunks are cut", () => {
  const encodings = fc.constantFrom(
    ...["windows-1258", "tcvn", "latin1", "euc-kr", "big5"],
    ...["iso-2022-jp", "iso-2022-jp-2004", "shift_jis-2004"],
  );
  return check(
    fc.asyncProperty(
      markedText,
      encodings,
      fc.constantFrom("translit", ({ start }) => `<${start}>`),
      fc.option(cuts),
      async (text, encoding, errors, offsets) => {
        const options = { encoding, errors };
        const chunks = offsets ? cut(text, offsets) : text.split("");
        const output = await pipe(chunks, new EncodeStream(options));
        assert.deepEqual(
          output.flatMap((chunk) => [...chunk]),
          [...toBytes(text, options)],
        );
      },
    ),
    1500,
  );
});

test("another form never changes what the text means", () => {
  check(
    fc.property(markedText, (text) => {
      const written = through(text, "windows-1258", () => "#");
      if (written.includes("#")) return;
      assert.equal(written.normalize("NFD"), text.normalize("NFD"));
    }),
    2000,
  );
});

test("a stream holds back no line end, and at most one letter with 30 marks", async () => {
  const stream = () => new EncodeStream({ encoding: "cp1258" });
  const lengths = async (...chunks) =>
    (await pipe(chunks, stream())).map((chunk) => chunk.length);
  assert.deepEqual(await lengths("ab\n", "ab"), [3, 1, 1]);
  assert.deepEqual(await lengths(`a${"\u0301".repeat(31)}`, "\n"), [32, 1]);
});

test("a long run of marks, and many letters, take one pass", () => {
  const marks = `e${"\u0302".repeat(100_000)}`;
  assert.equal(through(marks, "latin1", "translit"), "e");
  assert.equal(
    through("e\u0302".repeat(100_000), "cp1258", "strict"),
    "ê".repeat(100_000),
  );
});
