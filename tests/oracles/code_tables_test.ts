// Every code and every character of the East Asian encodings that iconv-lite
// lacks. Each difference that is listed here is in docs/encodings.md.

import { toBytes, toUnicode } from "@kitchen/kitchen/converters";
import assert from "node:assert/strict";
import { test } from "node:test";
import { hex, utf8 } from "../_helpers.ts";
import { digits, range } from "./_codecs.ts";
import { messages, python, run } from "./_programs.ts";

const product = (firsts, seconds) =>
  firsts.flatMap((first) => seconds.map((second) => first + second));
const bytes = (first, last) => range(first, last).map((byte) => digits([byte]));
const after = (escapes, codes) =>
  product(escapes.split(" ").map((tail) => digits(utf8(`\x1b${tail}`))), codes);

const GRAPHIC = bytes(0x21, 0x7e);
const CELLS = product(GRAPHIC, GRAPHIC);
const EIGHT_BIT = [
  ...bytes(0, 0xff),
  ...product(bytes(0x80, 0xff), bytes(0x20, 0xff)),
];
const EUC = [
  ...EIGHT_BIT,
  ...product(["8f"], product(bytes(0xa1, 0xfe), bytes(0xa1, 0xfe))),
];
const JP_1 = [...after("$B $@ $(D", CELLS), ...after("(B (J", GRAPHIC)];
const CHARACTERS = [
  ...range(0, 0xd7ff),
  ...range(0xe000, 0xffff),
  ...range(0x20000, 0x2a6df),
]
  .map((codePoint) => String.fromCodePoint(codePoint));

/** The text of a code, or null if any of it is bad. */
function read(code, encoding) {
  const text = toUnicode(hex(code), { encoding, keepBom: true });
  return text.includes("\ufffd") ? null : text;
}
const READ = (encoding) =>
  `def f(code):
    try: return bytes.fromhex(code).decode("${encoding}")
    except UnicodeDecodeError: return None`;

const write = (text, encoding) =>
  digits(toBytes(text, { encoding, errors: "ignore" }));
const WRITE = (encoding) =>
  `def f(text): return text.encode("${encoding}", "ignore").hex()`;

const NEC_AND_IBM = /^1b24(42|40)(2d|79|7a|7b|7c)/;
const SHIFTS = "\x0e\x0f";
const WINDOWS_FORMS = "—∥－～￠￡￢";

// Python's name, the codes, the characters that only one of us writes or that
// we write otherwise, and the codes that we read otherwise.
for (
  const [encoding, codes, otherwiseWritten, otherwiseRead = []] of [
    ["johab", EIGHT_BIT, ""],
    ["hz", [
      ...bytes(0, 0xff),
      ...product(["7e"], bytes(0, 0xff)),
      ...product(["7e7b"], CELLS),
    ], "·—"],
    ["shift_jis_2004", EIGHT_BIT, "—＼～｟｠"],
    ["shift_jisx0213", EIGHT_BIT, "—＼～｟｠"],
    ["euc_jis_2004", EUC, "—｟｠"],
    ["euc_jisx0213", EUC, "—瘦繫鬜｟｠"],
    ["iso2022_jp_1", JP_1, SHIFTS + WINDOWS_FORMS],
    [
      "iso2022_jp_ext",
      [...JP_1, ...after("(I", GRAPHIC)],
      SHIFTS + WINDOWS_FORMS,
    ],
    [
      "iso2022_jp_2",
      [
        ...JP_1,
        ...after("$A $(A $(C", CELLS),
        ...after(".A\x1bN .F\x1bN", bytes(0x20, 0x7f)),
      ],
      `${SHIFTS}\xa0«µ»ͺ—₯`,
      ["1b2e461b4e24", "1b2e461b4e25", "1b2e461b4e2a"],
    ],
    [
      "iso2022_jp_3",
      after("$B $(O $(P", CELLS),
      `${SHIFTS}—鬜～｟｠￠￡￢`,
      ["1b24284f2232"],
    ],
    [
      "iso2022_jp_2004",
      after("$B $(Q $(P", CELLS),
      `${SHIFTS}—鬝～｟｠￠￡￢`,
      ["1b2428512232"],
    ],
  ]
) {
  const theirs = () => python(READ(encoding), codes);

  test(`every code of ${encoding} reads as in Python`, () => {
    const want = theirs();
    assert.ok(want.filter(Boolean).length > 7000);
    assert.deepEqual(
      codes.filter((code, i) =>
        read(code, encoding) !== want[i] && !NEC_AND_IBM.test(code)
      ),
      otherwiseRead,
    );
  });

  test(`every character is written in ${encoding} as in Python`, () => {
    // RFC 1554 designates GB 2312 with ESC $ A, and Python with ESC $ ( A.
    const want = python(WRITE(encoding), CHARACTERS)
      .map((code) => code.replace(/^1b242841/, "1b2441"));
    assert.equal(
      CHARACTERS.filter((text, i) => write(text, encoding) !== want[i]).join(
        "",
      ),
      otherwiseWritten,
    );
  });

  test(`Python reads all of ${encoding}'s characters and pairs as we write them`, () => {
    const text = [...new Set(theirs())].filter((text) =>
      text && text !== "\x1b"
    )
      .join("");
    const written = digits(toBytes(text, { encoding, errors: "strict" }));
    assert.ok(python(READ(encoding), [written])[0] === text);
    assert.ok(read(written, encoding) === text);
  });
}

const iconv = (input, ...flags) => run(["iconv", ...flags], { input });

test("every code of ISO-2022-CN reads as in glibc, which reads what we write", () => {
  const encoding = "iso-2022-cn";
  const codes = after("$)A\x0e $)G\x0e $*H\x1bN", CELLS)
    .filter((code) => read(code, encoding));
  const input = hex(codes.join("0f0a"));
  const text = toUnicode(iconv(input, "-f", encoding, "-t", "utf-8"));
  assert.ok(toUnicode(input, { encoding }) === text);
  const line = text.replaceAll("\n", "");
  for (const sample of [text, line]) {
    const written = toBytes(sample, { encoding, errors: "strict" });
    assert.ok(
      toUnicode(iconv(written, "-f", encoding, "-t", "utf-8")) === sample,
    );
  }
});

test("we read every character that glibc writes in ISO-2022-CN", () => {
  const encoding = "iso-2022-cn";
  const all = utf8(CHARACTERS.slice(0xa0).join("\n"));
  const input = iconv(all, "-c", "-f", "utf-8", "-t", encoding);
  const want = toUnicode(iconv(input, "-f", encoding, "-t", "utf-8"));
  assert.ok(want.replaceAll("\n", "").length > 15000);
  assert.ok(toUnicode(input, { encoding, errors: "strict" }) === want);
});

for (
  const [encoding, languages] of [
    ["iso-2022-cn", ["zh_CN", "zh_TW"]],
    ["iso-2022-kr", ["ko"]],
    ["iso-2022-jp-2", ["ja", "ko", "zh_CN", "el", "fr"]],
    ["iso-2022-jp-3", ["ja", "fr"]],
  ]
) {
  test(`real text goes between us and glibc in ${encoding}`, () => {
    const whole = languages.flatMap((language) => messages(language)).join(
      "\n",
    );
    const ours = toBytes(whole, { encoding });
    const text = toUnicode(ours, { encoding, errors: "strict" });
    assert.ok(text.split("?").length < whole.length / 100);
    assert.ok(toUnicode(iconv(ours, "-f", encoding, "-t", "utf-8")) === text);
    const theirs = iconv(utf8(text), "-f", "utf-8", "-t", encoding);
    assert.ok(toUnicode(theirs, { encoding, errors: "strict" }) === text);
  });
}
