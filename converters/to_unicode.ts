import { isBytes } from "../_internal/bytes.ts";
import { decodeWhole } from "../_codecs/decoder.ts";
import type { DecodeOptions } from "../_codecs/error_handling.ts";
import { nonstringOf, represent } from "./_represent.ts";
import type { Nonstring } from "./nonstring.ts";

/** Options for {@linkcode toUnicode}. */
export interface ToUnicodeOptions extends DecodeOptions {
  /**
   * What becomes of a value that is neither a string nor bytes.
   *
   * @default {"simplerepr"}
   */
  nonstring?: Nonstring;
}

/**
 * Turns any value into a string: decodes bytes, and returns a string as it is.
 * By default each bad sequence becomes U+FFFD, and the only error is a
 * `RangeError` for text that is too long for a string.
 *
 * @example Usage
 * ```ts
 * import { toUnicode } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * const bytes = Uint8Array.of(0x63, 0x61, 0x66, 0xe9);
 * assert.equal(toUnicode(bytes, { encoding: "latin1" }), "café");
 * assert.equal(toUnicode(bytes), "caf\ufffd");
 * assert.equal(toUnicode(5), "5");
 * ```
 *
 * @param value Bytes, a string, or anything else.
 * @param options The encoding, and what becomes of bad bytes and other values.
 * @returns The text.
 */
export function toUnicode(
  value: unknown,
  options?: ToUnicodeOptions & { nonstring?: Exclude<Nonstring, "passthru"> },
): string;
/**
 * Decodes bytes, and with `nonstring: "passthru"` returns other values as they
 * are.
 *
 * @typeParam T The type of the value.
 * @param value Bytes, a string, or anything else.
 * @param options The encoding, and what becomes of bad bytes and other values.
 * @returns The text, or the value.
 */
export function toUnicode<T>(
  value: T,
  options: ToUnicodeOptions & { nonstring: "passthru" },
): T extends Uint8Array ? string : T;
/**
 * Turns a value into a string, unless `nonstring` turns out to be `"passthru"`.
 *
 * @typeParam T The type of the value.
 * @param value Bytes, a string, or anything else.
 * @param options The encoding, and what becomes of bad bytes and other values.
 * @returns The text, or the value.
 */
export function toUnicode<T>(
  value: T,
  options?: ToUnicodeOptions,
): string | Exclude<T, Uint8Array>;
export function toUnicode(
  value: unknown,
  options: ToUnicodeOptions = {},
): unknown {
  const nonstring = nonstringOf("convert to text", options);
  if (typeof value === "string") return value;
  if (isBytes(value)) return decodeWhole(value, options);
  if (nonstring === "passthru") return value;
  return toUnicode(represent("convert to text", value, nonstring), options);
}
