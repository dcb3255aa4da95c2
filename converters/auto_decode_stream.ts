import { assertBytes } from "../_internal/arguments.ts";
import type { DecodeErrors } from "../_codecs/error_handling.ts";
import { AutoDecoder } from "../_detector/auto_decoder.ts";
import { MODEL } from "../_detector/model.ts";
import { transformer } from "./_transformer.ts";
import type {
  DetectEncodingOptions,
  EncodingGuess,
} from "./detect_encoding.ts";

/** Options for {@linkcode AutoDecodeStream}. */
export interface AutoDecodeStreamOptions extends DetectEncodingOptions {
  /**
   * What to do with bytes that are bad in the chosen encoding.
   *
   * @default {"replace"}
   */
  errors?: DecodeErrors;
}

/**
 * Decodes a stream of bytes in an unknown encoding to text.
 *
 * ASCII passes at once. From the first other byte the stream holds input back
 * until it has enough to decide on: at most 64 KiB, or 1 MiB while in doubt.
 *
 * @example Usage
 * ```ts
 * import { AutoDecodeStream, toBytes } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * const file = new Blob([toBytes("ありがとう", { encoding: "shift_jis" })]);
 * const decoder = new AutoDecodeStream();
 * let text = "";
 * for await (const chunk of file.stream().pipeThrough(decoder)) text += chunk;
 * assert.equal(text, "ありがとう");
 * assert.equal(decoder.encoding, "shift_jis");
 * ```
 */
export class AutoDecodeStream extends TransformStream<Uint8Array, string> {
  readonly #decoder: AutoDecoder;

  /**
   * Makes a stream that has not chosen yet.
   *
   * @param options The error policy, and a hint at the language.
   */
  constructor(options: AutoDecodeStreamOptions = {}) {
    const { errors, language } = options;
    const decoder = new AutoDecoder({ errors, language, model: MODEL });
    super(transformer<Uint8Array, string>((chunk, final) => {
      assertBytes("decode a chunk", chunk);
      return decoder.decode(chunk, final);
    }, new Uint8Array(0)));
    this.#decoder = decoder;
  }

  /**
   * The chosen encoding. It is set before the first text that is not ASCII
   * comes out, or else at the end. When a new byte shows that a related encoding
   * fits better, and reads everything so far alike, that one takes over.
   *
   * @returns The encoding's name, or undefined while there is no choice.
   */
  get encoding(): string | undefined {
    return this.#decoder.verdict?.guesses[0].encoding;
  }

  /**
   * The ranking behind the choice, as `detectEncoding` gives it.
   *
   * @returns The guesses, best first, or undefined while there is no choice.
   */
  get guesses(): EncodingGuess[] | undefined {
    return this.#decoder.verdict?.guesses.map((guess) => ({ ...guess }));
  }
}
