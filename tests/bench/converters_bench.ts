import * as multiByte from "@exodus/bytes/multi-byte.js";
import * as singleByte from "@exodus/bytes/single-byte.js";
import { utf16fromString, utf16toString } from "@exodus/bytes/utf16.js";
import { utf8fromString, utf8toString } from "@exodus/bytes/utf8.js";
import {
  escapeXml,
  toBytes,
  toUnicode,
  transcode,
} from "@kitchen/kitchen/converters";
import { escapeText } from "entities";
import iconv from "iconv-lite";
import { Buffer } from "node:buffer";
import { messages } from "../oracles/_programs.ts";
import { compare } from "./_compare.ts";
import { prefix, realText } from "./_texts.ts";

const MEGABYTE = 1e6;

/** The decoder and the encoder of `@exodus/bytes`. */
function exodus(encoding) {
  if (encoding === "utf-8") return [utf8toString, utf8fromString];
  if (encoding === "utf-16le") {
    return [
      (bytes) => utf16toString(bytes, "uint8-le"),
      (text) => utf16fromString(text, "uint8-le"),
    ];
  }
  return encoding.startsWith("windows")
    ? [
      singleByte.createSinglebyteDecoder(encoding),
      singleByte.createSinglebyteEncoder(encoding),
    ]
    : [
      multiByte.createMultibyteDecoder(encoding),
      multiByte.createMultibyteEncoder(encoding),
    ];
}

/** The runtime's decoder, if it has one that gives the right text. */
function nativeDecoder(encoding, bytes, text) {
  try {
    const decoder = new TextDecoder(encoding);
    if (decoder.decode(bytes) !== text) return {};
    return { TextDecoder: (input) => decoder.decode(input) };
  } catch (error) {
    if (error instanceof RangeError) return {};
    throw error;
  }
}

const mapValues = (object, change) =>
  Object.fromEntries(Object.entries(object).map(([k, v]) => [k, change(v)]));

for (
  const [encoding, language] of [
    ["utf-8", "ru"],
    ["utf-16le", "ru"],
    ["windows-1252", "fr"],
    ["windows-1251", "ru"],
    ["shift_jis", "ja"],
    ["gbk", "zh_CN"],
  ]
) {
  const options = { encoding, errors: "strict" };
  const text = realText(language, encoding, MEGABYTE);
  const bytes = Buffer.from(toBytes(text, options));
  const lines = messages(language)
    .map((message) => prefix(message, encoding, 50))
    .map((message) => Buffer.from(toBytes(message, options)))
    .filter(({ length }) => length >= 48).slice(0, 100);
  const [exodusDecode, exodusEncode] = exodus(encoding);
  const decoders = {
    "iconv-lite": (input) => iconv.decode(input, encoding),
    "@exodus/bytes": (input) => exodusDecode(input),
    ...nativeDecoder(encoding, bytes, text),
  };

  compare(`Decode 1 MB, ${encoding}`, {
    ours: () => toUnicode(bytes, options),
    peers: mapValues(decoders, (decode) => () => decode(bytes)),
    target: 0.9,
  });
  compare(`Encode 1 MB, ${encoding}`, {
    ours: () => toBytes(text, options),
    peers: {
      "iconv-lite": () => iconv.encode(text, encoding),
      "@exodus/bytes": () => exodusEncode(text),
    },
    target: 0.9,
  });
  compare(`Decode 100 lines, ${encoding}`, {
    ours: () => lines.map((line) => toUnicode(line, options)),
    peers: mapValues(decoders, (decode) => () => lines.map(decode)),
    target: 0.7,
  });
  if (encoding.startsWith("utf")) continue;
  // A peer's text goes to UTF-8 by each of the runtime's two encoders.
  const encoder = new TextEncoder();
  compare(`Transcode 1 MB, ${encoding}`, {
    ours: () => transcode(bytes, { from: encoding }),
    peers: Object.fromEntries(
      Object.entries(decoders).flatMap(([name, decode]) => [
        [`${name}, Buffer`, () => Buffer.from(decode(bytes))],
        [`${name}, TextEncoder`, () => encoder.encode(decode(bytes))],
      ]),
    ),
    target: 2,
  });
}

const french = messages("fr");
const clean = french.filter((message) => !/[<>&\u00a0]/.test(message));
const markup = french.map((message) => `<li class="a">${message} &amp;</li>`);
for (const [kind, texts] of Object.entries({ "clean text": clean, markup })) {
  compare(`escapeXml, ${kind}`, {
    ours: () => texts.map((text) => escapeXml(text)),
    peers: {
      "entities escapeText": () => texts.map((text) => escapeText(text)),
    },
    target: 1,
  });
}
