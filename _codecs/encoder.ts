// Applies an error policy to a codec's encoding, for whole and streamed input.

import { assertOneOf, wrongType } from "../_internal/arguments.ts";
import { isBytes } from "../_internal/bytes.ts";
import { isHighSurrogate, isSurrogate } from "../_internal/code_units.ts";
import { hex } from "../_internal/notation.ts";
import type { Codec, EncodeJob } from "./_codec.ts";
import { BULK_LENGTH } from "./_native.ts";
import { Scratch } from "./_scratch.ts";
import { lookAlikes } from "./_translit.ts";
import { DECODE_ERRORS } from "./decoder.ts";
import type { EncodeErrors, EncodeOptions } from "./error_handling.ts";
import { UnicodeEncodeError } from "./errors.ts";
import { getCodec } from "./registry.ts";

export const ENCODE_ERRORS = [
  ...DECODE_ERRORS,
  "xmlcharrefreplace",
  "translit",
] as const;

/** How bytes are decoded in a conversion that encodes under `errors`. */
export function decodingSide(
  errors: typeof ENCODE_ERRORS[number],
): typeof DECODE_ERRORS[number] {
  return DECODE_ERRORS.find((name) => name === errors) ?? "strict";
}

/** Room for a stateful encoding's header and its closing shift. */
const SHIFT_BYTES = 8;
const scratch = new Scratch((length) => new Uint8Array(length));

function backslashEscape(codePoint: number): string {
  if (codePoint <= 0xff) return `\\x${hex(codePoint, 2)}`;
  return codePoint <= 0xffff
    ? `\\u${hex(codePoint, 4)}`
    : `\\U${hex(codePoint, 8)}`;
}

/** Encodes one stream. Where its chunks are cut makes no difference. */
export class Encoder {
  readonly #codec: Codec;
  readonly #portable: boolean;
  #errors: EncodeErrors = "replace";
  #needsBom: boolean;
  #state = 0;
  /** The end of the last chunk, whose bytes depend on what follows. */
  #pending = "";
  /** How many units came before `#pending`. */
  #offset = 0;

  /** `portable` counts a character as missing if programs differ on its code. */
  constructor(
    { encoding = "utf-8", errors = "replace" }: EncodeOptions = {},
    portable: boolean = false,
  ) {
    this.errors = errors;
    this.#codec = getCodec(encoding);
    this.#portable = portable;
    this.#needsBom = this.#codec.writesBom ?? false;
  }

  get errors(): EncodeErrors {
    return this.#errors;
  }

  set errors(errors: EncodeErrors) {
    if (typeof errors !== "function") {
      assertOneOf("encode", "errors", errors, ENCODE_ERRORS);
    }
    this.#errors = errors;
  }

  /**
   * The bytes of the next chunk. With `final` nothing is held back and the
   * output is in its initial state; more text may still follow.
   */
  encode(chunk: string, final: boolean): Uint8Array<ArrayBuffer> {
    const whole = this.#pending + chunk;
    const isCut = !final && isHighSurrogate(whole.charCodeAt(whole.length - 1));
    const text = isCut ? whole.slice(0, -1) : whole;
    const { bytes, read, written } = this.#run(text, final);
    this.#offset += read;
    this.#pending = whole.slice(read);
    if (written === bytes.length) return bytes;
    scratch.giveBack(bytes);
    return bytes.slice(0, written);
  }

  #room(units: number): number {
    const { maxBytesPerUnit, unshift } = this.#codec;
    return units * maxBytesPerUnit + (unshift ? SHIFT_BYTES : 0);
  }

  #run(text: string, final: boolean): EncodeJob {
    const room = this.#room(text.length);
    // Single bytes fill their array, which then is the result without a copy.
    const isExact = room === text.length && room >= BULK_LENGTH;
    const job: EncodeJob = {
      text,
      read: 0,
      bytes: isExact ? new Uint8Array(room) : scratch.borrow(room),
      written: 0,
      final,
      state: this.#state,
      portable: this.#portable,
      reversible: this.#errors === "surrogateescape",
    };
    const writesBom = this.#needsBom && (text !== "" || final);
    // Decoding with surrogateescape keeps the mark, so it is not written twice.
    const hasBom = this.#errors === "surrogateescape" && text[0] === "\ufeff";
    if (writesBom && !hasBom) this.#insert(job, "\ufeff");
    this.#codec.encodeBulk?.(job);
    while (!this.#codec.encode(job)) this.#skip(job);
    if (final) this.#codec.unshift?.(job);
    if (writesBom) this.#needsBom = false;
    this.#state = job.state;
    return job;
  }

  /** Writes a replacement, or nothing and false if the encoding lacks it too. */
  #insert(job: EncodeJob, replacement: string | Uint8Array): boolean {
    const room = this.#room(replacement.length + job.text.length - job.read);
    job.bytes = scratch.grow(job.bytes, job.written, room);
    if (typeof replacement !== "string") {
      this.#codec.unshift?.(job);
      job.bytes.set(replacement, job.written);
      job.written += replacement.length;
      return true;
    }
    const { text, read, final, written, state } = job;
    job.text = replacement;
    job.read = 0;
    job.final = true;
    const fits = this.#codec.encode(job);
    job.text = text;
    job.read = read;
    job.final = final;
    if (!fits) Object.assign(job, { written, state });
    return fits;
  }

  /** Moves past a missing character, and writes what stands for it. */
  #skip(job: EncodeJob): void {
    const start = this.#offset + job.read;
    const codePoint = job.text.codePointAt(job.read)!;
    const character = String.fromCodePoint(codePoint);
    job.read += character.length;
    if (this.#substitute(job, codePoint)) return;
    const error = new UnicodeEncodeError(character, {
      encoding: this.#codec.name,
      start,
      end: start + character.length,
      reason: isSurrogate(codePoint)
        ? "lone surrogate"
        : "the encoding has no such character",
    });
    if (typeof this.#errors !== "function") throw error;
    const replacement = this.#errors.call(undefined, error);
    if (typeof replacement !== "string" && !isBytes(replacement)) {
      const action = "use the result of the errors function";
      throw wrongType(action, "a string or a Uint8Array", replacement);
    }
    if (!this.#insert(job, replacement)) throw error;
  }

  #substitute(job: EncodeJob, codePoint: number): boolean {
    switch (this.#errors) {
      case "ignore":
        return true;
      case "replace":
        return this.#insert(job, this.#codec.unicode ? "\ufffd" : "?");
      case "backslashreplace":
        return this.#insert(job, backslashEscape(codePoint));
      case "xmlcharrefreplace":
        return this.#insert(job, `&#${codePoint};`);
      case "translit":
        return lookAlikes(codePoint).some((text) => this.#insert(job, text));
      case "surrogateescape":
        return codePoint >= 0xdc80 && codePoint <= 0xdcff &&
          !this.#codec.wide && this.#insert(job, Uint8Array.of(codePoint));
      default:
        return false;
    }
  }
}
