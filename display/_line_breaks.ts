// Where a line may break: the part of UAX #14 that is safe in a terminal. It
// never breaks at a hyphen or a slash, so options, paths and URLs stay whole.

import { startsCluster } from "./_clusters.ts";
import * as data from "./_line_data.ts";
import { classify, CODE_POINTS } from "./_ranges.ts";

export const OTHER = 1;
const UNSPACED = 2;
export const SPACE = 3;
const ZERO_SPACE = 4;
const IDEOGRAPH = 5;
const ASIAN_OPENING = 6;
const ASIAN_CLOSING = 7;
const OPENING = 8;
const CLOSING = 9;
const GLUE = 10;
const WORD_SEPARATOR = 11;
const CLAUSE_END = 12;
const SYLLABLE = 13;
const LEADING_VOWEL = 14;

const CLASSES = [
  [data.SPACE, SPACE],
  [data.ZERO_SPACE, ZERO_SPACE],
  [data.IDEOGRAPH, IDEOGRAPH],
  [data.ASIAN_OPENING, ASIAN_OPENING],
  [data.ASIAN_CLOSING, ASIAN_CLOSING],
  [data.WORD_SEPARATOR, WORD_SEPARATOR],
  [data.CLAUSE_END, CLAUSE_END],
  [data.OPENING, OPENING],
  [data.CLOSING, CLOSING],
  [data.GLUE, GLUE],
  [data.UNSPACED, UNSPACED],
  [data.SYLLABLE, SYLLABLE],
  [data.LEADING_VOWEL, LEADING_VOWEL],
] as const;

const DIVIDES = 1 << WORD_SEPARATOR | 1 << CLAUSE_END;
const NEVER_LAST = 1 << OPENING | 1 << ASIAN_OPENING | 1 << GLUE;
const NEVER_FIRST = 1 << CLOSING | 1 << ASIAN_CLOSING | 1 << GLUE |
  1 << ZERO_SPACE | DIVIDES;
const BREAKS_AFTER = 1 << IDEOGRAPH | 1 << ASIAN_CLOSING | DIVIDES;
const BREAKS_BEFORE = 1 << IDEOGRAPH | 1 << ASIAN_OPENING;
const ASIAN = 1 << IDEOGRAPH | 1 << ASIAN_OPENING | 1 << ASIAN_CLOSING;

const classes = new Uint8Array(CODE_POINTS);

/** The line-breaking class of a cluster, by its first code point. */
export function breakClass(codePoint: number): number {
  return classes[codePoint] ||= classify(CLASSES, codePoint) ?? OTHER;
}

/** A cluster of this class is a space only if no mark sits on it. */
export function withMarks(lineClass: number): number {
  return lineClass === SPACE ? OTHER : lineClass;
}

// How good a place between two clusters is for a break.
export const NEVER = 0;
export const LAST_RESORT = 1;
export const ALLOWED = 2;

/** Rates a break between two clusters, `spaced` or adjacent. */
export function rateBreak(
  before: number,
  after: number,
  spaced: boolean,
): number {
  if (spaced || (before === ZERO_SPACE && after !== ZERO_SPACE)) {
    // Tibetan writes "། །" with no space before the next word.
    const strands = before === ASIAN_OPENING || after === ASIAN_CLOSING ||
      1 << after & DIVIDES;
    return strands ? LAST_RESORT : ALLOWED;
  }
  if (1 << before & NEVER_LAST || 1 << after & NEVER_FIRST) return NEVER;
  const breaks = 1 << before & BREAKS_AFTER || 1 << after & BREAKS_BEFORE;
  if (breaks) return ALLOWED;
  const starts = after === SYLLABLE || after === LEADING_VOWEL;
  return before === SYLLABLE && starts ? LAST_RESORT : NEVER;
}

function isChineseOrJapanese(character: string): boolean {
  const codePoint = character.codePointAt(0)!;
  return (1 << breakClass(codePoint) & ASIAN) !== 0;
}

/** Whether the newline between two lines of a paragraph stands for no space. */
export function joinsWithoutSpace(first: string, second: string): boolean {
  const tail = [...first.slice(-8)];
  if (tail.at(-1) === "\u200b") return true;
  const last = tail.findLast((c) => startsCluster(c.codePointAt(0)!));
  if (!last) return false;
  if (breakClass(last.codePointAt(0)!) === WORD_SEPARATOR) return true;
  return isChineseOrJapanese(last) && isChineseOrJapanese(second);
}

/** Whether only a dictionary can tell if a line may break between the two. */
export function needsDictionary(before: number, after: number): boolean {
  return before === UNSPACED && after === UNSPACED;
}

/** Segmenting a long string in one go takes quadratic time on Node 20. */
const WINDOW = 1024;
/** The words at the end of a window may change once more text is seen. */
const UNSETTLED = 128;

let segmenter: Intl.Segmenter | undefined;

/** Marks with 1 each index at which a Thai, Lao, Khmer or Burmese word starts. */
export function findWordStarts(text: string): Uint8Array {
  segmenter ??= new Intl.Segmenter("th", { granularity: "word" });
  const starts = new Uint8Array(text.length);
  for (let from = 0; from < text.length;) {
    const last = from + WINDOW >= text.length;
    const settled = last ? WINDOW : WINDOW - UNSETTLED;
    let advance = settled;
    const window = text.slice(from, from + WINDOW);
    for (const { index } of segmenter.segment(window)) {
      if (index > settled) break;
      if (!index) continue;
      starts[from + index] = 1;
      if (!last) advance = index;
    }
    from += advance;
  }
  return starts;
}
