// The order of the detector's questions: structure first, then the model.

import { assertString } from "../_internal/arguments.ts";
import { markedEncoding, wideEncoding } from "./_wide.ts";
import type { EncodingGuess } from "./guess.ts";
import type { Sample } from "./sample.ts";

export interface RankOptions {
  language?: string;
  /** Allows only encodings that read these bytes as this encoding does. */
  agreeing?: { encoding: string; bytes: readonly number[] };
}

/**
 * What only input that is not UTF-8 needs. It is passed in, because its counts
 * and chardet are slow to import.
 */
export interface Model {
  /** The different texts that the sample could be, best first; perhaps none. */
  rank(sample: Sample, options: RankOptions): EncodingGuess[];
  /** Whether an encoding that the detector has named has a byte a character. */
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

const DOUBTFUL_BELOW = 0.9;
const PLAUSIBLE = 0.01;
/** The share of stray control bytes that no text has. Random bytes have 6%. */
const BINARY_SHARE = 0.015;
/** This many sound sequences, and this many for each bad one, make UTF-8. */
const CLEARLY_UTF8 = 12;
const GOOD_PER_BAD = 5;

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

function iso2022Encoding(sample: Sample): string | undefined {
  const { excerpt } = sample;
  if (!excerpt.length) return undefined;
  const encoding = excerpt[2] === 0x29 ? "iso-2022-kr" : "iso-2022-jp";
  const text = sample.decodeExcerpt(encoding);
  return text === undefined ? undefined : encoding;
}

/** The verdict on a list of guesses, which falls back on Latin-1. */
export function verdictOf(guesses: EncodingGuess[], binary: boolean): Verdict {
  if (!guesses.length) guesses.push({ encoding: "latin1", confidence: 0 });
  const doubtful = guesses.length > 1 && guesses[0].confidence < DOUBTFUL_BELOW;
  const isPlausible = doubtful && guesses[1].confidence >= PLAUSIBLE;
  return { guesses, doubtful, binary, ...isPlausible && { rival: guesses[1] } };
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
  return sample.isSurelyUtf8 || isNoise(sample.head) ||
    !!unicodeForm(sample, model);
}

/**
 * Decides what a sample is in. `model` may be left out if that is clearly
 * UTF-8, and `narrow` rules out UTF-16 and UTF-32.
 */
export function judge(
  sample: Sample,
  { model, language, narrow }: {
    model?: Model;
    language?: string;
    narrow?: boolean;
  },
): Verdict {
  const { head, excerpt, goodUtf8, badUtf8 } = sample;
  const form = narrow ? undefined : unicodeForm(sample, model);
  if (form) return certain(form);

  const noisy = isNoise(head) || isNoise(excerpt);
  const binary = noisy || head.includes(0) || excerpt.includes(0);
  if (sample.isAscii) {
    return certain(iso2022Encoding(sample) ?? "utf-8", binary);
  }
  if (!badUtf8) return certain("utf-8", binary);
  if (goodUtf8 >= CLEARLY_UTF8 && goodUtf8 >= badUtf8 * GOOD_PER_BAD) {
    return certain("utf-8", binary);
  }
  return verdictOf(noisy ? [] : model!.rank(sample, { language }), binary);
}
