import { assertString } from "../_internal/arguments.ts";
import { chopText, padding } from "./_field.ts";
import { measure } from "./_scanner.ts";
import { assertAlign, assertFill, assertLimit, toRuler } from "./arguments.ts";
import type {
  LiteOptions,
  TextualWidthChopOptions,
  TextualWidthFillOptions,
} from "./options.ts";

/**
 * Cuts text to a number of cells, between grapheme clusters, and closes the
 * styles and links that are open at the cut.
 *
 * @example Usage
 * ```ts
 * import { textualWidthChop } from "@kitchen/kitchen/display/lite";
 * import assert from "node:assert/strict";
 *
 * assert.equal(textualWidthChop("一二三四五", 5, { ellipsis: "…" }), "一二…");
 * ```
 *
 * @param msg The text.
 * @param chop The most cells to keep, or `Infinity`.
 * @param options The ellipsis, where to cut, and how to measure.
 * @returns The text as it is if it fits, or else as much of it as fits.
 */
export function textualWidthChop(
  msg: string,
  chop: number,
  options?: LiteOptions<TextualWidthChopOptions>,
): string {
  const action = "chop text";
  const ruler = toRuler(action, options);
  const ellipsis = options?.ellipsis ?? "";
  assertLimit(action, "chop", chop);
  assertString(action, ellipsis);
  assertString(action, msg);
  return chopText(msg, chop, ellipsis, ruler);
}

/**
 * Pads text with spaces to a number of cells.
 *
 * @example Usage
 * ```ts
 * import { textualWidthFill } from "@kitchen/kitchen/display/lite";
 * import assert from "node:assert/strict";
 *
 * assert.equal(textualWidthFill("一二", 6, { align: "right" }), "  一二");
 * ```
 *
 * @param msg The text.
 * @param fill The width of the field. Wider text stays whole without `chop`.
 * @param options How to cut, place, decorate and measure the text.
 * @returns The field.
 */
export function textualWidthFill(
  msg: string,
  fill: number,
  options?: LiteOptions<TextualWidthFillOptions>,
): string {
  const action = "pad text";
  const ruler = toRuler(action, options);
  const { chop, align = "left", prefix = "", suffix = "" } = options ?? {};
  assertFill(action, fill);
  assertAlign(action, align);
  assertString(action, msg);
  assertString(action, prefix);
  assertString(action, suffix);
  const text = chop === undefined ? msg : textualWidthChop(msg, chop, options);
  const [before, after] = padding(measure(text, ruler), fill, align);
  return before + prefix + text + suffix + after;
}
