import { decodeIndents, toText } from "./_decode.ts";
import * as lite from "./lite_wrap.ts";
import type { WrapOptions } from "./options.ts";

/**
 * Wraps text as `wrap()` does, and joins the lines with newlines.
 *
 * @example Usage
 * ```ts
 * import { fill } from "@kitchen/kitchen/display";
 * import assert from "node:assert/strict";
 *
 * assert.equal(
 *   fill("salt and pepper", { width: 10, subsequentIndent: "  " }),
 *   "salt and\n  pepper",
 * );
 * ```
 *
 * @param text The text, or its bytes.
 * @param options The width, the indents, and how to decode and measure.
 * @returns The wrapped text. It ends in a newline only with `trim: false`.
 */
export function fill(text: string | Uint8Array, options?: WrapOptions): string {
  return lite.fill(toText("wrap text", text, options), decodeIndents(options));
}
