import { concatBytes } from "../_internal/bytes.ts";
import { KitchenError } from "../_internal/kitchen_error.ts";
import { hex } from "../_internal/notation.ts";
import { type DECODE_ERRORS, Decoder } from "../_codecs/decoder.ts";
import type { DecodeErrors } from "../_codecs/error_handling.ts";
import type { UnicodeDecodeError } from "../_codecs/errors.ts";
import type { AutoDecoder, Verdict } from "../_detector/auto_decoder.ts";
import { displayName, fileSize, readBytes } from "./_input.ts";

export interface TextSourceOptions {
  /** Detected if left out. */
  encoding?: string;
  language?: string;
  errors: typeof DECODE_ERRORS[number];
  /** Hears each new verdict before the text that follows from it. */
  onVerdict(verdict: Verdict): void;
}

/** Marks the first bad byte in decoded text, where no lone surrogate can be. */
const BAD = "\udfff";

function countLines(text: string): number {
  let count = 0;
  for (let i = 0; (i = text.indexOf("\n", i) + 1);) count++;
  return count;
}

/** An input's text, piece by piece, and where in the input each character was. */
export class TextSource {
  readonly #path: string;
  readonly #options: TextSourceOptions;
  #encoding: string;
  #firstError: UnicodeDecodeError | undefined;
  // The last piece: its text, its first line, and what can decode it again.
  #text = "";
  #line = 1;
  #bytes: Uint8Array = new Uint8Array(0);
  #replay: Decoder | undefined;

  constructor(path: string, options: TextSourceOptions) {
    this.#path = path;
    this.#options = options;
    this.#encoding = options.encoding ?? "";
  }

  /** Under `strict` it yields all that comes before a bad byte, and throws. */
  async *pieces(
    chunks: AsyncIterable<Uint8Array> = readBytes(this.#path),
  ): AsyncGenerator<string> {
    const decoder = await this.#open();
    for await (const chunk of chunks) {
      if ("prepare" in decoder) await decoder.prepare(chunk);
      yield* this.#decode(decoder, chunk, false);
    }
    yield* this.#decode(decoder, new Uint8Array(0), true);
  }

  /** An error about the character at `index` of the last piece. */
  errorAt(index: number, problem: string): KitchenError {
    const replay = this.#replay!.fork(this.#encoding || "utf-8");
    let offset = replay.offset;
    for (let i = 0, units = 0; units <= index && i < this.#bytes.length; i++) {
      offset = replay.offset;
      units += replay.decode(this.#bytes.subarray(i, i + 1), false).length;
    }
    return this.#error(index, offset, problem);
  }

  #error(index: number, offset: number, problem: string): KitchenError {
    const line = this.#line + countLines(this.#text.slice(0, index));
    return new KitchenError(
      `${displayName(this.#path)}: line ${line}, byte ${offset}: ${problem}`,
    );
  }

  async #open(): Promise<Decoder | AutoDecoder> {
    const { encoding, language, errors: policy } = this.#options;
    const errors: DecodeErrors = policy !== "strict" ? policy : (error) => {
      this.#firstError ??= error;
      return BAD;
    };
    if (encoding !== undefined) return new Decoder({ encoding, errors });
    if (fileSize(this.#path) === undefined) {
      const { AutoDecoder } = await import("../_detector/auto_decoder.ts");
      return new AutoDecoder({ errors, language });
    }
    const { examine } = await import("./_sniff.ts");
    this.#hear(await examine(this.#path, language));
    return new Decoder({ encoding: this.#encoding, errors });
  }

  #hear(verdict: Verdict | undefined): void {
    if (!verdict || verdict.guesses[0].encoding === this.#encoding) return;
    this.#encoding = verdict.guesses[0].encoding;
    this.#options.onVerdict(verdict);
  }

  *#decode(
    decoder: Decoder | AutoDecoder,
    chunk: Uint8Array,
    final: boolean,
  ): Generator<string> {
    const replay = decoder.fork();
    const unread = this.#bytes.subarray(
      replay.offset - (this.#replay?.offset ?? 0),
    );
    this.#bytes = unread.length ? concatBytes([unread, chunk]) : chunk;
    this.#replay = replay;
    this.#line += countLines(this.#text);
    this.#text = decoder.decode(chunk, final);
    if ("verdict" in decoder) this.#hear(decoder.verdict);
    const error = this.#firstError;
    const end = error ? this.#text.search(new RegExp(BAD, "u")) : undefined;
    if (this.#text && end !== 0) yield this.#text.slice(0, end);
    if (!error) return;
    const shown = Array.from(error.bytes, (byte) => `0x${hex(byte, 2)}`).join(
      " ",
    );
    throw this.#error(
      end!,
      error.start,
      `cannot decode ${shown} as ${error.encoding} (${error.reason}); ` +
        "--errors replace goes on, and -f names another encoding",
    );
  }
}
