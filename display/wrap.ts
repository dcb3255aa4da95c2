import { decodeIndents, toText } from "./_decode.ts";
import * as lite from "./lite_wrap.ts";
import type { WrapOptions } from "./options.ts";

/**
 * Wraps text to a width, keeping its blank lines, lists, quotes and indented
 * blocks. A line that fits stays as it is; what overflows a long line flows into
 * the next line of its paragraph, unless `keepLines` is set. Each line closes
 * its own styles and links.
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
  return lite.wrap(toText("wrap text", text, options), decodeIndents(options));
}
