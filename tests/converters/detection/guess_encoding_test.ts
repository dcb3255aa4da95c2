import {
  detectEncoding,
  guessEncoding,
  toUnicode,
} from "@kitchen/kitchen/converters";
import fc from "fast-check";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { check, hex, utf8 } from "../../_helpers.ts";
import { encode, join, PNG, sentence, SENTENCES } from "./_texts.ts";

function decodeGuessed(bytes, options) {
  const encoding = guessEncoding(bytes, options);
  return toUnicode(bytes, { encoding, errors: "strict" });
}

function assertBestGuess(bytes) {
  const encoding = guessEncoding(bytes);
  assert.equal(encoding, detectEncoding(bytes)[0].encoding);
  assert.equal(typeof toUnicode(bytes, { encoding }), "string");
}

function assertRead(text, ...encodings) {
  for (const encoding of encodings) {
    const got = decodeGuessed(encode(text, encoding));
    assert.ok(got === text, `${encoding}: ${got.slice(-80)}`);
  }
}

for (const [language, text, encodings] of SENTENCES) {
  test(`guessEncoding() reads a sentence of ${language} in ${encodings}`, () => {
    assertRead(text, ...encodings);
  });
}

test("guessEncoding() reads short texts", () => {
  assertRead("one\ntwo\n", "ascii");
  assertRead("the rôle of the king and the queen", "utf-8", "windows-1252");
  assertRead("Die Tür ist grün und schön.", "cp437");
  assertRead("▸world", "utf-8");
  assertRead("ありがとう", "shift_jis", "euc-jp");
  assertRead("こんにちは", "iso-2022-jp");
  assertRead("Привет, мир", "koi8-r", "windows-1251", "cp866");
  assertRead("Zażółć gęślą jaźń", "iso-8859-2", "windows-1250");
});

test("guessEncoding() reads file names", () => {
  assertRead("사진.png", "euc-kr");
  assertRead("résumé.doc", "windows-1252", "cp850");
  assertRead("Отчёт за май.xls", "windows-1251", "cp866", "koi8-r");
  assertRead("新建文件夹", "gb18030");
  assertRead("見積書_2019.pdf", "shift_jis", "euc-jp");
  assertRead("zdjęcia_z_podróży.zip", "windows-1250", "cp852");
});

test("guessEncoding() reads a lone symbol in English", () => {
  for (
    const text of [
      "it’s late",
      "I’m here",
      "they’ll come",
      "© 2020",
      "a \xa0\xa0 b \xa0 c",
      "Price: 5 €",
      "€100",
      "£20 each",
      "He said “no” twice",
      "pages 10–12",
      "wait—what",
      "and so on…",
      "25°C",
      "Acme™ tools",
      "Acme® tools",
      "• first item",
      "40 m² flat",
      "10 µm",
      "½ cup",
      "see § 4",
    ]
  ) assertRead(text, "windows-1252");
  assertRead("Total: 12,50 € netto", "iso-8859-15");
});

test("guessEncoding() reads names from several languages in one list", () => {
  const names = "José Muñoz\nSøren Kierkegaard\nFrançois Müller\nÞóra\nJoão\n";
  assertRead(names, "windows-1252", "cp850");
});

test("guessEncoding() reads upper-case CSV", () => {
  const csv = (...names) =>
    `ID;NAME\r\n${names.map((name, i) => `${i};${name}\r\n`).join("")}`;
  assertRead(csv("ИВАНОВ", "ПЕТРОВА"), "windows-1251", "koi8-r", "cp866");
  assertRead(csv("MÜLLER", "KÖLN", "GROßE"), "windows-1252", "cp850");
  assertRead(csv("ŁÓDŹ", "ŚWIĄTEK"), "windows-1250", "iso-8859-2");
  assertRead(csv("ΑΘΗΝΑ", "ΠΑΠΑΔΟΠΟΥΛΟΣ"), "windows-1253");
  assertRead(csv("ﾔﾏﾀﾞ ﾀﾛｳ", "ｽｽﾞｷ ｲﾁﾛｳ", "ｶ)ﾄｳｷﾖｳｼﾖｳｼﾞ"), "shift_jis");
});

test("guessEncoding() reads drawn boxes", () => {
  assertRead("╔══════╗\r\n║ Menu ║\r\n╚══════╝\r\n", "cp437");
  assertRead("┌──────┐\n│ Файл │\n└──────┘\n", "cp866", "koi8-r");
  assertRead("┌──────┐\n│ 文件 │\n└──────┘\n", "gb18030");
});

test("guessEncoding() reads Hebrew that is stored backwards or pointed", () => {
  assertRead([...sentence("he")].reverse().join(""), "iso-8859-8");
  assertRead("שָׁלוֹם לְכָל הַיְלָדִים בַּבַּיִת", "windows-1255");
});

test("guessEncoding() finds the first accent a megabyte in", () => {
  const ascii = "2019-03-10 INFO request served\n".repeat(35_000);
  assertRead(ascii + sentence("pl"), "iso-8859-2", "utf-8");
  assertRead(ascii + sentence("ja") + ascii, "euc-jp", "iso-2022-jp");
  assertRead(`${"x".repeat(1e6)}café au lait`, "windows-1252");
});

test("guessEncoding() heeds one byte that tells two encodings apart", () => {
  const german = `${sentence("de")}\n`.repeat(5000);
  assertRead(`${german}Es kostet 5 €.`, "iso-8859-15", "windows-1252");
  const greek = "το παράθυρο είναι ανοιχτό\n".repeat(5000);
  assertRead(`${greek}Άλλο`, "iso-8859-7", "windows-1253");
});

test("guessEncoding() names the more common of two encodings with one text", () => {
  const name = (text, encoding) => guessEncoding(encode(text, encoding));
  assert.equal(name(sentence("de"), "iso-8859-15"), "windows-1252");
  assert.equal(name(sentence("tr"), "iso-8859-9"), "windows-1254");
  assert.equal(name(sentence("ru"), "koi8-u"), "koi8-r");
  assert.equal(name("Die Tür ist grün und schön.", "cp437"), "cp850");
});

test("guessEncoding() follows a byte-order mark", () => {
  for (
    const encoding of ["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"]
  ) {
    assert.equal(guessEncoding(encode("\ufeff語", encoding)), encoding);
    assert.equal(guessEncoding(encode("\ufeff", encoding)), encoding);
  }
});

test("guessEncoding() passes over a byte-order mark that the rest belies", () => {
  const bytes = join("\ufeff", encode(sentence("de"), "windows-1252"));
  assert.equal(guessEncoding(bytes), "windows-1252");
});

test("guessEncoding() knows UTF-16 and UTF-32 without a mark", () => {
  const texts = [
    "name;city\r\nAnna;Köln\r\n",
    "hi",
    "ok 👍",
    "Привет",
    "我们明天早上一起去公园散步，然后回家吃饭。",
    ...SENTENCES.map(([, text]) => `${text}\n`),
  ];
  for (const encoding of ["utf-16le", "utf-16be", "utf-32le", "utf-32be"]) {
    for (const text of texts) {
      assert.equal(guessEncoding(encode(text, encoding)), encoding, text);
    }
  }
});

test("guessEncoding() does not take controls in narrow text for UTF-16", () => {
  for (
    const text of [
      "a.txt\0b.txt\0",
      "Bush hid the facts",
      "id\x01name\x01x\n",
      "\0\0\0\0",
    ]
  ) {
    assert.equal(guessEncoding(utf8(text)), "utf-8");
  }
  assertRead("Отчёт.doc\0Письмо.txt\0", "windows-1251");
});

test("guessEncoding() tells ISO-2022 from a terminal's escapes", () => {
  const korean = encode(sentence("ko"), "iso-2022-kr");
  assert.equal(guessEncoding(korean), "iso-2022-kr");
  for (
    const text of [
      "\x1b[1mbold\x1b(B\x1b[m",
      "\x1b(0lqk\x1b(B",
      "\x1b$",
      "\x1b$Zab",
    ]
  ) {
    assert.equal(guessEncoding(utf8(text)), "utf-8");
  }
});

test("guessEncoding() follows a declaration that the bytes bear out", () => {
  for (
    const declare of [
      (name) => `<?xml version="1.0" encoding="${name}"?>\n`,
      (name) => `<!-- <meta charset="koi8-r"> -->\n<META CHARSET=${name}>`,
      (name) =>
        `<meta http-equiv="Content-Type" content="text/html; charset=${name}">`,
      (name) => `#!/usr/bin/python\r\n# -*- coding: ${name}-dos -*-\r\n`,
      (name) => `// vim: set fileencoding=${name} :\n`,
      (name) => `@charset "${name}";\n`,
      (name) => `Subject: x\nContent-Type: text/plain; charset="${name}"\n\n`,
    ]
  ) {
    for (
      const [name, text] of [["iso-8859-2", "č"], ["iso-8859-7", "ι"], [
        "iso-8859-14",
        "dŵr",
      ]]
    ) {
      assert.equal(
        guessEncoding(encode(`${declare(name)} ${text} `, name)),
        name,
      );
    }
  }
});

test("guessEncoding() follows a declaration in a language that it lacks", () => {
  const xml = (name, text) =>
    `<?xml version="1.0" encoding="${name}"?><p>${text}</p>`;
  assertRead(xml("armscii-8", "Բարեւ աշխարհ"), "armscii-8");
  assertRead(xml("pt154", "Қазақстан Республикасының әнұраны"), "pt154");
});

test("guessEncoding() overrules a declaration that the bytes belie", () => {
  const html = (name, text) => `<meta charset="${name}"><p>${text}</p>`;
  assertRead(html("iso-8859-1", sentence("ru")), "windows-1251", "utf-8");
  assertRead(html("iso-8859-1", "it’s “late”"), "windows-1252");
  assertRead(html("windows-1251", sentence("ru")), "koi8-r");
  assertRead(html("iso-8859-2", sentence("pl")), "windows-1250");
  for (
    const name of ["utf-8", "utf-16", "cp037", "shift_jis", "utf-7", "nonesuch"]
  ) {
    assertRead(html(name, sentence("fr")), "windows-1252");
  }
});

test("guessEncoding() names ISO-8859-1 latin1", () => {
  const xml = '<?xml version="1.0" encoding="ISO-8859-1"?><p>café</p>';
  assert.equal(guessEncoding(encode(xml, "latin1")), "latin1");
  assert.equal(guessEncoding(PNG), "latin1");
});

test("guessEncoding() lets a language settle a close call, but no clear one", () => {
  const read = (digits, language) => decodeGuessed(hex(digits), { language });
  assert.equal(read("e8", "it"), "è");
  assert.equal(read("e8", "ru_RU.CP1251"), "и");
  assert.equal(read("b0a1", "ko-KR"), "가");
  assert.equal(read("b0a1", "ZH_cn"), "啊");
  assert.equal(read("a4a4", "zh-Hant"), "中");
  assert.equal(read("a4a4", "ja"), "い");
  const russian = encode(sentence("ru"), "koi8-r");
  for (const language of ["fr", "xx", "", "constructor"]) {
    assert.equal(guessEncoding(russian, { language }), "koi8-r");
  }
});

test("guessEncoding() answers only utf-8 or latin1 with disableChardet", () => {
  const guess = (bytes) => guessEncoding(bytes, { disableChardet: true });
  assert.equal(guess(utf8(sentence("ja"))), "utf-8");
  assert.equal(guess(encode(sentence("ja"), "iso-2022-jp")), "utf-8");
  assert.equal(guess(encode(sentence("ja"), "euc-jp")), "latin1");
  assert.equal(guess(encode("hi", "utf-16")), "latin1");
});

test("guessEncoding() takes empty input, a Buffer and a subarray", () => {
  assert.equal(guessEncoding(new Uint8Array()), "utf-8");
  assert.equal(
    guessEncoding(Buffer.from(encode("Привет, мир", "koi8-r"))),
    "koi8-r",
  );
  assert.equal(guessEncoding(hex("ff c3a9 ff").subarray(1, 3)), "utf-8");
});

test("guessEncoding() refuses wrong arguments", () => {
  for (const value of ["text", null, undefined, [1], new Uint16Array(1)]) {
    assert.throws(() => guessEncoding(value), TypeError);
  }
  assert.throws(() => guessEncoding(hex("41"), { language: 7 }), TypeError);
});

test("guessEncoding() gives the best guess of detectEncoding() for any bytes", () => {
  const starts = [
    "",
    "efbbbf",
    "fffe",
    "feff",
    "fffe0000",
    "1b2442",
    "1b242943",
  ];
  check(
    fc.property(
      fc.constantFrom(...starts),
      fc.uint8Array({ maxLength: 200 }),
      (start, bytes) => {
        assertBestGuess(join(hex(start), bytes));
      },
    ),
    2000,
  );
});

test("guessEncoding() gives the best guess of detectEncoding() for damaged text", () => {
  const texts = SENTENCES.flatMap(([, text, [encoding]]) =>
    [encoding, "utf-8", "utf-16le"].map((name) =>
      encode(text.repeat(200), name)
    )
  );
  check(
    fc.property(
      fc.constantFrom(...texts),
      fc.nat(),
      fc.nat(255),
      (text, at, byte) => {
        const bytes = text.slice(0, text.length - at % 2);
        bytes[(at * 7919) % bytes.length] = byte;
        assertBestGuess(bytes);
      },
    ),
    500,
  );
});

test("guessEncoding() answers utf-8 for any UTF-8 without controls", () => {
  check(fc.property(fc.string({ unit: "grapheme" }), (text) => {
    assert.equal(guessEncoding(utf8(text)), "utf-8");
  }));
});
