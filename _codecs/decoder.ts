// Applies an error policy to a codec's decoding, for whole and streamed input.

import { assertOneOf, assertString } from "../_internal/arguments.ts";
import { concatBytes } from "../_internal/bytes.ts";
import { hex } from "../_internal/notation.ts";
import {
  assertFitsString,
  LEAST_STRING_LIMIT,
  stringLimit,
} from "../_internal/string_limit.ts";
import type { Codec, DecodeJob, Fault, Reading } from "./_codec.ts";
import { BULK_LENGTH, unitsToString } from "./_native.ts";
import { Scratch } from "./_scratch.ts";
import { decodeShort } from "./_short.ts";
import { decodeByRoute } from "./_string_routes.ts";
import type { DecodeErrors, DecodeOptions } from "./error_handling.ts";
import { UnicodeDecodeError } from "./errors.ts";
import { getCodec } from "./registry.ts";

export const DECODE_ERRORS = [
  "replace",
  "strict",
  "ignore",
  "backslashreplace",
  "surrogateescape",
] as const;

/** So many bytes fit in a string even if each becomes an escape such as `\xff`. */
export const PIECE_BYTES = 1 << 24;

const NO_BYTES = new Uint8Array(0);
const NO_UNITS = new Uint16Array(0);
const scratch = new Scratch((length) => new Uint16Array(length));

function assertFits(length: number): void {
  assertFitsString("decode the bytes", length, "use a DecodeStream");
}

/** The text of a whole input. A short, clean one needs no `Decoder`. */
export function decodeWhole(bytes: Uint8Array, options: DecodeOptions): string {
  const { encoding = "utf-8", errors = "replace" } = options;
  const isPlain = bytes.length < BULK_LENGTH &&
    (errors === "replace" || errors === "strict");
  return isPlain && decodeShort(getCodec(encoding), bytes) ||
    new Decoder(options).decode(bytes, true);
}

/** Decodes one stream. Where its chunks are cut makes no difference. */
export class Decoder {
  readonly #codec: Codec;
  readonly #errors: DecodeErrors;
  /** Whether a byte-order mark is still to be dropped. */
  #dropBom: boolean;
  #state = 0;
  /** The start of a sequence that the next chunk finishes. */
  #pending: Uint8Array = NO_BYTES;
  /** How many bytes came before `#pending`. */
  #offset: number;

  /** `offset` is where in a longer stream this decoder takes over. */
  constructor(
    { encoding = "utf-8", errors = "replace", keepBom }: DecodeOptions = {},
    offset: number = 0,
  ) {
    if (
      errors !== "strict" && errors !== "replace" &&
      typeof errors !== "function"
    ) {
      assertOneOf("decode", "errors", errors, DECODE_ERRORS);
    }
    this.#codec = getCodec(encoding);
    this.#errors = errors;
    this.#dropBom = !keepBom && errors !== "surrogateescape" && !offset;
    this.#offset = offset;
  }

  /** How many bytes of the stream are decoded. */
  get offset(): number {
    return this.#offset;
  }

  /** How it reads, if it holds nothing back and is past any byte-order mark. */
  get reading(): Reading | undefined {
    if (this.#pending.length || this.#dropBom) return undefined;
    const reversible = this.#errors === "surrogateescape";
    return { codec: this.#codec, state: this.#state, reversible };
  }

  /** Moves past whole characters that a route has converted. */
  pass(bytes: number): void {
    this.#offset += bytes;
  }

  /** A lenient decoder for the same stream, from `offset` on. */
  fork(encoding: string = this.#codec.name): Decoder {
    const fork = new Decoder({ encoding }, this.#offset);
    if (fork.#codec === this.#codec) fork.#state = this.#state;
    return fork;
  }

  /** The text of the next chunk; `final` says that it is the last. */
  decode(chunk: Uint8Array, final: boolean): string {
    if (chunk.length > PIECE_BYTES && this.#mayOverflow(chunk.length)) {
      return this.#decodeLong(chunk, final);
    }
    const bytes = this.#pending.length
      ? concatBytes([this.#pending, chunk])
      : chunk;
    const job: DecodeJob = {
      bytes,
      read: 0,
      units: NO_UNITS,
      written: 0,
      final,
      state: this.#state,
      reversible: this.#errors === "surrogateescape",
    };
    let text = this.#codec.decodeBulk?.(job) ?? "";
    if (job.read < bytes.length) text += this.#decodeRest(job, text === "");
    this.#state = job.state;
    this.#offset += job.read;
    this.#pending = job.read < bytes.length
      ? new Uint8Array(bytes.subarray(job.read))
      : NO_BYTES;
    if (!this.#dropBom || !text) return text;
    this.#dropBom = false;
    return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
  }

  /** Whether so many more bytes could give more text than a string holds. */
  #mayOverflow(length: number): boolean {
    const errors = this.#errors;
    const unitsPerByte = errors === "backslashreplace" ? 4 : 1;
    return typeof errors === "function" ||
      (this.#pending.length + length) * unitsPerByte > LEAST_STRING_LIMIT;
  }

  /** Measures first, so that text which cannot fit never fills the heap. */
  #decodeLong(chunk: Uint8Array, final: boolean): string {
    if (chunk.length > stringLimit()) {
      const errors = typeof this.#errors === "string" ? this.#errors : "ignore";
      // In a single-byte encoding the bytes' number tells without reading them.
      if (this.#codec.maxBytesPerUnit === 1 && errors !== "ignore") {
        assertFits(chunk.length);
      }
      const trial = new Decoder(
        { encoding: this.#codec.name, errors },
        this.#offset,
      );
      trial.#state = this.#state;
      trial.#pending = this.#pending;
      trial.#forEachPiece(chunk, final, () => {});
    }
    const parts: string[] = [];
    this.#forEachPiece(chunk, final, (text) => parts.push(text));
    return parts.join("");
  }

  #forEachPiece(
    chunk: Uint8Array,
    final: boolean,
    visit: (text: string) => void,
  ): void {
    for (
      let start = 0, length = 0;
      start < chunk.length;
      start += PIECE_BYTES
    ) {
      const end = start + PIECE_BYTES;
      const isLast = final && end >= chunk.length;
      const text = this.decode(chunk.subarray(start, end), isLast);
      assertFits(length += text.length);
      visit(text);
    }
  }

  #decodeRest(job: DecodeJob, isFirst: boolean): string {
    job.units = scratch.borrow(job.bytes.length - job.read);
    decodeByRoute(this.#codec, job);
    for (let fault; (fault = this.#codec.decode(job));) {
      if (isFirst && job.written === 0) this.#dropBom = false;
      const replacement = this.#skip(job, fault);
      assertFits(job.written + replacement.length);
      const room = replacement.length + job.bytes.length - job.read;
      job.units = scratch.grow(job.units, job.written, room);
      for (let i = 0; i < replacement.length; i++) {
        job.units[job.written++] = replacement.charCodeAt(i);
      }
    }
    assertFits(job.written);
    const text = unitsToString(job.units, job.written);
    scratch.giveBack(job.units);
    return text;
  }

  /** Moves past a bad sequence, and returns the text that stands for it. */
  #skip(job: DecodeJob, { length, reason }: Fault): string {
    const errors = this.#errors;
    const { bytes, read } = job;
    job.read += length;
    if (errors === "replace") return "\ufffd";
    if (errors === "ignore") return "";
    let text = "";
    if (errors === "backslashreplace") {
      for (let i = read; i < job.read; i++) text += `\\x${hex(bytes[i], 2)}`;
      return text;
    }
    if (errors === "surrogateescape" && bytes[read] >= 0x80) {
      // PEP 383 has no escape for ASCII bytes; decoding resumes at the first.
      for (let i = read; i < job.read && bytes[i] >= 0x80; i++) {
        text += String.fromCharCode(0xdc00 + bytes[i]);
      }
      job.read = read + text.length;
      return text;
    }
    const start = this.#offset + read;
    const error = new UnicodeDecodeError(
      new Uint8Array(bytes.subarray(read, job.read)),
      { encoding: this.#codec.name, start, end: start + length, reason },
    );
    if (typeof errors !== "function") throw error;
    text = errors(error);
    assertString("use the result of the errors function", text);
    return text;
  }
}
