import { toText } from "./_decode.ts";
import * as lite from "./lite_measure.ts";
import type { TextualWidthOptions } from "./options.ts";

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
  return lite.textualWidth(toText("measure text", msg, options), options);
}
