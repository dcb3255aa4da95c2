import { canonicalNames } from "../_codecs/registry.ts";

/**
 * Lists every encoding once, by its canonical name.
 *
 * @example Usage
 * ```ts
 * import { listEncodings } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * assert.ok(listEncodings().includes("windows-1252"));
 * ```
 *
 * @returns A new array of the names, sorted.
 */
export function listEncodings(): string[] {
  return canonicalNames().sort();
}
