import { Scanner } from "./_scanner.ts";
import { toRuler, toText } from "./arguments.ts";
import type { MeasureOptions } from "./options.ts";

function* clusters(text: string, scanner: Scanner): Generator<string> {
  while (scanner.next()) yield text.slice(scanner.start, scanner.end);
}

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
  const action = "split text into graphemes";
  const whole = toText(action, text, options);
  return clusters(whole, new Scanner(whole, toRuler(action, undefined), false));
}
