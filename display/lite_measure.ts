import { assertString } from "../_internal/arguments.ts";
import { takeEscapes } from "./_escapes.ts";
import { measure, Scanner } from "./_scanner.ts";
import { toRuler } from "./arguments.ts";
import type { LiteOptions, TextualWidthOptions } from "./options.ts";

/**
 * Counts the cells that one line of text takes in a terminal.
 *
 * @example Usage
 * ```ts
 * import { textualWidth } from "@kitchen/kitchen/display/lite";
 * import assert from "node:assert/strict";
 *
 * assert.equal(textualWidth("\x1b[1m漢字\x1b[0m 👩‍🍳"), 7);
 * ```
 *
 * @param msg The text.
 * @param options How to measure it.
 * @returns The number of cells, which is never negative.
 */
export function textualWidth(
  msg: string,
  options?: LiteOptions<TextualWidthOptions>,
): number {
  const ruler = toRuler("measure text", options);
  assertString("measure text", msg);
  return measure(msg, ruler);
}

function* clusters(text: string, scanner: Scanner): Generator<string> {
  while (scanner.next()) yield text.slice(scanner.start, scanner.end);
}

/**
 * Splits text into extended grapheme clusters (UAX #29): the characters that a
 * reader sees. Escape sequences are not special here.
 *
 * @example Usage
 * ```ts
 * import { graphemes } from "@kitchen/kitchen/display/lite";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual([...graphemes("e\u0301🇳🇴")], ["e\u0301", "🇳🇴"]);
 * ```
 *
 * @param text The text.
 * @returns The clusters, found one at a time.
 */
export function graphemes(text: string): IterableIterator<string> {
  const action = "split text into graphemes";
  assertString(action, text);
  return clusters(text, new Scanner(text, toRuler(action, undefined), false));
}

/**
 * Removes complete escape sequences. Control characters stay, so this does not
 * make untrusted text safe to print.
 *
 * @example Usage
 * ```ts
 * import { stripAnsi } from "@kitchen/kitchen/display/lite";
 * import assert from "node:assert/strict";
 *
 * assert.equal(stripAnsi("\x1b[1;31merror\x1b[0m: 3"), "error: 3");
 * ```
 *
 * @param text The text.
 * @returns The text without its escape sequences.
 */
export function stripAnsi(text: string): string {
  assertString("strip escape sequences", text);
  return takeEscapes(text);
}
