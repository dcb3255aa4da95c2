import { toBytes } from "../converters/to_bytes.ts";
import type { WrapOptions } from "../display/options.ts";
import { wrap } from "../display/wrap.ts";

/**
 * Wraps text to a width.
 *
 * @example Usage
 * ```ts
 * import { utf8TextWrap } from "@kitchen/kitchen/compat";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(utf8TextWrap("く ku ら ra", { width: 5 }), ["く ku", "ら ra"]);
 * ```
 *
 * @param text UTF-8 bytes, or a string.
 * @param options The width and the indents.
 * @returns The lines, which are bytes if `text` is.
 * @deprecated Use `wrap`.
 */
export function utf8TextWrap<Text extends string | Uint8Array>(
  text: Text,
  options?: Omit<WrapOptions, "encoding">,
): Text extends string ? string[] : Uint8Array[] {
  const lines = wrap(text, options);
  const result = typeof text === "string"
    ? lines
    : lines.map((line) => toBytes(line));
  return result as ReturnType<typeof utf8TextWrap<Text>>;
}
