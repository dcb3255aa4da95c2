import { assertBytes } from "../_internal/arguments.ts";
import { MixedDecoder } from "../_detector/mixed_decoder.ts";

/** Options for {@linkcode decodeMixed}. */
export interface DecodeMixedOptions {
  /** The language that the text is probably in, as for `detectEncoding`. */
  language?: string;
  /**
   * The encoding of what is neither UTF-8 nor UTF-16. It must keep ASCII as it
   * is. If this is left out, it is detected.
   */
  fallback?: string;
}

/**
 * Decodes bytes that several programs wrote, each in its own encoding.
 *
 * They may mix UTF-8, one legacy encoding and UTF-16. Every byte-order mark is
 * dropped, and a byte that nothing decodes becomes U+FFFD.
 *
 * @example Usage
 * ```ts
 * import { decodeMixed, toBytes } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * const log = Uint8Array.of(
 *   ...toBytes("Grüße aus Köln\n"),
 *   ...toBytes("Grüße aus Zürich\n", { encoding: "windows-1252" }),
 * );
 * assert.equal(decodeMixed(log), "Grüße aus Köln\nGrüße aus Zürich\n");
 * ```
 *
 * @param bytes The bytes to decode.
 * @param options The legacy encoding, or a hint at the language.
 * @returns The text.
 */
export function decodeMixed(
  bytes: Uint8Array,
  options: DecodeMixedOptions = {},
): string {
  const { language, fallback } = options;
  assertBytes("decode mixed encodings", bytes);
  return new MixedDecoder({ language, fallback }).decode(bytes, true);
}
