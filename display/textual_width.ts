import { measure } from "./_scanner.ts";
import { toRuler, toText } from "./arguments.ts";
import type { MeasureOptions } from "./options.ts";

/** Options for {@linkcode textualWidth}. */
export interface TextualWidthOptions extends MeasureOptions {
  /**
   * The width of control characters outside escape sequences. `"guess"` counts
   * backspace, delete and U+0094 as -1 and the others as 0, `"ignore"` counts
   * all as 0, and `"strict"` throws a `ControlCharError`.
   *
   * @default {"guess"}
   */
  controlChars?: "guess" | "ignore" | "strict";
  /**
   * The distance between tab stops. Without it, a tab is a control character
   * like any other.
   */
  tabWidth?: number;
}

/**
 * Counts the cells that one line of text takes in a terminal.
 *
 * @example Usage
 * ```ts
 * import { textualWidth } from "@kitchen/kitchen/display";
 * import assert from "node:assert/strict";
 *
 * assert.equal(textualWidth("café"), 4);
 * assert.equal(textualWidth("\x1b[1m漢字\x1b[0m 👩‍🍳"), 7);
 * assert.equal(textualWidth("ab\tcd", { tabWidth: 8 }), 10);
 * ```
 *
 * @param msg The text, or its bytes.
 * @param options How to decode and measure it.
 * @returns The number of cells, which is never negative.
 */
export function textualWidth(
  msg: string | Uint8Array,
  options?: TextualWidthOptions,
): number {
  const ruler = toRuler("measure text", options);
  return measure(toText("measure text", msg, options), ruler);
}
