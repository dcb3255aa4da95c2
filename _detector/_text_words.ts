// Cuts decoded text into words of one script each, and prices what is the same
// in every language: capitals, symbols and changes of script.

import {
  CAPITAL,
  CJK,
  classOf,
  CYRILLIC,
  cyrillicTwin,
  DIGIT,
  KIND_MASK,
  MARK,
  OTHER_SCRIPT,
  PLAIN,
  SCRIPT_SHIFT,
  SMALL,
  SYMBOL,
} from "./_text_classes.ts";
import { isFormula, symbolCost } from "./_text_symbols.ts";

const SPACE = 0x20;
const SOFT_HYPHEN = 0xad;
const APOSTROPHE = 0x2019;
const LOST = 0xfffd;

// By state (a word's start, after a small letter, after an initial, after
// capitals), the cost of a small letter and of a capital.
const CASE_COSTS = [0.3, 1.1, 0, 7, 0.2, 0.8, 5.5, 0];
const AT_START = 0;
const AFTER_SMALL = 2;
const AFTER_INITIAL = 4;
const AFTER_CAPITALS = 6;

const CHANGE_OF_SCRIPT = 8;
const LOOK_ALIKE = 5;
/** A capital right after a small letter of another script. */
const HUMP = 4;
const ASCII_BESIDE_CJK = 2.5;
const LETTER_BY_DIGIT = 2;
const STRAY_MARK = 8;
const PUNCTUATION = 3.5;
const SECOND_SPACE = 4;
const LETTER_IN_FORMULA = -6;

/** Told of each piece of a text. */
export interface Reader {
  /** A word, and the cost of its capitals and of what it touches. */
  word(start: number, end: number, script: number, cost: number): void;
  /** A character outside words. */
  symbol(unit: number, cost: number): void;
}

function isInsideWord(unit: number): boolean {
  return unit === APOSTROPHE || unit === SOFT_HYPHEN || unit === LOST;
}

/** What it costs that a word starts with `unit` right after `before`. */
function contactCost(before: number, unit: number): number {
  if ((before | unit) < 0x80) return 0;
  const left = classOf(before);
  const right = classOf(unit);
  const kind = left & KIND_MASK;
  const isCjk = right >> SCRIPT_SHIFT === CJK;
  if (kind <= MARK) {
    const hasCjk = isCjk || left >> SCRIPT_SHIFT === CJK;
    const hasAscii = before < 0x80 || unit < 0x80;
    if (hasCjk && hasAscii) return ASCII_BESIDE_CJK;
    const isTwin = right >> SCRIPT_SHIFT === CYRILLIC && cyrillicTwin(before);
    const isHump = kind === SMALL && (right & KIND_MASK) === CAPITAL;
    return (isTwin ? LOOK_ALIKE : CHANGE_OF_SCRIPT) + (isHump ? HUMP : 0);
  }
  if ((right & KIND_MASK) === MARK) return kind === SYMBOL ? 0 : STRAY_MARK;
  if (kind === DIGIT) return isCjk ? 0 : LETTER_BY_DIGIT;
  return kind === SYMBOL && isFormula(before, unit) ? LETTER_IN_FORMULA : 0;
}

/** Reads the word that starts at `start`, and returns its end. */
function readWord(
  text: string,
  start: number,
  end: number,
  before: number,
  reader: Reader,
): number {
  const first = text.charCodeAt(start);
  const script = classOf(first) >> SCRIPT_SHIFT;
  let cost = contactCost(before, first);
  let state = AT_START;
  let i = start;
  for (; i < end; i++) {
    const unit = text.charCodeAt(i);
    const unitClass = classOf(unit);
    const kind = unitClass & KIND_MASK;
    if (kind > MARK) {
      if (!isInsideWord(unit) || script === CJK || i + 1 === end) break;
      const next = classOf(text.charCodeAt(i + 1));
      if ((next & KIND_MASK) > MARK || next >> SCRIPT_SHIFT !== script) break;
      reader.symbol(unit, symbolCost(first, unit, first));
      if (unit === APOSTROPHE) state = AT_START;
    } else if (script === CYRILLIC && unit < 0x80 && cyrillicTwin(unit)) {
      cost += LOOK_ALIKE;
    } else if (unitClass >> SCRIPT_SHIFT !== script) {
      // The combining accents serve every script.
      if (kind !== MARK || unitClass >> SCRIPT_SHIFT !== OTHER_SCRIPT) break;
      if (unit >= 0x370) break;
      if (text.slice(i - 1, i + 1).normalize().length > 1) cost += STRAY_MARK;
    } else if (kind === SMALL) {
      cost += CASE_COSTS[state];
      state = AFTER_SMALL;
    } else if (kind === CAPITAL) {
      cost += CASE_COSTS[state + 1];
      state = state < AFTER_INITIAL ? AFTER_INITIAL : AFTER_CAPITALS;
    }
  }
  reader.word(start, i, script, cost);
  return i;
}

/** Reads a stretch of text, as if spaces stood on both sides of it. */
export function readText(
  text: string,
  start: number,
  end: number,
  reader: Reader,
): void {
  for (let i = start; i < end;) {
    const before = i > start ? text.charCodeAt(i - 1) : SPACE;
    const unit = text.charCodeAt(i);
    const kind = classOf(unit) & KIND_MASK;
    if (kind <= MARK) {
      i = readWord(text, i, end, before, reader);
      continue;
    }
    i++;
    if (kind === SYMBOL) {
      const after = i < end ? text.charCodeAt(i) : SPACE;
      reader.symbol(unit, symbolCost(before, unit, after));
    } else if (unit === SPACE) {
      if (before === SPACE) reader.symbol(unit, SECOND_SPACE);
    } else if (kind === PLAIN) reader.symbol(unit, PUNCTUATION);
    else if (before > 0x7f && before < 0x3000) {
      const isLetter = (classOf(before) & KIND_MASK) <= MARK;
      if (isLetter) reader.symbol(unit, LETTER_BY_DIGIT);
    }
  }
}
