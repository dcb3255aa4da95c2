/**
 * Sorted ranges of code points, as the lengths of the runs that are in turn
 * outside and inside them, from U+0000. Small numbers make a small bundle.
 */
export type Ranges = readonly number[];

export const CODE_POINTS = 0x110000;

/** The code point at which each run ends, worked out when first needed. */
const runEnds = new Map<Ranges, readonly number[]>();

export function includes(ranges: Ranges, codePoint: number): boolean {
  let ends = runEnds.get(ranges);
  if (!ends) {
    let end = 0;
    runEnds.set(ranges, ends = ranges.map((length) => end += length));
  }
  let low = 0;
  for (let high = ends.length; low < high;) {
    const middle = (low + high) >> 1;
    if (codePoint < ends[middle]) high = middle;
    else low = middle + 1;
  }
  return low % 2 === 1;
}

/** The value that goes with the first ranges to hold the code point. */
export function classify(
  classes: readonly (readonly [Ranges, number])[],
  codePoint: number,
): number | undefined {
  return classes.find(([ranges]) => includes(ranges, codePoint))?.[1];
}
