// How likely a decoded text is, over all languages at once. A text mostly keeps
// to one language, but may borrow a word from any, or change to another.

import { LATIN } from "./_text_classes.ts";
import { type WordModel, wordModels } from "./_text_languages.ts";
import { readText } from "./_text_words.ts";
import { hintedTags } from "./languages.ts";

/** What the model makes of a few words. */
export interface Score {
  /** The cost with no regard to neighbours. */
  alone: number;
  /** What it would add if the words had to be of languages that the model has. */
  unknown: number;
  /** The cost in the language that fits best. */
  least: number;
  /** The chance in each language, relative to that one. */
  odds: Float32Array;
}

const BORROWED_SHARE = 0.01;
const ENGLISH_SHARE = 0.1;
const CHANGE_OF_LANGUAGE = 0.005;
/** ASCII words of an unknown language fit some known one about this well. */
const STAND_IN_FIT = 0.5;
/** The share of text that is in the hinted language. */
const HINTED_SHARE = 0.9;
/** What a piece of a formula or drawing costs in a language's text, at least. */
const DRAWING = 11;
const FIRST_DRAWING = 0x2190;
/** A letter of a script that a language lacks; a third of it for ASCII. */
const UNFIT_LETTER = 8;
const MAX_KEPT_SCORES = 1 << 14;
const MAX_KEPT_MODELS = 3;
const MAX_KEPT_LENGTH = 64;

export const NON_ASCII = /[^\0-\x7f]/;

export class TextModel {
  readonly #models = wordModels();
  readonly #priors: Float64Array;
  readonly #english: number;
  readonly #scores: Map<string, Score> = new Map();
  readonly #word: Float64Array = new Float64Array(this.#models.length);
  readonly #chances: Float64Array = new Float64Array(this.#models.length);
  #unknown = 0;

  constructor(language: string | undefined) {
    const models = this.#models;
    const tags = language ? hintedTags(language) : [];
    const hinted = models.filter(({ tag }) => tag && tags.includes(tag));
    const total = models.reduce((sum, { weight }) => sum + weight, 0);
    const rest = hinted.length ? 1 - HINTED_SHARE : 1;
    this.#priors = Float64Array.from(
      models,
      (model) =>
        rest * model.weight / total +
        (hinted.includes(model) ? HINTED_SHARE / hinted.length : 0),
    );
    this.#english = models.findIndex(({ tag }) => tag === "en");
  }

  score(text: string): Score {
    if (text.length > MAX_KEPT_LENGTH) return this.#score(text);
    let score = this.#scores.get(text);
    if (score) return score;
    if (this.#scores.size === MAX_KEPT_SCORES) this.#scores.clear();
    // A slice would keep the whole text that it was cut from alive.
    this.#scores.set(text.split("").join(""), score = this.#score(text));
    return score;
  }

  /**
   * The cost of scored texts in a row. `weights(i)` may multiply the chance of
   * the `i`th in each language.
   */
  cost(
    scores: readonly Score[],
    weights?: (i: number) => Float32Array | undefined,
  ): number {
    const priors = this.#priors;
    const chances = this.#chances;
    chances.set(priors);
    let cost = 0;
    for (let i = 0; i < scores.length; i++) {
      const { least, odds } = scores[i];
      const weight = weights?.(i);
      let sum = 0;
      for (let k = 0; k < odds.length; k++) {
        sum += chances[k] *= weight ? odds[k] * weight[k] : odds[k];
      }
      const stay = (1 - CHANGE_OF_LANGUAGE) / sum;
      for (let k = 0; k < odds.length; k++) {
        chances[k] = chances[k] * stay + CHANGE_OF_LANGUAGE * priors[k];
      }
      cost += least - Math.log(sum);
    }
    return cost;
  }

  /** The likeliest language of a text; undefined if the model lacks it. */
  languageOf(text: string): string | undefined {
    const chances = this.score(text).odds.map((p, k) => p * this.#priors[k]);
    return this.#models[chances.indexOf(Math.max(...chances))].tag;
  }

  #score(text: string): Score {
    const odds = new Float32Array(this.#models.length).fill(1);
    let least = 0;
    let isAfterSymbol = false;
    this.#unknown = 0;
    readText(text, 0, text.length, {
      word: (start, end, script, cost) => {
        least += cost + this.#addWord(text.slice(start, end), script, odds);
        isAfterSymbol = false;
      },
      symbol: (unit, cost) => {
        least += cost;
        if (unit < 0x80 || unit >= 0xd800) return;
        if (isAfterSymbol || unit >= FIRST_DRAWING) {
          this.#unknown += Math.max(0, DRAWING - cost);
        }
        isAfterSymbol = true;
      },
    });
    let sum = 0;
    for (let k = 0; k < odds.length; k++) sum += odds[k] * this.#priors[k];
    return {
      alone: least - Math.log(sum),
      unknown: this.#unknown,
      least,
      odds,
    };
  }

  /** Multiplies `odds` by a word's chances, scales them, and returns the cost. */
  #addWord(word: string, script: number, odds: Float32Array): number {
    const models = this.#models;
    const chances = this.#word;
    let least = Infinity;
    for (let k = 0; k < models.length; k++) {
      chances[k] = models[k].script === script
        ? models[k].cost(word, 0, word.length)
        : Infinity;
      least = Math.min(least, chances[k]);
    }
    let inAny = 0;
    let inKnown = Number.MIN_VALUE;
    for (let k = 0; k < models.length; k++) {
      chances[k] = chances[k] === Infinity ? 0 : Math.exp(least - chances[k]);
      inAny += chances[k] * this.#priors[k];
      if (models[k].tag) inKnown += chances[k] * this.#priors[k];
    }
    const isAscii = !NON_ASCII.test(word);
    if (!isAscii) this.#unknown += Math.log(inAny) - Math.log(inKnown);
    const borrowed = isAscii
      ? (ENGLISH_SHARE + BORROWED_SHARE) * chances[this.#english] +
        ENGLISH_SHARE * inAny
      : BORROWED_SHARE * inAny;
    let most = 0;
    for (let k = 0; k < models.length; k++) {
      const isStandIn = isAscii && !models[k].tag && models[k].script === LATIN;
      const own = isStandIn ? chances[k] + STAND_IN_FIT * inAny : chances[k];
      most = Math.max(most, chances[k] = odds[k] * (own + borrowed));
    }
    for (let k = 0; k < models.length; k++) odds[k] = chances[k] / most;
    return least - Math.log(most);
  }
}

/** A quick estimate of a text's cost, in the best of some languages. */
export function roughCost(text: string, models: readonly WordModel[]): number {
  let sum = 0;
  readText(text, 0, text.length, {
    word(start, end, script, cost) {
      let least = UNFIT_LETTER * (end - start + 1);
      if (!NON_ASCII.test(text.slice(start, end))) least /= 3;
      for (const model of models) {
        if (model.script !== script) continue;
        least = Math.min(least, model.cost(text, start, end));
      }
      sum += cost + least;
    },
    symbol: (_, cost) => sum += cost,
  });
  return sum;
}

const kept = new Map<string | undefined, TextModel>();

/** The model for a hint. A few are kept, with the words that they have scored. */
export function textModel(language: string | undefined): TextModel {
  let model = kept.get(language);
  if (model) return model;
  if (kept.size === MAX_KEPT_MODELS) kept.clear();
  kept.set(language, model = new TextModel(language));
  return model;
}
