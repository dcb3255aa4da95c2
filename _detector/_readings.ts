// Scores each text that the bytes could be, by Bayes' rule over its languages.

import type { Candidate, Reader } from "./_candidates.ts";
import {
  areCapitals,
  MAX_NEIGHBOUR_COST,
  neighbourCosts,
} from "./_neighbours.ts";
import { type ByteCounts, STRAY_BOUND, Strays } from "./_strays.ts";
import type { PooledWord } from "./_word_pool.ts";
import type { Word } from "./_words.ts";

/** The share of words that are from another language of the same encoding. */
const FOREIGN_SHARE = 0.01;
/** English has hardly any accented words of its own. */
const FOREIGN_SHARE_IN_ENGLISH = 0.1;
/** Amid ASCII, other scripts come in runs; accents and symbols come singly. */
const LONE_LETTERS = 3;
/**
 * The most that a word costs a reading beyond what it costs the reading that it
 * suits best: so much, and so much for each byte.
 */
const WORD_BOUND = 12;
const WORD_BOUND_PER_BYTE = 1;
/** A word that recurs is no stray, but neither is it new evidence each time. */
const RECURRENCE_WEIGHT = 0.4;
const MAX_WEIGHT = 2.5;
/**
 * Words come in no order, so a reading is out once it is this far behind and has
 * lost that many more words than it has won, which no odd line brings about.
 */
const OUT_OF_REACH = 35;
const WORDS_LOST = 4;
const CLEAR_LOSS = 3;
/** With one reading left, this many words are enough to tell its language. */
const ENOUGH_WORDS = 24;
/** A language this far behind the best is not worth the neighbours' opinion. */
const UNLIKELY = MAX_NEIGHBOUR_COST + 9;

const scratch = new Float64Array(0x100);

/** The evidence that is scored. */
export interface Evidence extends ByteCounts {
  accented: readonly PooledWord[];
  neighbours: readonly Word[];
}

/** One text that the bytes could be, with every encoding that gives it. */
export class Reading {
  readonly candidate: Candidate;
  readonly readers: Reader[] = [];
  cost = 0;
  /** Whether it was scored to the end, and its cost is more than a bound. */
  alive = true;
  capitals = false;
  /** How many more words it has read clearly worse than the leader than better. */
  wordsLost = 0;
  /** What the last word cost it. */
  lastCost = 0;
  readonly #priors: number[] = [];
  readonly #plainPriors: number[] = [];
  #chances: number[] = [];

  constructor(candidate: Candidate) {
    this.candidate = candidate;
  }

  /** Adds an encoding's languages. `favour` multiplies a language's prior. */
  join(candidate: Candidate, favour: Favour): void {
    const known = this.readers.length;
    for (const reader of candidate.readers) {
      let i = 0;
      while (i < known && this.readers[i].tag !== reader.tag) i++;
      const prior = reader.prior * favour(candidate, reader);
      if (i < known) {
        this.#priors[i] += prior;
        this.#plainPriors[i] += reader.prior;
      } else {
        this.readers.push(reader);
        this.#priors.push(prior);
        this.#plainPriors.push(reader.prior);
      }
    }
  }

  begin(cost: number, capitals: boolean): void {
    this.capitals = capitals;
    this.#chances = this.#priors;
    this.cost = cost + this.#normalize();
    this.#chances = this.#priors.slice();
  }

  /** The cost of one more word, or any cost above `limit` if it is that high. */
  read(word: Word, weight: number, limit: number): number {
    let cost = weight * (this.candidate.shapes?.cost(word, this) ?? 0);
    if (cost > limit) return cost;
    const { readers } = this;
    let least = Infinity;
    for (let i = 0; i < readers.length; i++) {
      least = Math.min(least, scratch[i] = weight * readers[i].cost(word));
    }
    cost += least;
    if (readers.length === 1 || cost > limit) return cost;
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
    return cost + this.#normalize();
  }

  /** Adds to `tags` each language in which this reading costs under `limit`. */
  collectTags(tags: Set<string | undefined>, limit: number): void {
    const least = Math.exp(this.cost - limit);
    this.readers.forEach(({ tag }, i) => {
      if (this.#chances[i] > least) tags.add(tag);
    });
  }

  /** Adds a cost to each language. */
  charge(costOf: (tag: string | undefined) => number): void {
    for (let i = 0; i < this.readers.length; i++) {
      this.#chances[i] *= Math.exp(-costOf(this.readers[i].tag));
    }
    this.cost += this.#normalize();
  }

  /** The likeliest language. */
  get reader(): Reader {
    return this.readers[this.#likeliest()];
  }

  /** That language's prior in these encodings, without any hint. */
  get prior(): number {
    return this.#plainPriors[this.#likeliest()];
  }

  #likeliest(): number {
    return this.#chances.indexOf(Math.max(...this.#chances));
  }

  /** Scales the chances to a sum of 1, and returns the cost of their old sum. */
  #normalize(): number {
    const chances = this.#chances;
    let sum = 0;
    for (let i = 0; i < chances.length; i++) sum += chances[i];
    for (let i = 0; i < chances.length; i++) chances[i] /= sum;
    return -Math.log(sum);
  }
}

/** What a hint or a declaration multiplies a prior by. */
export type Favour = (candidate: Candidate, reader: Reader) => number;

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

function startReadings(
  { accented, neighbours, highBytes }: Evidence,
  candidates: readonly Candidate[],
  favour: Favour,
  strays: Strays,
): Reading[] {
  const readings: Reading[] = [];
  for (const candidate of candidates) {
    let reading = readings.find((other) =>
      other.candidate.agreesWith(candidate, highBytes)
    );
    if (!reading) readings.push(reading = new Reading(candidate));
    reading.join(candidate, favour);
  }
  const capitals = areCapitals(neighbours);
  const isSparse = neighbours.length + accented.length > 1 &&
    !accented.some(hasHighPair);
  for (const reading of readings) {
    const isOdd = isSparse && hasOtherScript(reading.candidate, highBytes);
    const rebate = strays.rebateFor(reading.candidate);
    reading.begin((isOdd ? LONE_LETTERS : 0) - rebate, capitals);
  }
  return readings;
}

/** A byte that stands alone, as a unit does in a table, says the same each time. */
function weightOf({ bytes, count }: PooledWord): number {
  const isAlone = bytes.length === 1 || bytes.length === 2 && bytes[1] < 0x40;
  if (isAlone) return 1;
  return Math.min(1 + RECURRENCE_WEIGHT * Math.log(count), MAX_WEIGHT);
}

/** Charges each reading for a word, within the bound, and returns the leader. */
function readWord(
  readings: Reading[],
  word: PooledWord,
  strays: Strays,
): Reading {
  const bound = strays.areIn(word)
    ? STRAY_BOUND
    : WORD_BOUND + WORD_BOUND_PER_BYTE * word.bytes.length;
  const weight = weightOf(word);
  let limit = Infinity;
  for (const reading of readings) {
    reading.lastCost = reading.read(word, weight, limit);
    limit = Math.min(limit, reading.lastCost + weight * bound);
  }
  let leader = readings[0];
  for (const reading of readings) {
    reading.cost += Math.min(reading.lastCost, limit);
    if (reading.cost < leader.cost) leader = reading;
  }
  for (const reading of readings) {
    const loss = reading.lastCost - leader.lastCost;
    if (Math.abs(loss) > CLEAR_LOSS) reading.wordsLost += Math.sign(loss);
  }
  return leader;
}

/**
 * The readings of the evidence, best first. Each goes by the name of the first
 * candidate that gives its text.
 */
export function scoreReadings(
  evidence: Evidence,
  candidates: readonly Candidate[],
  favour: Favour,
): Reading[] {
  const { accented, neighbours } = evidence;
  const strays = new Strays(evidence);
  let alive = startReadings(evidence, candidates, favour, strays);
  let dropped: Reading[] = [];
  for (let i = 0; i < accented.length && alive.length; i++) {
    if (alive.length === 1 && i >= ENOUGH_WORDS) break;
    const leader = readWord(alive, accented[i], strays);
    if (i + 1 < WORDS_LOST) continue;
    const out = alive.filter(({ cost, wordsLost }) =>
      cost > leader.cost + OUT_OF_REACH && wordsLost >= WORDS_LOST
    );
    if (!out.length) continue;
    for (const reading of out) reading.alive = false;
    dropped = out.sort(byCost).concat(dropped);
    alive = alive.filter((reading) => reading.alive).sort(byCost);
  }
  if (neighbours.length && alive.sort(byCost).length) {
    const tags = new Set<string | undefined>();
    const limit = alive[0].cost + UNLIKELY;
    for (const reading of alive) reading.collectTags(tags, limit);
    const costOf = neighbourCosts(neighbours, tags);
    for (const reading of alive) reading.charge(costOf);
  }
  return alive.sort(byCost).concat(dropped);
}

function byCost(a: Reading, b: Reading): number {
  return a.cost - b.cost;
}
