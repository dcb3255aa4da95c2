// Scores each text that the bytes could be, by Bayes' rule over its languages.

import { type Candidate, flatCost, type Reader } from "./_candidates.ts";
import {
  areCapitals,
  MAX_NEIGHBOUR_COST,
  neighbourCosts,
} from "./_neighbours.ts";
import type { Word, Words } from "./_words.ts";

/** The share of words that are from another language of the same encoding. */
const FOREIGN_SHARE = 0.01;
/** English has hardly any accented words of its own. */
const FOREIGN_SHARE_IN_ENGLISH = 0.1;
/** Amid ASCII, other scripts come in runs; accents and symbols come singly. */
const LONE_LETTERS = 3;
/** A reading this far behind the best is scored no further. */
const HOPELESS = 26 + MAX_NEIGHBOUR_COST;
/** With one reading left, this many words are enough to tell its language. */
const ENOUGH_WORDS = 24;
/** The cost of a non-ASCII byte in what is no text that we know. */
const NOISE_COST = 7;

const scratch = new Float64Array(0x100);

/** One text that the bytes could be, with every encoding that gives it. */
export class Reading {
  readonly candidate: Candidate;
  cost = 0;
  /** Whether it was scored to the end, and its cost is more than a bound. */
  alive = true;
  capitals = false;
  readonly #readers: Reader[] = [];
  readonly #priors: number[] = [];
  #chances: number[] = [];

  constructor(candidate: Candidate) {
    this.candidate = candidate;
  }

  /** Whether `other` reads each of `bytes` as this does. */
  agreesWith(other: Candidate, bytes: readonly number[]): boolean {
    return agree(this.candidate, other, bytes);
  }

  /** Adds an encoding's languages. `favour` multiplies a language's prior. */
  join({ readers }: Candidate, favour: (reader: Reader) => number): void {
    const isFirst = !this.#readers.length;
    for (const reader of readers) {
      const i = isFirst
        ? -1
        : this.#readers.findIndex(({ tag }) => tag === reader.tag);
      const prior = reader.prior * favour(reader);
      if (i >= 0) this.#priors[i] += prior;
      else {
        this.#readers.push(reader);
        this.#priors.push(prior);
      }
    }
  }

  begin(cost: number, capitals: boolean): void {
    this.cost = cost;
    this.capitals = capitals;
    this.#chances = this.#priors;
    this.#normalize();
    this.#chances = this.#priors.slice();
  }

  /** Scores one more word, or gives up if the cost passes `limit`. */
  read(word: Word, limit: number): void {
    this.cost += this.candidate.shapes?.cost(word, this) ?? 0;
    if (this.cost > limit) {
      this.cost += flatCost(word, NOISE_COST);
      return;
    }
    const readers = this.#readers;
    let least = Infinity;
    for (let i = 0; i < readers.length; i++) {
      least = Math.min(least, scratch[i] = readers[i].cost(word));
    }
    this.cost += least;
    if (readers.length === 1 || this.cost > limit) return;
    let inAny = 0;
    for (let i = 0; i < readers.length; i++) {
      scratch[i] = Math.exp(least - scratch[i]);
      inAny += scratch[i] * this.#priors[i];
    }
    for (let i = 0; i < readers.length; i++) {
      const foreign = readers[i].tag === "en"
        ? FOREIGN_SHARE_IN_ENGLISH
        : FOREIGN_SHARE;
      this.#chances[i] *= (1 - foreign) * scratch[i] + foreign * inAny;
    }
    this.#normalize();
  }

  /** Adds a cost to each language. */
  charge(costOf: (tag: string | undefined) => number): void {
    for (let i = 0; i < this.#readers.length; i++) {
      this.#chances[i] *= Math.exp(-costOf(this.#readers[i].tag));
    }
    this.#normalize();
  }

  /** The likeliest language. */
  get tag(): string | undefined {
    const best = this.#chances.indexOf(Math.max(...this.#chances));
    return this.#readers[best].tag;
  }

  #normalize(): void {
    const chances = this.#chances;
    let sum = 0;
    for (let i = 0; i < chances.length; i++) sum += chances[i];
    for (let i = 0; i < chances.length; i++) chances[i] /= sum;
    this.cost -= Math.log(sum);
  }
}

/** Whether two single-byte encodings read each of `bytes` alike. */
export function agree(
  { characters: a }: Candidate,
  { characters: b }: Candidate,
  bytes: readonly number[],
): boolean {
  if (!a || !b) return false;
  for (let i = 0; i < bytes.length; i++) {
    if (a.charCodeAt(bytes[i]) !== b.charCodeAt(bytes[i])) return false;
  }
  return true;
}

function lacksAny(
  { characters }: Candidate,
  bytes: readonly number[],
): boolean {
  return !!characters &&
    bytes.some((byte) => characters.charCodeAt(byte) === 0xfffd);
}

function hasHighPair({ bytes }: Word): boolean {
  return bytes.some((byte, i) => i > 0 && (byte & bytes[i - 1]) >= 0x80);
}

function hasOtherScript(
  { encoding, shapes }: Candidate,
  bytes: readonly number[],
): boolean {
  return shapes
    ? bytes.some((byte) => shapes.isOtherScript(byte))
    : encoding !== "utf-8";
}

/**
 * The readings of `words`, best first, and the cost of the same words as noise.
 * Each goes by the name of the first candidate that gives its text.
 */
export function scoreReadings(
  words: Words,
  candidates: readonly Candidate[],
  favour: (candidate: Candidate, reader: Reader) => number,
): { readings: Reading[]; noise: number } {
  const { accented, neighbours, highBytes } = words;
  let alive: Reading[] = [];
  for (const candidate of candidates) {
    if (lacksAny(candidate, highBytes)) continue;
    let reading = alive.find((other) => other.agreesWith(candidate, highBytes));
    if (!reading) alive.push(reading = new Reading(candidate));
    reading.join(candidate, (reader) => favour(candidate, reader));
  }
  const capitals = areCapitals(neighbours);
  const isSparse = neighbours.length > 0 && !accented.some(hasHighPair);
  for (const reading of alive) {
    const isOdd = isSparse && hasOtherScript(reading.candidate, highBytes);
    reading.begin(isOdd ? LONE_LETTERS : 0, capitals);
  }

  let dropped: Reading[] = [];
  let noise = 0;
  for (let i = 0; i < accented.length; i++) {
    if (alive.length === 1 && i >= ENOUGH_WORDS) break;
    noise += flatCost(accented[i], NOISE_COST);
    let limit = Infinity;
    for (const reading of alive) {
      reading.read(accented[i], limit);
      limit = Math.min(limit, reading.cost + HOPELESS);
    }
    const behind = alive.filter(({ cost }) => cost > limit);
    if (!behind.length) continue;
    for (const reading of behind) reading.alive = false;
    dropped = behind.sort(byCost).concat(dropped);
    alive = alive.filter((reading) => reading.alive).sort(byCost);
  }
  const costOf = neighbourCosts(neighbours);
  for (const reading of alive) reading.charge(costOf);
  return { readings: alive.sort(byCost).concat(dropped), noise };
}

function byCost(a: Reading, b: Reading): number {
  return a.cost - b.cost;
}
