// Counting, and packing counts as _detector/training.ts reads them.

import {
  CARRY_DIGITS,
  LAST_DIGITS,
  STEP,
  ZERO,
} from "../../_detector/training.ts";

/** A count is raised to this, lest "file" and "option" rule the model. */
export const DAMPING = 0.75;

export class Tally<Key> extends Map<Key, number> {
  add(key: Key, count: number): void {
    this.set(key, (this.get(key) ?? 0) + count);
  }
  get total(): number {
    return this.values().reduce((sum, count) => sum + count, 0);
  }
}

export function pack(cells: Iterable<[number, number]>): string {
  const digit = (value: number) => String.fromCharCode(ZERO + value);
  let gaps = "";
  let levels = "";
  let last = -1;
  for (const [index, count] of [...cells].sort(([a], [b]) => a - b)) {
    const gap = index - last - 1;
    let digits = digit(gap % LAST_DIGITS);
    for (
      let rest = gap / LAST_DIGITS | 0;
      rest;
      rest = rest / CARRY_DIGITS | 0
    ) {
      digits = digit(LAST_DIGITS + rest % CARRY_DIGITS) + digits;
    }
    gaps += digits;
    levels += digit(Math.max(0, Math.round(Math.log(count) / Math.log(STEP))));
    last = index;
  }
  return `${gaps} ${levels}`;
}
