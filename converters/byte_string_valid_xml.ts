import { everyChunk } from "./_every_chunk.ts";
import type { ValidityOptions } from "./byte_string_valid_encoding.ts";
import { CONTROL_CHAR } from "./control_chars.ts";

/**
 * Tells whether bytes decode without error, to characters that XML can hold.
 * It does not look at markup.
 *
 * @example Usage
 * ```ts
 * import { byteStringValidXml, toBytes } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * assert.ok(byteStringValidXml(toBytes("café")));
 * assert.ok(!byteStringValidXml(toBytes("\x1b[1m")));
 * ```
 *
 * @param bytes The bytes.
 * @param options The document's encoding.
 * @returns Whether they can stand in the document.
 */
export function byteStringValidXml(
  bytes: Uint8Array,
  options: ValidityOptions = {},
): boolean {
  return everyChunk(
    bytes,
    options.encoding,
    (text) => text.search(CONTROL_CHAR) < 0,
  );
}
