// How much of an input is UTF-8, when not all of it is.

import { isUtf8, sequenceLength } from "../_internal/well_formed.ts";
import { isAsciiLetter, type Word } from "./_words.ts";

const ASCII_LETTER = 2.7;
const BAD_BYTE = 13;
const CUT_OFF = 6;
/** Any accent that ends legacy text looks like the start of a character. */
const LONE_LEAD = 15;
const LONE_SMALL_ACCENT = 20;
const LIKELY_CHARACTER = 5.5;
const FIRST_OF_SCRIPT = 9;
const UNLIKELY_CHARACTER = 13;

/** Whether `bytes` are UTF-8, apart from a last character that may be cut. */
export function startsUtf8(bytes: Uint8Array): boolean {
  const lead = bytes.subarray(-3).findLastIndex((byte) => byte >= 0xc0);
  const end = lead < 0 ? bytes.length : Math.max(0, bytes.length - 3) + lead;
  return isUtf8(bytes.subarray(0, end));
}

/** The length of `bytes`, less the start of a character of UTF-8 at their end. */
export function uncutLength(bytes: Uint8Array): number {
  const end = bytes.length;
  for (let i = end - 1; i >= 0 && i >= end - 3; i--) {
    const isLead = bytes[i] >= 0xc2 && bytes[i] <= 0xf4;
    if (isLead && sequenceLength(bytes, i) === i - end) return i;
  }
  return end;
}

/**
 * The two-byte characters that everyday text has: Latin with accents, and the
 * modern letters of Greek, Cyrillic, Armenian, Hebrew and Arabic.
 */
const EVERYDAY =
  /[\xa0-\u0131\u0136-\u0137\u0139-\u013e\u0141-\u017e\u01a0\u01a1\u01af\u01b0\u0218-\u021b\u0259\u0300-\u0303\u0308\u0386-\u03ce\u0400-\u045f\u0490-\u04bb\u04d8-\u04e9\u0531-\u0589\u05d0-\u05ea\u060c-\u0669\u067e-\u06d5]/;

/** Two bytes of a legacy encoding often pass for one character of UTF-8. */
function characterCost(
  lead: number,
  trail: number,
  lastLead: number,
  alone: boolean,
): number {
  if (lead >= 0xe0) {
    const isLikely = lead === 0xe2 || lead === lastLead;
    return isLikely ? LIKELY_CHARACTER : UNLIKELY_CHARACTER - 3;
  }
  const character = String.fromCharCode((lead & 0x1f) << 6 | trail & 0x3f);
  if (!EVERYDAY.test(character)) return UNLIKELY_CHARACTER;
  const isLatin = lead <= 0xc5;
  const goesOn = lead >> 1 === lastLead >> 1 ||
    isLatin && lastLead >= 0xc3 && lastLead <= 0xc5 && lead >= 0xc3;
  if (isLatin && alone || goesOn) return LIKELY_CHARACTER;
  return lastLead ? UNLIKELY_CHARACTER : FIRST_OF_SCRIPT;
}

/** What a word costs as damaged UTF-8, on the scale of the languages' models. */
export function utf8Cost({ bytes, cut, isLast }: Word): number {
  let cost = 0;
  let lastLead = 0;
  for (let i = 0; i < bytes.length;) {
    const lead = bytes[i];
    if (lead < 0x80) {
      if (isAsciiLetter(lead)) cost += ASCII_LETTER;
      lastLead = 0;
      i++;
      continue;
    }
    const length = sequenceLength(bytes, i);
    const trail = length > 0 ? bytes[i + 1] : 0;
    i += Math.abs(length);
    const atEnd = i === bytes.length;
    if (length > 0) {
      const alone = !lastLead && (atEnd || bytes[i] < 0x80);
      cost += characterCost(lead, trail, lastLead, alone);
    } else {
      const mayGoOn = atEnd && (cut || isLast) && lead >= 0xc2 && lead <= 0xf4;
      if (!mayGoOn) cost += BAD_BYTE;
      else if (lastLead || length < -1) cost += CUT_OFF;
      else cost += lead < 0xe0 ? LONE_LEAD : LONE_SMALL_ACCENT;
    }
    lastLead = lead;
  }
  return cost;
}
