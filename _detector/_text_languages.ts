// The detector's languages as models of decoded words, and for each script a
// stand-in for the languages that it does not know.

import { lazy } from "../_internal/lazy.ts";
import { Encoder } from "../_codecs/encoder.ts";
import { CharacterModel, isMultibyte } from "./_characters.ts";
import { fold, type LetterModel, letterModel } from "./_letters.ts";
import { ALPHABETS } from "./_model_data.ts";
import {
  CJK,
  classOf,
  CYRILLIC,
  cyrillicTwin,
  KIND_MASK,
  LATIN,
  MARK,
  OTHER_SCRIPT,
  SCRIPT_SHIFT,
} from "./_text_classes.ts";
import { LANGUAGES } from "./languages.ts";

/** A model of the words of one script. */
export interface WordModel {
  /** Undefined for a stand-in. */
  readonly tag: string | undefined;
  readonly script: number;
  /** How much text it has, relative to the others. */
  readonly weight: number;
  /** The cost of a word. */
  cost(text: string, start: number, end: number): number;
  /** How much more its non-ASCII letters cost than the letters of usual words. */
  surprise(text: string, start: number, end: number): number;
}

// An alphabet's symbols, as `LetterModel` numbers them.
const BOUNDARY = 0;
const FIRST_LETTER = 2;
// A unit's spelling is a symbol in the low byte, and in the high byte a second
// symbol or one of these.
const FOREIGN_ACCENT = 0xff;
const UNKNOWN_LETTER = 0xfe;
const UNWRITTEN = 0xfd;
const SLIGHT = 0xfc;
/** Their costs, from the last of them on. */
const EXTRA_COSTS = [5, 0, 14, 9];
const ALPHABETS_END = 0x2020;

const USUAL_ACCENT = /[\u0300-\u030c\u031b\u0323-\u0328\u0331]/;
const VOWEL_POINT = /[\u05b0-\u05c2\u064b-\u0652]/;
/** Many small languages, such as Friulian and Kurdish, are full of these. */
const CIRCUMFLEX = /[âêîôû]/i;
const USUAL_LETTER = 3;
const USUAL_CHARACTER = 9;
const WORD_END = 1.7;
const MISSING_CHARACTER = 17;
const REPEATED_CHARACTER = 4;
const NEXT_HALFWIDTH = -3;

class Alphabet implements WordModel {
  readonly script: number;
  readonly tag: string;
  readonly weight: number;
  readonly #letters: string;
  #model: LetterModel | undefined;
  readonly #spellings: Uint16Array = new Uint16Array(ALPHABETS_END);

  constructor(tag: string, weight: number) {
    this.tag = tag;
    this.weight = weight;
    this.#letters = ALPHABETS[tag].letters;
    this.script = classOf(this.#letters.charCodeAt(0)) >> SCRIPT_SHIFT;
  }

  cost(text: string, start: number, end: number): number {
    return this.#walk(text, start, end, 0, 0);
  }

  surprise(text: string, start: number, end: number): number {
    return this.#walk(text, start, end, 0x80, USUAL_LETTER);
  }

  /** Adds up the steps within two letters of a unit of at least `least`. */
  #walk(
    text: string,
    start: number,
    end: number,
    least: number,
    allowance: number,
  ): number {
    const model = this.#model ??= letterModel(this.tag);
    const spellings = this.#spellings;
    let cost = 0;
    let first = BOUNDARY;
    let second = BOUNDARY;
    let reach = -1;
    for (let i = start; i < end; i++) {
      const unit = text.charCodeAt(i);
      if (unit >= least) reach = i + 2;
      let spelling = unit < ALPHABETS_END && spellings[unit] ||
        this.#learn(unit);
      if (spelling >> 8 >= SLIGHT) {
        cost += EXTRA_COSTS[(spelling >> 8) - SLIGHT];
        spelling &= 0xff;
      }
      for (; spelling; spelling >>= 8) {
        const symbol = spelling & 0xff;
        if (i <= reach) cost += model.step(first, second, symbol) - allowance;
        first = second;
        second = symbol;
      }
    }
    if (end > reach || second === BOUNDARY) return cost;
    return cost + model.step(first, second, BOUNDARY) - allowance;
  }

  #learn(unit: number): number {
    if (unit >= ALPHABETS_END) return UNWRITTEN << 8;
    return this.#spellings[unit] = this.#spell(unit);
  }

  #symbolOf(letter: string): number {
    const index = this.#letters.indexOf(fold(letter, this.tag));
    return index < 0 ? 0 : FIRST_LETTER + index;
  }

  #spell(unit: number): number {
    const letter = this.script === CYRILLIC && cyrillicTwin(unit) ||
      String.fromCharCode(unit);
    const symbol = this.#symbolOf(letter === "’" ? "'" : letter);
    if (symbol) return symbol;
    const kind = classOf(unit) & KIND_MASK;
    if (kind === MARK) {
      if (VOWEL_POINT.test(letter)) return SLIGHT << 8;
      return (USUAL_ACCENT.test(letter) ? FOREIGN_ACCENT : UNKNOWN_LETTER) << 8;
    }
    if (kind > MARK) return (letter === "’" ? SLIGHT : UNWRITTEN) << 8;
    // The model has Vietnamese tones as letters of their own.
    const [base, ...marks] = letter.normalize("NFD");
    const tone = marks.find((mark) => this.#symbolOf(mark));
    const toneless = tone && this.#symbolOf(
      (base + marks.filter((mark) => mark !== tone).join("")).normalize(),
    );
    if (toneless) return toneless | this.#symbolOf(tone) << 8;
    const bare = this.#symbolOf(base);
    if (!bare) return UNKNOWN_LETTER << 8;
    return bare | (CIRCUMFLEX.test(letter) ? SLIGHT : FOREIGN_ACCENT) << 8;
  }
}

/** Chinese, Japanese or Korean, by the cost of each character alone. */
class Characters implements WordModel {
  readonly script = CJK;
  readonly tag: string | undefined;
  readonly weight: number;
  readonly #price: (character: string) => number;
  #costs: Float32Array | undefined;

  constructor(
    tag: string | undefined,
    weight: number,
    price: (character: string) => number,
  ) {
    this.tag = tag;
    this.weight = weight;
    this.#price = price;
  }

  cost(text: string, start: number, end: number): number {
    const costs = this.#costs ??= new Float32Array(0x10000);
    let cost = WORD_END;
    let last = 0;
    for (let i = start; i < end; i++) {
      const unit = text.charCodeAt(i);
      const own = costs[unit] ||= this.#price(text[i]);
      if (unit === last) cost += Math.min(own, REPEATED_CHARACTER);
      else if (this.tag && unit > 0xff60 && last > 0xff60) {
        cost += own + NEXT_HALFWIDTH;
      } else cost += own;
      last = unit;
    }
    return cost;
  }

  surprise(text: string, start: number, end: number): number {
    return this.cost(text, start, end) - WORD_END -
      USUAL_CHARACTER * (end - start);
  }
}

function knownCharacters(tag: string, weight: number, encoding: string) {
  const model = lazy(() => new CharacterModel(tag, encoding));
  const encoder = lazy(() => new Encoder({ encoding, errors: "ignore" }));
  return new Characters(tag, weight, (character) => {
    const bytes = encoder().encode(character, true);
    if (!bytes.length || bytes.length > 2) return MISSING_CHARACTER;
    const unit = bytes.reduce((unit, byte) => unit << 8 | byte);
    return Math.min(model().characterCost(unit, 0), MISSING_CHARACTER);
  });
}

/** What a letter costs in a language that the model lacks. */
const STAND_IN_COSTS: [RegExp, number][] = [
  [/[aeinorstlu]/i, 2.95],
  [/[a-z]/i, 4.1],
  [CIRCUMFLEX, 5.6],
  [/Ã/, 9],
  [/[À-ÿ]/, 6.6],
  [/[Ā-ſ]/, 7.5],
  [/[əơưșțɛɔɓɗƙǎǐǒǔ\u1e00-\u1eff]/i, 8],
  [/[аеинортслк]/i, 3.2],
  [/[а-яΆ-ώא-תء-ي]/i, 3.9],
  [/[ก-๎]/, 4.2],
  [VOWEL_POINT, 4.2],
  [USUAL_ACCENT, 8],

  [/[ѐ-џ\u0490-\u04ff\u0670-\u06d5װ-ײ\u1f00-\u1fff]/i, 6.5],
  [/[ぁ-ー\u3000-\u301f]/, 6.5],
  [/[\uff01-\uff9f]/, 7],
  [/[\u4e00-\u9fff\uac00-\ud7a3]/, 10.5],
  [/[\u3000-\uffe6]/, 13],
  [/[’\xad\ufffd]/, 1],
  [/[^]/, 11],
];
/** Lists of letters, as in source code, have one accent after another. */
const ACCENT_AFTER_ACCENT = -1.5;
const NEXT_IN_BLOCK = 4;
const standInCosts = lazy(() => new Float32Array(0x10000));

function standInCost(character: string): number {
  return STAND_IN_COSTS.find(([letters]) => letters.test(character))![1];
}

function standIn(script: number, weight: number): WordModel {
  if (script === CJK) return new Characters(undefined, weight, standInCost);
  const cost = (text: string, start: number, end: number) => {
    const costs = standInCosts();
    let sum = WORD_END;
    let last = 0;
    for (let i = start; i < end; i++) {
      const unit = text.charCodeAt(i);
      let own = costs[unit] ||= standInCost(text[i]);
      if (unit === last) own = Math.min(own, REPEATED_CHARACTER);
      else if (script === OTHER_SCRIPT && unit >> 7 === last >> 7) {
        own = NEXT_IN_BLOCK;
      } else if (script === LATIN && last > 0x7f && unit > 0x7f) {
        own += ACCENT_AFTER_ACCENT;
      }
      sum += own;
      last = unit;
    }
    return sum;
  };
  return { tag: undefined, script, weight, cost, surprise: () => 0 };
}

/** By script, the weight of the languages that the model lacks. */
const STAND_IN_WEIGHTS = [3, 0.5, 0.02, 0.02, 0.2, 0.01, 0.5, 2];

/** Every model, the weightier first. Counts are unpacked as words need them. */
export const wordModels: () => readonly WordModel[] = lazy(() =>
  LANGUAGES.filter(({ tag }) => !/-(visual|whole)$/.test(tag))
    .map(({ tag, weight, encodings }): WordModel => {
      const [encoding] = Object.keys(encodings);
      return isMultibyte(encoding)
        ? knownCharacters(tag, weight, encoding)
        : new Alphabet(tag, weight);
    })
    .filter(({ script }) => script !== OTHER_SCRIPT)
    .concat(STAND_IN_WEIGHTS.map((weight, script) => standIn(script, weight)))
    .sort((a, b) => b.weight - a.weight)
);
