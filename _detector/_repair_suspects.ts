// Gathers the words of a passage that damage could have made, with what their
// shapes cost beyond the usual. This is the one pass that all non-ASCII text takes.

import { startsLikeUtf8 } from "./_repair_signs.ts";
import {
  CAPITAL,
  CASELESS,
  CJK,
  classOf,
  isSpacedLetter,
  KIND_MASK,
  LATIN,
  SCRIPT_SHIFT,
  SMALL,
} from "./_text_classes.ts";
import { type Reader, readText } from "./_text_words.ts";
import { isAsciiLetter } from "./_words.ts";

/** The numbers kept for a word: its start, end, script and surprise. */
export const WORD_FIELDS = 4;
/** How far the cost of any stretch may run ahead of the usual. */
export const MAX_SURPRISE = 10;

const USUAL_SYMBOL = 7.5;
const USUAL_CAPITALS = 1.1;
/** A symbol this costly beside Latin letters may have been one of them. */
const ODD_SYMBOL = 11;
const LAST_IN_CODE_PAGES = 0x25a0;
const LATIN_END = 0x250;

// Kinds of Latin letter, as bits.
/** Other Latin code pages have another letter in its place. */
export const UNSTABLE = 1;
/** windows-1252 lacks it. */
export const EASTERN = 2;

const letterKinds = Uint8Array.from({ length: LATIN_END }, (_, unit) => {
  const letter = String.fromCharCode(unit).toLowerCase();
  if (unit < 0xc0 || "áäéíóöúüß".includes(letter)) return 0;
  return unit < 0x100 || "œšÿž".includes(letter) ? UNSTABLE : EASTERN;
});

function letterKind(unit: number): number {
  if (unit < LATIN_END) return letterKinds[unit];
  return unit >> 8 === 0x1e ? EASTERN : 0;
}

/** Whether a unit is an ASCII letter, or is not ASCII. */
export function isInRun(unit: number): boolean {
  return unit > 0x7f || isAsciiLetter(unit);
}

export class Suspects implements Reader {
  words: Int32Array = new Int32Array(0x100);
  length = 0;
  /** A bit for each script of the words. */
  scripts = 0;
  /** The kinds of their Latin letters. */
  letters = 0;
  #text = "";
  /** The surprise since the last word. */
  #surprise = 0;
  #isOdd = false;
  #hasOddSymbol = false;
  #hasLatin = false;

  /** Reads a passage, and says whether nothing in its shape is odd. */
  gather(text: string, start: number, end: number): boolean {
    this.length = this.scripts = this.letters = 0;
    for (let i = start; i < end; i++) {
      if (text.charCodeAt(i) < 0x80) continue;
      let from = i;
      while (from > start && isAsciiLetter(text.charCodeAt(from - 1))) from--;
      if (startsLikeUtf8(text, i)) return false;
      i = this.#plainWord(text, from, end) || this.#run(text, from, end);
      if (!i) return false;
    }
    return true;
  }

  /** Takes a run that is one word of small letters, but for the first; or gives 0. */
  #plainWord(text: string, start: number, end: number): number {
    const first = text.charCodeAt(start);
    let wanted = classOf(first);
    const kind = wanted & KIND_MASK;
    if (kind > CASELESS) return 0;
    if (kind === CAPITAL) wanted += SMALL - CAPITAL;
    const script = wanted >> SCRIPT_SHIFT;
    let letters = letterKind(first);
    let i = start + 1;
    for (; i < end; i++) {
      const unit = text.charCodeAt(i);
      if (classOf(unit) !== wanted) {
        if (isInRun(unit)) return 0;
        break;
      }
      if (script === LATIN) letters |= letterKind(unit);
    }
    this.letters |= letters;
    this.#add(start, i, script, 0);
    return i;
  }

  /** Takes any run and gives its end, or 0 if its shape is odd. */
  #run(text: string, start: number, end: number): number {
    let i = start;
    for (let unit; i < end && isInRun(unit = text.charCodeAt(i)); i++) {
      const isLatinOrSymbol = unit < LATIN_END || unit >> 12 === 2;
      if (unit > 0x7f && isLatinOrSymbol && startsLikeUtf8(text, i)) return 0;
      this.letters |= letterKind(unit);
    }
    this.#text = text;
    this.#surprise = 0;
    this.#isOdd = this.#hasOddSymbol = this.#hasLatin = false;
    readText(text, start, i, this);
    this.#text = "";
    const isOdd = this.#isOdd || this.#surprise > MAX_SURPRISE ||
      this.#hasOddSymbol && this.#hasLatin;
    return isOdd ? 0 : i;
  }

  word(start: number, end: number, script: number, cost: number): void {
    const text = this.#text;
    if (script === LATIN) this.#hasLatin = true;
    let i = start;
    while (i < end && text.charCodeAt(i) < 0x80) i++;
    // An ASCII word counts only if it touches a word of another alphabet.
    if (
      i === end &&
      !(start && isSpacedLetter(classOf(text.charCodeAt(start - 1))))
    ) {
      return;
    }
    this.#surprise += Math.max(0, cost - USUAL_CAPITALS);
    if (this.#surprise > MAX_SURPRISE) this.#isOdd = true;
    if (i === end) return;
    this.#add(start, end, script, script === CJK ? 0 : this.#surprise);
    this.#surprise = 0;
  }

  symbol(unit: number, cost: number): void {
    if (unit < 0x80) return;
    this.#surprise += Math.max(0, cost - USUAL_SYMBOL);
    if (cost >= ODD_SYMBOL && unit <= LAST_IN_CODE_PAGES) {
      this.#hasOddSymbol = true;
    }
  }

  #add(start: number, end: number, script: number, surprise: number): void {
    const at = this.length;
    if (at === this.words.length) {
      const larger = new Int32Array(2 * at);
      larger.set(this.words);
      this.words = larger;
    }
    const { words } = this;
    words[at] = start;
    words[at + 1] = end;
    words[at + 2] = script;
    words[at + 3] = surprise;
    this.length += WORD_FIELDS;
    this.scripts |= 1 << script;
  }
}
