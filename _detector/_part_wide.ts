// Tells when UTF-16 was appended to 8-bit text, as PowerShell's `>>` does, or
// 8-bit text to UTF-16.

import { isAsciiLetter, SPACE } from "./_words.ts";
import { hasOddControl, isOddControl, readsAsWide } from "./_wide.ts";

const LF = 0x0a;
const CR = 0x0d;
const LEAST_LINE = 4;
const LEAST_SPACES = 4;
/** Without a line end, this many bytes must be mostly small ASCII letters. */
const LEAST_UNENDED = 8;
const SMALL_LETTER_SHARE = 0.7;
/** No script in UTF-16 has this many bytes of lines without a control among them. */
const LEAST_LINES = 64;
/** This many ASCII characters in a row, each beside a NUL, are UTF-16. */
const WIDE_RUN = 4;

function hasWideText(bytes: Uint8Array): boolean {
  const runs = [0, 0];
  for (let i = 1; i < bytes.length; i++) {
    const byte = bytes[i - 1];
    const isLineEnd = byte === LF && bytes[i - 3] === CR && bytes[i - 2] === 0;
    const isUnit = bytes[i] === 0 && byte >= 0x09 && byte < 0x7f;
    runs[i & 1] = isUnit ? runs[i & 1] + 1 : 0;
    if (isUnit && isLineEnd || runs[i & 1] >= WIDE_RUN) return true;
  }
  return false;
}

function count(bytes: Uint8Array, test: (byte: number) => boolean): number {
  return bytes.reduce((sum, byte) => sum + Number(test(byte)), 0);
}

/** Whether bytes start with lines of 8-bit text that end in CR LF. */
function hasDosLines(gap: Uint8Array): boolean {
  const end = gap.findLastIndex((byte, i) => byte === LF && gap[i - 1] === CR);
  const lines = gap.subarray(0, end + 1);
  // Malayalam in UTF-16 has CR LF too, but among many lone CRs.
  return lines.length >= LEAST_LINE && !hasOddControl(lines) &&
    lines.every((byte, i) => byte !== CR || lines[i + 1] === LF);
}

/** Whether bytes that hold no NUL are 8-bit text, and not a script in UTF-16. */
function isNarrowText(gap: Uint8Array): boolean {
  if (hasDosLines(gap)) return true;
  const lines = gap.subarray(0, gap.lastIndexOf(LF) + 1);
  // Chinese has LF as half of a character, so the words must show it too.
  const isEnded = lines.length >= gap.length - 1;
  const text = isEnded ? lines : gap;
  if (text.length < (isEnded ? LEAST_LINE : LEAST_UNENDED)) return false;
  if (hasOddControl(text) || readsAsWide(text)) return false;
  // In Gurmukhi and Gujarati, it is half of every character.
  if (count(text, (byte) => byte === LF) * 3 > text.length) return false;
  const spaces = count(text, (byte) => byte === SPACE || byte === LF);
  const small = count(text, (byte) => byte > 0x60 && isAsciiLetter(byte));
  return isEnded && spaces >= LEAST_SPACES ||
    spaces + small >= text.length * SMALL_LETTER_SHARE;
}

/** Whether 8-bit lines start bytes that go on in a script whose UTF-16 has no NULs. */
function startsNarrow(gap: Uint8Array): boolean {
  const control = gap.findIndex(isOddControl);
  const lines = gap.subarray(0, gap.lastIndexOf(LF, control) + 1);
  return lines.length >= LEAST_LINES && isNarrowText(lines);
}

function hasNarrowText(bytes: Uint8Array): boolean {
  for (let start = 0; start < bytes.length;) {
    const nul = bytes.indexOf(0, start);
    const end = nul < 0 ? bytes.length : nul;
    const gap = bytes.subarray(start, end);
    if (gap.length >= LEAST_LINE && (isNarrowText(gap) || startsNarrow(gap))) {
      return true;
    }
    start = end + 1;
  }
  return false;
}

/** UTF-32 and binary formats have three NULs in a row, and UTF-16 does not. */
function hasPadding(bytes: Uint8Array): boolean {
  for (let i = 2; i < bytes.length; i++) {
    if ((bytes[i] | bytes[i - 1] | bytes[i - 2]) === 0) return true;
  }
  return false;
}

/** Whether some stretches of an input hold both 8-bit text and UTF-16. */
export function isPartWide(stretches: readonly Uint8Array[]): boolean {
  return stretches.some(hasWideText) && !stretches.some(hasPadding) &&
    stretches.some(hasNarrowText);
}
