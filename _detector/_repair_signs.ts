// The shapes that misread UTF-8 leaves, which are worth a closer look even where
// each character is common enough.

import { lazy } from "../_internal/lazy.ts";
import { utf8Misreadings } from "./_damages.ts";
import {
  CAPITAL,
  CJK,
  classOf,
  KIND_MASK,
  LATIN,
  MARK,
  SCRIPT_SHIFT,
  SMALL,
} from "./_text_classes.ts";
import { isAsciiLetter } from "./_words.ts";

const SPACE = 0x20;
const APOSTROPHE = 0x2019;
const BOX_LINE = 0x2500;
const FIRST_BLOCK = 0x2580;
const FIRST_HALFWIDTH = 0xff61;
// What a unit's byte is to UTF-8. A role has a bit for each single-byte misreading.
const LEADS_PAIR = 0;
const LEADS_MORE = 1;
const CONTINUES = 2;
const IS_KNOWN = 3;
const ROLES = 4;

const tables = lazy(() => ({
  roles: new Int32Array(ROLES * 0x10000),
  narrow: utf8Misreadings().filter(({ isMultibyte }) => !isMultibyte),
  wide: utf8Misreadings().filter(({ isMultibyte }) => isMultibyte),
}));

function bitsOf(unit: number, role: number): number {
  const { roles, narrow } = tables();
  const row = unit * ROLES;
  if (!roles[row + IS_KNOWN]) {
    roles[row + IS_KNOWN] = 1;
    narrow.forEach((reading, bit) => {
      const byte = reading.codeOf(unit);
      if (byte < 0x80 || byte === 0xc0 || byte === 0xc1 || byte > 0xf4) return;
      const own = byte < 0xc0
        ? CONTINUES
        : byte < 0xe0
        ? LEADS_PAIR
        : LEADS_MORE;
      roles[row + own] |= 1 << bit;
    });
  }
  return roles[row + role];
}

/** Runs of small letters, or of letters of other scripts, often pass for UTF-8. */
function isOrdinary(unit: number): boolean {
  const unitClass = classOf(unit);
  const kind = unitClass & KIND_MASK;
  return kind === SMALL || unit === APOSTROPHE ||
    kind <= MARK && unitClass >> SCRIPT_SHIFT !== LATIN;
}

function unitAt(text: string, i: number): number {
  return i >= 0 && i < text.length ? text.charCodeAt(i) : 0;
}

/** Whether the characters at `i` have the bytes of a two-byte letter. */
function isWideLetter(text: string, i: number, lastLead: number): boolean {
  return tables().wide.some((reading) => {
    let code = reading.codeOf(text.charCodeAt(i));
    if (code < 0x100) {
      const next = reading.codeOf(unitAt(text, i + 1));
      code = code << 8 | (next > 0xff ? next >> 8 : next);
    }
    return code >= 0xc280 && code >> 8 <= lastLead && (code & 0xc0) === 0x80;
  });
}

function startsLikeWideUtf8(text: string, i: number): boolean {
  const before = unitAt(text, i - 1);
  if (before > 0x7f) return false;
  if (text.charCodeAt(i) >= FIRST_HALFWIDTH) return isWideLetter(text, i, 0xdb);
  // One or two characters may be accented letters, most of all in a word.
  const length = unitAt(text, i + 1) < 0x80 ? 1 : 2;
  const after = unitAt(text, i + length);
  if (after > 0x7f) return false;
  return isAsciiLetter(before) || isAsciiLetter(after)
    ? isWideLetter(text, i, 0xc5)
    : length === 1 && isWideLetter(text, i, 0xc3);
}

/** Whether the non-ASCII characters from `i` on start like misread UTF-8. */
export function startsLikeUtf8(text: string, i: number): boolean {
  const unit = text.charCodeAt(i);
  const script = classOf(unit) >> SCRIPT_SHIFT;
  if (script === CJK) return startsLikeWideUtf8(text, i);
  const next = unitAt(text, i + 1);
  if (next < 0x80) return next === SPACE && (unit === 0xc3 || unit === 0xc2);
  if (unit === BOX_LINE && next >= BOX_LINE && next < FIRST_BLOCK) return false;
  const third = unitAt(text, i + 2);
  const isMisplaced = script !== LATIN &&
      (isAsciiLetter(unitAt(text, i - 1)) || isAsciiLetter(third)) &&
      unit !== APOSTROPHE ||
    (classOf(unit) & KIND_MASK) === SMALL &&
      (classOf(next) & KIND_MASK) === CAPITAL;
  const areOrdinary = !isMisplaced && isOrdinary(unit) && isOrdinary(next);
  if (areOrdinary && (third < 0x80 || isOrdinary(third))) return false;
  const continues = bitsOf(next, CONTINUES);
  return !areOrdinary && (continues & bitsOf(unit, LEADS_PAIR)) !== 0 ||
    (continues & bitsOf(unit, LEADS_MORE) & bitsOf(third, CONTINUES)) !== 0;
}
