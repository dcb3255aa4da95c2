import {
  encodingExists,
  listEncodings,
  toBytes,
  toUnicode,
} from "@kitchen/kitchen/converters";
import iconv from "iconv-lite";
import assert from "node:assert/strict";
import { test } from "node:test";
import { sample, utf8 } from "../_helpers.ts";
import {
  anyText,
  damaged,
  DECODE_ERRORS,
  wellFormedText,
} from "../converters/_arbitraries.ts";
import {
  ALL_BYTES,
  assertAgrees,
  DECODE,
  decode,
  digits,
  ENCODE,
  encode,
} from "./_codecs.ts";
import { messages, python, run } from "./_programs.ts";

const [PYTHON_NAMES] = python(
  `import encodings.aliases, pkgutil
def f(_):
    modules = {m.name: m.name for m in pkgutil.iter_modules(encodings.__path__)}
    return {**modules, **encodings.aliases.aliases}`,
  [0],
);
const MULTI_BYTE =
  /^(utf|cesu|iso.?2022|euc|gb|big5|shift|cp9[345]\d|johab|hz)/;

test("every name of every character set of Python is known", () => {
  const others = Object.keys(PYTHON_NAMES).filter((name) =>
    !encodingExists(name)
  )
    .map((name) => PYTHON_NAMES[name]).filter((name) =>
      !name.endsWith("_codec")
    );
  // deno-fmt-ignore
  assert.deepEqual([...new Set(others)].sort(), [
    "aliases", "charmap", "idna", "mbcs", "oem", "punycode",
    "raw_unicode_escape", "rot_13", "undefined", "unicode_escape",
  ]);
});

test("all 256 bytes agree with Python under every name of a shared single-byte encoding", () => {
  const names = Object.keys(PYTHON_NAMES).filter((name) =>
    encodingExists(PYTHON_NAMES[name]) &&
    !MULTI_BYTE.test(PYTHON_NAMES[name]) && name === name.toLowerCase()
  );
  assert.ok(names.length > 250);
  assertAgrees(
    decode,
    DECODE,
    names.map((name) => [digits(ALL_BYTES), name, "replace"]),
  );
  assertAgrees(
    encode,
    ENCODE,
    names.map((
      encoding,
    ) => [toUnicode(ALL_BYTES, { encoding }), encoding, "replace"]),
  );
});

test("every name of iconv-lite is known, and its own single-byte tables are kept", () => {
  iconv.encodingExists("utf8");
  const unknown = Object.keys(iconv.encodings).filter((name) =>
    name[0] !== "_" && !encodingExists(name)
  );
  assert.deepEqual(unknown, ["base64", "hex"]);
  for (
    const encoding of [
      "cp808",
      "mik",
      "cp1161",
      "koi8-ru",
      "viscii",
      "armscii-8",
      "iso646-jp",
    ]
  ) {
    assert.equal(
      toUnicode(ALL_BYTES, { encoding }),
      iconv.decode(ALL_BYTES, encoding),
    );
  }
});

for (
  const encoding of ["utf-8", "utf-16le", "utf-16be", "utf-32le", "utf-32be"]
) {
  test(`corrupted ${encoding} agrees with Python under each handler`, () => {
    const inputs = sample(damaged(encoding), 2000).map(digits);
    assertAgrees(
      decode,
      DECODE,
      DECODE_ERRORS.flatMap((errors) =>
        inputs.map((bytes) => [bytes, encoding, errors])
      ),
    );
  });
}

test("encoding agrees with Python under each handler", () => {
  const texts = sample(anyText, 500);
  const items = [
    "ascii",
    "latin1",
    "cp1251",
    "cp037",
    "cp949",
    "utf-8",
    "utf-16",
    "utf-32be",
  ].flatMap((encoding) =>
    [
      "strict",
      "ignore",
      "backslashreplace",
      "xmlcharrefreplace",
      ...encoding.startsWith("utf") ? [] : ["replace"],
    ]
      .flatMap((errors) => texts.map((text) => [text, encoding, errors]))
  );
  assertAgrees(encode, ENCODE, items);
});

test("UTF-7 agrees with Python both ways", () => {
  const items = sample(wellFormedText, 2000).map((
    text,
  ) => [text, "utf-7", "strict"]);
  assertAgrees(encode, ENCODE, items);
  assertAgrees(
    decode,
    DECODE,
    items.map((item) => [encode(item), "utf-7", "strict"]),
  );
});

// Python's name, real text in it, and how many of the characters that Python
// can encode we write or read back differently (see docs/encodings.md).
for (
  const [encoding, language, written, read] of [
    ["shift_jis", "ja", 0, 6],
    ["euc_jp", "ja", 0, 6],
    ["iso2022_jp", "ja", 0, 0],
    ["euc_kr", "ko", 0, 0],
    ["cp949", "ko", 0, 0],
    ["iso2022_kr", "ko", 0, 0],
    ["johab", "ko", 0, 0],
    ["hz", "zh_CN", 0, 0],
    ["shift_jis_2004", "ja", 0, 0],
    ["euc_jis_2004", "ja", 0, 0],
    ["iso2022_jp_2004", "ja", 0, 0],
    ["gb2312", "zh_CN", 1, 2],
    ["gbk", "zh_CN", 0, 0],
    ["gb18030", "zh_CN", 20, 20],
    ["big5", "zh_TW", 251, 260],
  ]
) {
  test(`real text in ${encoding} agrees with Python both ways`, () => {
    const items = messages(language).map((text) => [text, encoding, "strict"]);
    const results = python(ENCODE, items);
    const shared = items.filter(([text], i) =>
      typeof results[i] === "string" && !/[•〜−]/.test(text) &&
      // Python spells a syllable that EUC-KR lacks as a filler and three letters.
      !results[i].includes("a4d4a4")
    );
    assert.ok(shared.length > items.length * 0.9);
    // Python writes the header of ISO-2022-KR at the first Korean character.
    const written = encoding === "iso2022_kr"
      ? ENCODE.replace(
        ".hex()",
        `.replace(b"\\x1b$)C", b"").hex().join(["1b242943", ""])`,
      )
      : ENCODE;
    assertAgrees(encode, written, shared);
    assertAgrees(
      decode,
      DECODE,
      shared.map((item) => [encode(item), encoding, "strict"]),
    );
  });

  test(`the table of ${encoding} differs from Python's only as documented`, () => {
    const [rows] = python(
      `def f(encoding):
    codes = [chr(c).encode(encoding, "ignore") for c in range(0x80, 0x11000)]
    return [[chr(c), b.hex(), b.decode(encoding, "replace")] for c, b in enumerate(codes, 0x80)
        if b and c != 0x3164 and not (encoding == "euc_kr" and len(b) == 8)]`,
      [encoding],
    );
    const count = (differs) => rows.filter(differs).length;
    assert.deepEqual([
      count(([text, bytes]) => encode([text, encoding, "replace"]) !== bytes),
      count(([, bytes, text]) => decode([bytes, encoding, "replace"]) !== text),
    ], [written, read]);
  });
}

test("glibc reads back what we write, in every encoding that both have", () => {
  const names = new TextDecoder().decode(run(["iconv", "-l"])).toLowerCase()
    .split(/\/*\n/);
  const shared = listEncodings().filter((name) => names.includes(name));
  assert.ok(shared.length > 70);
  for (const encoding of shared) {
    const bytes = toBytes("Aa 1 é ő Ж λ א ก 漢字 あ 가.", {
      encoding,
      errors: "ignore",
    });
    const theirs = run([
      "iconv",
      "-f",
      encoding === "big5" ? "big5-hkscs" : encoding,
    ], { input: bytes });
    assert.equal(toUnicode(theirs), toUnicode(bytes, { encoding }), encoding);
  }
});

test("each Vietnamese letter has glibc's bytes, and glibc reads any form of it", () => {
  const letters = [
    ...Array.from({ length: 90 }, (_, i) => String.fromCharCode(0x1ea0 + i)),
    ..."àáâãèéêìíòóôõùúýăđĩũơưÀÁÂÃÈÉÊÌÍÒÓÔÕÙÚÝĂĐĨŨƠƯ",
  ].join(" ");
  const text = `${letters} ${
    messages("vi").join(" ").replace(/[^\p{L}]/gu, " ")
  }`;
  for (const encoding of ["cp1258", "tcvn", "viscii"]) {
    const options = { encoding, errors: "strict" };
    const theirs = run(["iconv", "-f", "utf-8", "-t", encoding], {
      input: utf8(text),
    });
    assert.ok(digits(toBytes(text, options)) === digits(theirs), encoding);
    const input = toBytes(text.normalize("NFD"), options);
    const back = run(["iconv", "-f", encoding, "-t", "utf-8"], { input });
    assert.ok(toUnicode(back).normalize("NFC") === text, encoding);
  }
});
