import { equalBytes } from "../_internal/bytes.ts";
import type { EncodeOptions } from "../_codecs/error_handling.ts";
import { toBytes } from "./to_bytes.ts";

/**
 * Compares strings and bytes. A string is encoded if the other side is bytes.
 *
 * @example Usage
 * ```ts
 * import { strEq } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * assert.ok(strEq("é", Uint8Array.of(0xe9), { encoding: "latin1" }));
 * assert.ok(!strEq("é", Uint8Array.of(0xe9)));
 * ```
 *
 * @param a A string or bytes.
 * @param b A string or bytes.
 * @param options How to encode the string.
 * @returns Whether they are equal.
 */
export function strEq(
  a: string | Uint8Array,
  b: string | Uint8Array,
  options: EncodeOptions = {},
): boolean {
  if (typeof a === "string" && typeof b === "string") return a === b;
  const strict = { ...options, nonstring: "strict" } as const;
  return equalBytes(toBytes(a, strict), toBytes(b, strict));
}
