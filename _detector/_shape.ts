// What a word costs for its shape in a single-byte encoding, in any language:
// its capitals, its changes of script, and its symbols and where they stand.

import { lazy } from "../_internal/lazy.ts";
import { isLetter, isVowelPoint } from "./_letters.ts";
import { ANY_LETTER, SPACE, type Word } from "./_words.ts";

// Kinds of character. The letters come first.
const LOWER = 0;
const UPPER = 1;
const CASELESS = 2;
const MARK = 3;
const DIGIT = 4;
const ASCII = 5;
const SYMBOL = 6;
const NUMERIC = 7;
const BOX = 8;

/** A symbol's own cost; what a letter before it, after it, and both add. */
type Placement = readonly [number, number, number, number];

const PLACEMENTS: [string, Placement][] = [
  // Between letters, the language says how likely an apostrophe is.
  ["’", [9, -1, 2, -8]],
  ["´", [12, 0, 1, -8]],
  ["\xa0", [6, 1, 1, 0.5]],
  ["\xad", [13, 1, 1, -5]],
  ["–—", [7, 2.5, 2, -1]],
  ["―", [10, 1.5, 2, -1]],
  ["…", [7.5, -0.5, 2, 1]],
  ["“«»", [7.5, -1, -1, 6]],
  // Only Swedish and Finnish open a quotation with this.
  ["”", [7.5, -1, 1.5, 3.5]],
  ["‘", [9.5, 0, -1.5, -1]],
  ["„¿¡", [9.5, 7, -2.5, 0]],
  ["‚‹›", [13, 2, 0, 4]],
  ["•", [8.5, 4, 2, 0]],
  ["·", [9.5, 1, 2, -1]],
  ["€£", [8, 4, 4, 0]],
  ["°", [8.5, 1, 0, 5]],
  ["©§№", [8.5, 4, 3, 1]],
  ["®™", [10, -1.5, 5, 0]],
  ["ºª²", [10.5, 0, 5, 0]],
  ["³¹", [12, 0, 5, 0]],
  ["µ", [12, 5, -2, 0]],
  ["×±½", [9.5, 4, 3, 0]],
  ["¥¢¼¾‰÷₪₫฿", [12, 4, 4, 0]],
  ["،։՝", [7, -2.5, 2, 0]],
  ["؟؛", [9, -2.5, 3, 0]],
  ["ـ\u200c՛՜՞", [11, 0, 0, -5]],
  ["\u200e\u200f־׳״", [10, 0, 0, 0]],
  ["๐๑๒๓๔๕๖๗๘๙٠١٢٣٤٥٦٧٨٩", [8, 2, 2, 0]],
  ["│║", [10, 2, 2, 0]],
  ["¬¦", [12, 1, 1, 0]],
  // A byte that the encoding lacks is damage, wherever it stands.
  ["\ufffd", [20, 0, 0, 0]],
  // ASCII costs something only where an encoding has moved it, as EBCDIC does.
  ["0123456789", [2.5, 2, 2, 0]],
  [" ", [2, 0, 0, 0]],
  [".,-'\"()/:;", [4, -1, 0, 1]],
  ["!?=*%&+_<>$", [6, -1, 1, 1]],
  ["[]#@", [7, 0, 0, 3]],
  ["{}|\\^~`", [8, 1, 1, 3]],
];
const BOX_PLACEMENT: Placement = [11, 4, 4, 0];
const RARE_PLACEMENT: Placement = [14, 2, 2, 0];
/** For an ASCII sign that an encoding also has among its other bytes. */
const SECOND_CODE: Placement = [9, -1, 1, 1];
/** A second space is for use after the encoding's own script, where it is cheap. */
const SECOND_SPACE: Placement = [9, 0, 0, 0];
const SPACE_IN_SCRIPT = 2;
const CONTROL_PLACEMENT: Placement = [21, 1, 1, 0];

const NEAR_DIGIT = -2.5;
const REPEATED_SYMBOL = 1;
const BOX_BY_LINE = 2.5;
const BOX_BY_BOX = 5.5;
const LETTER_BY_DIGIT = 2.5;
const CHANGE_OF_SCRIPT = 7;
const STRAY_MARK = 9;
const VOWEL_POINT = 4.5;

// The costs of a small letter and of a capital, by what went before.
const AT_START = [0.3, 1.4];
const AT_START_AMONG_CAPITALS = [1.6, 0.25];
const AFTER_SMALL = [0, 7];
const AFTER_INITIAL = [0.2, 1.8];
const AFTER_INITIAL_AMONG_CAPITALS = [1.6, 0.25];
const AFTER_CAPITALS = [5.5, 0];

function kindOf(character: string): number {
  if (isLetter(character)) {
    if (character.toLowerCase() !== character) return UPPER;
    // Upper-case German keeps its ß.
    if (character === "ß") return CASELESS;
    if (character.toUpperCase() !== character) return LOWER;
    return /\p{M}/u.test(character) ? MARK : CASELESS;
  }
  if (character < "\x80") return /\d/.test(character) ? DIGIT : ASCII;
  if (/[\p{Sc}\p{N}°ºª×±µ§№©‰]/u.test(character)) return NUMERIC;
  return /[\u2500-\u25a0]/.test(character) ? BOX : SYMBOL;
}

const placements = lazy(() =>
  new Map(PLACEMENTS.flatMap(([all, cost]) => [...all].map((c) => [c, cost])))
);

function placementOf(character: string, kind: number): Placement {
  const listed = placements().get(character);
  if (listed) return listed;
  if (kind === BOX) return BOX_PLACEMENT;
  return character < "\xa0" ? CONTROL_PLACEMENT : RARE_PLACEMENT;
}

function isLatin(character: string): boolean {
  return character < "\u0370" || character >= "\u1e00" && character < "\u1f00";
}

/** The punctuation and digits of Armenian, Hebrew, Arabic and Thai. */
function isSignOfScript(character: string): boolean {
  return character >= "\u0530" && character < "\u0e80";
}

/** What a character that is no letter costs where it is most at home. */
export function leastSymbolCost(character: string): number {
  const [own, before, after, between] = placementOf(
    character,
    kindOf(character),
  );
  return own + Math.min(0, before, after, before + after + between);
}

/** What the last word was like. */
export interface LastWord {
  /** In capitals, which makes the next likely to be. */
  capitals: boolean;
}

/** What a character is, in whichever encoding. */
interface Traits {
  kind: number;
  isLatin: boolean;
  markCost: number;
  placement: Placement;
}

const traitsByCode: Map<number, Traits> = new Map();

function traitsOf(code: number): Traits {
  let traits = traitsByCode.get(code);
  if (traits) return traits;
  const character = String.fromCharCode(code);
  const kind = kindOf(character);
  traits = {
    kind,
    isLatin: kind <= MARK ? isLatin(character) : !isSignOfScript(character),
    markCost: kind === MARK && isVowelPoint(character) ? VOWEL_POINT : 0,
    placement: kind > MARK ? placementOf(character, kind) : RARE_PLACEMENT,
  };
  traitsByCode.set(code, traits);
  return traits;
}

/** The kind of each byte of an encoding. */
export class Shapes {
  readonly #characters: string;
  readonly #kinds: Uint8Array = new Uint8Array(256);
  readonly #latin: Uint8Array = new Uint8Array(256);
  readonly #traits: Traits[] = [];

  constructor(characters: string) {
    this.#characters = characters;
    let latinLead = 0;
    for (let byte = 0; byte < 256; byte++) {
      const code = characters.charCodeAt(byte);
      let traits = traitsOf(code);
      if (code < 0x80 && code !== byte && byte > 0x40 && traits.kind > MARK) {
        const isSecondCode = characters.charCodeAt(code) === code;
        const second = code === SPACE ? SECOND_SPACE : SECOND_CODE;
        const placement = isSecondCode ? second : traits.placement;
        traits = { ...traits, kind: SYMBOL, placement };
      }
      this.#traits.push(traits);
      this.#kinds[byte] = traits.kind;
      this.#latin[byte] = traits.isLatin ? 1 : 0;
      if (traits.kind <= MARK && byte > 0x7f) {
        latinLead += traits.isLatin ? 1 : -1;
      }
    }
    this.#kinds[ANY_LETTER] = CASELESS;
    this.#latin[ANY_LETTER] = Number(latinLead > 0);
  }

  /** Whether a byte is a letter or a combining mark. */
  isLetter(byte: number): boolean {
    return this.#kinds[byte] <= MARK;
  }

  /** Whether a byte belongs to a script other than Latin. */
  isOtherScript(byte: number): boolean {
    return !this.#latin[byte];
  }

  /** The cost of a word after `last`, which then describes this word. */
  cost(word: Word, last: LastWord): number {
    const { bytes } = word;
    const kinds = this.#kinds;
    let cost = 0;
    let cases = last.capitals ? AT_START_AMONG_CAPITALS : AT_START;
    let previous = word.before;
    for (let i = 0; i < bytes.length; previous = bytes[i++]) {
      const byte = bytes[i];
      const kind = kinds[byte];
      const afterLetter = kinds[previous] <= MARK;
      if (kind > MARK) {
        cases = last.capitals ? AT_START_AMONG_CAPITALS : AT_START;
        if (kind > ASCII) cost += this.#symbolCost(word, i, previous);
        else if (kind === DIGIT && afterLetter) cost += LETTER_BY_DIGIT;
        continue;
      }
      if (kinds[previous] === DIGIT) cost += LETTER_BY_DIGIT;
      if (afterLetter && this.#latin[byte] !== this.#latin[previous]) {
        cost += CHANGE_OF_SCRIPT;
      }
      if (kind === MARK) {
        cost += afterLetter ? this.#traits[byte].markCost : STRAY_MARK;
      }
      if (kind > UPPER) continue;
      cost += cases[kind];
      const initial = cases === AT_START || cases === AT_START_AMONG_CAPITALS;
      if (!initial) last.capitals = kind === UPPER && cases !== AFTER_SMALL;
      if (kind === LOWER) cases = AFTER_SMALL;
      else if (last.capitals && initial) cases = AFTER_INITIAL_AMONG_CAPITALS;
      else cases = last.capitals ? AFTER_CAPITALS : AFTER_INITIAL;
    }
    return cost;
  }

  #symbolCost(word: Word, index: number, previous: number): number {
    const kinds = this.#kinds;
    const byte = word.bytes[index];
    if (byte === previous) return REPEATED_SYMBOL;
    const { placement } = this.#traits[byte];
    if (placement === SECOND_SPACE && previous >= 0x80) return SPACE_IN_SCRIPT;
    const { 0: own, 1: before, 2: after, 3: between } = placement;
    const left = kinds[previous] <= MARK;
    const right = index + 1 < word.bytes.length &&
      kinds[word.bytes[index + 1]] <= MARK;
    if (kinds[byte] === BOX && kinds[previous] === BOX) {
      const pair = this.#characters[previous] + this.#characters[byte];
      return /[─═]|[█▄▀░▒▓]{2}/.test(pair) ? BOX_BY_LINE : BOX_BY_BOX;
    }
    const isAmidLatin = left && right && this.#latin[previous] &&
      !this.#latin[byte];
    if (isAmidLatin) return own + CHANGE_OF_SCRIPT;
    return own + (left ? before : 0) +
      (right ? after : 0) + (left && right ? between : 0) +
      (kinds[byte] === NUMERIC && word.nearDigit ? NEAR_DIGIT : 0);
  }
}
