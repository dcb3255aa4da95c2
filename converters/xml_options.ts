import type { ControlCharPolicy } from "./process_control_chars.ts";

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

/** Options for {@linkcode unicodeToXml}. */
export interface UnicodeToXmlOptions extends EscapeXmlOptions {
  /**
   * The encoding of the document. UTF-7 can hold control characters, so
   * there `"replace"` keeps them.
   *
   * @default {"utf-8"}
   */
  encoding?: string;
}
