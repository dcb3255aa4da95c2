// Tells UTF-8 from a legacy encoding within 8-bit lines. Bytes of a legacy
// encoding can be valid UTF-8 by accident, so the text's model has the last word.

import { isUtf8, sequenceLength } from "../_internal/well_formed.ts";
import { Decoder } from "../_codecs/decoder.ts";
import { isMultibyte } from "./_characters.ts";
import { textModel } from "./_text_model.ts";

/** The start and end of some bytes. */
export type Range = readonly [number, number];

const LF = 0x0a;
const CR = 0x0d;
/** No legacy text is valid UTF-8 for this many non-ASCII bytes. */
const SURELY_UTF8 = 12;
/** What it costs to take a valid line for legacy, and to mix within a word. */
const VALID_BY_ACCIDENT = 4;
const MIXED_WORD = 5;
/** What it costs that a line with legacy bytes has UTF-8 as well. */
const MIXED_LINE = 5;
const UNKNOWN_LANGUAGE = 5;
const UNDECODABLE = 15;
/** Two bytes of a multi-byte encoding pass for UTF-8 all the time. */
const LEAST_RUN_IN_MULTIBYTE = 6;

/** The lines of `bytes` that are not plain ASCII. */
export function* nonAsciiLines(bytes: Uint8Array): Generator<Range> {
  yield* nonAsciiRuns(bytes, 0, bytes.length, (b) => b !== LF && b !== CR);
}

/** No encoding has a byte under 0x30 inside a character. */
function nonAsciiWords(bytes: Uint8Array, [start, end]: Range) {
  return nonAsciiRuns(
    bytes,
    start,
    end,
    (b) => b >= 0x40 || b >= 0x30 && b < 0x3a,
  );
}

function* nonAsciiRuns(
  bytes: Uint8Array,
  start: number,
  end: number,
  isInside: (byte: number) => boolean,
): Generator<Range> {
  for (let i = start; i < end; i++) {
    if (bytes[i] < 0x80) continue;
    let from = i;
    while (from > start && isInside(bytes[from - 1])) from--;
    while (i < end && isInside(bytes[i])) i++;
    yield [from, i];
  }
}

function highBytes(bytes: Uint8Array, [start, end]: Range): number {
  let count = 0;
  for (let i = start; i < end; i++) count += bytes[i] >> 7;
  return count;
}

/** The runs of valid UTF-8 characters, other than ASCII, in a word. */
function validRuns(bytes: Uint8Array, [start, end]: Range): Range[] {
  const runs: Range[] = [];
  for (let i = start; i < end; i++) {
    const from = i;
    for (let length; i < end && (length = sequenceLength(bytes, i)) > 0;) {
      i += length;
    }
    if (i === from) continue;
    // A long run may end with a character that was cut off.
    const isCut = i < end && bytes[i] >= 0xc2 && bytes[i] <= 0xf4 &&
      i - sequenceLength(bytes, i) === end && i - from >= SURELY_UTF8 * 0.75;
    runs.push([from, isCut ? i = end : i]);
  }
  return runs;
}

function isMark(bytes: Uint8Array, i: number): boolean {
  return bytes[i] === 0xef && bytes[i + 1] === 0xbb && bytes[i + 2] === 0xbf;
}

/** What is left of `range` without `holes`, which are in order and inside it. */
function without([start, end]: Range, holes: Range[]): Range[] {
  const rest: Range[] = [];
  for (const [from, to] of [...holes, [end, end]]) {
    if (from > start) rest.push([start, from]);
    start = to;
  }
  return rest;
}

/** Whether a run is UTF-8 whatever the legacy encoding is. */
function isTelling(bytes: Uint8Array, [start, end]: Range): boolean {
  const lead = bytes[start];
  return end - start >= SURELY_UTF8 * 0.75 || isMark(bytes, start) ||
    lead === 0xe2 && bytes[start + 1] === 0x80 ||
    lead === 0xc3 && bytes[start - 1] >= 0x61 && bytes[start - 1] <= 0x7a;
}

/** The pieces of a line that is not UTF-8, less what is UTF-8 within it. */
export function legacyEvidence(bytes: Uint8Array, line: Range): Range[] {
  const holes = [...nonAsciiWords(bytes, line)].flatMap((word) =>
    isUtf8(bytes.subarray(...word))
      ? [word]
      : validRuns(bytes, word).filter((run) => isTelling(bytes, run))
  );
  return without(line, holes);
}

/** Bytes less every valid character of UTF-8 that is not ASCII. */
export function withoutUtf8(bytes: Uint8Array): Range[] {
  const all: Range = [0, bytes.length];
  return without(all, validRuns(bytes, all));
}

/** Finds the bytes that are in one legacy encoding. */
export class LegacyFinder {
  readonly #language: string | undefined;
  readonly #legacy: Decoder;
  readonly #utf8: Decoder = new Decoder({ keepBom: true });
  readonly #leastRun: number;

  constructor(encoding: string, language: string | undefined) {
    this.#language = language;
    this.#legacy = new Decoder({ encoding });
    const isWide = isMultibyte(encoding) ||
      this.#legacy.decode(Uint8Array.of(0xb0, 0xa1), true).length === 1;
    this.#leastRun = isWide ? LEAST_RUN_IN_MULTIBYTE : 0;
  }

  /** The ranges of whole lines that are legacy. */
  find(bytes: Uint8Array): Range[] {
    const ranges: Range[] = [];
    for (const line of nonAsciiLines(bytes)) {
      if (isUtf8(bytes.subarray(...line))) {
        if (this.#lead(bytes, line) < -VALID_BY_ACCIDENT) ranges.push(line);
        continue;
      }
      const words = Array.from(
        nonAsciiWords(bytes, line),
        (word) => this.#inWord(bytes, word),
      );
      const lead = words.reduce((sum, { lead }) => sum + lead, 0);
      if (lead < MIXED_LINE) ranges.push(line);
      else {for (const range of words.flatMap(({ legacy }) => legacy)) {
          ranges.push(range);
        }}
    }
    return ranges;
  }

  /** How much likelier some valid UTF-8 is as that than as legacy. */
  #lead(bytes: Uint8Array, range: Range): number {
    if (highBytes(bytes, range) >= SURELY_UTF8) return Infinity;
    let lead = 0;
    for (const word of nonAsciiWords(bytes, range)) {
      lead += this.#cost(bytes, word, [word]) - this.#cost(bytes, word, []);
    }
    return lead;
  }

  /** The legacy ranges of a word, and what its UTF-8 gains, if it has some. */
  #inWord(bytes: Uint8Array, word: Range): { legacy: Range[]; lead: number } {
    const isValid = isUtf8(bytes.subarray(...word));
    const believed = isValid
      ? [word]
      : validRuns(bytes, word).filter(([start, end]) =>
        end - start >= this.#leastRun || isMark(bytes, start)
      );
    if (!believed.length) return { legacy: [word], lead: 0 };
    const legacy = without(word, believed);
    const lead = isValid
      ? this.#lead(bytes, word)
      : this.#cost(bytes, word, [word]) - this.#cost(bytes, word, legacy) -
        MIXED_WORD;
    return lead > 0 ? { legacy, lead } : { legacy: [word], lead: 0 };
  }

  /** The cost of a word, if the `legacy` ranges are legacy and the rest UTF-8. */
  #cost(bytes: Uint8Array, [start, end]: Range, legacy: Range[]): number {
    let text = "";
    for (const [from, to] of [...legacy, [end, end]]) {
      text += this.#utf8.decode(bytes.subarray(start, from), true) +
        this.#legacy.decode(bytes.subarray(from, to), true);
      start = to;
    }
    const { alone, unknown } = textModel(this.#language)
      .score(text.replaceAll("\ufeff", ""));
    return alone + Math.min(unknown, UNKNOWN_LANGUAGE) +
      UNDECODABLE * (text.split("\ufffd").length - 1);
  }
}
