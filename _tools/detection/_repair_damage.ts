// Garbles text as programs do, with iconv-lite and not with the code under test.

import iconv from "iconv-lite";
import { Buffer } from "node:buffer";
import { asTyped, encode } from "./_legacy_text.ts";
import { SOURCES } from "./_sources.ts";

/** A text as it was written, and as it came out. */
export type Garbled = readonly [original: string, damaged: string];

/** Windows and browsers read the gaps of a code page as C1 controls. */
function read(bytes: Uint8Array, encoding: string): string {
  const text = iconv.decode(Buffer.from(bytes), encoding, { stripBOM: false });
  if (!encoding.startsWith("windows")) return text;
  return text.replace(/\ufffd/g, (_, i) => String.fromCharCode(bytes[i]));
}

function utf8As(text: string, encoding: string): string {
  return read(new TextEncoder().encode(text), encoding);
}

function fromUtf8(...encodings: string[]) {
  return (text: string): Garbled[] =>
    encodings.map((encoding) => [text, utf8As(text, encoding)]);
}

function fromLegacy(text: string, written: string, readAs: string): Garbled[] {
  const typed = asTyped(text, written);
  const bytes = encode(typed, written);
  return bytes ? [[typed, read(bytes, readAs)]] : [];
}

const LEGACY_AS_LEGACY = [
  ["koi8-r", "windows-1251"],
  ["windows-1251", "koi8-r"],
  ["cp866", "windows-1251"],
  ["windows-1251", "cp866"],
  ["cp866", "cp437"],
  ["shift_jis", "cp437"],
  ["gb18030", "cp437"],
  ["euc-kr", "cp437"],
];

/** For each row of the table, the damaged forms of a text in a language. */
export const DAMAGES: Record<string, (text: string, tag: string) => Garbled[]> =
  {
    "UTF-8 read as windows-1252": fromUtf8("windows-1252"),
    "UTF-8 read as Latin-1": fromUtf8("latin1"),
    "UTF-8 read as windows-1252 twice": (text) => [
      [text, utf8As(utf8As(text, "windows-1252"), "windows-1252")],
    ],
    "UTF-8 read as cp1250, cp1251, MacRoman, cp437, cp850 or cp866": fromUtf8(
      "windows-1250",
      "windows-1251",
      "macintosh",
      "cp437",
      "cp850",
      "cp866",
    ),
    "A language's usual legacy encoding read as windows-1252": (text, tag) =>
      fromLegacy(text, SOURCES[tag].encodings[0], "windows-1252"),
    "Its other encodings read as windows-1252": (text, tag) =>
      SOURCES[tag].encodings.slice(1)
        .flatMap((written) => fromLegacy(text, written, "windows-1252")),
    "Cyrillic read as other Cyrillic, or a zip name as cp437": (text, tag) =>
      LEGACY_AS_LEGACY
        .filter(([written]) => SOURCES[tag].encodings.includes(written))
        .flatMap(([written, readAs]) => fromLegacy(text, written, readAs)),
    "UTF-8 read as Shift_JIS or GBK, with no byte lost": (text) =>
      fromUtf8("shift_jis", "gbk")(text)
        .filter(([, damaged]) => !damaged.includes("\ufffd")),
  };
