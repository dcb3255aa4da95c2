// Decodes a stream, and can say where in its bytes a character was.

import { concatBytes } from "../_internal/bytes.ts";
import { type DECODE_ERRORS, Decoder } from "../_codecs/decoder.ts";
import type { DecodeErrors } from "../_codecs/error_handling.ts";
import type { UnicodeDecodeError } from "../_codecs/errors.ts";
import type { Shortcut } from "../_codecs/transcoder.ts";

/** A `Decoder`, or one of the detector's decoders. */
export interface StreamDecoder {
  decode(chunk: Uint8Array, final: boolean): string;
  flush?(): string;
  fork?(encoding?: string): Decoder;
}

/** Converts the start of a chunk without its text, and moves `decoder` past it. */
export type Bypass = (
  decoder: Decoder,
  chunk: Uint8Array,
) => Omit<Shortcut, "pieces"> | undefined;

/** Marks the first bad byte in decoded text, where no lone surrogate can be. */
const BAD = "\udfff";
const LONGEST_MARK = 4;
const EMPTY = new Uint8Array(0);

/** How many lines end in `text`. */
export function countLines(text: string): number {
  let count = 0;
  for (let i = 0; (i = text.indexOf("\n", i) + 1);) count++;
  return count;
}

export class PlacedDecoder<Inner extends StreamDecoder = StreamDecoder> {
  readonly inner: Inner;
  /** Under `strict`, the bad bytes at which the last piece of text ends. */
  fault: UnicodeDecodeError | undefined;
  #head: Uint8Array = EMPTY;
  // The bytes of the last piece, and what can decode them again.
  #bytes: Uint8Array = EMPTY;
  #replay: Decoder | undefined;

  constructor(
    open: (errors: DecodeErrors) => Inner,
    policy: typeof DECODE_ERRORS[number],
  ) {
    this.inner = open(
      policy !== "strict" ? policy : (error) => {
        this.fault ??= error;
        return BAD;
      },
    );
  }

  /** The next piece of text. `chunk` must not change until the next call. */
  decode(chunk: Uint8Array, final: boolean, bypass?: Bypass): string {
    const { inner } = this;
    if (this.#head.length < LONGEST_MARK) {
      this.#head = concatBytes([this.#head, chunk.subarray(0, LONGEST_MARK)]);
    }
    const replay = inner.fork?.();
    const { text = "", rest = chunk } =
      inner instanceof Decoder && bypass?.(inner, chunk) || {};
    if (text || rest === chunk) this.#remember(chunk, replay);
    else [this.#bytes, this.#replay] = [rest, inner.fork!()];
    return this.#upToFault(text + inner.decode(rest, final));
  }

  /** The text of what is held, for input that has gone idle. */
  flush(): string {
    this.#remember(EMPTY, this.inner.fork?.());
    return this.#upToFault(this.inner.flush?.() ?? "");
  }

  /** Whether the stream, in this encoding, started with a byte-order mark. */
  hadMark(encoding: string): boolean {
    if (!/^(utf-[^7]|cesu|gb18030)/.test(encoding)) return false;
    return [2, 3, 4].some((length) =>
      this.#head.length >= length &&
      !new Decoder({ encoding }).decode(this.#head.subarray(0, length), true)
    );
  }

  /** The offset of the character at `index` of the last piece, if it is known. */
  offsetOf(index: number, encoding: string): number | undefined {
    const replay = this.#replay?.fork(encoding);
    if (!replay) return undefined;
    let offset = replay.offset;
    for (let i = 0, units = 0; units <= index && i < this.#bytes.length; i++) {
      offset = replay.offset;
      units += replay.decode(this.#bytes.subarray(i, i + 1), false).length;
    }
    return offset;
  }

  #remember(chunk: Uint8Array, replay: Decoder | undefined): void {
    if (!replay) return;
    const unread = this.#bytes.subarray(
      replay.offset - (this.#replay?.offset ?? 0),
    );
    this.#bytes = unread.length ? concatBytes([unread, chunk]) : chunk;
    this.#replay = replay;
  }

  #upToFault(text: string): string {
    return this.fault ? text.slice(0, text.search(new RegExp(BAD, "u"))) : text;
  }
}
