// Ranks the legacy encodings for a sample, and says how sure the ranking is.

import {
  type Candidate,
  DAMAGED_UTF8,
  knownCandidates,
  otherCandidate,
  type Reader,
} from "./_candidates.ts";
import { isCommonCharacter, isMultibyte } from "./_characters.ts";
import { askChardet } from "./_chardet.ts";
import { declaredEncoding } from "./_declaration.ts";
import { agree, type Reading, scoreReadings } from "./_readings.ts";
import type { EncodingGuess } from "./guess.ts";
import { hintedTags } from "./languages.ts";
import type { Sample } from "./sample.ts";
import type { Model, RankOptions } from "./verdict.ts";

// What a prior is multiplied by. Templates declare Latin-1 whatever they hold.
const HINTED = 3000;
const DECLARED = 30000;
const DECLARED_LATIN1 = 300;
/** The cost that chardet takes off a reading that it is sure of. */
const OPINION_WEIGHT = 2;
/** With fewer non-ASCII words, chardet is no better than chance. */
const OPINION_WORDS = 8;
/** A lead of less than this is unsure. */
const CLEAR_LEAD = 3;

const NOISE_PRIOR_COST = 10;
const MAX_GUESSES = 5;
/** A multi-byte reading further behind is not worth loading its codec for. */
const WORTH_CHECKING = 10;

function isSingleByte(encoding: string): boolean {
  return !isMultibyte(encoding) && !/^(utf|iso-2022)/.test(encoding);
}

/** The name under which the detector reports a codec. */
function reportedName(encoding: string): string {
  return encoding === "iso-8859-1" ? "latin1" : encoding;
}

function findCandidate(encoding: string): Candidate | undefined {
  const name = { latin1: "iso-8859-1", gbk: "gb18030" }[encoding] ?? encoding;
  return knownCandidates().find((known) => known.encoding === name) ??
    otherCandidate(name);
}

function candidatesFor(
  sample: Sample,
  declared: Candidate | undefined,
  { agreeing }: RankOptions,
): readonly Candidate[] {
  let candidates = knownCandidates();
  if (declared) {
    candidates = [declared, ...candidates.filter((c) => c !== declared)];
  }
  if (agreeing) {
    const current = findCandidate(agreeing.encoding)!;
    return candidates.filter((other) => agree(current, other, agreeing.bytes));
  }
  const mayBeUtf8 = sample.goodUtf8 * 2 >= sample.badUtf8;
  return mayBeUtf8 ? [...candidates, DAMAGED_UTF8] : candidates;
}

/** The best readings, less multi-byte ones that do not decode or only repeat. */
function shortlist(readings: Reading[], sample: Sample): Reading[] {
  const kept: Reading[] = [];
  const texts = new Set<string>();
  for (const reading of readings) {
    if (kept.length === MAX_GUESSES) break;
    const { encoding } = reading.candidate;
    if (isMultibyte(encoding)) {
      const lag = reading.cost - (kept[0] ?? reading).cost;
      if (!reading.alive || lag > WORTH_CHECKING) continue;
      // EUC-JP and GB18030 have the same kana, and GB18030 has Windows' euro.
      if (sample.words.highBytes.every((byte) => byte === 0x80)) continue;
      const text = sample.decodeExcerpt(encoding);
      if (text === undefined || texts.has(text)) continue;
      texts.add(text);
    }
    kept.push(reading);
  }
  return kept;
}

function consult(
  readings: Reading[],
  sample: Sample,
): void {
  const { accented, highBytes } = sample.words;
  const text = accented.flatMap(({ bytes }) => [...bytes, 0x20]);
  const opinions = [...askChardet(Uint8Array.from(text))]
    .map(([name, confidence]) => ({
      named: knownCandidates().find(({ encoding }) => encoding === name),
      confidence,
    }));
  for (const reading of readings) {
    const support = opinions.filter(({ named }) =>
      named &&
      (named === reading.candidate || reading.agreesWith(named, highBytes))
    ).map(({ confidence }) => confidence);
    reading.cost -= OPINION_WEIGHT * Math.max(0, ...support);
  }
  readings.sort((a, b) => Number(b.alive) - Number(a.alive) || a.cost - b.cost);
}

function rank(
  sample: Sample,
  options: RankOptions,
): EncodingGuess[] {
  const hinted = options.language ? hintedTags(options.language) : [];
  const name = declaredEncoding(sample.head);
  const declared = name ? findCandidate(name) : undefined;
  const isLatin1 = (candidate: Candidate | undefined) =>
    candidate?.encoding === "iso-8859-1" ||
    candidate?.encoding === "windows-1252";
  const favour = (candidate: Candidate, { tag }: Reader) => {
    // UTF-8 can hold any language.
    const hint = hinted.length && (!tag || hinted.includes(tag)) ? HINTED : 1;
    if (isLatin1(declared)) {
      return isLatin1(candidate) ? hint * DECLARED_LATIN1 : hint;
    }
    return candidate === declared ? hint * DECLARED : hint;
  };
  const candidates = candidatesFor(sample, declared, options);
  const { readings, noise } = scoreReadings(sample.words, candidates, favour);

  const kept = shortlist(readings, sample);
  if (!kept.length) return [];

  const noiseCost = noise + NOISE_PRIOR_COST;
  const rival = Math.min(noiseCost, kept[1]?.alive ? kept[1].cost : Infinity);
  if (
    rival - kept[0].cost < CLEAR_LEAD &&
    sample.words.accented.length >= OPINION_WORDS
  ) consult(kept, sample);
  return toGuesses(kept, noiseCost);
}

function toGuesses(readings: Reading[], noiseCost: number): EncodingGuess[] {
  const odds = (cost: number) => Math.exp(readings[0].cost - cost);
  const weights = readings.map(({ alive, cost }) => alive ? odds(cost) : 0);
  const total = weights.reduce((sum, weight) => sum + weight, odds(noiseCost));
  return readings.map(({ candidate, tag }, i) => {
    const encoding = reportedName(candidate.encoding);
    const confidence = total ? weights[i] / total : 0;
    return tag
      ? { encoding, confidence, language: tag.split("-")[0] }
      : { encoding, confidence };
  });
}

export const MODEL: Model = { rank, isSingleByte, isCommonCharacter };
