// Long input goes through the WebAssembly kernels, and short chunks do not.

import {
  DecodeStream,
  EncodeStream,
  listEncodings,
  toBytes,
  toUnicode,
  transcode,
} from "@kitchen/kitchen/converters";
import fc from "fast-check";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { check, pipe } from "../_helpers.ts";
import { anyText, DECODE_ERRORS, ENCODE_ERRORS } from "./_arbitraries.ts";

const LONG = 40_000;
const SHORT = 2000;
const WORDS = [
  ..."a plain, unaccented~run\\of+ASCII-that-is-long\n é œ€ ß ł".split(" "),
  ..."привет ёж αβγ שלום ไทย Tiếng Việt か゚ ｶﾀｶﾅ 日本語 中文 한국어".split(" "),
  ...[" ", "e\u0301", "Ê\u0304", "🚀", "丂", "\0"],
];
const positions = ({ start, end, reason }) => `<${start} ${end} ${reason}>`;

/** Long text that every one of `encodings` can write. */
function cleanText(...encodings) {
  const words = WORDS.filter((word) =>
    encodings.every((encoding) =>
      toUnicode(toBytes(word, { encoding }), { encoding }) === word
    )
  );
  return fc.array(fc.constantFrom(...words), { minLength: 1, size: "medium" })
    .map((parts) => parts.join(""))
    .map((text) => text.repeat(Math.ceil(LONG / text.length)));
}

// Near the start, the end of the first block, the end, or anywhere.
const place = fc.oneof(
  fc.nat(8),
  fc.integer({ min: 32_600, max: 32_800 }),
  fc.integer({ min: -300, max: -1 }),
  fc.nat(LONG),
);

function flawedText(...encodings) {
  const flaws = fc.array(fc.tuple(place, anyText), { maxLength: 2 });
  return fc.tuple(cleanText(...encodings), flaws).map(([clean, flaws]) =>
    flaws.reduce((s, [at, flaw]) => s.slice(0, at) + flaw + s.slice(at), clean)
  );
}

function flawedBytes(encoding, ...others) {
  const flaw = fc.tuple(place, fc.uint8Array({ minLength: 1, maxLength: 4 }));
  return fc.tuple(
    flawedText(encoding, ...others),
    fc.array(flaw, { maxLength: 1 }),
  ).map(([text, flaws]) =>
    flaws.reduce(
      (b, [at, flaw]) => Buffer.concat([b.slice(0, at), flaw, b.slice(at)]),
      toBytes(text, { encoding }),
    )
  );
}

function shortChunks(whole) {
  return Array.from(
    { length: Math.ceil(whole.length / SHORT) },
    (_, i) => whole.slice(i * SHORT, (i + 1) * SHORT),
  );
}

const decodePlainly = async (bytes, options) =>
  (await pipe(shortChunks(bytes), new DecodeStream(options))).join("");
const encodePlainly = async (text, options) =>
  Buffer.concat(await pipe(shortChunks(text), new EncodeStream(options)));

async function outcome(run) {
  try {
    const result = await run();
    return typeof result === "string"
      ? result
      : Buffer.from(result).toString("latin1");
  } catch (error) {
    if (error.start === undefined) throw error;
    return `${error.message} ${error.end}`;
  }
}

async function assertSame(fast, plain) {
  assert.ok(await outcome(fast) === await outcome(plain));
}

function transcodes(from, to) {
  return fc.asyncProperty(
    flawedBytes(from, to),
    fc.constantFrom(...ENCODE_ERRORS, positions),
    (bytes, errors) =>
      assertSame(() => transcode(bytes, { from, to, errors }), async () => {
        const text = await decodePlainly(bytes, {
          encoding: from,
          errors: /^(xml|translit)/.test(errors) ? "strict" : errors,
        });
        return encodePlainly(text, { encoding: to, errors });
      }),
  );
}

/** The single-byte encodings share their code, so a few stand for all. */
const ENCODINGS = listEncodings().filter((name) =>
  !/^(cp\d|mac|iso-8859|windows|koi8|ibm)/.test(name) ||
  /^(cp(037|864|875|936|950)|windows-125[1258]|mac.arabic)$/.test(name)
);

for (const encoding of ENCODINGS) {
  test(`long ${encoding} converts as its short chunks do, errors included`, async () => {
    await check(
      fc.asyncProperty(
        flawedBytes(encoding),
        fc.constantFrom(...DECODE_ERRORS, positions),
        (bytes, errors) =>
          assertSame(
            () => toUnicode(bytes, { encoding, errors }),
            () => decodePlainly(bytes, { encoding, errors }),
          ),
      ),
      6,
    );
    await check(
      fc.asyncProperty(
        flawedText(encoding),
        fc.constantFrom(...ENCODE_ERRORS, positions),
        (text, errors) =>
          assertSame(
            () => toBytes(text, { encoding, errors }),
            () => encodePlainly(text, { encoding, errors }),
          ),
      ),
      6,
    );
    await check(transcodes(encoding, "utf-8"), 8);
    await check(transcodes("utf-8", encoding), 8);
  });
}

test("transcode() of long input is plain between any two encodings", async () => {
  const common = "utf-8-sig utf-16 utf-16be gb18030 euc-jp big5 cp1251 cp037";
  for (const from of common.split(" ")) {
    for (const to of common.split(" ")) await check(transcodes(from, to), 3);
  }
});

test("a sequence that is no UTF-8 is found wherever its character was seen before", () => {
  for (
    const bad of ["c0af", "c1bf", "e080af", "e091af", "eda080", "d1", "91"]
  ) {
    const clean = Buffer.from("/\x7fѯ".repeat(LONG));
    const bytes = Buffer.concat([clean, Buffer.from(bad, "hex"), clean]);
    assert.throws(() => transcode(bytes, { from: "utf-8", to: "utf-16" }), {
      start: clean.length,
    });
  }
});

test("an errors function may itself convert long input", () => {
  const other = new Uint8Array(LONG).fill(0xe0);
  const bytes = new Uint8Array(LONG).fill(0xff);
  bytes[LONG - 1] = 0x98;
  const errors = () => `${transcode(other, { from: "cp1251" }).length}`;
  assert.equal(
    toUnicode(transcode(bytes, { from: "cp1251", errors })),
    `${"я".repeat(LONG - 1)}${2 * LONG}`,
  );
});
