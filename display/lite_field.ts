import { assertOneOf, assertString } from "../_internal/arguments.ts";
import { chopText, sliceText } from "./_cuts.ts";
import { padding } from "./_field.ts";
import { assertLength } from "./_length.ts";
import { expandTabs } from "./_margins.ts";
import { measure } from "./_scanner.ts";
import { assertAlign, assertFill, assertLimit, toRuler } from "./arguments.ts";
import type {
  LiteOptions,
  TextualWidthChopOptions,
  TextualWidthFillOptions,
  TextualWidthOptions,
} from "./options.ts";

const POSITIONS = ["start", "middle", "end"];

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
  const position = options?.position ?? "end";
  assertLimit(action, "chop", chop);
  assertOneOf(action, "position", position, POSITIONS);
  assertString(action, ellipsis);
  assertString(action, msg);
  return chopText(msg, chop, ellipsis, position, ruler);
}

/**
 * Takes the grapheme clusters that lie wholly between two columns, with their
 * styles and links.
 *
 * @example Usage
 * ```ts
 * import { textualWidthSlice } from "@kitchen/kitchen/display/lite";
 * import assert from "node:assert/strict";
 *
 * assert.equal(textualWidthSlice("一二三四五", 2, 6), "二三");
 * ```
 *
 * @param msg The text.
 * @param start The first cell, counted from 0.
 * @param end The cell after the last.
 * @param options How to measure.
 * @returns The slice, which opens and closes its own styles.
 */
export function textualWidthSlice(
  msg: string,
  start: number,
  end: number = Infinity,
  options?: LiteOptions<TextualWidthOptions>,
): string {
  const action = "slice text";
  const ruler = toRuler(action, options);
  assertLimit(action, "start", start);
  assertLimit(action, "end", end);
  assertString(action, msg);
  return sliceText(msg, start, end, ruler);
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
  let text = chop === undefined ? msg : textualWidthChop(msg, chop, options);
  const [before, after] = padding(measure(text, ruler), fill, align);
  // Spaces before the text would move its tab stops.
  if (before) text = expandTabs(text, ruler);
  const added = before.length + prefix.length + suffix.length + after.length;
  assertLength(action, text.length + added);
  return before + prefix + text + suffix + after;
}
