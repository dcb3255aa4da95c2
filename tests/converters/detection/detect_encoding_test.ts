import {
  detectEncoding,
  guessEncoding,
  toUnicode,
} from "@kitchen/kitchen/converters";
import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { check, hex, utf8 } from "../../_helpers.ts";
import { encode, join, PNG, sentence, SENTENCES } from "./_texts.ts";

const best = (bytes, options) => detectEncoding(bytes, options)[0];

test("detectEncoding() is sure of a sentence, and names its language", () => {
  for (const [language, text, [encoding]] of SENTENCES) {
    const guess = best(encode(text, encoding));
    assert.equal(guess.language, language);
    assert.ok(guess.confidence > 0.95, `${language}: ${guess.confidence}`);
    assert.equal(guess.encoding, guessEncoding(encode(text, encoding)));
  }
});

test("detectEncoding() gives one certain guess where structure decides", () => {
  for (const encoding of ["utf-8", "utf-16be", "iso-2022-jp"]) {
    assert.deepEqual(detectEncoding(encode(`${sentence("ja")}\n`, encoding)), [
      { encoding, confidence: 1 },
    ]);
  }
  assert.deepEqual(detectEncoding(hex("")), [{
    encoding: "utf-8",
    confidence: 1,
  }]);
});

test("detectEncoding() is unsure of one byte, and less so with a hint", () => {
  const [first, second] = detectEncoding(hex("e8"));
  assert.ok(first.confidence < 0.9 && second.confidence > 0.05);
  assert.ok(best(hex("e8"), { language: "it" }).confidence > 0.9);
});

test("detectEncoding() has no confidence in what is not text", () => {
  assert.deepEqual(detectEncoding(PNG), [{
    encoding: "latin1",
    confidence: 0,
  }]);
  assert.ok(best(PNG.map((byte) => byte | 0x80)).confidence < 0.01);
});

test("detectEncoding() ranks different texts, with chances that sum to 1 at most", () => {
  check(
    fc.property(fc.uint8Array({ min: 0x20, maxLength: 40 }), (bytes) => {
      const guesses = detectEncoding(bytes);
      const chances = guesses.map(({ confidence }) => confidence);
      assert.ok(guesses.length >= 1 && guesses.length <= 5);
      assert.deepEqual(chances, chances.toSorted((a, b) => b - a));
      assert.ok(chances.every((chance) => chance >= 0));
      assert.ok(chances.reduce((a, b) => a + b) <= 1 + 1e-9);
      const texts = guesses.map(({ encoding }) =>
        toUnicode(bytes, { encoding })
      );
      assert.equal(new Set(texts).size, texts.length);
    }),
    1000,
  );
});

test("detectEncoding() knows UTF-8 with a damaged byte", () => {
  for (const [language, text] of SENTENCES) {
    for (const bad of [0xff, 0xe9, 0x80]) {
      const bytes = join(text, " ", [bad], " and more");
      assert.equal(best(bytes).encoding, "utf-8", language);
      assert.equal(guessEncoding(bytes), "utf-8");
    }
  }
  assert.equal(
    best(join("Köln\n", "plain\n".repeat(99), "caf", [0xe9], "\n")).encoding,
    "utf-8",
  );
  assert.equal(best(join("it’s ", [0xff], " late")).encoding, "utf-8");
});

test("detectEncoding() knows UTF-8 with a cut-off end", () => {
  for (const text of ["naïve café", "Привет", "日本語", "ok 👍👍", "“a”"]) {
    assert.equal(best(utf8(text).slice(0, -1)).encoding, "utf-8", text);
  }
  assert.equal(best(encode("café", "latin1")).encoding, "windows-1252");
});

test("detectEncoding() knows other encodings with damage or a cut-off end", () => {
  for (
    const [language, encoding] of [
      ["ja", "shift_jis"],
      ["ja", "euc-jp"],
      ["zh", "gb18030"],
      ["ko", "euc-kr"],
      ["de", "utf-16le"],
    ]
  ) {
    const line = encode(sentence(language).slice(0, -1).repeat(3), encoding);
    assert.equal(best(line.slice(0, -1)).encoding, encoding);
    const bad = encoding === "utf-16le" ? [0, 0xdc] : [0xff, 0x0a];
    assert.equal(best(join(line, bad, line)).encoding, encoding);
  }
});

test("detectEncoding() refuses wrong arguments", () => {
  assert.throws(() => detectEncoding("text"), {
    name: "TypeError",
    message: 'Cannot detect an encoding: expected a Uint8Array, got "text"',
  });
  assert.throws(
    () => detectEncoding(hex("41"), { language: ["ru"] }),
    TypeError,
  );
});
