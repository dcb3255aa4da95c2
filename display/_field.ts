// Padding text to a number of cells.

import type { Align } from "./options.ts";

/** The spaces that go before and after text of `width` in a field of `fill`. */
export function padding(
  width: number,
  fill: number,
  align: Align,
): [before: string, after: string] {
  const spare = Math.max(0, fill - width);
  const before = align === "left"
    ? 0
    : align === "right"
    ? spare
    : Math.floor(spare / 2);
  return [" ".repeat(before), " ".repeat(spare - before)];
}
