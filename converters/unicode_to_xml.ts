import { xmlEncoder } from "./xml_encoder.ts";
import type { UnicodeToXmlOptions } from "./xml_options.ts";

export type { UnicodeToXmlOptions };

/**
 * Escapes text for XML and encodes it. A character becomes a reference if the
 * encoding lacks it, or if parsers disagree on its code.
 *
 * @example Usage
 * ```ts
 * import { toBytes, unicodeToXml } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(
 *   unicodeToXml("<と>", { encoding: "latin1" }),
 *   toBytes("&lt;&#12392;&gt;"),
 * );
 * ```
 *
 * @param text The text.
 * @param options The encoding, and how to escape.
 * @returns Bytes for the document.
 */
export function unicodeToXml(
  text: string,
  options: UnicodeToXmlOptions = {},
): Uint8Array<ArrayBuffer> {
  return xmlEncoder(options)(text, true);
}
