import { isBytes } from "../_internal/bytes.ts";
import { Encoder } from "../_codecs/encoder.ts";
import type { EncodeOptions } from "../_codecs/error_handling.ts";
import { nonstringOf, represent } from "./_represent.ts";
import type { Nonstring } from "./nonstring.ts";

/** Options for {@linkcode toBytes}. */
export interface ToBytesOptions extends EncodeOptions {
  /**
   * What becomes of a value that is neither a string nor bytes.
   *
   * @default {"simplerepr"}
   */
  nonstring?: Nonstring;
}

/**
 * Encodes a string. By default it writes UTF-8, and a lone surrogate becomes
 * U+FFFD, so every string converts.
 *
 * @example Usage
 * ```ts
 * import { toBytes } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(toBytes("é"), Uint8Array.of(0xc3, 0xa9));
 * assert.deepEqual(toBytes("é", { encoding: "latin1" }), Uint8Array.of(0xe9));
 * assert.deepEqual(
 *   toBytes("é", { encoding: "ascii", errors: "translit" }),
 *   toBytes("e"),
 * );
 * ```
 *
 * @param value The text.
 * @param options The encoding, and what becomes of characters that it lacks.
 * @returns New bytes.
 */
export function toBytes(
  value: string,
  options?: ToBytesOptions,
): Uint8Array<ArrayBuffer>;
/**
 * Turns any value into bytes. Bytes are returned as they are, not re-encoded.
 *
 * @param value A string, bytes, or anything else.
 * @param options The encoding, and what becomes of other values.
 * @returns The bytes.
 */
export function toBytes(
  value: unknown,
  options?: ToBytesOptions & { nonstring?: Exclude<Nonstring, "passthru"> },
): Uint8Array;
/**
 * Encodes a string, and with `nonstring: "passthru"` returns other values as
 * they are.
 *
 * @typeParam T The type of the value.
 * @param value A string, bytes, or anything else.
 * @param options The encoding, and what becomes of other values.
 * @returns The bytes, or the value.
 */
export function toBytes<T>(
  value: T,
  options: ToBytesOptions & { nonstring: "passthru" },
): T extends string ? Uint8Array : T;
/**
 * Turns a value into bytes, unless `nonstring` turns out to be `"passthru"`.
 *
 * @typeParam T The type of the value.
 * @param value A string, bytes, or anything else.
 * @param options The encoding, and what becomes of other values.
 * @returns The bytes, or the value.
 */
export function toBytes<T>(
  value: T,
  options?: ToBytesOptions,
): Uint8Array | Exclude<T, string>;
export function toBytes(value: unknown, options: ToBytesOptions = {}): unknown {
  const nonstring = nonstringOf("convert to bytes", options);
  if (typeof value === "string") {
    return new Encoder(options).encode(value, true);
  }
  if (isBytes(value) || nonstring === "passthru") return value;
  if (nonstring === "empty") return new Uint8Array(0);
  return toBytes(represent("convert to bytes", value, nonstring), options);
}
