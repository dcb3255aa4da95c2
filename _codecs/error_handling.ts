import type { UnicodeDecodeError, UnicodeEncodeError } from "./errors.ts";

/**
 * What becomes of bytes that are not valid in their encoding.
 *
 * - `"strict"` throws a {@linkcode UnicodeDecodeError}.
 * - `"replace"` gives U+FFFD for each bad sequence.
 * - `"ignore"` drops them.
 * - `"backslashreplace"` gives `\xff` for each byte.
 * - `"surrogateescape"` gives U+DC80 to U+DCFF, which encode back to the bytes.
 * - A function gets the error and returns the text to put there.
 */
export type DecodeErrors =
  | "strict"
  | "replace"
  | "ignore"
  | "backslashreplace"
  | "surrogateescape"
  | ((error: UnicodeDecodeError) => string);

/**
 * What becomes of a code point that an encoding lacks.
 *
 * - `"strict"` throws a {@linkcode UnicodeEncodeError}.
 * - `"replace"` writes `?`, or U+FFFD in the UTF encodings.
 * - `"ignore"` drops it.
 * - `"backslashreplace"` writes `\xe9`, `\u0142` or `\U0001f680`.
 * - `"surrogateescape"` writes U+DC80 to U+DCFF as bytes, and throws for others.
 * - `"xmlcharrefreplace"` writes `&#233;`.
 * - `"translit"` writes a look-alike, such as `e` for `é`, or else `?`.
 * - A function gets the error and returns text to encode, or bytes to copy.
 */
export type EncodeErrors =
  | "strict"
  | "replace"
  | "ignore"
  | "backslashreplace"
  | "surrogateescape"
  | "xmlcharrefreplace"
  | "translit"
  | ((error: UnicodeEncodeError) => string | Uint8Array);

/** How bytes become text. */
export interface DecodeOptions {
  /**
   * The encoding of the bytes.
   *
   * @default {"utf-8"}
   */
  encoding?: string;
  /**
   * What becomes of bad bytes.
   *
   * @default {"replace"}
   */
  errors?: DecodeErrors;
  /**
   * Keep a leading byte-order mark as U+FEFF. `"surrogateescape"` always does.
   *
   * @default {false}
   */
  keepBom?: boolean;
}

/** How text becomes bytes. */
export interface EncodeOptions {
  /**
   * The encoding to write.
   *
   * @default {"utf-8"}
   */
  encoding?: string;
  /**
   * What becomes of characters that the encoding lacks.
   *
   * @default {"replace"}
   */
  errors?: EncodeErrors;
}
