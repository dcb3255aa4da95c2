// Finds the words that hold non-ASCII bytes. It reads all of them up to a
// budget. After that it reads a few at ever longer intervals, and any word with
// a byte that it has hardly seen.

import { isDigit } from "../_internal/code_units.ts";
import { sequenceLength } from "../_internal/well_formed.ts";
import { EBCDIC_SPACE } from "./_ebcdic.ts";
import { findWanted } from "./_search.ts";
import { type PooledWord, WordPool } from "./_word_pool.ts";
import { continues, hashOf, isAsciiLetter, type Word } from "./_words.ts";

/** The budget, in bytes of words, and what each later visit adds to it. */
const BUDGET = 8192;
const VISIT = 256;
/** A visit comes after this share of what has been read, or after 1 KiB. */
const INTERVAL_SHARE = 1 / 16;
const LEAST_INTERVAL = 1024;
/** A byte is no longer sought once it has been seen this often. */
const SIGHTINGS = 4;
/** Chinese and Thai have no spaces, so a long run is split into words. */
const MAX_WORD_BYTES = 64;
const MAX_RUN_BYTES = 2048;
/** The ASCII letters that are kept before a run's first other byte. */
const MAX_LEAD_IN = 24;
/** Until there are this many legacy runs, no amount of UTF-8 may hide one. */
const ENOUGH_LEGACY_RUNS = 64;
/** In EBCDIC, this is the first byte after the controls and the space. */
const EBCDIC_LOWEST = EBCDIC_SPACE + 1;

/** Where to end a word of a longer run, so that the next starts a character. */
function splitPoint(bytes: Uint8Array, start: number): number {
  const limit = start + MAX_WORD_BYTES;
  for (let i = limit; i > start; i--) {
    if (bytes[i - 1] >= 0x80 || isDigit(bytes[i - 1])) continue;
    return i > start + MAX_WORD_BYTES / 2 ? i : limit - (limit - i & 1);
  }
  return limit;
}

/** The words of an input, and what they show about UTF-8. */
export class Words {
  /** The least byte that counts as evidence. */
  readonly lowest: number;
  /** Each such byte that occurs anywhere. */
  readonly highBytes: number[] = [];
  /** How often each was seen in the words that were read. */
  readonly counts: number[] = new Array(0x100).fill(0);
  /** The sound sequences of UTF-8, in runs that have mostly those. */
  goodUtf8 = 0;
  /** The unsound ones, and every non-ASCII byte of the other runs. */
  badUtf8 = 0;
  /** The runs that look like legacy text; a lone bad byte counts for a half. */
  legacyRuns = 0;
  /** How many bytes were read. */
  length = 0;
  readonly #pool: WordPool;
  /** For each byte, 1 while it is sought. */
  readonly #wanted: number[];
  #budget = BUDGET;
  #isSampling = false;
  /** How many bytes are left before the next visit. */
  #untilVisit = 0;

  constructor(isEbcdic = false) {
    this.lowest = isEbcdic ? EBCDIC_LOWEST : 0x80;
    this.#pool = new WordPool(this.lowest);
    this.#wanted = new Array(0x100).fill(0).fill(1, this.lowest);
  }

  /** A fair choice of the words, and some for each rare byte. */
  get accented(): readonly PooledWord[] {
    return this.#pool.words;
  }

  /** Plain ASCII words, which tell the language. */
  get neighbours(): readonly Word[] {
    return this.#pool.neighbours;
  }

  /** Reads on. `final` says that the input ends with this piece. */
  add(bytes: Uint8Array, final: boolean): void {
    const { length } = bytes;
    let visit = this.#untilVisit;
    for (let i = 0, covered = 0; i < length;) {
      if (this.#budget > 0) i = this.#nextHigh(bytes, i, length);
      else if (i < visit) {
        i = findWanted(bytes, this.#wanted, i, Math.min(visit, length));
      }
      if (i >= length) break;
      if (this.#budget <= 0 && i >= visit) {
        this.#budget = VISIT;
        continue;
      }
      const hadBudget = this.#budget > 0;
      i = covered = this.#readRun(bytes, i, covered, final);
      if (!hadBudget || this.#budget > 0) continue;
      if (!this.#isSampling) this.#pool.choose(bytes, final);
      this.#isSampling = true;
      const interval = Math.floor((this.length + i) * INTERVAL_SHARE);
      visit = i + Math.max(LEAST_INTERVAL, interval);
    }
    this.#untilVisit = Math.max(0, visit - length);
    this.length += length;
    this.#pool.choose(bytes, final);
  }

  #nextHigh(bytes: Uint8Array, i: number, end: number): number {
    const { lowest } = this;
    while (i < end && bytes[i] < lowest) i++;
    return i;
  }

  #continues(bytes: Uint8Array, i: number): boolean {
    return this.lowest === EBCDIC_LOWEST
      ? bytes[i] >= EBCDIC_LOWEST && bytes[i - 1] >= EBCDIC_LOWEST
      : continues(bytes, i);
  }

  /** Reads the run around byte `at`, and returns its end. */
  #readRun(bytes: Uint8Array, at: number, least: number, final: boolean) {
    let start = at;
    while (start > least && this.#continues(bytes, start)) start--;
    let end = at + 1;
    while (
      end < bytes.length &&
      (bytes[end] & bytes[end - 1] & 0x80 || this.#continues(bytes, end))
    ) end++;
    start = Math.max(start, this.#nextHigh(bytes, start, end) - MAX_LEAD_IN);
    if (this.#budget > 0) this.#budget -= end - start;

    const isUtf8 = this.lowest === 0x80 &&
      this.#countUtf8(bytes, start, end, final);
    const isSought = !isUtf8 || this.legacyRuns >= ENOUGH_LEGACY_RUNS;
    for (let from = start, to; from < end; from = to) {
      to = end - from > MAX_WORD_BYTES ? splitPoint(bytes, from) : end;
      const isRare = this.#countBytes(bytes, from, to, isSought);
      const isWanted = isUtf8 ? from === start : from - start < MAX_RUN_BYTES;
      if (!isRare && !isWanted) continue;
      if (this.#nextHigh(bytes, from, to) === to) continue;
      const hash = hashOf(bytes, from, to);
      if (this.#isSampling && !isRare && hash > this.#limit(isUtf8)) continue;
      this.#pool.offer(hash, from, to, to < end, isUtf8);
    }
    return end;
  }

  /** The greatest hash that is still worth offering. */
  #limit(isUtf8: boolean): number {
    if (!isUtf8) return this.#pool.threshold;
    return this.goodUtf8 < BUDGET ? Infinity : -1;
  }

  /** Counts a word's bytes, and says whether it was one that is sought. */
  #countBytes(bytes: Uint8Array, from: number, to: number, isSought: boolean) {
    const { counts, lowest } = this;
    const wanted = this.#wanted;
    let isRare = false;
    for (let i = from; i < to; i++) {
      const byte = bytes[i];
      if (byte < lowest) continue;
      if (counts[byte]++ === 0) this.highBytes.push(byte);
      if (!isSought || !wanted[byte]) continue;
      isRare = true;
      if (counts[byte] >= SIGHTINGS) wanted[byte] = 0;
    }
    return isRare;
  }

  /** Counts a run as UTF-8 or as legacy text, and says whether it is valid. */
  #countUtf8(bytes: Uint8Array, start: number, end: number, final: boolean) {
    let good = 0, bad = 0, high = 0;
    let isLoose = true;
    let isDamage = false;
    for (let i = start; i < end;) {
      const byte = bytes[i];
      if (byte < 0x80) {
        if (isAsciiLetter(byte)) isLoose = false;
        i++;
        continue;
      }
      const length = bytes[i + 1] >= 0xc0 ? -1 : sequenceLength(bytes, i);
      const size = length > 0 ? length : -length;
      if (length > 0) good++;
      else bad++;
      i += size;
      high += size;
      // A cut-off end, or a byte that legacy text hardly has, is no sign of it.
      isDamage = length < 0 &&
        (byte === 0xff || final && i === bytes.length && byte >= 0xc2);
    }
    const isLegacy = bad - Number(isDamage) > good;
    if (isLegacy) this.legacyRuns += isLoose && bad === 1 ? 0.5 : 1;
    else this.goodUtf8 += good;
    this.badUtf8 += isLegacy ? high : bad;
    return bad === 0;
  }
}
