import { concatBytes, isBytes } from "../_internal/bytes.ts";
import { toBytes } from "../converters/to_bytes.ts";
import { toText } from "./_decode.ts";
import { padding } from "./_field.ts";
import { expandTabs } from "./_margins.ts";
import { measure } from "./_scanner.ts";
import { assertAlign, assertFill, toRuler } from "./arguments.ts";
import type { TextualWidthFillOptions } from "./options.ts";
import { textualWidthChop } from "./textual_width_chop.ts";

/**
 * Pads text with spaces to a number of cells, and gives it as bytes in
 * `encoding`. A `prefix` or `suffix` of bytes is copied as it is, and so is a
 * `msg` of bytes that is not cut and has no tab to expand.
 *
 * @example Usage
 * ```ts
 * import { byteStringTextualWidthFill } from "@kitchen/kitchen/display";
 * import assert from "node:assert/strict";
 *
 * const kanji = Uint8Array.of(0x8a, 0xbf);
 * assert.deepEqual(
 *   byteStringTextualWidthFill(kanji, 3, { encoding: "shift_jis" }),
 *   Uint8Array.of(0x8a, 0xbf, 0x20),
 * );
 * ```
 *
 * @param msg The text, or its bytes.
 * @param fill The width of the field. Wider text stays whole without `chop`.
 * @param options How to cut, place, decorate, encode and measure the text.
 * @returns The field's bytes.
 */
export function byteStringTextualWidthFill(
  msg: string | Uint8Array,
  fill: number,
  options?: TextualWidthFillOptions,
): Uint8Array<ArrayBuffer> {
  const action = "pad bytes";
  const ruler = toRuler(action, options);
  const { chop = Infinity, align = "left", prefix = "", suffix = "" } =
    options ?? {};
  assertFill(action, fill);
  assertAlign(action, align);

  const { encoding, errors } = options ?? {};
  const decode = (value: unknown) => toText(action, value, options);
  // A function in `errors` is for decoding.
  const encodeErrors = typeof errors === "function" ? "replace" : errors;
  const encode = (text: string) =>
    toBytes(text, { encoding, errors: encodeErrors });
  // An encoding with a byte-order mark gets it once, at the start of the field.
  const space = encode(" ");
  const mark = space.subarray(0, 2 * space.length - encode("  ").length);
  const piece = (value: unknown) =>
    isBytes(value) ? value : encode(decode(value)).subarray(mark.length);

  // Measuring what the bytes say counts a replaced character as it will show.
  const whole = decode(isBytes(msg) ? msg : encode(decode(msg)));
  const text = textualWidthChop(whole, chop, options);
  const intact = text === whole;
  const width = measure(intact ? text : decode(encode(text)), ruler);
  const [before, after] = padding(width, fill, align);
  // Spaces before the text would move its tab stops.
  const shown = before ? expandTabs(text, ruler) : text;
  const body = shown === whole && !mark.length ? msg : shown;
  return concatBytes([mark, before, prefix, body, suffix, after].map(piece));
}
