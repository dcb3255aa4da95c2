// The order of the detector's questions: structure first, then the model.

import { assertString } from "../_internal/arguments.ts";
import { isPartWide } from "./_part_wide.ts";
import { namesCharacterSet, shiftedEncoding } from "./_shifted.ts";
import { markedEncoding, wideEncoding } from "./_wide.ts";
import type { EncodingGuess } from "./guess.ts";
import type { Sample } from "./sample.ts";

export interface RankOptions {
  language?: string;
  /** Allows only encodings that read these bytes as this encoding does. */
  agreeing?: { encoding: string; bytes: readonly number[] };
  /** Leaves out the words that are valid UTF-8. */
  legacyOnly?: boolean;
  /** Leaves out one encoding, to measure what becomes of an unknown one. */
  without?: string;
  mayBeEbcdic?: boolean;
  /** Leaves out the encodings that have no chance. */
  bestOnly?: boolean;
}

export interface Ranking {
  /** The different texts that the sample could be, best first; perhaps none. */
  guesses: EncodingGuess[];
  /** Whether some words are UTF-8, though the best guess is not. */
  hasUtf8Words: boolean;
}

/**
 * What only input that is not plainly UTF-8 needs. It is passed in, because its
 * counts and chardet are slow to import.
 */
export interface Model {
  rank(sample: Sample, options: RankOptions): Ranking;
  /** The guesses for valid UTF-8, if it is that only by accident. */
  rankValid(sample: Sample, options: RankOptions): EncodingGuess[] | undefined;
  /** Whether an encoding that was named keeps ASCII, with a byte a character. */
  isSingleByte(encoding: string): boolean;
  isCommonCharacter(unit: number): boolean;
}

/** The two kinds of text that one input holds. */
export type Mixture = "UTF-8 and legacy" | "8-bit and UTF-16";

/** What the detector makes of an input. */
export interface Verdict {
  /** Best first, and never empty. */
  guesses: EncodingGuess[];
  /** Whether the best guess is not to be trusted. */
  doubtful: boolean;
  /** The runner-up of a doubtful guess, if there is a plausible one. */
  rival?: EncodingGuess;
  /** Set if no one encoding reads all of the input, which is then doubtful. */
  mixed?: Mixture;
  /** Whether the input looks like something other than text. */
  binary: boolean;
}

export interface JudgeOptions {
  /** It may be left out unless `needsModel` says otherwise. */
  model?: Model;
  language?: string;
  /** Rules out UTF-16, UTF-32 and EBCDIC, which do not keep ASCII as it is. */
  narrow?: boolean;
  /** Leaves out the encodings that have no chance. */
  bestOnly?: boolean;
}

const DOUBTFUL_BELOW = 0.9;
const PLAUSIBLE = 0.01;
/** The share of stray control bytes that no text has. Random bytes have 6%. */
const BINARY_SHARE = 0.015;
/** This many sound sequences, and this many for each bad one, make UTF-8. */
const CLEARLY_UTF8 = 12;
const GOOD_PER_BAD = 5;
/** Legacy text is not valid UTF-8 by accident for more characters than this. */
const ACCIDENTAL_UTF8 = 8;
/** The confidences in the larger and the smaller part of a mixed input. */
const LARGER_PART = 0.5;
const SMALLER_PART = 0.25;

/** Checks the `language` option of a public function. */
export function assertLanguage(action: string, language: unknown): void {
  if (language !== undefined) {
    assertString(`${action} for this language`, language);
  }
}

function certain(encoding: string, binary = false): Verdict {
  return { guesses: [{ encoding, confidence: 1 }], doubtful: false, binary };
}

/** Whether `bytes` abound in controls that neither terminals nor data formats use. */
function isNoise(bytes: Uint8Array): boolean {
  let strays = 0;
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i];
    if (byte < 0x1a && (byte >= 0x10 || byte >= 0x02 && byte <= 0x06)) strays++;
  }
  return strays > 2 && strays > bytes.length * BINARY_SHARE;
}

/** The verdict on a list of guesses, which falls back on Latin-1. */
export function verdictOf(guesses: EncodingGuess[], binary: boolean): Verdict {
  const isUnread = !guesses.length;
  if (isUnread) guesses.push({ encoding: "latin1", confidence: 0 });
  // What is binary and has no guess is not in doubt: it is no text.
  const doubtful = guesses[0].confidence < DOUBTFUL_BELOW &&
    !(binary && isUnread);
  const isPlausible = doubtful && guesses[1]?.confidence >= PLAUSIBLE;
  return { guesses, doubtful, binary, ...isPlausible && { rival: guesses[1] } };
}

function mixedVerdict(mixed: Mixture, parts: EncodingGuess[]): Verdict {
  const guesses = parts.map((guess, i) => ({
    ...guess,
    confidence: i ? SMALLER_PART : LARGER_PART,
  }));
  return { ...verdictOf(guesses, false), mixed };
}

function unicodeForm(
  { head, badUtf8 }: Sample,
  model?: Model,
): string | undefined {
  return markedEncoding(head) ??
    wideEncoding(head, badUtf8 ? model?.isCommonCharacter : undefined);
}

/** Whether the rest of the input could not change the verdict on a sample. */
export function isSettled(sample: Sample, model?: Model): boolean {
  return !sample.ebcdicWords && isNoise(sample.head) &&
    !unicodeForm(sample, model);
}

function mayBeAccident(sample: Sample, language?: string): boolean {
  if (sample.isAscii) return !!sample.ebcdicWords;
  return !!language && sample.goodUtf8 <= ACCIDENTAL_UTF8;
}

/** Whether `judge` needs the model for a sample. */
export function needsModel(sample: Sample, language?: string): boolean {
  return sample.badUtf8 > 0 || mayBeAccident(sample, language);
}

function isMostlyUtf8({ goodUtf8, badUtf8 }: Sample): boolean {
  return goodUtf8 >= CLEARLY_UTF8 && goodUtf8 >= badUtf8 * GOOD_PER_BAD;
}

/** The verdict on bytes that are not valid UTF-8, and are neither wide nor noise. */
function judgeInvalid(
  sample: Sample,
  model: Model | undefined,
  options: RankOptions,
  binary: boolean,
): Verdict {
  const { legacyRuns } = sample.words;
  const isMarked = markedEncoding(sample.head) === "utf-8";
  let verdict = certain("utf-8", binary);
  if (!isMarked && !sample.hasUtf8Part && !isMostlyUtf8(sample)) {
    const { guesses, hasUtf8Words } = model!.rank(sample, options);
    verdict = verdictOf(guesses, binary);
    if (guesses[0].encoding !== "utf-8" && !hasUtf8Words) return verdict;
  }
  const isDamaged = legacyRuns < 1 && verdict.guesses[0].encoding === "utf-8";
  if (isDamaged || binary || !sample.goodUtf8) return verdict;
  const legacy = model?.rank(sample, { ...options, legacyOnly: true });
  const utf8 = { encoding: "utf-8", confidence: 1 };
  const parts = [utf8, ...legacy?.guesses.slice(0, 1) ?? []];
  if (sample.utf8Lead < 0) parts.reverse();
  return mixedVerdict("UTF-8 and legacy", parts);
}

function judgeNarrow(sample: Sample, options: JudgeOptions): Verdict {
  const { head, excerpt, ebcdicWords } = sample;
  const { model, language, narrow, bestOnly } = options;
  const rankOptions = { language, bestOnly, mayBeEbcdic: !narrow };
  const noisy = !ebcdicWords && (isNoise(head) || isNoise(excerpt));
  const binary = noisy || head.includes(0) || excerpt.includes(0);
  if (sample.badUtf8) {
    if (!noisy) return judgeInvalid(sample, model, rankOptions, binary);
    return isMostlyUtf8(sample) ? certain("utf-8", true) : verdictOf([], true);
  }
  const guesses = mayBeAccident(sample, language) && !markedEncoding(head)
    ? model?.rankValid(sample, rankOptions)
    : undefined;
  if (guesses) return verdictOf(guesses, binary);
  const shifted = sample.isAscii ? shiftedEncoding(excerpt) : undefined;
  if (shifted || !namesCharacterSet(excerpt)) {
    return certain(shifted ?? "utf-8", binary);
  }
  // It is ISO-2022 of a kind that no codec reads.
  return verdictOf([{ encoding: "utf-8", confidence: 0 }], binary);
}

/** Decides what a sample is in. */
export function judge(sample: Sample, options: JudgeOptions): Verdict {
  const { head, aroundNul, tail } = sample;
  const form = options.narrow ? undefined : unicodeForm(sample, options.model);
  const verdict = form && form !== "utf-8"
    ? certain(form)
    : judgeNarrow(sample, options);
  return aroundNul.length && isPartWide([head, aroundNul, tail])
    ? mixedVerdict("8-bit and UTF-16", verdict.guesses.slice(0, 1))
    : verdict;
}
