import { toText } from "./_decode.ts";
import * as lite from "./lite_measure.ts";
import type { MeasureOptions } from "./options.ts";

/**
 * Splits text into extended grapheme clusters (UAX #29): the characters that a
 * reader sees. Escape sequences are not special here; `stripAnsi()` drops them.
 *
 * @example Usage
 * ```ts
 * import { graphemes } from "@kitchen/kitchen/display";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual([...graphemes("e\u0301🇳🇴स्त्री")], ["e\u0301", "🇳🇴", "स्त्री"]);
 * ```
 *
 * @param text The text, or its bytes.
 * @param options How to decode bytes.
 * @returns The clusters, found one at a time.
 */
export function graphemes(
  text: string | Uint8Array,
  options?: Pick<MeasureOptions, "encoding" | "errors">,
): IterableIterator<string> {
  return lite.graphemes(toText("split text into graphemes", text, options));
}
