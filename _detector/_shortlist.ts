// The last steps of a ranking: the multi-byte codecs check their readings, and
// chardet is asked about a close call.

import { Decoder } from "../_codecs/decoder.ts";
import { knownCandidate } from "./_candidates.ts";
import { askChardet } from "./_chardet.ts";
import type { Evidence, Reading } from "./_readings.ts";
import { SPACE, type Word } from "./_words.ts";

/** A multi-byte reading further behind is not worth loading its codec for. */
const WORTH_CHECKING = 10;
/** For a word with a code that is well formed, but has no character. */
const UNASSIGNED = 8;
/** The cost that chardet takes off a reading that it is sure of. */
const OPINION_WEIGHT = 2;
/** With fewer non-ASCII words, chardet is no better than chance. */
const OPINION_WORDS = 8;
/** A lead of less than this is unsure. */
const CLEAR_LEAD = 3;

/** A reading that made the list, and the codec that gives its text. */
export interface Finalist {
  reading: Reading;
  encoding: string;
}

/** The words on one line, with the unfinished ones marked by a tab. */
function joined(words: readonly Word[]): Uint8Array {
  const length = words.reduce((sum, { bytes }) => sum + bytes.length + 1, 0);
  const all = new Uint8Array(length);
  let at = 0;
  for (const { bytes, cut, isLast } of words) {
    all.set(bytes, at);
    at += bytes.length;
    all[at++] = cut || isLast ? 0x09 : SPACE;
  }
  return all;
}

function decodeWords(words: Uint8Array, encoding: string) {
  const text = new Decoder({ encoding }).decode(words, true);
  const errors = text.match(/\ufffd(?!\d?\t)[^ \t]*/g)?.length ?? 0;
  return { encoding, text, errors };
}

/** GBK is part of GB18030, but for the euro sign that Windows put at 0x80. */
function bestCodec(words: Uint8Array, encoding: string) {
  const result = decodeWords(words, encoding);
  if (encoding !== "gb18030" || !result.text.includes("\ufffd")) return result;
  const gbk = decodeWords(words, "gbk");
  const count = (text: string) => text.split("\ufffd").length;
  return count(gbk.text) < count(result.text) ? gbk : result;
}

function consultChardet(finalists: Finalist[], evidence: Evidence): void {
  const opinions = [...askChardet(joined(evidence.accented))]
    .map(([name, confidence]) => ({ named: knownCandidate(name), confidence }));
  for (const { reading } of finalists) {
    const { candidate } = reading;
    const support = opinions.filter(({ named }) =>
      named &&
      (named === candidate || candidate.agreesWith(named, evidence.highBytes))
    ).map(({ confidence }) => confidence);
    reading.cost -= OPINION_WEIGHT * Math.max(0, ...support);
  }
}

function bestFirst({ reading: a }: Finalist, { reading: b }: Finalist): number {
  return Number(b.alive) - Number(a.alive) || (a.alive ? a.cost - b.cost : 0);
}

/** Up to `most` readings with different texts, best first. */
export function shortlist(
  readings: readonly Reading[],
  evidence: Evidence,
  most: number,
): Finalist[] {
  const finalists: Finalist[] = [];
  const texts = new Set<string>();
  let words: Uint8Array | undefined;
  let least = Infinity;
  for (const reading of readings) {
    if (finalists.length === most) break;
    let { encoding } = reading.candidate;
    if (!reading.candidate.isSingleByte && encoding !== "utf-8") {
      if (!reading.alive || reading.cost > least + WORTH_CHECKING) continue;
      const result = bestCodec(words ??= joined(evidence.accented), encoding);
      // EUC-JP and GB18030 have the same kana, and GBK has Windows' euro.
      if (texts.has(result.text) || !/[^\0-\x80€\ufffd]/.test(result.text)) {
        continue;
      }
      texts.add(result.text);
      reading.cost += UNASSIGNED * result.errors;
      encoding = result.encoding;
    }
    if (
      encoding === "utf-8" || reading.candidate.lacksAll(evidence.highBytes)
    ) {
      // With no sound character, each of these gives ASCII and U+FFFD.
      if (texts.has("")) continue;
      if (encoding !== "utf-8" || evidence.highBytes.length === 1) {
        texts.add("");
      }
    }
    if (reading.alive) least = Math.min(least, reading.cost);
    finalists.push({ reading, encoding });
  }
  const [first, second] = finalists.sort(bestFirst);
  if (
    second?.reading.alive && evidence.accented.length >= OPINION_WORDS &&
    second.reading.cost - first.reading.cost < CLEAR_LEAD
  ) consultChardet(finalists, evidence);
  return finalists.sort(bestFirst);
}
