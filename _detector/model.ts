// Ranks the legacy encodings for a sample, and says how sure the ranking is.

import {
  asciiCandidates,
  type Candidate,
  declaredCandidate,
  ebcdicCandidates,
  knownCandidate,
  type Reader,
  utf8Candidate,
} from "./_candidates.ts";
import { isCommonCharacter } from "./_characters.ts";
import { costIn, unknownOdds } from "./_doubt.ts";
import { isEbcdic } from "./_ebcdic.ts";
import { Expectation } from "./_favour.ts";
import { type Evidence, type Reading, scoreReadings } from "./_readings.ts";
import { screen } from "./_screen.ts";
import { type Finalist, shortlist } from "./_shortlist.ts";
import { utf8Cost } from "./_utf8.ts";
import type { Words } from "./_word_reader.ts";
import type { EncodingGuess } from "./guess.ts";
import type { Sample } from "./sample.ts";
import type { Model, Ranking, RankOptions } from "./verdict.ts";

const MAX_GUESSES = 5;
/** What a word must save as UTF-8 to count as that, and all such words together. */
const UTF8_WORD_SAVING = 5;
const UTF8_PART_SAVING = 8;
/** The confidence that a hinted language needs to overrule valid UTF-8. */
const OVER_VALID_UTF8 = 0.9;
/** Odds of an unknown encoding that are worth a second look. */
const SUSPECT = 0.03;

interface Contest {
  finalists: Finalist[];
  /** The odds of an encoding that the model lacks, against the first finalist. */
  unknown: number;
}

function isSingleByte(encoding: string): boolean {
  if (/^(utf|iso-2022|hz)/.test(encoding) || isEbcdic(encoding)) return false;
  return knownCandidate(encoding)?.isSingleByte ?? true;
}

function guessOf(encoding: string, confidence: number, tag?: string) {
  const name = encoding === "iso-8859-1" ? "latin1" : encoding;
  return tag
    ? { encoding: name, confidence, language: tag.split("-")[0] }
    : { encoding: name, confidence };
}

function toGuesses({ finalists, unknown }: Contest): EncodingGuess[] {
  const { cost: least } = finalists[0].reading;
  const weights = finalists.map(({ reading: { alive, cost } }) =>
    alive ? Math.exp(least - cost) : 0
  );
  const total = weights.reduce((sum, weight) => sum + weight, unknown);
  return finalists.map(({ encoding, reading }, i) =>
    guessOf(encoding, weights[i] / total, reading.reader.tag)
  );
}

/** Fills a short list with the best of the encodings that were set aside. */
function addAlsoRans(
  guesses: EncodingGuess[],
  named: Candidate[],
  rest: Candidate[],
  bytes: readonly number[],
): void {
  for (const candidate of rest) {
    if (guesses.length === MAX_GUESSES) return;
    if (!candidate.isSingleByte || candidate.lacksAll(bytes)) continue;
    if (named.some((other) => other.agreesWith(candidate, bytes))) continue;
    named.push(candidate);
    guesses.push(guessOf(candidate.encoding, 0, candidate.readers[0].tag));
  }
}

function candidatesFor(
  { declared }: Expectation,
  { agreeing, without }: RankOptions,
): readonly Candidate[] {
  let candidates = asciiCandidates();
  if (declared) {
    const { encoding } = declared;
    candidates = [
      declared,
      ...candidates.filter((c) => c.encoding !== encoding),
    ];
  }
  if (without) candidates = candidates.filter((c) => c.encoding !== without);
  if (!agreeing) return candidates;
  const current = knownCandidate(agreeing.encoding) ??
    declaredCandidate(agreeing.encoding)!;
  return candidates.filter((c) => current.agreesWith(c, agreeing.bytes));
}

/** Whether the words that are valid UTF-8 read far better as that. */
function hasUtf8Words(reading: Reading, { accented }: Evidence): boolean {
  const costOf = costIn(reading);
  const saving = accented.filter(({ isUtf8 }) => isUtf8).reduce(
    (sum, word) =>
      sum + Math.max(0, costOf(word) - utf8Cost(word) - UTF8_WORD_SAVING),
    0,
  );
  return saving > UTF8_PART_SAVING;
}

/** The ranking as EBCDIC, unless `rival` reads the same words better. */
function rankEbcdic(
  { ebcdicWords: words }: Sample,
  rival: Candidate,
  expectation: Expectation,
  { mayBeEbcdic, without }: RankOptions,
): EncodingGuess[] | undefined {
  if (!words || !mayBeEbcdic) return undefined;
  const candidates = ebcdicCandidates().filter((c) => c.encoding !== without);
  const result = contest([...candidates, rival], words, words, expectation);
  const winner = result.finalists[0].reading.candidate;
  return winner === rival ? undefined : toGuesses(result);
}

function mayBeUtf8(sample: Sample, options: RankOptions): boolean {
  if (options.agreeing || options.legacyOnly) return false;
  const { goodUtf8, badUtf8, words } = sample;
  const isOnlyCut = badUtf8 === 1 && !words.legacyRuns && !words.counts[0xff];
  return goodUtf8 * 2 >= badUtf8 || isOnlyCut;
}

function evidenceOf(words: Words, { legacyOnly }: RankOptions): Evidence {
  if (!legacyOnly) return words;
  const { neighbours, highBytes, counts, length } = words;
  const accented = words.accented.filter(({ isUtf8 }) => !isUtf8);
  return { accented, neighbours, highBytes, counts, length };
}

/** The best readings among some candidates, and the odds that none is right. */
function contest(
  candidates: readonly Candidate[],
  evidence: Evidence,
  words: Words,
  expectation: Expectation,
): Contest {
  const readings = scoreReadings(evidence, candidates, expectation.favour);
  const finalists = shortlist(readings, evidence, MAX_GUESSES);
  const best = finalists[0]?.reading;
  if (!best?.reader.tag) return { finalists, unknown: best ? 0 : Infinity };
  const odds = unknownOdds(best, evidence, words);
  return { finalists, unknown: odds / expectation.forEncoding(best.candidate) };
}

function rank(sample: Sample, options: RankOptions): Ranking {
  const expectation = new Expectation(sample.head, options.language);
  const { words } = sample;
  const evidence = evidenceOf(words, options);
  const all = candidatesFor(expectation, options);
  const utf8 = mayBeUtf8(sample, options) ? [utf8Candidate()] : [];
  let { kept, rest } = screen(evidence.accented, all, expectation.priorOf);
  let result = contest([...kept, ...utf8], evidence, words, expectation);
  const rival = result.finalists[0]?.reading.candidate ?? all[0];
  const ebcdic = rankEbcdic(sample, rival, expectation, options);
  if (ebcdic) return { guesses: ebcdic, hasUtf8Words: false };
  // The screen only saves time: if the winner reads badly, all get a hearing.
  if (result.unknown > SUSPECT) {
    const unusual = all[0] === expectation.declared ? expectation.unusual : [];
    const everyone = [...all, ...unusual, ...utf8];
    if (everyone.length > kept.length + utf8.length) {
      result = contest(everyone, evidence, words, expectation);
      rest = () => [];
    }
  }
  const best = result.finalists[0]?.reading;
  if (!best) return { guesses: [], hasUtf8Words: false };
  const guesses = toGuesses(result);
  if (guesses.length < MAX_GUESSES && !options.bestOnly) {
    const named = result.finalists.map(({ reading }) => reading.candidate);
    addAlsoRans(guesses, named, rest(), words.highBytes);
  }
  return { guesses, hasUtf8Words: hasUtf8Words(best, evidence) };
}

function rankValid(
  sample: Sample,
  options: RankOptions,
): EncodingGuess[] | undefined {
  const expectation = new Expectation(sample.head, options.language);
  const all = asciiCandidates();
  if (sample.isAscii) return rankEbcdic(sample, all[0], expectation, options);
  const isHinted = ({ tag }: Reader) => expectation.hinted.includes(tag!);
  const hinted = all.filter(({ readers }) => readers.some(isHinted));
  const { words } = sample;
  const result = contest(
    [utf8Candidate(), ...hinted],
    words,
    words,
    expectation,
  );
  const { reading } = result.finalists[0];
  if (!isHinted(reading.reader)) return undefined;
  const guesses = toGuesses(result);
  return guesses[0].confidence > OVER_VALID_UTF8 ? guesses : undefined;
}

export const MODEL: Model = {
  rank,
  rankValid,
  isSingleByte,
  isCommonCharacter,
};
