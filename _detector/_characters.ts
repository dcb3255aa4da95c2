// The model of Chinese, Japanese or Korean in one encoding: how often each
// character occurs. It is keyed by bytes, so that scoring loads no codec.

import { isDigit } from "../_internal/code_units.ts";
import { lazy } from "../_internal/lazy.ts";
import { COUNTS, type CountTable, unpack } from "./_counts.ts";
import { ASCII_LETTER_COST } from "./_letters.ts";
import { CHARACTERS } from "./_model_data.ts";
import { isAsciiLetter, type Word } from "./_words.ts";

const UNITS = 0x10000;
/** Characters are grouped in blocks by their first byte and the next's top bits. */
const BLOCK_BITS = 5;
/** The share of real text's characters that the training text has no rate for. */
const UNSEEN_SHARE = 0.1;
/** Korean makes do with far fewer. */
const UNSEEN_SHARE_IN_KOREAN = 0.03;
const EMPTY_BLOCK_TYPES = 0.1;
/** Shift_JIS has its half-width kana in one byte, and whole fields of them. */
const NEXT_HALFWIDTH = -3;
/** What it costs that a run of characters ends. */
const END = 1.6;
const LONG_CHARACTER = 17;
const MALFORMED = 22;
const CUT_OFF = 4;
const CUT_OFF_INPUT = 14;
/** Rules and rows of dots repeat one character. */
const REPEAT = 5;
const LONG_REPEAT = 0.5;
const BESIDE_ASCII_LETTER = 3.5;
/** Kana, Greek, Cyrillic and box lines each have a row, and come in runs. */
const NEXT_IN_ROW = 6;
/** The first bytes of those rows, which precede the ideographs. */
const SIGN_ROWS: Record<string, [number, number]> = {
  "shift_jis": [0x83, 0x84],
  "euc-jp": [0xa6, 0xa8],
  "euc-kr": [0xa5, 0xac],
  "gb18030": [0xa4, 0xa9],
  "big5": [0xa2, 0xa3],
  "johab": [0xda, 0xde],
};

/** The length of the character at `i`, which is not ASCII; 0 if malformed. */
type Measure = (bytes: Uint8Array, i: number) => number;

function within(byte: number, low: number, high: number): boolean {
  return byte >= low && byte <= high;
}

function pair(lead: boolean, trail: number, least: number): number {
  return lead && within(trail, least, 0xfe) && trail !== 0x7f ? 2 : 0;
}

const MEASURES: Record<string, Measure> = {
  "shift_jis": (bytes, i) =>
    within(bytes[i], 0xa1, 0xdf) ? 1 : pair(
      within(bytes[i], 0x81, 0xfc) && bytes[i] !== 0xa0 && bytes[i + 1] < 0xfd,
      bytes[i + 1],
      0x40,
    ),
  "euc-jp": (bytes, i) =>
    bytes[i] === 0x8f
      ? pair(bytes[i + 1] > 0xa0, bytes[i + 2], 0xa1) && 3
      : pair(bytes[i] > 0xa0 || bytes[i] === 0x8e, bytes[i + 1], 0xa1),
  "euc-kr": (bytes, i) =>
    pair(bytes[i] > 0x80, bytes[i + 1], bytes[i] > 0xc6 ? 0xa1 : 0x41),
  "johab": (bytes, i) =>
    pair(
      within(bytes[i], 0x84, 0xf9),
      bytes[i + 1],
      bytes[i] < 0xd8 ? 0x41 : 0x31,
    ),
  "big5": (bytes, i) =>
    pair(bytes[i] > 0x86, bytes[i + 1], bytes[i + 1] < 0x80 ? 0x40 : 0xa1),
  "gb18030": (bytes, i) =>
    bytes[i] === 0x80
      ? 1
      : isDigit(bytes[i + 1])
      ? bytes[i + 2] > 0x80 && isDigit(bytes[i + 3]) ? 4 : 0
      : pair(true, bytes[i + 1], 0x40),
};

/** Whether `encoding` is one of the model's with more than a byte a character. */
export function isMultibyte(encoding: string): boolean {
  return Object.hasOwn(MEASURES, encoding);
}

function unpackUnits(key: string): CountTable {
  return unpack(CHARACTERS[key], UNITS >> BLOCK_BITS, 1 << BLOCK_BITS);
}

/** Counts of characters, turned into costs as they are needed. */
export class CharacterModel {
  readonly #measure: Measure;
  readonly #signRows: [number, number];
  readonly #counts: CountTable;
  /** What each seen character of a block adds to the chance of an unseen one. */
  readonly #perType: number;
  readonly #perCount: number;

  constructor(tag: string, encoding: string) {
    this.#measure = MEASURES[encoding];
    this.#signRows = SIGN_ROWS[encoding];
    const { sums, filled } = this.#counts = unpackUnits(`${tag} ${encoding}`);
    let total = 0;
    let types = EMPTY_BLOCK_TYPES * sums.length;
    for (let i = 0; i < sums.length; i++) {
      total += sums[i];
      types += filled[i];
    }
    const unseen = tag === "ko" ? UNSEEN_SHARE_IN_KOREAN : UNSEEN_SHARE;
    this.#perCount = (1 - unseen) / total;
    this.#perType = unseen / types / (1 << BLOCK_BITS);
  }

  cost({ bytes, cut, isLast }: Word): number {
    const end = bytes.length;
    let cost = 0;
    /** The last character, or 0 after ASCII. */
    let last = 0;
    let repeats = 0;
    let afterLetter = false;
    for (let i = 0; i < end;) {
      const byte = bytes[i];
      if (byte < 0x80) {
        afterLetter = isAsciiLetter(byte);
        if (afterLetter) cost += ASCII_LETTER_COST;
        if (last) cost += afterLetter ? BESIDE_ASCII_LETTER : END;
        last = 0;
        i++;
        continue;
      }
      const length = byte === 0xff ? 0 : this.#measure(bytes, i);
      if (length === 0 || i + length > end) {
        if ((cut || isLast) && i + 4 > end) {
          return cost +
            (i + 1 < end ? MALFORMED : cut ? CUT_OFF : CUT_OFF_INPUT);
        }
        cost += MALFORMED;
        i++;
        continue;
      }
      if (afterLetter) cost += BESIDE_ASCII_LETTER;
      afterLetter = false;
      const unit = length === 1 ? byte : byte << 8 | bytes[i + length - 1];
      repeats = unit === last && length === 2 ? repeats + 1 : 0;
      if (length > 2) cost += LONG_CHARACTER;
      else if (repeats) cost += repeats > 1 ? LONG_REPEAT : REPEAT;
      else cost += this.characterCost(unit, last);
      last = unit;
      i += length;
    }
    return !last || cut || isLast ? cost : cost + END;
  }

  /** The cost of a character, given as its bytes, after another or after 0. */
  characterCost(unit: number, last: number): number {
    const { levels, filled } = this.#counts;
    // The standards put common characters together, so an unseen one is the
    // likelier the more of its block were seen.
    const chance = COUNTS[levels[unit]] * this.#perCount +
      (filled[unit >> BLOCK_BITS] + EMPTY_BLOCK_TYPES) * this.#perType;
    const isHalfwidthRun = last && (unit | last) < 0x100;
    const cost = (isHalfwidthRun ? NEXT_HALFWIDTH : 0) - Math.log(chance);
    const isRowRun = unit >> 8 === last >> 8 &&
      within(unit >> 8, this.#signRows[0], this.#signRows[1]);
    return isRowRun ? Math.min(cost, NEXT_IN_ROW) : cost;
  }
}

const commonUnits = lazy(() => unpackUnits("utf-16").levels);

/** Whether a UTF-16 unit is a frequent Chinese, Japanese or Korean character. */
export function isCommonCharacter(unit: number): boolean {
  return commonUnits()[unit] > 0;
}
