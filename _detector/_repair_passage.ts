// Finds the one layer of damage that best explains a passage, and the tokens
// that it struck.

import type { Undone } from "./_damage_utf8.ts";
import { type Probe, Probes } from "./_repair_probes.ts";
import { type Token, tokensOf } from "./_repair_tokens.ts";
import { LATIN } from "./_text_classes.ts";
import { type Damage, legacyDamages, utf8Damages } from "./_damages.ts";
import type { Score, TextModel } from "./_text_model.ts";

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
const LETTER_TO_SYMBOL = 6;
const SYMBOL = /[^\0-\x7f\p{L}\p{M}\u3000-\uffef]/u;

/** A token under one damage. */
interface Trial {
  index: number;
  undone?: Undone;
  score?: Score;
  /** With no regard to neighbours; -Infinity if it cannot be undone. */
  gain: number;
  /** What it costs that the damage struck a neighbour, but not this. */
  edge: number;
}

/** What a legacy repair must gain besides, since it can turn anything to text. */
function legacyCost(token: Token, undone: Undone, { unknown }: Score): number {
  if (undone.text === token.text) return 0;
  const losesLetters = SYMBOL.test(undone.text) && !SYMBOL.test(token.text);
  return unknown + (losesLetters ? LETTER_TO_SYMBOL : 0);
}

function edgeCost(outside: Trial | undefined): number {
  return outside?.edge ?? 0;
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
  readonly #isWary: boolean;
  readonly #tokens: Token[];
  /** The cost of each token alone, unless it is plain. */
  readonly #costs: number[];
  readonly probes: Probes;
  #scored: { scores: Score[]; cost: number } | undefined;
  readonly #repairs: Repair[] = [];

  /** `isWary` makes weak tokens count for nothing. */
  constructor(passage: string, model: TextModel, isWary: boolean) {
    this.#isWary = isWary;
    this.#model = model;
    this.#tokens = tokensOf(passage);
    const probes: Probe[] = [];
    this.#costs = this.#tokens.map(({ text, isPlain }) => {
      if (isPlain) return 0;
      const score = model.score(text);
      probes.push({ text, score });
      return score.alone;
    });
    this.probes = new Probes(probes);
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
      if (!token.isPlain) trials.push(this.#trial(token, i, damage));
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

  #trial(token: Token, index: number, damage: Damage): Trial {
    const model = this.#model;
    // A Latin letter that the damage cannot give tells against slight repairs.
    const edge = damage.models?.[0].script === LATIN ? 2 * EDGE : FORCED_EDGE;
    let best: Trial = { index, gain: -Infinity, edge };
    for (const undone of damage.undo(token.text)) {
      const score = model.score(undone.text);
      if (damage.models) {
        undone.cost += legacyCost(token, undone, score);
        undone.isGuess = this.#isWary && token.isWeak;
      } else if (this.#isWary && token.isNotation) undone.isGuess = true;
      let gain = this.#costs[index] - score.alone - undone.cost;
      if (undone.isGuess && gain > 0) {
        undone.cost += gain;
        gain = 0;
      }
      if (gain > best.gain) best = { index, undone, score, gain, edge: EDGE };
    }
    return best;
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
  const search = new Search(passage, model, false);
  for (const [damage, cost] of costs) search.try(damage, cost);
  return search.verdict;
}

/** The likeliest repair of a passage, if any. `costs` replace the damages' own. */
export function repairPassage(
  passage: string,
  model: TextModel,
  costs?: Suspicions["costs"],
): Repair | undefined {
  const search = new Search(passage, model, !costs);
  const attempt = (damage: Damage, mayWin: boolean) =>
    (mayWin || costs?.has(damage)) &&
    search.try(damage, costs?.get(damage) ?? damage.cost);
  let isExplained = false;
  for (const damage of utf8Damages()) {
    const mayWin = isExplained
      ? search.probes.fitsAll(damage)
      : search.probes.isPromising(damage);
    if (attempt(damage, mayWin)) isExplained = true;
  }
  for (const damage of isExplained ? [] : legacyDamages()) {
    attempt(damage, search.probes.isPromising(damage));
  }
  return search.verdict;
}
