import { findCodec } from "../_codecs/registry.ts";

/**
 * Tells whether an encoding has this name. Case and punctuation do not count.
 *
 * @example Usage
 * ```ts
 * import { encodingExists } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * assert.ok(encodingExists("ISO_8859-1:1987"));
 * assert.ok(!encodingExists("base64"));
 * ```
 *
 * @param name A name in iconv-lite's, Python's, glibc's or the web's spelling.
 * @returns Whether the conversions accept it.
 */
export function encodingExists(name: string): boolean {
  return typeof name === "string" && findCodec(name) !== undefined;
}
