import type { DecodeErrors } from "../_codecs/error_handling.ts";
import { toBytes } from "./to_bytes.ts";
import { xmlToUnicode } from "./xml_to_unicode.ts";

/** The encodings on both sides of an XML conversion. */
export interface RecodeOptions {
  /**
   * The encoding of the given bytes.
   *
   * @default {"utf-8"}
   */
  inputEncoding?: string;
  /**
   * What becomes of bad bytes.
   *
   * @default {"replace"}
   */
  errors?: DecodeErrors;
  /**
   * The encoding of the result.
   *
   * @default {"utf-8"}
   */
  outputEncoding?: string;
}

/**
 * Undoes {@linkcode byteStringToXml}. A named `errors` policy also applies to
 * characters that `outputEncoding` lacks; with a function they become `?`.
 *
 * @example Usage
 * ```ts
 * import { toBytes, xmlToByteString } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(
 *   xmlToByteString(toBytes("&#233;&amp;"), { outputEncoding: "latin1" }),
 *   Uint8Array.of(0xe9, 0x26),
 * );
 * ```
 *
 * @param bytes An element's content or an attribute's value.
 * @param options Both encodings, and what becomes of errors.
 * @returns The text in `outputEncoding`.
 */
export function xmlToByteString(
  bytes: Uint8Array,
  options: RecodeOptions = {},
): Uint8Array<ArrayBuffer> {
  const { inputEncoding, errors, outputEncoding } = options;
  return toBytes(xmlToUnicode(bytes, { encoding: inputEncoding, errors }), {
    encoding: outputEncoding,
    errors: typeof errors === "function" ? "replace" : errors,
  });
}
