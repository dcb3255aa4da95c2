import { assertBytes } from "../_internal/arguments.ts";
import { Decoder, PIECE_BYTES } from "../_codecs/decoder.ts";
import type { DecodeOptions } from "../_codecs/error_handling.ts";
import { transformer } from "./_transformer.ts";

/**
 * Decodes a stream of bytes. The text and the positions of errors are those of
 * {@linkcode toUnicode}, wherever the chunks are cut.
 *
 * @example Usage
 * ```ts
 * import { DecodeStream } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * const text = ReadableStream.from([Uint8Array.of(0x82), Uint8Array.of(0xa0)])
 *   .pipeThrough(new DecodeStream({ encoding: "shift_jis" }));
 * assert.deepEqual(await Array.fromAsync(text), ["あ"]);
 * ```
 */
export class DecodeStream extends TransformStream<Uint8Array, string> {
  /**
   * Makes the stream.
   *
   * @param options The encoding, and what becomes of bad bytes.
   */
  constructor(options: DecodeOptions = {}) {
    const decoder = new Decoder(options);
    const { transform, flush } = transformer<Uint8Array, string>(
      (piece, final) => decoder.decode(piece, final),
      new Uint8Array(0),
    );
    super({
      transform(chunk, controller) {
        assertBytes("decode a chunk", chunk);
        // One chunk may hold more text than one string.
        for (let start = 0; start < chunk.length; start += PIECE_BYTES) {
          transform!(chunk.subarray(start, start + PIECE_BYTES), controller);
        }
      },
      flush,
    });
  }
}
