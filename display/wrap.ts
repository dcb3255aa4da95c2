import { splitLines } from "./_margins.ts";
import { toLayout, toText } from "./arguments.ts";
import type { MeasureOptions } from "./options.ts";
import { Wrapper } from "./wrapper.ts";

/** Options for {@linkcode wrap} and `fill()`. */
export interface WrapOptions extends MeasureOptions {
  /**
   * The most cells on a line, its indent included, or `Infinity`.
   *
   * @default {70}
   */
  width?: number;
  /** Starts the first line. */
  initialIndent?: string | Uint8Array;
  /** Starts every other line. */
  subsequentIndent?: string | Uint8Array;
  /**
   * Cuts a word that is too long for a line, where it would overflow.
   *
   * @default {false}
   */
  breakLongWords?: boolean;
  /**
   * The distance between tab stops. Tabs become spaces.
   *
   * @default {8}
   */
  tabWidth?: number;
}

/**
 * Wraps text to a width, keeping its blank lines, lists and indented blocks. A
 * line that fits stays as it is; what overflows a long line flows into the next
 * line of its paragraph. Each line closes its own styles and links.
 *
 * @example Usage
 * ```ts
 * import { wrap } from "@kitchen/kitchen/display";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(wrap("- whisk the eggs well\n- 卵をよく混ぜる。", { width: 16 }), [
 *   "- whisk the eggs",
 *   "  well",
 *   "- 卵をよく混ぜ",
 *   "  る。",
 * ]);
 * ```
 *
 * @param text The text, or its bytes.
 * @param options The width, the indents, and how to decode and measure.
 * @returns The lines, without newlines: at least one.
 */
export function wrap(
  text: string | Uint8Array,
  options?: WrapOptions,
): string[] {
  const action = "wrap text";
  const wrapper = new Wrapper(toLayout(action, options));
  for (const line of splitLines(toText(action, text, options))) {
    wrapper.push(line);
  }
  wrapper.flush();
  return wrapper.take();
}
