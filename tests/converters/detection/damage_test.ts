import {
  guessEncoding,
  guessEncodingToXml,
  toBytes,
  toUnicode,
} from "@kitchen/kitchen/converters";
import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { check, hex, utf8 } from "../../_helpers.ts";
import {
  confidence,
  encode,
  join,
  read,
  sentence,
  SENTENCES,
} from "./_texts.ts";

const RUSSIAN = "Поезд отправляется в семь, не опаздывай.";
const CHINESE = "火车七点出发，请不要迟到。";

test("guessEncoding() keeps an encoding that lacks one of the bytes", () => {
  for (
    const [text, encoding, stray] of [
      [RUSSIAN, "windows-1251", 0x98],
      ["הרכבת יוצאת בשבע בבוקר, אל תאחר.", "windows-1255", 0xff],
      [
        "A vonat hétkor indul, ne késs el az állomásról, őrizd a jegyet.",
        "windows-1250",
        0x83,
      ],
      [sentence("el"), "windows-1253", 0xd2],
      [sentence("ar"), "iso-8859-6", 0xa1],
      [sentence("th"), "windows-874", 0xdb],
      [sentence("fr"), "windows-1252", 0x81],
      [sentence("ja"), "shift_jis", 0xff],
    ]
  ) {
    const lines = `${text} `.repeat(3);
    const bytes = encode(lines, encoding);
    assert.equal(read(join(bytes, [stray])), `${lines}\ufffd`);
    assert.equal(read(join([stray], bytes)), `\ufffd${lines}`);
  }
});

test("guessEncoding() is not swayed by an odd first line", () => {
  for (
    const [first, line, encoding] of [
      [
        "ありがとう ございます",
        "기차는 일곱 시에 출발하니 늦지 마세요.",
        "euc-kr",
      ],
      ["ありがとう ございます", CHINESE, "gb18030"],
      ["Добрый день, друзья", sentence("ja"), "shift_jis"],
      ["★☆".repeat(10), "火車七點出發，請不要遲到。", "big5"],
      ["─".repeat(60), RUSSIAN, "cp866"],
      ["═".repeat(500), RUSSIAN, "koi8-r"],
      ["░▒▓█".repeat(15), sentence("de"), "cp437"],
      ["Chère équipe, à bientôt", sentence("ar"), "windows-1256"],
    ]
  ) {
    const text = `${first}\n${`${line}\n`.repeat(30)}`;
    assert.ok(read(encode(text, encoding)) === text, `${first} ${encoding}`);
  }
});

test("guessEncoding() looks past a long header in another script", () => {
  const kana = (i) => String.fromCharCode(0x3042 + i % 80, 0x3042 + i % 79);
  const header = Array.from({ length: 500 }, (_, i) => kana(i)).join(" ");
  const words = sentence("ko").slice(0, -1).split(" ");
  const phrase = (i) =>
    [...i.toString(6)].map((digit) => words[digit]).join("");
  const body = Array.from({ length: 5000 }, (_, i) => phrase(i)).join(" ");
  assert.equal(guessEncoding(encode(`${header}\n${body}`, "euc-kr")), "euc-kr");
});

test("guessEncoding() keeps the encoding of text that is cut inside a character", () => {
  for (
    const [text, encoding] of [
      ["電車は七時に出発します", "utf-8"],
      ["Поезд отправляется в семь", "utf-8"],
      ["It is late, isn’", "utf-8"],
      ["電車は七時に出発しますので、遅れないでください", "shift_jis"],
      [CHINESE, "gb18030"],
      [sentence("ja"), "euc-jp"],
      [sentence("ko").slice(0, -1), "euc-kr"],
    ]
  ) {
    const bytes = encode(text, encoding).subarray(0, -1);
    assert.equal(read(bytes), `${text.slice(0, -1)}\ufffd`);
    assert.throws(
      () =>
        toUnicode(bytes, { encoding: guessEncoding(bytes), errors: "strict" }),
      { name: "UnicodeDecodeError" },
    );
  }
  const jis = encode(sentence("ja"), "iso-2022-jp").subarray(0, 8);
  assert.equal(read(jis), "明日\ufffd");
});

test("guessEncodingToXml() keeps the text of UTF-8 that is cut short", () => {
  const xml = guessEncodingToXml(utf8("Поезд & вагон").subarray(0, -1));
  assert.equal(toUnicode(xml), "Поезд &amp; ваго\ufffd");
});

test("guessEncoding() lets a byte-order mark win over an odd last byte", () => {
  assert.equal(read(hex("fffe 6100 2c00 6200 0d00 0a00 0a")), "a,b\r\n\ufffd");
  assert.equal(read(hex("feff 0061 00")), "a\ufffd");
  assert.equal(read(join("\ufeffa,b ", [0xe9])), "a,b \ufffd");
});

test("guessEncoding() reads GBK with Windows' euro sign", () => {
  const bytes = join(encode("这个产品的价格是五十", "gbk"), [0x80]);
  assert.equal(read(bytes), "这个产品的价格是五十€");
  assert.equal(guessEncoding(encode("价格是五十€和😀", "gb18030")), "gb18030");
});

test("guessEncoding() lets a hint overrule UTF-8 that is an accident", () => {
  for (const text of ["目录", "图片", "系统", "状态.txt"]) {
    const bytes = encode(text, "gbk");
    assert.equal(guessEncoding(bytes), "utf-8");
    assert.equal(read(bytes, { language: "zh" }), text);
  }
  for (const language of ["zh", "ja", "ko", "ru", "de", "th"]) {
    for (const text of ["目录", "café", "é", "25°C", "© 2020", "да", "ção"]) {
      assert.equal(read(utf8(text), { language }), text, language);
    }
  }
});

test("detectEncoding() is right or unsure about what it has no model of", () => {
  const lao = "ລົດໄຟອອກເວລາເຈັດໂມງ ກະລຸນາຢ່າມາຊ້າ ແລະ ຢ່າລືມປີ້";
  const separated = "a¬b¬c\n1¬2¬3\n";
  for (
    const [text, bytes] of [
      [lao, encode(lao, "cp1133")],
      [separated, encode(separated, "windows-1252")],
      [
        "火車七點出發，請不要遲到，記得帶車票。",
        // EUC-TW
        hex(
          "c5d6cbcfc4a4f6b5c5f8e0f5a1a2eef9c4e2d3d1f2daccafa1a2d8b4dab5daa7cbcfdcc1a1a4",
        ),
      ],
    ]
  ) assert.ok(read(bytes) === text || confidence(bytes) < 0.9, text);
});

test("detectEncoding() is unsure of a sentence whose bytes are permuted", () => {
  for (const language of ["ru", "el", "he", "ar", "th"]) {
    const [, text, [encoding]] = SENTENCES.find(([tag]) => tag === language);
    for (const factor of [5, 11, 27]) {
      const bytes = encode(text, encoding)
        .map((byte) => byte < 0x80 ? byte : 0x80 | byte * factor & 0x7f);
      assert.ok(confidence(bytes) < 0.9, `${language} times ${factor}`);
    }
  }
});

/** About 1 KB in each language and encoding: lines that all differ. */
const DOCUMENTS = SENTENCES.flatMap(([, text, encodings]) => {
  const words = text.includes(" ") ? text.split(" ") : text.match(/.{1,4}/g);
  const count = Math.ceil(1024 / text.length);
  const lines = Array.from({ length: count }, (_, i) => {
    const turn = i % words.length;
    return `${i} ${[...words.slice(turn), ...words.slice(0, turn)].join(" ")}`;
  });
  return [...encodings, "utf-8"].map((encoding) => ({ lines, encoding }));
});

test("guessEncoding() reads the same text in whatever order the lines are", () => {
  const odd = ["─".repeat(40), "★☆★☆★☆", "Добрый день", "ありがとう", "• • •"];
  const shuffled = fc.constantFrom(...DOCUMENTS).chain(
    ({ lines, encoding }) => {
      const all = [...lines, ...odd.filter((line) => holds(encoding, line))];
      return fc.tuple(
        fc.shuffledSubarray(all, { minLength: all.length }),
        fc.constant(encoding),
      );
    },
  );
  check(
    fc.property(shuffled, ([lines, encoding]) => {
      const text = `${lines.join("\n")}\n`;
      assert.equal(read(encode(text, encoding)), text);
    }),
    300,
  );
});

function holds(encoding, text) {
  return toUnicode(toBytes(text, { encoding }), { encoding }) === text;
}

test("guessEncoding() reads the rest of 1 KB alike after one stray byte", () => {
  check(
    fc.property(
      fc.constantFrom(...DOCUMENTS),
      fc.nat(),
      fc.nat(),
      fc.nat(255),
      ({ lines, encoding }, line, column, stray) => {
        const at = 1 + line % (lines.length - 2);
        const before = `${lines.slice(0, at).join("\n")}\n`;
        const after = `\n${lines.slice(at + 1).join("\n")}\n`;
        const damaged = [...encode(lines[at], encoding)];
        damaged.splice(column % damaged.length, 0, stray);
        const text = read(
          join(encode(before, encoding), damaged, encode(after, encoding)),
        );
        assert.ok(text.startsWith(before) && text.endsWith(after), text);
      },
    ),
    1000,
  );
});

test("guessEncoding() heeds a declared encoding that is unusual for its language", () => {
  const text = `<meta charset="iso-8859-13"><p>${sentence("pl")} Później ` +
    "poszliśmy nad rzekę, żeby zobaczyć, czy łódź stoi jeszcze przy brzegu.";
  assert.equal(read(encode(text, "iso-8859-13")), text);
});

test("guessEncoding() finds the one telling byte wherever it is in a large input", () => {
  const line = encode(`${sentence("ru")}\n`, "koi8-u");
  const bytes = new Uint8Array(line.length * 5000)
    .map((_, i) => line[i % line.length]);
  const word = encode(" Україні ", "koi8-u");
  const places = Array.from({ length: 70 }, (_, i) => 100_000 + i * 1377);
  for (const at of [...places, bytes.length - word.length]) {
    const copy = bytes.slice();
    copy.set(word, at);
    assert.equal(guessEncoding(copy), "koi8-u", `at ${at}`);
  }
  assert.equal(guessEncoding(bytes), "koi8-r");
});

test("guessEncoding() finds an escape wherever it is in a large input", () => {
  const shifted = encode(sentence("ja"), "iso-2022-jp");
  for (let at = 200; at < 90_000; at += 1377) {
    const bytes = new Uint8Array(100_000).fill(0x61);
    bytes.set(shifted, at);
    assert.equal(guessEncoding(bytes), "iso-2022-jp", `at ${at}`);
  }
});
