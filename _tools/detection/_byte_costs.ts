// For the detector's screen: a rough cost for each non-ASCII byte of an encoding,
// in whichever of its languages has the most use for that byte.

import {
  BYTE_LEVELS,
  fold,
  IN_RUNS,
  isLetter,
  isVowelPoint,
  LATIN_LETTER,
  leastSymbolCost,
  OPTIMISM_STEPS,
  OTHER_LETTER,
  SYMBOL,
  ZERO,
} from "../../_detector/training.ts";
import { toUnicode } from "../../converters/to_unicode.ts";
import { encode } from "./_legacy_text.ts";
import { Tally } from "./_tally.ts";

/** A language's tag, and the counts of its letters or characters. */
export type Counts = [string, Tally<string>];

const MAX_LETTER_COST = 8;
const VOWEL_POINT_COST = 4;
const BOX_COST = 4;
const MOVED_ASCII_COST = 3;
/** Any character may be in a name, so no half of one costs much. */
const MAX_HALF_COST = 5;
/** What a half saves by the other half of its character. */
const PAIRING = 1;
const CAPITAL = 0.5;
/** A symbol's cost among all characters, less its cost among non-ASCII ones. */
const NON_ASCII = 6;

function table(entry: (byte: number) => [kind: number, cost: number]): string {
  let chances = 0;
  const codes = Array.from({ length: 0x80 }, (_, i) => {
    const [kind, cost] = entry(0x80 + i);
    const level = Math.max(1, Math.min(Math.round(cost), BYTE_LEVELS - 1));
    chances += Math.exp(-level);
    return kind * BYTE_LEVELS + level;
  });
  codes.push(Math.max(0, Math.round(Math.log(chances) * OPTIMISM_STEPS)));
  return String.fromCharCode(...codes.map((code) => ZERO + code));
}

function letterCost(letter: string, [tag, letters]: Counts): number {
  const total = [...letters].filter(([other]) => other >= "\x80")
    .reduce((sum, [, count]) => sum + count, 0);
  const count = letters.get(fold(letter, tag));
  return count ? -Math.log(count / total) : Infinity;
}

export function singleByteCosts(encoding: string, languages: Counts[]): string {
  return table((byte) => {
    const character = toUnicode(Uint8Array.of(byte), { encoding });
    if (isVowelPoint(character)) return [OTHER_LETTER, VOWEL_POINT_COST];
    if (/[\u2500-\u25a0]/.test(character)) return [IN_RUNS, BOX_COST];
    if (!isLetter(character)) {
      const least = /[!-~]/.test(character) ? MOVED_ASCII_COST : 0;
      return [SYMBOL, Math.max(least, leastSymbolCost(character) - NON_ASCII)];
    }
    const costs = languages.map((counts) => letterCost(character, counts));
    const isLatin = /[\p{Script=Latin}\u0300-\u036f]/u.test(character);
    return [
      isLatin ? LATIN_LETTER : OTHER_LETTER,
      Math.min(MAX_LETTER_COST, ...costs) +
      (/\p{Lu}/u.test(character) ? CAPITAL : 0),
    ];
  });
}

export function multibyteCosts(encoding: string, languages: Counts[]): string {
  const tallies = languages.map(([, characters]) => {
    const tally = new Tally<number>();
    for (const [character, count] of characters) {
      for (const byte of encode(character, encoding) ?? []) {
        if (byte >= 0x80) tally.add(byte, count);
      }
    }
    return { tally, total: tally.total };
  });
  return table((byte) => {
    const shares = tallies.map(({ tally, total }) =>
      (tally.get(byte) ?? 0) / total
    );
    const cost = -Math.log(Math.max(...shares)) - PAIRING;
    return [IN_RUNS, Math.min(cost, MAX_HALF_COST)];
  });
}
