import { lazy } from "../_internal/lazy.ts";

/** How many of the ascending `numbers` are less than `limit`. */
export function countBelow(numbers: readonly number[], limit: number): number {
  let low = 0;
  for (let high = numbers.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (numbers[middle] < limit) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Gives the line, from 1, of an offset. As in editors, U+2028 ends no line. */
export function lineFinder(source: string): (offset: number) => number {
  const ends = lazy(() =>
    Array.from(source.matchAll(/\r(?!\n)|\n/g), ({ index }) => index)
  );
  return (offset) => countBelow(ends(), offset) + 1;
}
