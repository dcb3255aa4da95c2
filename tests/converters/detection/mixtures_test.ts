import { detectEncoding, guessEncoding } from "@kitchen/kitchen/converters";
import assert from "node:assert/strict";
import { test } from "node:test";
import { utf8 } from "../../_helpers.ts";
import {
  confidence,
  encode,
  join,
  read,
  sentence,
  SENTENCES,
} from "./_texts.ts";

const wide = (text) => encode(text, "utf-16le");
const names = (bytes) => detectEncoding(bytes).map(({ encoding }) => encoding);

function concat(...parts) {
  const all = new Uint8Array(parts.reduce((sum, p) => sum + p.length, 0));
  parts.reduce((at, part) => (all.set(part, at), at + part.length), 0);
  return all;
}

test("detectEncoding() doubts a file that is part UTF-8 and part legacy", () => {
  for (const [language, text, [encoding]] of SENTENCES) {
    const [modern, legacy] = [utf8(`${text}\n`), encode(`${text}\n`, encoding)];
    for (const [a, b] of [[1, 1], [20, 1], [1, 20]]) {
      const parts = [...Array(a).fill(modern), ...Array(b).fill(legacy)];
      for (const bytes of [join(...parts), join(...parts.toReversed())]) {
        assert.ok(confidence(bytes) < 0.9, `${language} ${a}:${b}`);
        assert.ok(names(bytes).includes("utf-8"), language);
      }
    }
  }
});

test("detectEncoding() names both parts of a mixture, the larger first", () => {
  const line = `${sentence("ru")}\n`;
  const [modern, legacy] = [utf8(line), encode(line, "koi8-r")];
  assert.deepEqual(names(join(modern, modern, legacy)), ["utf-8", "koi8-r"]);
  assert.deepEqual(names(join(modern, legacy, legacy)), ["koi8-r", "utf-8"]);
  assert.equal(
    read(join("Grüße aus Köln, schöne Straße. It", [0x92], "s")),
    "Grüße aus Köln, schöne Straße. It\ufffds",
  );
});

test("detectEncoding() finds one line of the other kind megabytes in", () => {
  for (const [language, encoding] of [["de", "cp1252"], ["ru", "cp1251"]]) {
    const line = `${sentence(language)}\n`;
    const many = line.repeat(40_000);
    const [much, one] = [encode(many, encoding), encode(line, encoding)];
    const late = concat(utf8(many), one, utf8(many));
    assert.equal(guessEncoding(late), "utf-8");
    assert.ok(confidence(late) < 0.9);
    const rare = concat(much, utf8(line), much);
    assert.notEqual(guessEncoding(rare), "utf-8");
    assert.ok(confidence(rare) < 0.9);
    assert.ok(confidence(concat(much, much)) > 0.9);
  }
});

test("detectEncoding() is sure of UTF-8 whose only fault is damage", () => {
  const text = sentence("ru").repeat(2);
  assert.equal(confidence(join(text, " ", [0xff], " ", text)), 1);
  assert.equal(confidence(utf8(`${text}я`).subarray(0, -1)), 1);
});

test("detectEncoding() doubts a file that is part 8-bit and part UTF-16", () => {
  const long = "node_modules\r\n".repeat(2000);
  for (
    const bytes of [
      join("node_modules\r\ndist\r\n", wide(".env\r\ncoverage\r\n")),
      join("node_modules\n", wide("\ufeff.env\r\n")),
      join("node_modules", wide(".env\r\n")),
      join(encode("Отчёт за май\r\n", "cp1251"), wide("Итого\r\n")),
      join(wide("\ufeffdist\r\n"), "coverage\r\n"),
      join(long, wide(".env\r\n"), long),
      join(wide(`\ufeff${long}`), "coverage\r\n"),
    ]
  ) assert.ok(confidence(bytes) < 0.9, read(bytes).slice(-30));
});

test("detectEncoding() does not take UTF-16 or a list with NULs for a mixture", () => {
  const texts = [
    ...SENTENCES.map(([, text]) => text),
    "നാളെ രാവിലെ വരൂ",
    "ਕੱਲ੍ਹ ਸਵੇਰੇ ਆਓ",
    "上海的晚上不热",
  ];
  for (const text of texts) {
    for (const encoding of ["utf-16le", "utf-16be"]) {
      const bytes = encode(`\ufeffname\r\n${text}\n${text}\r\n`, encoding);
      assert.equal(confidence(bytes), 1, text);
    }
  }
  assert.equal(confidence(utf8("notes.txt\0old letters\0a\0b\0")), 1);
});

test("detectEncoding() doubts Unix lines followed by UTF-16 in any script", () => {
  const lines = "build output of the nightly run\n".repeat(4);
  for (const [, text] of SENTENCES) {
    assert.ok(confidence(join(lines, wide(`${text}\r\n`))) < 0.9, text);
  }
});
