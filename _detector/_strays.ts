// What a stray byte may cost a reading.

import type { Candidate } from "./_candidates.ts";
import type { Word } from "./_words.ts";

/** Text that is longer than a name often has one bad byte, which so costs less. */
const REBATE = 7;
const LEAST_DAMAGED_LENGTH = 40;
/**
 * Among this many non-ASCII bytes, one that occurs once may be a stray, unless
 * the text has many such. It can decide between two usual encodings, but is
 * worth less than the handicap of a rare one.
 */
const MANY_BYTES = 64;
const MOST_STRAYS = 2;
export const STRAY_BOUND = 5;

/** The non-ASCII bytes of an input. */
export interface ByteCounts {
  highBytes: readonly number[];
  counts: readonly number[];
  /** The input's length in bytes. */
  length: number;
}

/** The bytes of an input that may be damage. */
export class Strays {
  readonly #input: ByteCounts;
  readonly #lone: readonly number[];

  constructor(input: ByteCounts) {
    const { highBytes, counts } = input;
    const lone = highBytes.filter((byte) => counts[byte] === 1);
    const total = highBytes.reduce((sum, byte) => sum + counts[byte], 0);
    this.#input = input;
    this.#lone = total >= MANY_BYTES && lone.length <= MOST_STRAYS ? lone : [];
  }

  /** Whether a word's cost is bounded by `STRAY_BOUND`. */
  areIn({ bytes }: Word): boolean {
    return this.#lone.some((byte) => bytes.includes(byte));
  }

  /** What an encoding gets back of the cost of the bytes that it lacks. */
  rebateFor(candidate: Candidate): number {
    const { highBytes, length } = this.#input;
    const isDamaged = length >= LEAST_DAMAGED_LENGTH &&
      highBytes.some((byte) =>
        candidate.lacks(byte) && !this.#lone.includes(byte)
      );
    return isDamaged ? REBATE : 0;
  }
}
