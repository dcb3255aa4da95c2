// Applies an error policy to a codec's encoding, for whole and streamed input.

import { assertOneOf, wrongType } from "../_internal/arguments.ts";
import { concatBytes, isBytes } from "../_internal/bytes.ts";
import { isHighSurrogate, isSurrogate } from "../_internal/code_units.ts";
import { hex } from "../_internal/notation.ts";
import type { Codec, EncodeJob } from "./_codec.ts";
import { BULK_LENGTH } from "./_native.ts";
import { Scratch } from "./_scratch.ts";
import { clusterEnd, clusterStart, equivalents } from "./_spellings.ts";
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
/** Longer text is encoded in pieces, since its room could pass an array's limit. */
const PIECE_UNITS = 1 << 26;
/** A Vietnamese letter in its longest form: a vowel, its mark and a tone. */
const LETTER_UNITS = 3;
const scratch = new Scratch((length) => new Uint8Array(length));

/** A point in a job from which it can be run again. */
type Checkpoint = Pick<EncodeJob, "read" | "written" | "state">;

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

  /** Its codec, if it holds nothing back and never returns to a written letter. */
  get idleCodec(): Codec | undefined {
    const isIdle = !this.#pending && !this.#portable && !this.#respells();
    return isIdle ? this.#codec : undefined;
  }

  /** Moves past text that a route has converted. */
  pass(units: number): void {
    this.#offset += units;
  }

  /**
   * The bytes of the next chunk. With `final` nothing is held back and the
   * output is in its initial state; more text may still follow.
   */
  encode(chunk: string, final: boolean): Uint8Array<ArrayBuffer> {
    if (chunk.length > PIECE_UNITS) return this.#encodeLong(chunk, final);
    const whole = this.#pending + chunk;
    const text = final ? whole : this.#settled(whole);
    const { bytes, read, written } = this.#run(text, final);
    this.#offset += read;
    this.#pending = whole.slice(read);
    if (written === bytes.length) return bytes;
    scratch.giveBack(bytes);
    return bytes.slice(0, written);
  }

  #encodeLong(chunk: string, final: boolean): Uint8Array<ArrayBuffer> {
    const parts: Uint8Array[] = [];
    for (let start = 0; start < chunk.length; start += PIECE_UNITS) {
      const end = start + PIECE_UNITS;
      parts.push(
        this.encode(chunk.slice(start, end), final && end >= chunk.length),
      );
    }
    return concatBytes(parts);
  }

  /** Whether a missing letter or mark is first tried in an equivalent form. */
  #respells(): boolean {
    const { respells, unicode } = this.#codec;
    return !this.#portable &&
      (respells || this.#errors === "translit" && !unicode);
  }

  /** `text` without an end that the next chunk may join onto. */
  #settled(text: string): string {
    let end = text.length;
    if (isHighSurrogate(text.charCodeAt(end - 1))) end--;
    const start = this.#respells() ? clusterStart(text, end - 1) : -1;
    return text.slice(0, start < 0 ? end : start);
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
    if (this.#respells()) this.#runRespelling(job);
    else {
      this.#codec.encodeBulk?.(job);
      while (!this.#codec.encode(job)) this.#skip(job);
    }
    if (final) this.#codec.unshift?.(job);
    if (writesBom) this.#needsBom = false;
    this.#state = job.state;
    return job;
  }

  #runRespelling(job: EncodeJob): void {
    let last = { read: job.read, written: job.written, state: job.state };
    this.#codec.encodeBulk?.(job);
    while (!this.#codec.encode(job)) {
      if (!this.#respell(job, last)) this.#skip(job);
      last = { read: job.read, written: job.written, state: job.state };
    }
  }

  /** Writes the letter and marks around a missing character in another form. */
  #respell(job: EncodeJob, last: Checkpoint): boolean {
    const start = clusterStart(job.text, job.read);
    if (start < last.read) return false;
    let end = clusterEnd(job.text, start);
    while (!this.#rewrite(job, last, start, end)) {
      // A further mark, such as an underline, must not take the letter with it.
      end = Math.min(end - 1, start + LETTER_UNITS);
      if (!this.#codec.respells || end <= job.read) return false;
    }
    return true;
  }

  /** Writes the text from `start` to `end` in another form, or stays in place. */
  #rewrite(
    job: EncodeJob,
    last: Checkpoint,
    start: number,
    end: number,
  ): boolean {
    const { text, read: missing, final } = job;
    const cluster = text.slice(start, end);
    let forms = equivalents(cluster);
    if (this.#errors === "translit" && cluster.length > 1) {
      forms = [...forms, cluster.normalize("NFKC")];
    }
    if (!forms.length) return false;
    if (start < missing) {
      // The letter is written already. Running up to it again finds its place.
      Object.assign(job, last, { text: text.slice(0, start), final: true });
      this.#codec.encode(job);
      Object.assign(job, { text, final });
    }
    job.read = end;
    if (forms.some((form) => this.#insert(job, form))) return true;
    job.read = start;
    this.#codec.encode(job);
    return false;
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
        : this.#codec.whyRefused?.(codePoint) ??
          "the encoding has no such character",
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
