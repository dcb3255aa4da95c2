// Decodes a stream whose encoding is not known. Bytes that every encoding still
// in the running reads alike pass at once; the first that does not is held,
// with what follows it, until there is enough to decide on.

import { concatBytes } from "../_internal/bytes.ts";
import { isAscii, isUtf8 } from "../_internal/well_formed.ts";
import { Decoder } from "../_codecs/decoder.ts";
import type { DecodeErrors } from "../_codecs/error_handling.ts";
import { EBCDIC_SPACE, isEbcdic, mayBeEbcdic } from "./_ebcdic.ts";
import { Hold } from "./_hold.ts";
import {
  ESC,
  mayOpenShift,
  OPENING_LENGTH,
  opensShift,
  TILDE,
} from "./_shifted.ts";
import { startsUtf8, uncutLength } from "./_utf8.ts";
import { hasOddControl, wideEncoding } from "./_wide.ts";
import { EXCERPT_BYTES, Sample } from "./sample.ts";
import {
  assertLanguage,
  judge,
  type Model,
  type Verdict,
  verdictOf,
} from "./verdict.ts";

export type { Verdict };

export interface AutoDecoderOptions {
  errors?: DecodeErrors;
  language?: string;
  /** If this is left out, `prepare` loads it. */
  model?: Model;
}

/** How much of what has passed is kept, as the context of the next word. */
const RECENT_BYTES = 128;
/** A start with a control in it needs this many bytes to show if it is wide. */
const OPENING_BYTES = 64;
/** This many non-ASCII bytes of UTF-8 outweigh a character that is cut off. */
const OUTWEIGHING_BYTES = 256;
/** A choice that `flush` forced is final once this much has been judged. */
const REVISABLE_BYTES = 1 << 16;
const EMPTY = new Uint8Array();

function isClearlyUtf8(chunk: Uint8Array): boolean {
  return isUtf8(chunk) || startsUtf8(chunk) &&
      chunk.filter((byte) => byte >= 0x80).length >= OUTWEIGHING_BYTES;
}

/** Its space is ASCII's `@`, and so must not pass before the text that follows. */
function startsLikeEbcdic(head: Uint8Array): boolean {
  const first = head.findIndex((byte) => byte !== EBCDIC_SPACE);
  return first > 0 && head[first] >= 0x80 || mayBeEbcdic(head);
}

/** The synchronous core of `AutoDecodeStream`. */
export class AutoDecoder {
  readonly #errors: DecodeErrors | undefined;
  readonly #language: string | undefined;
  #model: Model | undefined;
  #decoder: Decoder;
  #verdict: Verdict | undefined;
  /** The bytes that may not pass undecided; undefined once all may. */
  #stops: Uint8Array | undefined = new Uint8Array(0x100).fill(1, 0x80);
  #hold: Hold | undefined;
  /** A few bytes that cannot be placed without the next chunk. */
  #carry: Uint8Array = EMPTY;
  #head: Uint8Array = EMPTY;
  #recent: Uint8Array = EMPTY;
  /** The evidence for a single-byte verdict, which a new byte may refine. */
  #sample: Sample | undefined;

  constructor({ errors, language, model }: AutoDecoderOptions = {}) {
    assertLanguage("decode", language);
    this.#errors = errors;
    this.#language = language;
    this.#model = model;
    this.#decoder = new Decoder({ errors });
    this.#stopAtShifts(1);
  }

  /**
   * Undefined while all is ASCII or held. A single-byte encoding may later give
   * way to another that reads all of the bytes so far alike, and a choice that
   * `flush` forced to any other.
   */
  get verdict(): Verdict | undefined {
    return this.#verdict;
  }

  /**
   * An independent, lenient decoder for the same stream. Its `offset` is that
   * of the first byte whose text has not come out: held bytes are not in it.
   */
  fork(encoding?: string): Decoder {
    return this.#decoder.fork(encoding);
  }

  /** Loads the model, unless `chunk` cannot call for it whatever follows. */
  async prepare(chunk: Uint8Array): Promise<void> {
    if (!this.#stops || this.#model) return;
    const mayBeOther = this.#language !== undefined && !isAscii(chunk) ||
      !this.#head.length && mayBeEbcdic(chunk);
    if (!mayBeOther && isClearlyUtf8(chunk)) return;
    this.#model = (await import("./model.ts")).MODEL;
  }

  /** The text that is certain so far. The last call must be `final`. */
  decode(chunk: Uint8Array, final: boolean): string {
    let bytes = this.#carry.length ? this.#withCarry(chunk) : chunk;
    if (!this.#head.length && !this.#hold && !this.#verdict) {
      const isOdd = hasOddControl(bytes.subarray(0, OPENING_BYTES)) ||
        bytes.every((byte) => byte === EBCDIC_SPACE);
      const least = isOdd ? OPENING_BYTES : 2;
      if (bytes.length < least && !final) return this.#keep(bytes);
      const head = bytes.subarray(0, EXCERPT_BYTES);
      const model = startsUtf8(head) ? undefined : this.#model;
      if (
        startsLikeEbcdic(head) || wideEncoding(head, model?.isCommonCharacter)
      ) {
        this.#hold = new Hold("wide");
      }
    }
    let text = "";
    while (this.#stops) {
      if (!this.#hold) {
        const end = this.#passable(bytes, final);
        text += this.#pass(bytes.subarray(0, end));
        bytes = bytes.subarray(end);
        if (!bytes.length) break;
        if (bytes[0] < 0x80 && bytes.length < OPENING_LENGTH && !final) {
          return text + this.#keep(bytes);
        }
        this.#hold = new Hold(this.#sample ? "line" : "evidence");
      }
      bytes = bytes.subarray(this.#hold.take(bytes));
      const ended = final && !bytes.length;
      if (!this.#hold.isFull && !ended) return text;
      text += this.#decide(this.#hold, ended);
      if (this.#carry.length) bytes = this.#withCarry(bytes);
    }
    if (final) this.#verdict ??= this.#judge(this.#gather(EMPTY, true));
    return text + this.#decoder.decode(bytes, final);
  }

  /**
   * Decides on what is held and gives its text, for input that has gone idle.
   * The stream goes on. Only an unfinished character stays held.
   */
  flush(): string {
    const hold = this.#hold;
    if (!hold && this.#carry[0] === TILDE && this.#head.length) {
      // A prompt is likelier to end here than HZ is to pause.
      return this.#pass(this.#withCarry(EMPTY));
    }
    if (!hold) return this.#flushOpening();
    if (this.#sample) return this.#decide(hold, false);
    const held = hold.bytes;
    const isNarrow = this.#head.length > 0 || !hasOddControl(held);
    const judged = isNarrow && startsUtf8(held)
      ? held.subarray(0, uncutLength(held))
      : held;
    if (!judged.length) return "";
    const sample = this.#gather(judged, false);
    const verdict = this.#judge(sample);
    const { encoding } = verdict.guesses[0];
    this.#hold = undefined;
    if (encoding !== "utf-8" || !sample.isAscii) this.#adopt(verdict);
    const isFinal = sample.isSurelyUtf8 || isEbcdic(encoding) ||
      /^(utf-[13]|iso-2022|hz)/.test(encoding) ||
      this.#head.length + held.length >= REVISABLE_BYTES;
    if (isFinal && this.#verdict) {
      this.#stops = undefined;
      return this.#decoder.decode(held, false);
    }
    const trial = this.#decoder.fork();
    trial.decode(judged, false);
    const whole = held.subarray(0, trial.offset - this.#decoder.offset);
    this.#keep(held.subarray(whole.length));
    if (sample.isAscii) return this.#pass(whole);
    this.#head = concatBytes([this.#head, this.#recent, whole]);
    this.#recent = EMPTY;
    return this.#decoder.decode(whole, false);
  }

  /** Lets out a start that was too short to show whether it is wide. */
  #flushOpening(): string {
    if (this.#head.length || this.#verdict || !this.#carry.length) return "";
    this.#hold = new Hold("wide");
    this.#hold.take(this.#withCarry(EMPTY));
    return this.flush();
  }

  #stopAtShifts(stop: 0 | 1): void {
    this.#stops![ESC] = this.#stops![TILDE] = stop;
  }

  #withCarry(bytes: Uint8Array): Uint8Array {
    const joined = concatBytes([this.#carry, bytes]);
    this.#carry = EMPTY;
    return joined;
  }

  #keep(bytes: Uint8Array): string {
    this.#carry = new Uint8Array(bytes);
    return "";
  }

  /** How many of `bytes` can pass with no further decision. */
  #passable(bytes: Uint8Array, final: boolean): number {
    const stops = this.#stops!;
    const length = bytes.length;
    for (let i = 0; i < length; i++) {
      if (stops[bytes[i]] === 0) continue;
      if (bytes[i] >= 0x80 || opensShift(bytes, i)) return i;
      if (!final && mayOpenShift(bytes, i)) return i;
    }
    return length;
  }

  #pass(bytes: Uint8Array): string {
    const room = Math.max(0, EXCERPT_BYTES - this.#head.length);
    if (room) this.#head = concatBytes([this.#head, bytes.subarray(0, room)]);
    const later = bytes.subarray(room).subarray(-RECENT_BYTES);
    this.#recent = concatBytes([this.#recent, later]).subarray(-RECENT_BYTES);
    return this.#decoder.decode(bytes, false);
  }

  #gather(held: Uint8Array, final: boolean): Sample {
    return new Sample().add(
      concatBytes([this.#head, this.#recent, held]),
      final,
    );
  }

  #judge(sample: Sample): Verdict {
    return judge(sample, {
      model: this.#model,
      language: this.#language,
      narrow: this.#head.length > 0,
    });
  }

  #decide(hold: Hold, ended: boolean): string {
    const held = hold.bytes;
    if (this.#sample) this.#refine(this.#sample, held, ended);
    else {
      const judged = ended ? held : hold.whole;
      const sample = this.#gather(judged, ended);
      const verdict = this.#judge(sample);
      if (verdict.doubtful && !ended && hold.widen()) return "";
      const { encoding, language } = verdict.guesses[0];
      // What only looked like ISO-2022 or UTF-16 has decided nothing.
      if (encoding === "utf-8" && sample.isAscii && !ended) {
        this.#hold = undefined;
        // As in a whole input, only the first shift is given a hearing.
        if (sample.excerpt.length) this.#stops![sample.excerpt[0]] = 0;
        this.#carry = new Uint8Array(held.subarray(judged.length));
        return this.#pass(judged);
      }
      this.#adopt(verdict);
      if (language && this.#model!.isSingleByte(encoding)) {
        this.#sample = sample;
        this.#stopAtShifts(0);
      } else this.#stops = undefined;
    }
    this.#hold = undefined;
    for (const byte of this.#sample?.words.highBytes ?? []) {
      this.#stops![byte] = 0;
    }
    return this.#pass(held);
  }

  #refine(sample: Sample, held: Uint8Array, ended: boolean): void {
    const { guesses: [{ encoding }], binary } = this.#verdict!;
    const agreeing = { encoding, bytes: [...sample.words.highBytes] };
    const before = concatBytes([
      this.#head.subarray(-RECENT_BYTES),
      this.#recent,
    ]);
    sample.add(concatBytes([before, held]), ended);
    const language = this.#language;
    const { guesses } = this.#model!.rank(sample, { language, agreeing });
    if (guesses.length) this.#adopt(verdictOf(guesses, binary));
  }

  #adopt(verdict: Verdict): void {
    this.#verdict = verdict;
    const options = {
      encoding: verdict.guesses[0].encoding,
      errors: this.#errors,
    };
    this.#decoder = new Decoder(options, this.#decoder.offset);
  }
}
