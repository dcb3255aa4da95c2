// Decodes a stream that mixes UTF-8, one legacy encoding and UTF-16. From the
// first line that is not UTF-8, it holds input until it knows that encoding.

import { describe } from "../_internal/arguments.ts";
import { concatBytes } from "../_internal/bytes.ts";
import { isAscii, isUtf8 } from "../_internal/well_formed.ts";
import { Decoder } from "../_codecs/decoder.ts";
import type { DecodeErrors } from "../_codecs/error_handling.ts";
import {
  legacyEvidence,
  LegacyFinder,
  nonAsciiLines,
  withoutUtf8,
} from "./_mixed_lines.ts";
import { type Part, Splitter } from "./_mixed_parts.ts";
import { textModel } from "./_text_model.ts";
import { MODEL } from "./model.ts";
import { Sample } from "./sample.ts";
import { assertLanguage, judge, type Verdict } from "./verdict.ts";

export interface MixedDecoderOptions {
  language?: string;
  /** The legacy encoding. If this is left out, it is detected. */
  fallback?: string;
  errors?: DecodeErrors;
}

const LF = 0x0a;
const EMPTY = new Uint8Array();
const NEWLINE = Uint8Array.of(LF);
/** The most that is held while the legacy encoding is unknown. */
const MAX_HELD = 1 << 20;
/** This much of the UTF-8 tells its language. */
const KNOWN_TEXT = 512;
/** The language of the UTF-8 may choose among guesses that are this likely. */
const PLAUSIBLE = 0.02;
const PLAIN_TEXT = "\n\r ,-.019AZaz+";

function keepsAscii(encoding: string): boolean {
  const bytes = Uint8Array.from(PLAIN_TEXT, (plain) => plain.charCodeAt(0));
  return new Decoder({ encoding }).decode(bytes, true) === PLAIN_TEXT;
}

/** The first encoding, or one that reads `bytes` alike and has those it lacks. */
function fullest(encodings: string[], bytes: Uint8Array): string {
  const [first = "latin1"] = encodings;
  const read = (encoding: string) =>
    new Decoder({ encoding }).decode(bytes.subarray(0, MAX_HELD), false);
  const text = read(first);
  if (!text.includes("\ufffd")) return first;
  return encodings.find((encoding) => {
    const other = read(encoding);
    return other.length === text.length && !other.includes("\ufffd") &&
      text.split("").every((c, i) => c === other[i] || c === "\ufffd");
  }) ?? first;
}

/** Where to cut `bytes` so that no line, or at least no character, is cut. */
function cutPoint(bytes: Uint8Array): number {
  const lineEnd = bytes.lastIndexOf(LF) + 1;
  if (lineEnd || bytes.length < MAX_HELD) return lineEnd;
  return bytes.findLastIndex((byte) => byte < 0x30) + 1 ||
    Math.max(bytes.findLastIndex((byte) => byte >= 0xc0), 0) || bytes.length;
}

export class MixedDecoder {
  readonly #language: string | undefined;
  readonly #errors: DecodeErrors | undefined;
  readonly #splitter: Splitter;
  readonly #used: Set<string> = new Set();
  #legacy: { encoding: string; finder: LegacyFinder } | undefined;
  #verdict: Verdict | undefined;
  /** The parts whose text has not come out, and their length. */
  #held: Part[] = [];
  #length = 0;
  /** Whether they start with a line that waits for the legacy encoding. */
  #isWaiting = false;
  #wide: { encoding: string; decoder: Decoder } | undefined;
  #knownText = "";

  constructor({ language, fallback, errors }: MixedDecoderOptions = {}) {
    assertLanguage("decode", language);
    // This checks `errors` before any input needs it.
    new Decoder({ errors });
    this.#language = language;
    this.#errors = errors;
    this.#splitter = new Splitter(language);
    if (fallback === undefined) return;
    if (!keepsAscii(fallback)) {
      throw new RangeError(
        `Cannot decode mixed encodings: the fallback ${
          describe(fallback)
        } does not keep ASCII as it is`,
      );
    }
    this.#adopt(fallback);
  }

  /** The detector's verdict on the legacy bytes, once it has been asked. */
  get verdict(): Verdict | undefined {
    return this.#verdict;
  }

  /** The encodings of the text so far. ASCII counts for none. */
  get encodings(): string[] {
    return [...this.#used];
  }

  /** The text that is certain so far. The last call must be `final`. */
  decode(chunk: Uint8Array, final: boolean): string {
    this.#hold(this.#splitter.split(chunk, final, final), final);
    const isDue = final || this.#length >= MAX_HELD;
    if (!isDue && (this.#isWaiting || !chunk.includes(LF))) return "";
    const text = this.#release(isDue, final);
    return final ? text + this.#endWide() : text;
  }

  /** Decides on the whole lines that are held, for input that has gone idle. */
  flush(): string {
    this.#hold(this.#splitter.split(EMPTY, true, false), false);
    return this.#release(true, false);
  }

  #hold(parts: Part[], final: boolean): void {
    for (const part of parts) {
      // The caller may use its chunk again.
      const bytes = final ? part.bytes : new Uint8Array(part.bytes);
      this.#held.push({ ...part, bytes });
      this.#length += bytes.length;
    }
  }

  /** Takes the held parts, joined, but for an unfinished last line. */
  #take(final: boolean): Part[] {
    const groups: Part[][] = [];
    for (const part of this.#held) {
      const last = groups.at(-1);
      if (last && last[0].wide === part.wide) last.push(part);
      else groups.push([part]);
    }
    const parts = groups.map((group) => ({
      ...group[0],
      bytes: group[1] ? concatBytes(group.map((p) => p.bytes)) : group[0].bytes,
    }));
    this.#held = [];
    this.#length = 0;
    const last = parts.at(-1);
    if (last && !last.wide && !final) {
      const end = cutPoint(last.bytes);
      const bytes = last.bytes.subarray(end);
      this.#hold([{ ...last, bytes, offset: last.offset + end }], true);
      last.bytes = last.bytes.subarray(0, end);
    }
    return parts;
  }

  #release(mustDecide: boolean, final: boolean): string {
    const parts = this.#take(final);
    const isOpen = ({ wide, bytes }: Part) => !wide && !isUtf8(bytes);
    this.#isWaiting = !this.#legacy && parts.some(isOpen);
    if (this.#isWaiting && !mustDecide) {
      const unfinished = this.#held;
      [this.#held, this.#length] = [[], 0];
      this.#hold(parts.concat(unfinished), true);
      return "";
    }
    if (this.#isWaiting) this.#detect(parts);
    this.#isWaiting = false;
    return parts.map((part) =>
      part.wide ? this.#decodeWide(part, part.wide) : this.#decodeNarrow(part)
    ).join("").replaceAll("\ufeff", "");
  }

  #detect(parts: Part[]): void {
    const pieces: Uint8Array[] = [];
    for (const { bytes } of parts.filter(({ wide }) => !wide)) {
      for (const line of nonAsciiLines(bytes)) {
        const whole = bytes.subarray(...line);
        if (isUtf8(whole)) this.#note(whole);
        else {
          for (const range of legacyEvidence(bytes, line)) {
            pieces.push(bytes.subarray(...range));
          }
          pieces.push(NEWLINE);
        }
      }
    }
    const evidence = concatBytes(pieces);
    let sample = new Sample().add(evidence, true);
    const ask = (language: string | undefined) =>
      judge(sample, { language, model: MODEL, narrow: true });
    let verdict = ask(this.#language);
    if (verdict.guesses.some(({ encoding }) => encoding === "utf-8")) {
      const rest = withoutUtf8(evidence).map((range) =>
        evidence.subarray(...range)
      );
      sample = new Sample().add(concatBytes(rest), true);
      verdict = ask(this.#language);
    }
    if (verdict.doubtful && !this.#language && this.#knownText) {
      const { guesses } = ask(textModel(undefined).languageOf(this.#knownText));
      const isPlausible = verdict.guesses.some(({ encoding, confidence }) =>
        encoding === guesses[0].encoding && confidence >= PLAUSIBLE
      );
      if (isPlausible) verdict = { ...verdict, guesses, rival: guesses[1] };
    }
    this.#verdict = verdict;
    const names = verdict.guesses.map(({ encoding }) => encoding);
    // Where only cut-off characters were found, later bytes will have to tell.
    if (sample.isAscii) this.#verdict = undefined;
    else this.#adopt(fullest(names.filter(keepsAscii), evidence));
  }

  #adopt(encoding: string): void {
    const language = this.#language ?? this.#verdict?.guesses[0].language;
    const finder = new LegacyFinder(encoding, language);
    this.#legacy = { encoding, finder };
  }

  /** Keeps the start of the UTF-8, whose language may be that of the rest. */
  #note(line: Uint8Array): void {
    const room = KNOWN_TEXT - this.#knownText.length;
    if (room <= 0) return;
    this.#knownText += new Decoder().decode(line.subarray(0, room), false) +
      " ";
  }

  #decodeNarrow({ bytes, offset }: Part): string {
    let text = bytes.length ? this.#endWide() : "";
    const read = (encoding: string, start: number, end: number) => {
      const piece = bytes.subarray(start, end);
      if (!this.#used.has(encoding) && !isAscii(piece)) {
        this.#used.add(encoding);
      }
      const options = { encoding, errors: this.#errors };
      text += new Decoder(options, offset + start).decode(piece, true);
    };
    if (!this.#legacy) {
      for (const line of nonAsciiLines(bytes.subarray(0, MAX_HELD))) {
        if (this.#knownText.length >= KNOWN_TEXT) break;
        this.#note(bytes.subarray(...line));
      }
    }
    let start = 0;
    let end = 0;
    for (const [from, to] of this.#legacy?.finder.find(bytes) ?? []) {
      if (!isAscii(bytes.subarray(end, from))) {
        read(this.#legacy!.encoding, start, end);
        read("utf-8", end, start = from);
      }
      end = to;
    }
    if (end) read(this.#legacy!.encoding, start, end);
    read("utf-8", end, bytes.length);
    return text;
  }

  #decodeWide({ bytes, offset }: Part, encoding: string): string {
    const rest = this.#wide?.encoding === encoding ? "" : this.#endWide();
    this.#used.add(encoding);
    this.#wide ??= {
      encoding,
      decoder: new Decoder({ encoding, errors: this.#errors }, offset),
    };
    return rest + this.#wide.decoder.decode(bytes, false);
  }

  #endWide(): string {
    const rest = this.#wide?.decoder.decode(EMPTY, true) ?? "";
    this.#wide = undefined;
    return rest;
  }
}
