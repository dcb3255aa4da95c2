import { assertBytes, wrongType } from "../_internal/arguments.ts";
import { Decoder } from "../_codecs/decoder.ts";
import { decodingSide, Encoder } from "../_codecs/encoder.ts";
import type { EncodeErrors } from "../_codecs/error_handling.ts";
import type {
  UnicodeDecodeError,
  UnicodeEncodeError,
} from "../_codecs/errors.ts";
import { Transcoder } from "../_codecs/transcoder.ts";

/** Options for {@linkcode transcode}. */
export interface TranscodeOptions {
  /** The encoding of the bytes. */
  from: string;
  /**
   * The encoding to write.
   *
   * @default {"utf-8"}
   */
  to?: string;
  /**
   * What becomes of bad bytes and of missing characters. Under
   * `"xmlcharrefreplace"` and `"translit"` bad bytes throw.
   *
   * @default {"strict"}
   */
  errors?:
    | Extract<EncodeErrors, string>
    | ((error: UnicodeDecodeError | UnicodeEncodeError) => string);
}

/**
 * Converts bytes from one encoding to another.
 *
 * @example Usage
 * ```ts
 * import { transcode } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(
 *   transcode(Uint8Array.of(0xe9), { from: "latin1" }),
 *   Uint8Array.of(0xc3, 0xa9),
 * );
 * ```
 *
 * @param bytes The input.
 * @param options Both encodings, and what becomes of errors.
 * @returns New bytes.
 */
export function transcode(
  bytes: Uint8Array,
  options: TranscodeOptions,
): Uint8Array<ArrayBuffer> {
  assertBytes("transcode", bytes);
  if (typeof options?.from !== "string") {
    throw wrongType("transcode", "an encoding in `from`", options?.from);
  }
  const { from, to, errors = "strict" } = options;
  const encoder = new Encoder({ encoding: to, errors });
  const decoder = new Decoder({
    encoding: from,
    errors: typeof errors === "function" ? errors : decodingSide(errors),
  });
  return new Transcoder(decoder, encoder).transcode(bytes, true);
}
