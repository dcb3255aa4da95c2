// How much of an input is UTF-8, when not all of it is.

import { isUtf8, sequenceLength } from "../_internal/well_formed.ts";
import { isAsciiLetter, type Word } from "./_words.ts";

const ASCII_LETTER = 2.7;
const BAD_BYTE = 13;
const CUT_OFF = 6;
const LIKELY_CHARACTER = 5.5;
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

/** Two bytes of a legacy encoding often pass for one character of UTF-8. */
function characterCost(lead: number, lastLead: number, alone: boolean): number {
  const isLatinOrPunctuation = lead <= 0xc5 || lead === 0xe2;
  if (isLatinOrPunctuation && alone || lead === lastLead) {
    return LIKELY_CHARACTER;
  }
  if (lead >= 0xe0) return UNLIKELY_CHARACTER - 3;
  return lead >> 1 === lastLead >> 1 ? LIKELY_CHARACTER : UNLIKELY_CHARACTER;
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
    i += Math.abs(length);
    const atEnd = i === bytes.length;
    if (length > 0) {
      const alone = lead === 0xe2 || !lastLead && (atEnd || bytes[i] < 0x80);
      cost += characterCost(lead, lastLead, alone);
    } else {
      const mayGoOn = atEnd && (cut || isLast) && lead >= 0xc2 && lead <= 0xf4;
      cost += mayGoOn ? CUT_OFF : BAD_BYTE;
    }
    lastLead = lead;
  }
  return cost;
}
