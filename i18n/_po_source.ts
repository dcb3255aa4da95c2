// Brings a .po file, however it was saved, into the one form that is parsed.

import { concatBytes } from "../_internal/bytes.ts";
import { isAscii, isUtf8 } from "../_internal/well_formed.ts";
import { Decoder } from "../_codecs/decoder.ts";
import { toUnicode } from "../converters/to_unicode.ts";
import { asLatin1, CR, isSpace, LF, lineEnd, spells } from "./_ascii.ts";
import { headerCharset, usableCharset } from "./_charset.ts";
import { damaged } from "./damaged.ts";
import { declaredCharset } from "./header.ts";

/** How a `.po` file was saved. */
export interface PoFormat {
  /** The header's charset, which numeric escapes are in. */
  charset: string;
  /** The encoding of the file itself. */
  encoding: string;
  bom: boolean;
  newline: "\n" | "\r\n" | "\r";
}

export interface PoSource extends PoFormat {
  /** UTF-8, with LF or CRLF. What did not decode is still malformed here. */
  bytes: Uint8Array;
}

// Without a byte-order mark, the first character gives UTF-16 away: it is ASCII.
const SIGNATURES: [string, RegExp][] = [
  ["utf-8", /^\xef\xbb\xbf/],
  ["utf-32le", /^(?:\xff\xfe|[^\0]\0)\0\0/],
  ["utf-32be", /^\0\0(?:\xfe\xff|\0[^\0])/],
  ["utf-16le", /^(?:\xff\xfe|[^\0]\0)/],
  ["utf-16be", /^(?:\xfe\xff|\0[^\0])/],
];
const BOM = /^(?:\xef\xbb\xbf|\xff\xfe|(?:\0\0)?\xfe\xff)/;

/** Decoded a piece at a time, a file is never on the heap whole. */
const PIECE = 1 << 20;
const NEVER_UTF_8 = 0xff;
const THREE_BYTE_LEAD = 0xe0;

/** Unlike `TextEncoder` alone, this leaves a lone surrogate malformed. */
function encode(text: string): Uint8Array {
  const encoder = new TextEncoder();
  const parts = text.split(/\p{Surrogate}/u).map((p) => encoder.encode(p));
  if (parts.length === 1) return parts[0];
  const mark = Uint8Array.of(NEVER_UTF_8);
  return concatBytes(parts.flatMap((part) => [mark, part])).subarray(1);
}

function toUtf8(bytes: Uint8Array, encoding: string): Uint8Array {
  if (encoding === "utf-8") return bytes;
  const decoder = new Decoder({ encoding, errors: () => "\udcff" });
  const pieces: Uint8Array[] = [];
  for (let at = 0; at < bytes.length; at += PIECE) {
    const isLast = at + PIECE >= bytes.length;
    pieces.push(encode(decoder.decode(bytes.subarray(at, at + PIECE), isLast)));
  }
  return concatBytes(pieces);
}

function newlineOf(bytes: Uint8Array): PoFormat["newline"] {
  const first = bytes.indexOf(LF);
  if (first < 0) return bytes.includes(CR) ? "\r" : "\n";
  return bytes[first - 1] === CR ? "\r\n" : "\n";
}

function refuseNul(bytes: Uint8Array): void {
  const at = bytes.indexOf(0);
  if (at < 0) return;
  throw damaged(
    "it has no .mo magic number, and a NUL byte, which no .po file has",
    bytes.subarray(0, at).reduce((line, byte) => line + +(byte === LF), 1),
  );
}

/** The lines of the entry whose msgid is at `at`, if that msgid is empty. */
function headerLines(bytes: Uint8Array, at: number): string[] | undefined {
  const lines: string[] = [];
  let hasText = false;
  while (at < bytes.length) {
    const end = lineEnd(bytes, at);
    const line = asLatin1(bytes.subarray(at, end)).trim();
    if (lines.length && !/^(?:"|msgstr|$)/.test(line)) break;
    if (!hasText) {
      const empty = /^(?:msgid)?[\s"]*(msgstr|$)/.exec(line);
      if (!empty) return undefined;
      hasText = empty[1] !== "";
    }
    lines.push(line);
    at = end + 1;
  }
  return hasText ? lines : undefined;
}

/**
 * The header entry's strings, joined but still escaped. It goes by lines: until
 * the charset is known, a backslash may be half of a character.
 */
function findHeader(bytes: Uint8Array): { header: string; line?: number } {
  let inContext = false;
  for (let at = 0, line = 1; at < bytes.length; line++) {
    while (at < bytes.length && bytes[at] !== LF && isSpace(bytes[at])) at++;
    const lines = !inContext && spells(bytes, at, "msgid") &&
      headerLines(bytes, at);
    if (lines) {
      return {
        header: lines.join("").replaceAll('""', ""),
        line: line + Math.max(lines.findIndex((l) => /charset/i.test(l)), 0),
      };
    }
    if (spells(bytes, at, "msg")) inContext = spells(bytes, at, "msgctxt");
    at = lineEnd(bytes, at) + 1;
  }
  return { header: "" };
}

/** Whether bytes that are declared to be in `charset` are UTF-8 after all. */
function isMislabelled(bytes: Uint8Array, charset: string): boolean {
  if (isAscii(bytes) || !isUtf8(bytes)) return false;
  if (bytes.some((byte) => byte >= THREE_BYTE_LEAD)) return true;
  // Some Chinese and Korean characters are two-byte UTF-8 by chance.
  const text = toUnicode(bytes, { encoding: charset });
  return text.length === bytes.length || text.includes("\ufffd");
}

/**
 * Goes by the byte-order mark, else the header's charset, else takes UTF-8.
 * With `detectUtf8`, a file in UTF-8 is read as such whatever its header says.
 */
export function poSource(
  file: Uint8Array | string,
  detectUtf8: boolean = false,
): PoSource {
  const isText = typeof file === "string";
  let bytes = isText ? encode(file) : file;
  const start = asLatin1(bytes.subarray(0, 4)), bom = BOM.test(start);
  const known = isText
    ? "utf-8"
    : SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
  if (known === "utf-8" && bom) bytes = bytes.subarray(3);
  else if (known) bytes = toUtf8(bytes, known);

  const newline = newlineOf(bytes);
  if (newline === "\r") bytes = bytes.map((byte) => byte === CR ? LF : byte);
  refuseNul(bytes);
  const { header, line } = findHeader(bytes);
  // An editor that saves in another encoding leaves the header as it was.
  const declared = known
    ? usableCharset(declaredCharset(header) ?? "utf-8") ?? "utf-8"
    : headerCharset(header, line);
  // msginit declares ASCII if the msgids are, and translators then type UTF-8.
  const charset = declared === "ascii" ? "utf-8" : declared;
  if (known) return { bytes, charset, encoding: known, bom, newline };
  const isWrong = detectUtf8 && charset !== "utf-8" &&
    isMislabelled(bytes, charset);
  const encoding = isWrong ? "utf-8" : charset;
  return { bytes: toUtf8(bytes, encoding), charset, encoding, bom, newline };
}

/** The first line of the header entry, which is at `line`, that matches. */
export function headerLine(
  { bytes }: PoSource,
  line: number,
  pattern: RegExp,
): number | undefined {
  let at = 0;
  for (let i = 1; i < line; i++) at = lineEnd(bytes, at) + 1;
  const lines = headerLines(bytes, at) ?? [];
  const index = lines.findIndex((text) => pattern.test(text));
  return index < 0 ? undefined : line + index;
}
