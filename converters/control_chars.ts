import { hex } from "../_internal/notation.ts";

export const CONTROL_CHAR_POLICIES = ["replace", "ignore", "strict"] as const;

/** First and last of each range: C0 less tab, LF and CR; C1; non-characters. */
export const CONTROLS: readonly (readonly [number, number])[] = [
  [0x00, 0x08],
  [0x0b, 0x0c],
  [0x0e, 0x1f],
  [0x80, 0x9f],
  [0xfffe, 0xffff],
];

const ranges = CONTROLS.map(([first, last]) =>
  `\\u${hex(first, 4)}-\\u${hex(last, 4)}`
);

/** With the `u` flag the surrogates match only where they stand alone. */
export const CONTROL_CHAR = new RegExp(
  `[${ranges.join("")}\\ud800-\\udfff]`,
  "gu",
);
