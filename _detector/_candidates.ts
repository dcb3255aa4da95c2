// Joins each encoding to the models of the languages that are written in it.
// Nothing is unpacked until a word is scored with it.

import { lazy } from "../_internal/lazy.ts";
import { Decoder } from "../_codecs/decoder.ts";
import { CharacterModel, isMultibyte } from "./_characters.ts";
import { isEbcdic } from "./_ebcdic.ts";
import { ASCII_LETTER_COST, letterModel } from "./_letters.ts";
import { Shapes } from "./_shape.ts";
import { utf8Cost } from "./_utf8.ts";
import { isAsciiLetter, type Word } from "./_words.ts";
import { ENCODINGS, GUESTS, LANGUAGES } from "./languages.ts";

/** One language in one encoding. */
export interface Reader {
  readonly tag: string | undefined;
  readonly prior: number;
  cost(word: Word): number;
}

const UNKNOWN_LETTER_COST = 3.6;
const CHOICE_OF_SHAPE = 0.4;

class LetterReader implements Reader {
  readonly tag: string;
  readonly prior: number;
  readonly #candidate: Candidate;
  #model: ReturnType<typeof letterModel> | undefined;
  #symbols: Uint8Array | undefined;

  constructor(tag: string, prior: number, candidate: Candidate) {
    this.tag = tag;
    this.prior = prior;
    this.#candidate = candidate;
  }

  cost(word: Word): number {
    const model = this.#model ??= letterModel(this.tag);
    this.#symbols ??= model.symbolsOf(this.#candidate.characters!);
    return model.cost(word, this.#symbols);
  }
}

function characterReader(tag: string, prior: number, encoding: string): Reader {
  const model = lazy(() => new CharacterModel(tag, encoding));
  return { tag, prior, cost: (word) => model().cost(word) };
}

/** cp864 has several shapes of each Arabic letter, in either order of writing. */
function shapedReaders(reader: Reader): Reader[] {
  const { tag, prior } = reader;
  const cost = (word: Word) =>
    reader.cost(word) + CHOICE_OF_SHAPE * word.bytes.length;
  const reversed = (word: Word) => ({
    ...word,
    bytes: word.bytes.toReversed(),
  });
  return [
    { tag, prior: prior / 2, cost },
    { tag, prior: prior / 2, cost: (word) => cost(reversed(word)) },
  ];
}

/** An encoding that the bytes may be in. */
export class Candidate {
  readonly encoding: string;
  readonly isSingleByte: boolean;
  readonly readers: Reader[] = [];
  /** The sum of its readers' priors. */
  prior = 0;
  #characters: string | undefined;
  #shapes: Shapes | undefined;

  constructor(encoding: string) {
    this.encoding = encoding;
    this.isSingleByte = encoding !== "utf-8" && !isMultibyte(encoding);
  }

  /** For a single-byte encoding, each byte's character, or U+FFFD. */
  get characters(): string | undefined {
    if (!this.isSingleByte) return undefined;
    return this.#characters ??= charactersOf(this.encoding);
  }

  get shapes(): Shapes | undefined {
    if (!this.isSingleByte) return undefined;
    return this.#shapes ??= new Shapes(this.characters!);
  }

  /** Whether a byte is part of no character. */
  lacks(byte: number): boolean {
    if (!this.isSingleByte) return byte === 0xff && this.encoding !== "utf-8";
    return this.characters!.charCodeAt(byte) === 0xfffd;
  }

  /** Whether it is a single-byte encoding that has none of `bytes`. */
  lacksAll(bytes: readonly number[]): boolean {
    return this.isSingleByte && bytes.every((byte) => this.lacks(byte));
  }

  /** Whether both are single-byte encodings, and read each of `bytes` alike. */
  agreesWith(other: Candidate, bytes: readonly number[]): boolean {
    if (!this.isSingleByte || !other.isSingleByte) return false;
    const a = this.characters!, b = other.characters!;
    for (let i = 0; i < bytes.length; i++) {
      if (a.charCodeAt(bytes[i]) !== b.charCodeAt(bytes[i])) return false;
    }
    return true;
  }
}

const allBytes = lazy(() => new Uint8Array(0x100).map((_, byte) => byte));

function charactersOf(encoding: string): string {
  return new Decoder({ encoding, errors: "replace", keepBom: true })
    .decode(allBytes(), true);
}

function readersOf(tag: string, prior: number, candidate: Candidate): Reader[] {
  const { encoding, isSingleByte } = candidate;
  if (!isSingleByte) return [characterReader(tag, prior, encoding)];
  const reader = new LetterReader(tag, prior, candidate);
  return encoding === "cp864" ? shapedReaders(reader) : [reader];
}

const byName = lazy(() => {
  const all = new Map(ENCODINGS.map((name) => [name, new Candidate(name)]));
  for (const { tag, weight, encodings } of [...LANGUAGES, ...GUESTS]) {
    for (const name in encodings) {
      const candidate = all.get(name)!;
      const prior = weight * encodings[name];
      candidate.readers.push(...readersOf(tag, prior, candidate));
      candidate.prior += prior;
    }
  }
  return all;
});

/** The model's encodings that keep ASCII, the more common first. */
export const asciiCandidates: () => readonly Candidate[] = lazy(() =>
  [...byName().values()].filter(({ encoding }) => !isEbcdic(encoding))
);

export const ebcdicCandidates: () => readonly Candidate[] = lazy(() =>
  [...byName().values()].filter(({ encoding }) => isEbcdic(encoding))
);

/** UTF-8 with damage, or with so few characters that it may be an accident. */
export const utf8Candidate: () => Candidate = lazy(() => {
  const candidate = new Candidate("utf-8");
  candidate.readers.push({ tag: undefined, prior: 100, cost: utf8Cost });
  return candidate;
});

/** The candidate for a codec's name, if the model has one. */
export function knownCandidate(encoding: string): Candidate | undefined {
  const name = { latin1: "iso-8859-1", gbk: "gb18030", cp936: "gb18030" };
  return byName().get(name[encoding as keyof typeof name] ?? encoding);
}

function unknownLanguageCost({ bytes }: Word): number {
  let cost = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] >= 0x80) cost += UNKNOWN_LETTER_COST;
    else if (isAsciiLetter(bytes[i])) cost += ASCII_LETTER_COST;
  }
  return cost;
}

/** A single-byte encoding, as it may hold any alphabet that the model knows. */
export function inAnyLanguage(encoding: string): Candidate {
  const candidate = new Candidate(encoding);
  for (const { tag, weight, encodings } of LANGUAGES) {
    if (Object.keys(encodings).some(isMultibyte)) continue;
    candidate.readers.push(new LetterReader(tag, weight / 10, candidate));
  }
  return candidate;
}

/** A single-byte superset of ASCII, as it may hold any language, known or not. */
function openCandidate(encoding: string): Candidate | undefined {
  const candidate = inAnyLanguage(encoding);
  const characters = candidate.characters!;
  const keepsAscii = allBytes().subarray(0x20, 0x7f)
    .every((byte) => characters.charCodeAt(byte) === byte);
  if (characters.length !== 0x100 || !keepsAscii) return undefined;
  candidate.readers.push({
    tag: undefined,
    prior: 0.1,
    cost: unknownLanguageCost,
  });
  return candidate;
}

/** A declared encoding with less than this prior is not tied to its languages. */
const WELL_KNOWN = 0.1;
const declared = new Map<string, Candidate | undefined>();

/** The candidate for an encoding that a document names, if it could be true. */
export function declaredCandidate(encoding: string): Candidate | undefined {
  if (
    /^(utf|ucs|hz|iso-2022|replacement|x-user)/.test(encoding) ||
    isEbcdic(encoding)
  ) {
    return undefined;
  }
  const known = knownCandidate(encoding);
  const isUsual = known?.readers.some(({ prior }) => prior >= WELL_KNOWN);
  if (known && (isUsual || !known.isSingleByte)) return known;
  if (!declared.has(encoding)) declared.set(encoding, openCandidate(encoding));
  return declared.get(encoding) ?? known;
}
