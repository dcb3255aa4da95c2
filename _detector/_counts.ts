// How the model stores a sparse table of counts: as the gaps between the filled
// cells, a space, and one character for each count's logarithm.

/** The character of digit 0; the digits end before the backslash. */
export const ZERO = 0x23;
/** Digits below this end a gap; the others carry it on. */
export const LAST_DIGITS = 44;
export const CARRY_DIGITS = 12;
/** A count is rounded to a power of this. */
export const STEP = 1.6;

/** The count that each level stands for. Level 0 is an empty cell. */
export const COUNTS: Float64Array = Float64Array.from(
  { length: LAST_DIGITS },
  (_, level) => level && STEP ** (level - 1),
);

/** A table of counts, in rows of one length. */
export interface CountTable {
  /** The level of each cell. */
  levels: Uint8Array;
  /** For each row, the sum of its counts, and how many of its cells are filled. */
  sums: Float64Array;
  filled: Uint8Array;
}

/** Unpacks a table of `rows` rows, each of `width` cells. */
export function unpack(
  packed: string,
  rows: number,
  width: number,
): CountTable {
  const levels = new Uint8Array(rows * width);
  const sums = new Float64Array(rows);
  const filled = new Uint8Array(rows);
  const gapsEnd = packed.indexOf(" ");
  let index = -1;
  for (let i = 0, next = gapsEnd + 1, gap = 0; i < gapsEnd; i++) {
    const digit = packed.charCodeAt(i) - ZERO;
    if (digit >= LAST_DIGITS) {
      gap = gap * CARRY_DIGITS + digit - LAST_DIGITS;
      continue;
    }
    index += gap * LAST_DIGITS + digit + 1;
    gap = 0;
    const row = index / width | 0;
    sums[row] += COUNTS[levels[index] = packed.charCodeAt(next++) - ZERO + 1];
    filled[row]++;
  }
  return { levels, sums, filled };
}

// The screen's table has a character for each byte of an encoding: its kind
// times `BYTE_LEVELS`, plus its cost. Each byte is costed in the language that
// suits it best, so the chances sum to more than 1. A last character has the
// logarithm of that sum, the table's optimism, in steps.
export const SYMBOL = 0;
export const LATIN_LETTER = 1;
export const OTHER_LETTER = 2;
/** Box lines and the halves of multi-byte characters are at home in any run. */
export const IN_RUNS = 3;
export const BYTE_LEVELS = 11;
export const OPTIMISM_STEPS = 10;
