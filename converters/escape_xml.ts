import type { ControlCharPolicy } from "./process_control_chars.ts";
import { escape } from "./xml_encoder.ts";

/** Options for {@linkcode escapeXml}. */
export interface EscapeXmlOptions {
  /**
   * Escape for an attribute's value: both quotes, tab and LF as well.
   *
   * @default {false}
   */
  attrib?: boolean;
  /**
   * What becomes of control characters, lone surrogates, U+FFFE and U+FFFF.
   * `"strict"` throws an {@linkcode XmlEncodeError}.
   *
   * @default {"replace"}
   */
  controlChars?: ControlCharPolicy;
}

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
