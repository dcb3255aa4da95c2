// The model of a language with an alphabet: how likely a letter is after the
// two before it. Costs here and in the other models are -ln(probability).

import { COUNTS, type CountTable, unpack } from "./_counts.ts";
import { ALPHABETS } from "./_model_data.ts";
import { ANY_LETTER, type Word } from "./_words.ts";

// Symbols. The alphabet's letters follow STRANGE.
const BOUNDARY = 0;
const STRANGE = 1;
const FIRST_LETTER = 2;
const UNKNOWN = 252;
const APOSTROPHE = 253;
const ASCII_IN_OTHER_SCRIPT = 254;
const SILENT = 255;

/** What an ASCII letter costs where no model of a language applies. */
export const ASCII_LETTER_COST = 4.1;
/** The input may end in the middle of a word. */
const CUT_COST = 1.5;
const STRANGE_SHARE = 3e-6;
/** The counts lent to the shorter context for each letter seen in a longer. */
const SMOOTHING = 6;
/** Real text is less regular than the training text. */
const LEAST_PAIR_BACKOFF = 0.04;
const LEAST_TRIPLE_BACKOFF = 0.8;
/** Costs are kept in bytes, in this many steps to a unit. */
const COST_STEPS = 12;

/** The ASCII letters, each at its code. */
const ASCII = `${" ".repeat(0x41)}ABCDEFGHIJKLMNOPQRSTUVWXYZ${
  " ".repeat(6)
}abcdefghijklmnopqrstuvwxyz`;

/** Counts of letter pairs and triples, turned into costs as they are needed. */
export class LetterModel {
  readonly isLatin: boolean;
  readonly asciiSymbols: Uint8Array;
  readonly #tag: string;
  readonly #letters: string;
  readonly #size: number;
  readonly #apostrophe: number;
  readonly #pairs: CountTable;
  readonly #triples: CountTable;
  /** For each symbol, its chance after any other; 0 until it is needed. */
  readonly #singles: Float64Array;
  readonly #total: number;
  /** For each triple, its cost in steps; 0 until it is needed. */
  readonly #costs: Uint8Array;

  constructor(tag: string) {
    const { letters, pairs, triples } = ALPHABETS[tag];
    const size = letters.length + FIRST_LETTER;
    this.isLatin = letters.includes("e");
    this.#tag = tag;
    this.#letters = letters;
    this.#size = size;
    this.#apostrophe = letters.indexOf("'") + FIRST_LETTER;
    this.#pairs = unpack(pairs, size, size);
    this.#triples = unpack(triples, size ** 2, size);
    this.#singles = new Float64Array(size);
    this.#total = this.#pairs.sums.reduce((a, b) => a + b);
    this.#costs = new Uint8Array(size ** 3);
    this.asciiSymbols = this.symbolsOf(ASCII);
  }

  /** Each byte's symbol, given each byte's character. */
  symbolsOf(characters: string): Uint8Array {
    const { common, bytes, letters } = spellingOf(characters);
    const symbols = common.slice();
    for (let i = 0; i < bytes.length; i++) {
      const isDotless = this.#tag === "tr" && characters[bytes[i]] === "I";
      const index = this.#letters.indexOf(isDotless ? "ı" : letters[i]);
      if (index >= 0) symbols[bytes[i]] = FIRST_LETTER + index;
    }
    return symbols;
  }

  /** The cost of a word's letters, whatever their case. */
  cost(word: Word, symbols: Uint8Array): number {
    const { bytes } = word;
    let cost = 0;
    let first = BOUNDARY;
    let second = BOUNDARY;
    for (let i = 0; i < bytes.length; i++) {
      let symbol = symbols[bytes[i]];
      if (symbol >= UNKNOWN) {
        if (symbol === SILENT) continue;
        if (symbol === UNKNOWN) {
          first = second = STRANGE;
          continue;
        }
        if (symbol === ASCII_IN_OTHER_SCRIPT) cost += ASCII_LETTER_COST;
        const isInside = symbol === APOSTROPHE && i > 0 &&
          i + 1 < bytes.length && symbols[bytes[i - 1]] !== BOUNDARY &&
          symbols[bytes[i + 1]] !== BOUNDARY;
        symbol = isInside ? this.#apostrophe : BOUNDARY;
      }
      if (symbol === BOUNDARY && second === BOUNDARY) continue;
      cost += this.step(first, second, symbol);
      first = second;
      second = symbol;
    }
    if (word.cut || second === BOUNDARY) return cost;
    const end = this.step(first, second, BOUNDARY);
    return cost + (word.isLast ? Math.min(end, CUT_COST) : end);
  }

  /** The cost of a symbol after two others. */
  step(first: number, second: number, third: number): number {
    const context = first * this.#size + second;
    const steps = this.#costs[context * this.#size + third] ||
      this.#compute(context, second, third);
    return steps / COST_STEPS;
  }

  #compute(context: number, second: number, third: number): number {
    const cell = context * this.#size + third;
    let chance = STRANGE_SHARE;
    if (third !== STRANGE) {
      const pairs = this.#pairs;
      const pair = second * this.#size + third;
      const total = COUNTS[pairs.levels[context]];
      chance = this.#singles[third] ||= this.#singleChance(third);
      chance = refine(chance, pairs, second, pair, 0, LEAST_PAIR_BACKOFF);
      const triples = this.#triples;
      chance = refine(
        chance,
        triples,
        context,
        cell,
        total,
        LEAST_TRIPLE_BACKOFF,
      );
    }
    const steps = Math.round(-Math.log(chance) * COST_STEPS);
    return this.#costs[cell] = Math.min(steps, 0xff);
  }

  #singleChance(symbol: number): number {
    const { levels } = this.#pairs;
    let count = 0;
    for (let i = symbol; i < levels.length; i += this.#size) {
      count += COUNTS[levels[i]];
    }
    return count / this.#total;
  }
}

/**
 * Turns a chance into that in a longer context, by a cell of that context's row
 * (Witten-Bell). What the row lacks of `total` was too rare to store.
 */
function refine(
  chance: number,
  { levels, sums, filled }: CountTable,
  row: number,
  cell: number,
  total: number,
  leastBackoff: number,
): number {
  const sum = sums[row];
  const lent = SMOOTHING * (filled[row] + 1) +
    Math.max(total - sum, leastBackoff * sum);
  return (COUNTS[levels[cell]] + lent * chance) / (sum + lent);
}

const commonSymbols = new Map<string, number>([
  ["\xad", SILENT],
  ["\ufffd", SILENT],
  ["’", APOSTROPHE],
  ["‘", APOSTROPHE],
  ["´", APOSTROPHE],
]);

/** A character's symbol in a language that has no letters. */
function commonSymbol(character: string): number {
  let symbol = commonSymbols.get(character);
  if (symbol !== undefined) return symbol;
  if (isVowelPoint(character)) symbol = SILENT;
  else symbol = isLetter(character) ? STRANGE : BOUNDARY;
  commonSymbols.set(character, symbol);
  return symbol;
}

/** What an encoding's bytes are to every language. */
interface Spelling {
  /** The symbols in a language that has no letters. */
  common: Uint8Array;
  /** The bytes that are letters, and those letters, folded. */
  bytes: number[];
  letters: string[];
}

const spellings = new Map<string, Spelling>();

function spellingOf(characters: string): Spelling {
  let spelling = spellings.get(characters);
  if (spelling) return spelling;
  spelling = { common: new Uint8Array(0x100), bytes: [], letters: [] };
  spelling.common[ANY_LETTER] = UNKNOWN;
  for (let byte = 0x41; byte < characters.length; byte++) {
    const character = characters[byte];
    const symbol = spelling.common[byte] = commonSymbol(character);
    if (symbol !== STRANGE) continue;
    if (character < "\x80") spelling.common[byte] = ASCII_IN_OTHER_SCRIPT;
    spelling.bytes.push(byte);
    spelling.letters.push(fold(character, ""));
  }
  spellings.set(characters, spelling);
  return spelling;
}

/** Letters and combining marks, less those that are used as symbols. */
export function isLetter(character: string): boolean {
  if (character < "\x80") return /[a-z]/i.test(character);
  return /(?![ªºµƒˆˇͺـ])[\p{L}\p{M}]/u.test(character);
}

/** The Hebrew and Arabic vowel signs, which most text leaves out. */
export function isVowelPoint(character: string): boolean {
  return /[\u05b0-\u05c2\u064b-\u0652]/.test(character);
}

/** Spellings that the legacy encodings do not tell apart. */
const VARIANTS = new Map([
  ["İ", "i"],
  ["ς", "σ"],
  ["ș", "ş"],
  ["ț", "ţ"],
  ["ی", "ي"],
  ["ک", "ك"],
]);

/** The form in which a letter is counted. */
export function fold(letter: string, tag: string): string {
  if (letter === "I" && tag === "tr") return "ı";
  // An Arabic presentation form is one shape of a letter.
  if (letter >= "\ufe80") return letter.normalize("NFKC")[0];
  const lower = letter === "İ" ? letter : letter.toLowerCase();
  return VARIANTS.get(lower) ?? lower;
}

const models = new Map<string, LetterModel>();

/** The model of a language, unpacked at its first use. */
export function letterModel(tag: string): LetterModel {
  let model = models.get(tag);
  if (!model) models.set(tag, model = new LetterModel(tag));
  return model;
}
