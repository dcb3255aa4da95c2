import { byteStringTextualWidthFill } from "../display/byte_string_textual_width_fill.ts";
import type { TextualWidthFillOptions } from "../display/options.ts";

/**
 * Pads text with spaces to a number of cells, and gives it as UTF-8.
 *
 * @example Usage
 * ```ts
 * import { utf8WidthFill } from "@kitchen/kitchen/compat";
 * import assert from "node:assert/strict";
 *
 * const field = utf8WidthFill("く", 4, { left: false });
 * assert.equal(new TextDecoder().decode(field), "  く");
 * ```
 *
 * @param msg UTF-8 bytes, or a string.
 * @param fill The number of cells.
 * @param options As for the replacement; `left: false` is `align: "right"`.
 * @returns The padded bytes.
 * @deprecated Use `byteStringTextualWidthFill`.
 */
export function utf8WidthFill(
  msg: string | Uint8Array,
  fill: number,
  options: Omit<TextualWidthFillOptions, "encoding"> & { left?: boolean } = {},
): Uint8Array<ArrayBuffer> {
  const { left = true, align = left ? "left" : "right" } = options;
  return byteStringTextualWidthFill(msg, fill, { ...options, align });
}
