import { padding } from "./_field.ts";
import { measure } from "./_scanner.ts";
import { assertAlign, assertFill, toRuler, toText } from "./arguments.ts";
import type { Align } from "./options.ts";
import {
  textualWidthChop,
  type TextualWidthChopOptions,
} from "./textual_width_chop.ts";

/** Options for {@linkcode textualWidthFill}. */
export interface TextualWidthFillOptions extends TextualWidthChopOptions {
  /**
   * First cuts the text to this many cells.
   *
   * @default {Infinity}
   */
  chop?: number;
  /**
   * Where the text goes. Centred text has the odd space on its right.
   *
   * @default {"left"}
   */
  align?: Align;
  /** Goes just before the text, inside the padding, and is not measured. */
  prefix?: string | Uint8Array;
  /** Goes just after the text, inside the padding, and is not measured. */
  suffix?: string | Uint8Array;
}

/**
 * Pads text with spaces to a number of cells.
 *
 * @example Usage
 * ```ts
 * import { textualWidthFill } from "@kitchen/kitchen/display";
 * import assert from "node:assert/strict";
 *
 * assert.equal(textualWidthFill("一二", 6), "一二  ");
 * assert.equal(
 *   textualWidthFill("一二三四", 6, { chop: 5, align: "right" }),
 *   "  一二",
 * );
 * ```
 *
 * @param msg The text, or its bytes.
 * @param fill The width of the field. Wider text stays whole without `chop`.
 * @param options How to cut, place, decorate, decode and measure the text.
 * @returns The field.
 */
export function textualWidthFill(
  msg: string | Uint8Array,
  fill: number,
  options?: TextualWidthFillOptions,
): string {
  const action = "pad text";
  const ruler = toRuler(action, options);
  const { chop, align = "left", prefix = "", suffix = "" } = options ?? {};
  assertFill(action, fill);
  assertAlign(action, align);
  let text = toText(action, msg, options);
  if (chop !== undefined) text = textualWidthChop(text, chop, options);
  const [before, after] = padding(measure(text, ruler), fill, align);
  return before + toText(action, prefix, options) + text +
    toText(action, suffix, options) + after;
}
