// The encodings that stay within ASCII and shift to another character set with
// an escape: ISO-2022 and HZ.

import { Decoder } from "../_codecs/decoder.ts";
import { findCodec } from "../_codecs/registry.ts";
import { indexOfByte } from "./_search.ts";

export const ESC = 0x1b;
export const TILDE = 0x7e;
/** How many bytes `opensShift` looks at. */
export const OPENING_LENGTH = 3;
/** A damaged text has this many characters for each bad sequence, at least. */
const CHARACTERS_PER_ERROR = 8;
/** The rows of GB2312 with its punctuation and its common characters. */
const USUAL_IN_HZ = /^[!#0-W]/;

/** Whether the bytes at `i` switch to a character set outside ASCII. */
export function opensShift(bytes: Uint8Array, i: number): boolean {
  const next = bytes[i + 1], third = bytes[i + 2];
  if (bytes[i] === TILDE) return next === 0x7b && third > 0x20 && third < 0x78;
  // Terminals use ESC ( B and ESC ( 0 too.
  return next === 0x24 || next === 0x28 && (third === 0x49 || third === 0x4a);
}

/** Whether bytes that end after `i` could yet turn out to open a shift there. */
export function mayOpenShift(bytes: Uint8Array, i: number): boolean {
  const second = bytes[i] === TILDE ? 0x7b : 0x28;
  return i + 1 === bytes.length ||
    i + 2 === bytes.length && bytes[i + 1] === second;
}

/** The index of the first shift that starts with `byte`, or -1. */
export function firstShift(bytes: Uint8Array, byte: number): number {
  let i = indexOfByte(bytes, byte);
  while (i >= 0 && !opensShift(bytes, i)) i = indexOfByte(bytes, byte, i + 1);
  return i;
}

/** The share of bad sequences among what is not ASCII. A cut-off end is none. */
function errorShare(excerpt: Uint8Array, encoding: string): number {
  if (!findCodec(encoding)) return 1;
  const text = new Decoder({ encoding }).decode(excerpt, false);
  const errors = text.split("\ufffd").length - 1;
  const sound = text.match(/[\x80-\ufffc]/g)?.length ?? 0;
  // A header names the encoding before any character of it.
  const isHeader = excerpt[0] === ESC && excerpt.length > OPENING_LENGTH;
  if (!errors) return sound || isHeader ? 0 : 1;
  return errors / (errors + sound);
}

/** TeX and Lisp have `~{` too, but not around pairs of the usual rows. */
function looksLikeHz(excerpt: Uint8Array): boolean {
  const text = String.fromCharCode(...excerpt);
  const shifted = [...text.matchAll(/~\{((?:[!-w][!-~])+)(~\}|[!-~]?$)/g)];
  const pairs = shifted.flatMap(([, run]) => run.match(/../g)!);
  const usual = pairs.filter((pair) => USUAL_IN_HZ.test(pair)).length;
  const isClosed = shifted.some(([, , end]) => end === "~}");
  return usual >= (isClosed ? 2 : 8) && usual >= 0.8 * pairs.length;
}

function namesFor(excerpt: Uint8Array): string[] {
  if (excerpt[0] === TILDE) return looksLikeHz(excerpt) ? ["hz"] : [];
  if (excerpt[2] < 0x29 || excerpt[2] > 0x2b) {
    return [
      "iso-2022-jp",
      "iso-2022-jp-2",
      "iso-2022-jp-3",
      "iso-2022-jp-2004",
    ];
  }
  return [excerpt[3] === 0x43 ? "iso-2022-kr" : "iso-2022-cn"];
}

/** The encoding of ASCII bytes that start with a shift, if they have one. */
export function shiftedEncoding(excerpt: Uint8Array): string | undefined {
  let best: string | undefined;
  let least = 1 / CHARACTERS_PER_ERROR;
  for (const encoding of excerpt.length ? namesFor(excerpt) : []) {
    const share = errorShare(excerpt, encoding);
    if (share < least) [best, least] = [encoding, share];
    if (share === 0) break;
  }
  return best;
}

/** Whether bytes start with ISO-2022's escape for a set of two-byte characters. */
export function namesCharacterSet(excerpt: Uint8Array): boolean {
  return excerpt[0] === ESC && excerpt[1] === 0x24 && excerpt[2] >= 0x28 &&
    excerpt[2] <= 0x2b && excerpt[3] >= 0x40;
}
