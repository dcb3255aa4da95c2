import { assertBytes } from "../_internal/arguments.ts";
import type { DecodeOptions } from "../_codecs/error_handling.ts";
import { unescape } from "./xml_unescaper.ts";
import { toUnicode } from "./to_unicode.ts";

/**
 * Undoes {@linkcode unicodeToXml}: decodes bytes and replaces each reference
 * once. It knows HTML's names too.
 *
 * @example Usage
 * ```ts
 * import { toBytes, xmlToUnicode } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * assert.equal(xmlToUnicode(toBytes("&amp;lt; &#12392;")), "&lt; と");
 * ```
 *
 * @param bytes An element's content or an attribute's value.
 * @param options The encoding, and what becomes of bad bytes.
 * @returns The text.
 */
export function xmlToUnicode(
  bytes: Uint8Array,
  options: DecodeOptions = {},
): string {
  assertBytes("unescape XML", bytes);
  return unescape(toUnicode(bytes, options));
}
