// Cuts a passage into the tokens that are repaired one by one, and marks those
// that sound text often makes look like damage.

import { lazy } from "../_internal/lazy.ts";
import { NON_ASCII } from "./_text_model.ts";

/** A stretch that no character of any encoding reaches out of. */
export interface Token {
  start: number;
  text: string;
  /** Whether it is beyond suspicion. */
  isPlain: boolean;
  /** Whether it is no evidence of a legacy encoding, though it may be in one. */
  isWeak: boolean;
  /** Whether it reads as a power or a diameter, and so is no evidence at all. */
  isNotation: boolean;
}

// A directive such as %s is a token of its own. Others also take in a "?" or a
// space that may stand for a byte of UTF-8.
const TRAIL = "[\\x80-\\xbfŒœŠšŸŽžƒˆ˜–-›€™]";
const pattern = lazy(() =>
  new RegExp(
    `%\\d*[lhz]{0,2}[a-z]|(?:[^\\0-/:-?\\x7f]+|(?<=[^\\0-\\x7f]\\??)\\?|\\?(?=[^\\0-\\x7f])|` +
      `(?<=[Â-ÆÎÐ×-ÙĂĹĐВГР]|[à-ô]${TRAIL}{1,2})  ?|(?<=[à-ô]) (?=${TRAIL}))+`,
    "g",
  )
);

/** Cyrillic and Greek letters that get typed into Latin words. */
const ONLY_LOOK_ALIKES = /^[\0-\x7fаеіјорсхуѕАВЕІЈКМНОРСТХαεοσ]+$/;
const NOTATION =
  /^[\d[{]*(?:(?:[a-zA-Z]{1,2}|µm|[Α-ω])[¹²³][·×]?|Ø[¼½¾]″?)+[\]}]*$/;
const NAME_WITH_NOTE = /^[A-Z][a-z]+[¹²³]+$/;
/** Ornaments mirror themselves. */
const MIRRORED = /(.)(?!\1)(.)(?!\1|\2)(.).?\3\2\1/;
const LEAST_ALPHABET = 4;
const ALPHABET_SHARE = 0.8;

/** Whether characters are listed in order or in both cases, as in source code. */
function isAlphabet(list: string): boolean {
  if (list.length < LEAST_ALPHABET || new Set(list).size < list.length) {
    return false;
  }
  let inOrder = 1;
  let twins = 0;
  for (let i = 0; i < list.length; i++) {
    const step = list.charCodeAt(i) - list.charCodeAt(i - 1);
    if (step > 0 && step <= 2) inOrder++;
    const small = list[i].toLowerCase();
    if (small !== list[i] && list.includes(small)) twins += 2;
  }
  return Math.max(inOrder, twins) >= ALPHABET_SHARE * list.length;
}

/** Tokens with one key are one piece of evidence, as the parts of an ornament are. */
function evidenceKey(text: string, list: string): string {
  if (NAME_WITH_NOTE.test(text)) return "¹";
  if (/[a-z]/i.test(text)) return text;
  return [...new Set(list.toLowerCase())].sort().join("");
}

export function tokensOf(passage: string): Token[] {
  const seen = new Set<string>();
  return Array.from(
    passage.matchAll(pattern()),
    ({ 0: text, index: start }) => {
      if (!NON_ASCII.test(text)) {
        return { start, text, isPlain: true, isWeak: true, isNotation: false };
      }
      const list = text.replace(/[\0-\x7f]+/g, "");
      const isSlight = /[a-z]/i.test(text)
        ? ONLY_LOOK_ALIKES.test(text)
        : list.length <= 2 || !list.replaceAll(list[0], "") ||
          MIRRORED.test(list);
      const isNotation = NOTATION.test(text);
      const key = evidenceKey(text, list);
      const isWeak = isSlight || isNotation || seen.has(key);
      seen.add(key);
      return { start, text, isPlain: isAlphabet(list), isWeak, isNotation };
    },
  );
}
