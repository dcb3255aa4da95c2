// Joins each encoding to the models of the languages that are written in it.

import { lazy } from "../_internal/lazy.ts";
import { Decoder } from "../_codecs/decoder.ts";
import { CharacterModel, isMultibyte } from "./_characters.ts";
import { ASCII_LETTER_COST, letterModel } from "./_letters.ts";
import { Shapes } from "./_shape.ts";
import { utf8Cost } from "./_utf8.ts";
import { isAsciiLetter, type Word } from "./_words.ts";
import { ENCODINGS, LANGUAGES } from "./languages.ts";

/** One language in one encoding. */
export interface Reader {
  tag: string | undefined;
  prior: number;
  cost(word: Word): number;
}

export interface Candidate {
  encoding: string;
  readers: Reader[];
  /** For a single-byte encoding, each byte's character, or U+FFFD. */
  characters?: string;
  shapes?: Shapes;
}

const ALL_BYTES = Uint8Array.from({ length: 0x100 }, (_, byte) => byte);
const ASCII: string = String.fromCharCode(
  ...ALL_BYTES.subarray(0, 0x80),
);

const UNKNOWN_LETTER_COST = 3.6;

/** A word's cost if all that is known is that non-ASCII bytes cost `highCost`. */
export function flatCost({ bytes }: Word, highCost: number): number {
  let cost = 0;
  for (let i = 0; i < bytes.length; i++) {
    if (bytes[i] >= 0x80) cost += highCost;
    else if (isAsciiLetter(bytes[i])) cost += ASCII_LETTER_COST;
  }
  return cost;
}

function charactersOf(encoding: string): string {
  return new Decoder({ encoding, errors: "replace", keepBom: true })
    .decode(ALL_BYTES, true);
}

function letterReader(tag: string, prior: number, characters: string): Reader {
  const model = letterModel(tag);
  const symbols = model.symbolsOf(characters);
  return { tag, prior, cost: (word) => model.cost(word, symbols) };
}

function characterReader(tag: string, prior: number, encoding: string): Reader {
  const model = new CharacterModel(tag, encoding);
  return { tag, prior, cost: (word) => model.cost(word) };
}

function candidate(encoding: string): Candidate {
  const characters = isMultibyte(encoding) ? undefined : charactersOf(encoding);
  const readers = LANGUAGES.filter(({ encodings }) => encodings[encoding])
    .map(({ tag, weight, encodings }) =>
      characters
        ? letterReader(tag, weight * encodings[encoding], characters)
        : characterReader(tag, weight * encodings[encoding], encoding)
    );
  const shapes = characters ? new Shapes(characters) : undefined;
  return { encoding, readers, characters, shapes };
}

/** The model's encodings, the more common first. The first call unpacks it. */
export const knownCandidates: () => readonly Candidate[] = lazy(() =>
  ENCODINGS.map(candidate)
);

export const DAMAGED_UTF8: Candidate = {
  encoding: "utf-8",
  readers: [{ tag: undefined, prior: 100, cost: utf8Cost }],
  characters: undefined,
  shapes: undefined,
};

const others = new Map<string, Candidate | undefined>();

/**
 * A single-byte superset of ASCII that the model lacks, which may hold any
 * language, known or not. Undefined for any other kind of encoding.
 */
export function otherCandidate(encoding: string): Candidate | undefined {
  if (others.has(encoding)) return others.get(encoding);
  const characters = charactersOf(encoding);
  let other: Candidate | undefined;
  if (characters.length === 0x100 && characters.startsWith(ASCII)) {
    const readers = LANGUAGES
      .filter(({ encodings }) => !Object.keys(encodings).some(isMultibyte))
      .map(({ tag, weight }) => letterReader(tag, weight / 10, characters));
    readers.push({
      tag: undefined,
      prior: 0.1,
      cost: (word) => flatCost(word, UNKNOWN_LETTER_COST),
    });
    other = { encoding, readers, characters, shapes: new Shapes(characters) };
  }
  others.set(encoding, other);
  return other;
}
