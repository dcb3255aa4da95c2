// Rules out damages by a rough look at a passage's oddest tokens, since trying
// one in full scores every word in every language.

import type { Damage } from "./_damages.ts";
import { roughCost, type Score } from "./_text_model.ts";

/** A non-ASCII token. */
export interface Probe {
  text: string;
  score: Score;
}

/** A damage is tried in full if it gains this much on one of so many tokens. */
const PROMISING = 4;
const PROBES = 2;
/** A longer token is judged by its start. */
const PROBE_LENGTH = 40;
const USUAL_LETTER = 2.7;
/** So many units that cost this much each, once repaired, are still no text. */
const NOISE = { length: 24, cost: 5.5 };
/** Stands for the cost of a token that a damage cannot change. */
const UNCHANGED = -1;

/** By `Damage.index`, the rough costs of each word that the model keeps. */
const known = new WeakMap<Score, number[]>();

function undoneCost(text: string, { undo, models }: Damage): number {
  const [undone] = undo(text);
  if (!undone || undone.text === text) return UNCHANGED;
  if (!models) return 0;
  const head = undone.text.slice(0, PROBE_LENGTH);
  return roughCost(head, models) * undone.text.length / head.length;
}

function oddity({ text, score }: Probe): number {
  return score.alone - USUAL_LETTER * text.length;
}

export class Probes {
  /** The oddest first. */
  readonly #probes: Probe[];
  readonly #costs: number[][] = [];

  constructor(probes: Probe[]) {
    this.#probes = probes.sort((a, b) => oddity(b) - oddity(a));
  }

  /** Whether a damage makes text of the oddest tokens that it can change. */
  isPromising(damage: Damage): boolean {
    let left = PROBES;
    let length = 0;
    let total = 0;
    for (let i = 0; i < this.#probes.length; i++) {
      const cost = this.#cost(i, damage);
      if (cost === UNCHANGED) continue;
      if (!damage.models) return true;
      const { text, score } = this.#probes[i];
      if (cost + PROMISING < score.alone) {
        total += cost;
        length += text.length;
        if (length >= NOISE.length) return total < NOISE.cost * length;
      } else if (--left === 0) break;
    }
    return length > 0;
  }

  /** Whether a damage can have made every token, whole. */
  fitsAll({ undo }: Damage): boolean {
    return this.#probes.every(({ text }) => undo(text)[0]?.isPartial === false);
  }

  #cost(i: number, damage: Damage): number {
    const { text, score } = this.#probes[i];
    let costs = this.#costs[i] ??= known.get(score)!;
    if (!costs) known.set(score, costs = this.#costs[i] = []);
    return costs[damage.index] ??= undoneCost(text, damage);
  }
}
