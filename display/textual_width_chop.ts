import { decodeOptions, toText } from "./_decode.ts";
import * as lite from "./lite_field.ts";
import type { TextualWidthChopOptions } from "./options.ts";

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
 * assert.equal(textualWidthChop("一二三四五", 5, { position: "start" }), "四五");
 * assert.equal(textualWidthChop("\x1b[31mred", 1), "\x1b[31mr\x1b[39m");
 * ```
 *
 * @param msg The text, or its bytes.
 * @param chop The most cells to keep, or `Infinity`.
 * @param options The ellipsis, where to cut, and how to decode and measure.
 * @returns The text as it is if it fits, or else as much of it as fits.
 */
export function textualWidthChop(
  msg: string | Uint8Array,
  chop: number,
  options?: TextualWidthChopOptions,
): string {
  const action = "chop text";
  return lite.textualWidthChop(
    toText(action, msg, options),
    chop,
    decodeOptions(action, options, ["ellipsis"]),
  );
}
