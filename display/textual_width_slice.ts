import { toText } from "./_decode.ts";
import * as lite from "./lite_field.ts";
import type { TextualWidthOptions } from "./options.ts";

/**
 * Takes the grapheme clusters that lie wholly between two columns, with their
 * styles and links. A wide character that straddles either is left out.
 *
 * @example Usage
 * ```ts
 * import { textualWidthSlice } from "@kitchen/kitchen/display";
 * import assert from "node:assert/strict";
 *
 * assert.equal(textualWidthSlice("一二三四五", 1, 7), "二三");
 * assert.equal(textualWidthSlice("\x1b[31mred\x1b[0m", 1, 2), "\x1b[31me\x1b[39m");
 * ```
 *
 * @param msg The text, or its bytes.
 * @param start The first cell, counted from 0.
 * @param end The cell after the last.
 * @param options How to decode and measure.
 * @returns The slice, which opens and closes its own styles.
 */
export function textualWidthSlice(
  msg: string | Uint8Array,
  start: number,
  end: number = Infinity,
  options?: TextualWidthOptions,
): string {
  const text = toText("slice text", msg, options);
  return lite.textualWidthSlice(text, start, end, options);
}
