import { fill } from "../display/fill.ts";
import type { WrapOptions } from "../display/options.ts";

/**
 * Wraps text to a width, and joins the lines with newlines.
 *
 * @example Usage
 * ```ts
 * import { utf8TextFill } from "@kitchen/kitchen/compat";
 * import assert from "node:assert/strict";
 *
 * assert.equal(utf8TextFill("く ku ら ra", { width: 5 }), "く ku\nら ra");
 * ```
 *
 * @param text UTF-8 bytes, or a string.
 * @param options The width and the indents.
 * @returns A string, whichever `text` is.
 * @deprecated Use `fill`.
 */
export function utf8TextFill(
  text: string | Uint8Array,
  options?: Omit<WrapOptions, "encoding">,
): string {
  return fill(text, options);
}
