import { assertString } from "../_internal/arguments.ts";
import { Encoder } from "../_codecs/encoder.ts";
import type { EncodeOptions } from "../_codecs/error_handling.ts";
import { transformer } from "./_transformer.ts";

/**
 * Encodes a stream of strings. The bytes and the positions of errors are those
 * of {@linkcode toBytes}, wherever the chunks are cut.
 *
 * @example Usage
 * ```ts
 * import { EncodeStream } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * const bytes = ReadableStream.from(["да"])
 *   .pipeThrough(new EncodeStream({ encoding: "koi8-r" }));
 * assert.deepEqual(await Array.fromAsync(bytes), [Uint8Array.of(0xc4, 0xc1)]);
 * ```
 */
export class EncodeStream
  extends TransformStream<string, Uint8Array<ArrayBuffer>> {
  /**
   * Makes the stream.
   *
   * @param options The encoding, and what becomes of characters that it lacks.
   */
  constructor(options: EncodeOptions = {}) {
    const encoder = new Encoder(options);
    super(transformer<string, Uint8Array<ArrayBuffer>>((chunk, final) => {
      assertString("encode a chunk", chunk);
      return encoder.encode(chunk, final);
    }, ""));
  }
}
