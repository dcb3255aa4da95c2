import { escape } from "./_xml_escape.ts";
import type { EscapeXmlOptions } from "./xml_options.ts";

export type { EscapeXmlOptions };

/**
 * Escapes text so that an XML parser accepts it and gives it back.
 *
 * @example Usage
 * ```ts
 * import { escapeXml } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * assert.equal(escapeXml("1 < 2\x1b"), "1 &lt; 2?");
 * assert.equal(escapeXml('"a"', { attrib: true }), "&quot;a&quot;");
 * ```
 *
 * @param text The text.
 * @param options Where it will stand, and what becomes of control characters.
 * @returns The escaped text.
 */
export function escapeXml(
  text: string,
  options: EscapeXmlOptions = {},
): string {
  return escape(text, options);
}
