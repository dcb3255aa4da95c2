// Finds the one layer of damage that best explains a passage, and the tokens
// that it struck.

import type { Undone } from "./_damage_utf8.ts";
import { type Damage, legacyDamages, utf8Damages } from "./_damages.ts";
import {
  NON_ASCII,
  roughCost,
  type Score,
  type TextModel,
} from "./_text_model.ts";

/** A stretch that no character of any encoding reaches out of. */
interface Token {
  start: number;
  text: string;
  /** Whether it is beyond suspicion. */
  isPlain: boolean;
}

/** A token, and what it was before the damage. */
export interface Mended extends Undone {
  start: number;
  damaged: string;
}

export interface Repair {
  damage: Damage;
  tokens: Mended[];
  /** How much likelier the repaired passage is, less the damage's cost. */
  gain: number;
}

/** What the lines around a passage suggest. */
export interface Suspicions {
  /** The damages to try, each with its cost. */
  costs: ReadonlyMap<Damage, number>;
  /** A model that favours their language. */
  model: TextModel;
}

// A directive such as %s is a token of its own. A token also takes in a "?" or a space that may stand for a byte of UTF-8.
const TRAIL = "[\\x80-\\xbfŒœŠšŸŽžƒˆ˜–-›€™]";
const TOKEN = new RegExp(
  `%\\d*[lhz]{0,2}[a-z]|(?:[^\\0-/:-?\\x7f]|(?<=[^\\0-\\x7f]\\??)\\?|\\?(?=[^\\0-\\x7f])|` +
    `(?<=[Â-ÆÎÐ×-ÙĂĹĐВГР]|[à-ô]${TRAIL}{1,2})  ?|(?<=[à-ô]) (?=${TRAIL}))+`,
  "g",
);

/** That damage starts or stops amid text that it could have struck too. */
const EDGE = 5;
/** The same, beside text that it could not have struck. */
const FORCED_EDGE = 1;
/** A repair that does not lead its rival by this much is left undone. */
const CLEAR_LEAD = { utf8: 1.5, legacy: 3 };
/** After this gain from UTF-8, nothing else is worth trying. */
const BEYOND_DOUBT = 40;
/** Neighbours do not make up for more than this. */
const WORTH_SCORING = -12;
/** A damage is tried in full if it gains this much on one of so many tokens. */
const PROMISING = 4;
const PROBES = 2;
const LEAST_ALPHABET = 4;
const USUAL_LETTER = 2.7;

/** Whether a token lists characters in order or in both cases, as code does. */
function isAlphabet(token: string): boolean {
  if (token.length < LEAST_ALPHABET) return false;
  const list = token.replace(/[\0-\x7f]+/g, "");
  if (list.length < LEAST_ALPHABET || new Set(list).size < list.length) {
    return false;
  }
  let inOrder = 0;
  let twins = 0;
  for (let i = 0; i < list.length; i++) {
    const step = list.charCodeAt(i) - list.charCodeAt(i - 1);
    if (step > 0 && step <= 2) inOrder++;
    const small = list[i].toLowerCase();
    if (small !== list[i] && list.includes(small)) twins += 2;
  }
  return Math.max(inOrder + 1, twins) >= 0.8 * list.length;
}

function tokensOf(passage: string): Token[] {
  return Array.from(passage.matchAll(TOKEN), ({ 0: text, index }) => ({
    start: index,
    text,
    isPlain: !NON_ASCII.test(text) || isAlphabet(text),
  }));
}

/** A token under one damage. */
interface Trial {
  index: number;
  undone?: Undone;
  score?: Score;
  /** With no regard to neighbours; -Infinity if it cannot be undone. */
  gain: number;
}

function trialOf(
  token: Token,
  index: number,
  damage: Damage,
  model: TextModel,
): Trial {
  let best: Trial = { index, gain: -Infinity };
  for (let undone of damage.undo(token.text)) {
    const score = model.score(undone.text);
    if (damage.languages && undone.text !== token.text) {
      undone = { ...undone, cost: undone.cost + score.unknown };
    }
    let gain = model.score(token.text).alone - score.alone - undone.cost;
    if (undone.isGuess && gain > 0) {
      undone = { ...undone, cost: undone.cost + gain };
      gain = 0;
    }
    if (gain > best.gain) best = { index, undone, score, gain };
  }
  return best;
}

function edgeCost(outside: Trial | undefined): number {
  return !outside ? 0 : outside.undone ? EDGE : FORCED_EDGE;
}

/** The stretches of trials that gain the most, when each costs `cost` (Viterbi). */
function bestStretches(trials: Trial[], cost: number): Set<Trial> {
  const entered: boolean[] = [];
  const left: boolean[] = [];
  // The first stretch is free, so that there is one for neighbours to judge.
  const firsts: boolean[] = [];
  let inside = -Infinity;
  let outside = -Infinity;
  trials.forEach((trial, i) => {
    const entering = Math.max(0, outside - cost) - edgeCost(trials[i - 1]);
    const leaving = inside - edgeCost(trial);
    firsts[i] = outside <= cost;
    entered[i] = entering > inside;
    left[i] = leaving > outside;
    inside = Math.max(inside, entering) + trial.gain;
    outside = Math.max(outside, leaving);
  });
  const chosen = new Set<Trial>();
  if (Math.max(inside, outside) - cost < WORTH_SCORING) return chosen;
  let isInside = inside >= outside;
  for (let i = trials.length - 1; i >= 0; i--) {
    if (isInside) chosen.add(trials[i]);
    if (isInside && entered[i] && firsts[i]) break;
    isInside = isInside ? !entered[i] : left[i];
  }
  return chosen;
}

class Search {
  readonly #model: TextModel;
  readonly #tokens: Token[];
  /** The non-ASCII tokens and their costs, the oddest first. */
  readonly #probes: { text: string; alone: number }[];
  #scored: { scores: Score[]; cost: number } | undefined;
  readonly #repairs: Repair[] = [];

  constructor(passage: string, model: TextModel) {
    this.#model = model;
    this.#tokens = tokensOf(passage);
    const oddity = ({ text, alone }: { text: string; alone: number }) =>
      alone - USUAL_LETTER * text.length;
    this.#probes = this.#tokens.filter(({ isPlain }) => !isPlain)
      .map(({ text }) => ({ text, alone: model.score(text).alone }))
      .sort((a, b) => oddity(b) - oddity(a));
  }

  /** Whether a damage does some good to the oddest tokens that it can change. */
  isPromising({ undo, models }: Damage): boolean {
    let left = PROBES;
    for (const { text, alone } of this.#probes) {
      const [undone] = undo(text);
      if (!undone || undone.text === text) continue;
      if (!models) return true;
      if (roughCost(undone.text, models) + PROMISING < alone) return true;
      if (--left === 0) break;
    }
    return false;
  }

  /** The passage as it stands. */
  get #original(): { scores: Score[]; cost: number } {
    if (this.#scored) return this.#scored;
    const scores = this.#tokens.map(({ text }) => this.#model.score(text));
    return this.#scored = { scores, cost: this.#model.cost(scores) };
  }

  /** Tries a damage, and says whether it explains all of the passage for sure. */
  try(damage: Damage, cost: number): boolean {
    const trials: Trial[] = [];
    this.#tokens.forEach((token, i) => {
      if (!token.isPlain) trials.push(trialOf(token, i, damage, this.#model));
    });
    const chosen = bestStretches(trials, cost);
    if (!chosen.size) return false;
    const gain = this.#add(damage, cost, trials, chosen);
    if (chosen.size === trials.length) {
      return gain > BEYOND_DOUBT &&
        trials.every(({ undone }) => !undone!.isPartial);
    }
    const all = trials.filter(({ undone }) => undone && !undone.isPartial);
    if (all.length === trials.length) {
      this.#add(damage, cost, trials, new Set(all));
    }
    return false;
  }

  #add(
    damage: Damage,
    cost: number,
    trials: Trial[],
    chosen: Set<Trial>,
  ): number {
    const scores = this.#original.scores.slice();
    const changed = new Set<number>();
    const tokens: Mended[] = [];
    let gain = this.#original.cost;
    trials.forEach((trial, i) => {
      if (!chosen.has(trial)) return;
      if (!chosen.has(trials[i - 1])) gain -= cost + edgeCost(trials[i - 1]);
      if (!chosen.has(trials[i + 1])) gain -= edgeCost(trials[i + 1]);
      const { start, text: damaged } = this.#tokens[trial.index];
      if (trial.undone!.text === damaged) return;
      gain -= trial.undone!.cost;
      scores[trial.index] = trial.score!;
      changed.add(trial.index);
      tokens.push({ ...trial.undone!, start, damaged });
    });
    if (tokens.every(({ isGuess }) => isGuess)) return 0;
    gain -= this.#model.cost(
      scores,
      (i) => changed.has(i) ? damage.languages : undefined,
    );
    this.#repairs.push({ damage, tokens, gain });
    return gain;
  }

  /** The best repair, if it is better than none and has no close rival. */
  get verdict(): Repair | undefined {
    const [best, ...others] = this.#repairs.sort((a, b) => b.gain - a.gain);
    if (!best || best.gain <= 0) return undefined;
    const texts = new Map(best.tokens.map(({ start, text }) => [start, text]));
    const lead = best.damage.languages ? CLEAR_LEAD.legacy : CLEAR_LEAD.utf8;
    const hasRival = others.some(({ gain, tokens }) =>
      gain > best.gain - lead &&
      tokens.some(({ start, text }) => (texts.get(start) ?? text) !== text)
    );
    return hasRival ? undefined : best;
  }
}

/** The likeliest repair of a passage among the suspected ones, if any. */
export function repairAsSuspected(
  passage: string,
  { costs, model }: Suspicions,
): Repair | undefined {
  const search = new Search(passage, model);
  for (const [damage, cost] of costs) search.try(damage, cost);
  return search.verdict;
}

/** The likeliest repair of a passage, if any. */
export function repairPassage(
  passage: string,
  model: TextModel,
): Repair | undefined {
  const search = new Search(passage, model);
  const attempt = (damage: Damage) =>
    search.isPromising(damage) && search.try(damage, damage.cost);
  if (!utf8Damages().map(attempt).includes(true)) {
    legacyDamages().forEach(attempt);
  }
  return search.verdict;
}
