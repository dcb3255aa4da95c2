import { decodeOptions, toText } from "./_decode.ts";
import * as lite from "./lite_field.ts";
import type { TextualWidthFillOptions } from "./options.ts";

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
  return lite.textualWidthFill(
    toText(action, msg, options),
    fill,
    decodeOptions(action, options, ["ellipsis", "prefix", "suffix"]),
  );
}
