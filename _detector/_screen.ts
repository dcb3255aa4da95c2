// Sets aside the encodings whose bytes are far from those of the sample, before
// any language is unpacked. It looks at all of the sample's words at once.

import { lazy } from "../_internal/lazy.ts";
import type { Candidate } from "./_candidates.ts";
import {
  BYTE_LEVELS,
  LATIN_LETTER,
  OPTIMISM_STEPS,
  OTHER_LETTER,
  SYMBOL,
  ZERO,
} from "./_counts.ts";
import { BYTE_COSTS } from "./_model_data.ts";
import { isAsciiLetter, type Word } from "./_words.ts";

/** Accents and symbols seldom stand side by side, nor other scripts beside ASCII letters. */
const ACCENT_BY_ACCENT = 3;
const SYMBOL_IN_RUN = 2.5;
const OTHER_SCRIPT_BY_ASCII = 2.5;
/** How far an encoding may be behind the leader. */
const MARGIN = 15;

/** The non-ASCII bytes of some words. */
interface Histogram {
  bytes: number[];
  /** For each, by the kind of character it may be, what its company costs. */
  company: number[];
  /** A byte that is repeated is not as many pieces of evidence. */
  weights: number[];
}

const counts = new Uint16Array(3 * 0x100);

function histogramOf(words: readonly Word[]): Histogram {
  const bytes: number[] = [];
  counts.fill(0);
  for (const word of words) {
    const all = word.bytes;
    for (let i = 0; i < all.length; i++) {
      const byte = all[i];
      if (byte < 0x80) continue;
      const before = i > 0 ? all[i - 1] : 0;
      const after = i + 1 < all.length ? all[i + 1] : 0;
      if (counts[3 * byte]++ === 0) bytes.push(byte);
      if (before >= 0x80) counts[3 * byte + 1]++;
      if (isAsciiLetter(before) || isAsciiLetter(after)) counts[3 * byte + 2]++;
    }
  }
  const company: number[] = [];
  const weights = bytes.map((byte) => {
    const count = counts[3 * byte];
    const costs = [0, 0, 0, 0];
    costs[SYMBOL] = SYMBOL_IN_RUN * counts[3 * byte + 1] / count;
    costs[LATIN_LETTER] = ACCENT_BY_ACCENT * counts[3 * byte + 1] / count;
    costs[OTHER_LETTER] = OTHER_SCRIPT_BY_ASCII * counts[3 * byte + 2] / count;
    company.push(costs[0], costs[1], costs[2], costs[3]);
    return Math.sqrt(count);
  });
  return { bytes, company, weights };
}

const tables = lazy(() => new Map(Object.entries(BYTE_COSTS)));

function roughCost(table: string, { bytes, company, weights }: Histogram) {
  let cost = 0;
  for (let i = 0; i < bytes.length; i++) {
    const code = table.charCodeAt(bytes[i] - 0x80) - ZERO;
    const kind = code / BYTE_LEVELS | 0;
    const own = code - kind * BYTE_LEVELS;
    cost += weights[i] * (own + company[4 * i + kind]);
  }
  return cost;
}

/**
 * The candidates that deserve a full scoring, in their given order, and the
 * others, best first. `priorOf` is a candidate's weight before any byte is read.
 */
export function screen(
  words: readonly Word[],
  candidates: readonly Candidate[],
  priorOf: (candidate: Candidate) => number,
): { kept: Candidate[]; rest: () => Candidate[] } {
  const histogram = histogramOf(words);
  const weight = histogram.weights.reduce((sum, weight) => sum + weight, 0);
  const scores = candidates.map((candidate) => {
    const table = tables().get(candidate.encoding);
    // What has no table, or is not tied to its languages, is always scored.
    if (!table || !candidate.readers.at(-1)!.tag) {
      return { candidate, best: -Infinity, usual: Infinity };
    }
    const best = roughCost(table, histogram) - Math.log(priorOf(candidate));
    const optimism = (table.charCodeAt(0x80) - ZERO) / OPTIMISM_STEPS;
    return { candidate, best, usual: best + optimism * weight };
  });
  // A table of many languages suits any bytes, so it leads only by its usual
  // cost. It stays in by either, as the text may be in just one of them.
  let leader = scores[0];
  for (const score of scores) if (score.usual < leader.usual) leader = score;
  const isKept = ({ best, usual }: typeof leader) =>
    best <= leader.best + MARGIN || usual <= leader.usual + MARGIN;
  return {
    kept: scores.filter(isKept).map(({ candidate }) => candidate),
    rest: () =>
      scores.filter((score) => !isKept(score))
        .sort((a, b) => a.usual - b.usual).map(({ candidate }) => candidate),
  };
}
