import { asBuffer } from "../_internal/bytes.ts";
import { KitchenError } from "../_internal/kitchen_error.ts";
import { hex } from "../_internal/notation.ts";
import { type DECODE_ERRORS, Decoder } from "../_codecs/decoder.ts";
import type { DecodeErrors } from "../_codecs/error_handling.ts";
import type { Verdict } from "../_detector/verdict.ts";
import {
  type Bypass,
  countLines,
  PlacedDecoder,
  type StreamDecoder,
} from "../converters/placed_decoder.ts";
import { displayName, fileSize, IDLE, readBytes } from "./_input.ts";

export interface TextSourceOptions {
  /** Detected if left out. With `mixed`, that of what is not Unicode. */
  encoding?: string;
  mixed?: boolean;
  language?: string;
  errors: typeof DECODE_ERRORS[number];
  /** The verdict on the file, if it has been examined already. */
  verdict?: Verdict;
  /** Hears each new verdict before the text that follows from it. */
  onVerdict(verdict: Verdict): void;
}

interface Inner extends StreamDecoder {
  verdict?: Verdict;
  prepare?(chunk: Uint8Array): Promise<void>;
}

const LF = 0x0a;

/** Reads an input through the decoder that suits it, and words its errors. */
export class TextSource {
  /** Whether the input paused after the last piece. */
  isIdle = false;
  /** Whether any text has come out. */
  hasText = false;
  readonly #path: string;
  readonly #options: TextSourceOptions;
  #decoder: PlacedDecoder<Inner> | undefined;
  #heard: Verdict | undefined;
  #text = "";
  /** The line of `#text`. A file's is found only for an error, by reading again. */
  #line: number | undefined;

  constructor(path: string, options: TextSourceOptions) {
    this.#path = path;
    this.#options = options;
  }

  /** The encoding, as far as it is known. */
  get encoding(): string {
    return this.#options.encoding ?? this.#heard?.guesses[0].encoding ??
      "utf-8";
  }

  /** Whether it keeps no chunk of a file beyond the next. */
  get copiesInput(): boolean {
    return !this.#options.mixed;
  }

  /** Whether the input started with a byte-order mark. */
  hadMark(): boolean {
    const encodings = this.#options.mixed
      ? ["utf-8", "utf-16"]
      : [this.encoding];
    return encodings.some((encoding) => this.#decoder!.hadMark(encoding));
  }

  /** Under `strict` it yields all that comes before a bad byte, and throws. */
  async *pieces(
    chunks: AsyncIterable<Uint8Array> = readBytes(this.#path, {
      tellsIdle: true,
    }),
    bypass?: Bypass,
  ): AsyncGenerator<string> {
    const isFile = fileSize(this.#path) !== undefined;
    if (!isFile || this.#options.mixed) this.#line = 1;
    const open = await this.#opener(isFile);
    const decoder = new PlacedDecoder(open, this.#options.errors);
    this.#decoder = decoder;
    if (!isFile) bypass &&= this.#countingLines(bypass);
    for await (const chunk of chunks) {
      this.isIdle = chunk === IDLE;
      await decoder.inner.prepare?.(chunk);
      yield* this.#pass(
        this.isIdle ? decoder.flush() : decoder.decode(chunk, false, bypass),
      );
    }
    this.isIdle = false;
    yield* this.#pass(decoder.decode(new Uint8Array(0), true));
  }

  /** An error about the character at `index` of the last piece. */
  errorAt(index: number, problem: string): Promise<KitchenError> {
    const offset = this.#decoder!.offsetOf(index, this.encoding);
    return this.#error(index, offset, problem);
  }

  /** Counts the lines that `bypass` takes, if a byte shows where each ends. */
  #countingLines(bypass: Bypass): Bypass | undefined {
    const { encoding } = this.#options;
    const lf = new Decoder({ encoding }).decode(Uint8Array.of(LF), true);
    if (lf !== "\n") return undefined;
    return (decoder, chunk) => {
      const shortcut = bypass(decoder, chunk);
      if (!shortcut || shortcut.text) return shortcut;
      const taken = asBuffer(chunk, chunk.length - shortcut.rest.length);
      for (let i = 0; (i = taken.indexOf(LF, i) + 1);) this.#line!++;
      return shortcut;
    };
  }

  async #opener(isFile: boolean): Promise<(errors: DecodeErrors) => Inner> {
    const { encoding, language, mixed, verdict } = this.#options;
    if (mixed) {
      const { MixedDecoder } = await import("../_detector/mixed_decoder.ts");
      return (errors) =>
        new MixedDecoder({ errors, language, fallback: encoding });
    }
    if (encoding === undefined && !isFile) {
      const { AutoDecoder } = await import("../_detector/auto_decoder.ts");
      return (errors) => new AutoDecoder({ errors, language });
    }
    if (encoding === undefined) {
      const { examine } = await import("./_sniff.ts");
      this.#hear(verdict ?? await examine(this.#path, language));
    }
    return (errors) => new Decoder({ encoding: this.encoding, errors });
  }

  #hear(verdict: Verdict | undefined): void {
    const last = this.#heard;
    const isOld = verdict?.guesses[0].encoding === last?.guesses[0].encoding &&
      verdict?.mixed === last?.mixed;
    if (verdict && !isOld) this.#options.onVerdict(this.#heard = verdict);
  }

  async *#pass(text: string): AsyncGenerator<string> {
    const { inner, fault } = this.#decoder!;
    if (this.#line) this.#line += countLines(this.#text);
    this.#text = text;
    this.#hear(inner.verdict);
    this.hasText ||= text !== "";
    yield text;
    if (!fault) return;
    const shown = Array.from(fault.bytes, (byte) => `0x${hex(byte, 2)}`);
    const mayBeMixed = !this.#options.mixed &&
      (fault.encoding === "utf-8" || this.#heard?.mixed);
    throw await this.#error(
      text.length,
      fault.start,
      `cannot decode ${shown.join(" ")} as ${fault.encoding} ` +
        `(${fault.reason}); --errors replace goes on, and -f names another ` +
        `encoding${mayBeMixed ? "; convert --mixed reads several" : ""}`,
    );
  }

  async #error(
    index: number,
    offset: number | undefined,
    problem: string,
  ): Promise<KitchenError> {
    const line = this.#line
      ? this.#line + countLines(this.#text.slice(0, index))
      : await this.#lineAt(offset!);
    const byte = offset === undefined ? "" : `, byte ${offset}`;
    return new KitchenError(
      `${displayName(this.#path)}: line ${line}${byte}: ${problem}`,
    );
  }

  async #lineAt(offset: number): Promise<number> {
    const decoder = new Decoder({ encoding: this.encoding });
    let line = 1;
    for await (const chunk of readBytes(this.#path)) {
      line += countLines(decoder.decode(chunk.subarray(0, offset), false));
      if ((offset -= chunk.length) <= 0) break;
    }
    return line;
  }
}
