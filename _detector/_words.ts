// What a word is, to the model: where it starts and ends, and what is kept of it.

import { isDigit } from "../_internal/code_units.ts";

/** A run of letters and non-ASCII bytes, which starts a character in any encoding. */
export interface Word {
  bytes: Uint8Array;
  /** The ASCII byte before it. */
  before: number;
  /** Whether its end is missing. */
  cut: boolean;
  /** Whether it ends the input. */
  isLast: boolean;
  nearDigit: boolean;
}

/** A byte that no word holds, which the models read as a letter of any kind. */
export const ANY_LETTER = 1;
export const SPACE = 0x20;
const LF = 0x0a;
/** How far from a word its ASCII neighbours are sought. */
const REACH = 48;
/** The longest repeated pattern. Even lengths keep two-byte characters whole. */
const MAX_PERIOD = 6;

export function isAsciiLetter(byte: number): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}

/** Whether the byte at `i` is in the same word as the one before it. */
export function continues(bytes: Uint8Array, i: number): boolean {
  const last = bytes[i - 1];
  const byte = bytes[i];
  // Digits and bytes from "@" on can be the second of a character.
  if (last >= 0x80) return byte >= 0x40 || isDigit(byte);
  if (isAsciiLetter(last)) return byte >= 0x80 || isAsciiLetter(byte);
  return byte >= 0x80 && i > 1 && bytes[i - 2] >= 0x80 &&
    (last >= 0x40 || isDigit(last));
}

/** A small integer that tells words apart, but not "£1" from "£2". */
export function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = 0;
  for (let i = start; i < end; i++) {
    // A word's only bytes below "@" are digits.
    const byte = bytes[i] < 0x40 ? 0x30 : bytes[i];
    hash = Math.imul(hash ^ hash >>> 15 ^ byte, 0x9e3779b1);
  }
  return hash >>> 2;
}

function byteAt(bytes: Uint8Array, i: number): number {
  return i >= 0 && i < bytes.length ? bytes[i] : SPACE;
}

const scratch = new Uint8Array(0x100);

function endsThrice(length: number, period: number): boolean {
  if (length < 3 * period) return false;
  for (let i = length - 1; i >= length - 2 * period; i--) {
    if (scratch[i] !== scratch[i - period]) return false;
  }
  return true;
}

/** A copy in which a row of stars or a rule is short: its length proves nothing. */
function withoutRepeats(bytes: Uint8Array, start: number, end: number) {
  let length = 0;
  for (let i = start; i < end; i++) {
    scratch[length++] = bytes[i];
    if (bytes[i] < 0x40) continue;
    for (let period = 2; period <= MAX_PERIOD; period += 2) {
      if (endsThrice(length, period)) length -= period;
    }
  }
  const copy = new Uint8Array(length);
  for (let i = 0; i < length; i++) copy[i] = scratch[i];
  return copy;
}

/** The word from `start` to `end`, at most 256 bytes on, as a copy. */
export function wordAt(bytes: Uint8Array, start: number, end: number): Word {
  const before = byteAt(bytes, start - 1);
  return {
    bytes: withoutRepeats(bytes, start, end),
    before: before < 0x80 ? before : SPACE,
    cut: false,
    isLast: false,
    nearDigit: isDigit(before) || isDigit(byteAt(bytes, start - 2)) ||
      isDigit(bytes[end - 1]) || isDigit(byteAt(bytes, end + 1)),
  };
}

/** Visits the plain ASCII words that start from `i` on, and before `limit`. */
export function forEachPlainWord(
  bytes: Uint8Array,
  i: number,
  limit: number,
  visit: (start: number, end: number) => void,
): void {
  while (i < limit) {
    const start = i++;
    if (!isAsciiLetter(bytes[start])) continue;
    if (start > 0 && continues(bytes, start)) continue;
    while (i - start < REACH && isAsciiLetter(byteAt(bytes, i))) i++;
    if (byteAt(bytes, i) < 0x80) visit(start, i);
  }
}

/** The part of its line that is near a word. */
export function vicinity(
  bytes: Uint8Array,
  start: number,
  end: number,
): [from: number, to: number] {
  let from = start, to = end;
  while (from > 0 && from > start - REACH && bytes[from - 1] !== LF) from--;
  while (to < bytes.length && to < end + REACH && bytes[to] !== LF) to++;
  return [from, to];
}
