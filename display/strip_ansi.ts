import { toText } from "./_decode.ts";
import * as lite from "./lite_measure.ts";
import type { MeasureOptions } from "./options.ts";

/**
 * Removes escape sequences: colours, links, cursor movements and the like. One
 * that is not complete stays, as do control characters, so this does not make
 * untrusted text safe to print.
 *
 * @example Usage
 * ```ts
 * import { stripAnsi } from "@kitchen/kitchen/display";
 * import assert from "node:assert/strict";
 *
 * assert.equal(stripAnsi("\x1b[1;31merror\x1b[0m: 3"), "error: 3");
 * ```
 *
 * @param text The text, or its bytes.
 * @param options How to decode bytes.
 * @returns The text without its escape sequences.
 */
export function stripAnsi(
  text: string | Uint8Array,
  options?: Pick<MeasureOptions, "encoding" | "errors">,
): string {
  return lite.stripAnsi(toText("strip escape sequences", text, options));
}
