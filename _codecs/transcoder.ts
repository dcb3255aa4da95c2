// Bytes to bytes: a route for what is clean, and a decoder and an encoder, with
// their error policies, for the rest.

import { concatBytes } from "../_internal/bytes.ts";
import { encodesAlone, findRoute, ROUTE_LENGTH, routeJob } from "./_route.ts";
import { Scratch } from "./_scratch.ts";
import type { Decoder } from "./decoder.ts";
import type { Encoder } from "./encoder.ts";

/** Enough for a byte-order mark, or the end of a cut character, and one more. */
const HEAD_BYTES = 8;
/** The text of so many bytes fits in a string, even as escapes such as `\xff`. */
const LONGEST_PART = 1 << 25;
const scratch = new Scratch((length) => new Uint8Array(length));

/** What became of the clean start of a chunk. */
export interface Shortcut {
  /** The output, in pieces that last until `release` or the next shortcut. */
  pieces: Uint8Array[];
  /** Text that is decoded, and still to be encoded. */
  text: string;
  /** The input that is left, to be decoded after that text. */
  rest: Uint8Array;
}

/** Converts one stream of bytes to another encoding. */
export class Transcoder {
  readonly #decoder: Decoder;
  readonly #encoder: Encoder;
  #output: Uint8Array<ArrayBuffer> | undefined;

  constructor(decoder: Decoder, encoder: Encoder) {
    this.#decoder = decoder;
    this.#encoder = encoder;
  }

  /** The bytes of the next chunk; `final` says that it is the last. */
  transcode(chunk: Uint8Array, final: boolean): Uint8Array<ArrayBuffer> {
    const parts: Uint8Array[] = [];
    for (; chunk.length > LONGEST_PART; chunk = chunk.subarray(LONGEST_PART)) {
      parts.push(this.transcode(chunk.subarray(0, LONGEST_PART), false));
    }
    const { pieces, text, rest } = this.shortcut(chunk);
    const restText = text + this.#decoder.decode(rest, final);
    const last = this.#encoder.encode(restText, final);
    parts.push(...pieces);
    const bytes = parts.length ? concatBytes([...parts, last]) : last;
    this.release();
    return bytes;
  }

  /**
   * Converts the clean start of a long chunk with no string between, and moves
   * the decoder and the encoder past it.
   */
  shortcut(chunk: Uint8Array): Shortcut {
    const decoder = this.#decoder;
    const to = this.#encoder.idleCodec;
    if (chunk.length < ROUTE_LENGTH || !to?.shape) {
      return { pieces: [], text: "", rest: chunk };
    }
    // The first character goes the plain way, which knows of byte-order marks.
    let text = "";
    let read = 0;
    while (read < HEAD_BYTES && !(text && decoder.reading)) {
      text += decoder.decode(chunk.subarray(read, ++read), false);
    }
    const from = text && decoder.reading;
    const route = from && encodesAlone(to, text) && findRoute(from, to);
    if (!route) return { pieces: [], text, rest: chunk.subarray(read) };
    const head = this.#encoder.encode(text, true);
    const job = routeJob(chunk, read, this.#room(chunk, to.maxBytesPerUnit), 0);
    route.run(job);
    decoder.pass(job.read - read);
    this.#encoder.pass(job.units);
    const pieces = [head, job.bytes.subarray(0, job.written)];
    return { pieces, text: "", rest: chunk.subarray(job.read) };
  }

  /** Lets other streams use the memory of the last shortcut. */
  release(): void {
    if (this.#output) scratch.giveBack(this.#output);
    this.#output = undefined;
  }

  #room(chunk: Uint8Array, bytesPerUnit: number): Uint8Array {
    const length = chunk.length * bytesPerUnit;
    if (this.#output && this.#output.length >= length) return this.#output;
    return this.#output = scratch.borrow(length);
  }
}
