import { chopText } from "./_field.ts";
import { assertLimit, toRuler, toText } from "./arguments.ts";
import type { TextualWidthOptions } from "./textual_width.ts";

/** Options for {@linkcode textualWidthChop}. */
export interface TextualWidthChopOptions extends TextualWidthOptions {
  /**
   * Ends text that was cut, and counts toward the limit.
   *
   * @default {""}
   */
  ellipsis?: string;
}

/**
 * Cuts text to a number of cells, between grapheme clusters, and closes the
 * styles and links that are open at the cut.
 *
 * @example Usage
 * ```ts
 * import { textualWidthChop } from "@kitchen/kitchen/display";
 * import assert from "node:assert/strict";
 *
 * assert.equal(textualWidthChop("一二三四五", 5), "一二");
 * assert.equal(textualWidthChop("一二三四五", 5, { ellipsis: "…" }), "一二…");
 * assert.equal(textualWidthChop("\x1b[31mred", 1), "\x1b[31mr\x1b[39m");
 * ```
 *
 * @param msg The text, or its bytes.
 * @param chop The most cells to keep, or `Infinity`.
 * @param options The ellipsis, and how to decode and measure.
 * @returns The text as it is if it fits, or else as much of its start as fits.
 */
export function textualWidthChop(
  msg: string | Uint8Array,
  chop: number,
  options?: TextualWidthChopOptions,
): string {
  const action = "chop text";
  const ruler = toRuler(action, options);
  assertLimit(action, "chop", chop);
  const ellipsis = toText(action, options?.ellipsis ?? "", options);
  return chopText(toText(action, msg, options), chop, ellipsis, ruler);
}
