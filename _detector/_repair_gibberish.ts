// Gives up on a block when a sample of it is neither text nor damage that can be
// undone, since searching all of it would be slow and find only accidents.

import { applyChanges } from "./_repair_changes.ts";
import { passageEnd, repairLine } from "./_repair_line.ts";
import { isNoise } from "./_repair_noise.ts";
import { looksSound } from "./_repair_screen.ts";
import { type TextModel, textModel } from "./_text_model.ts";

/** A stretch of a block. */
export interface Span {
  start: number;
  end: number;
}

/** A sample has at least so many passages and units. */
const SAMPLE = { passages: 6, units: 1000 };
/** From this many lines on, their first passages are enough to choose from. */
const MANY_LINES = 64;
/** The share of a sample that may be text, and so many units more. */
const TEXT = { share: 0.15, units: 40 };
/** Text costs less than this for each unit; once repaired, for each damaged one. */
const MOST = { letter: 5.2, cjk: 10, repaired: 6 };
const FIRST_CJK = 0x3000;
/** Steps of this share of a list spread evenly, however few are taken. */
const GOLDEN = 0.618034;

function passagesOf(text: string, lines: Span[]): Span[] {
  const passages: Span[] = [];
  for (let { start, end } of lines) {
    while (start < end) {
      passages.push({ start, end: start = passageEnd(text, start, end) });
    }
  }
  return passages;
}

function isOdd(passage: string, model: TextModel): boolean {
  if (looksSound(passage, 0, passage.length)) return false;
  let most = 0;
  for (let i = 0; i < passage.length; i++) {
    most += passage.charCodeAt(i) < FIRST_CJK ? MOST.letter : MOST.cjk;
  }
  return model.score(passage).alone > most;
}

/** Whether a passage is odd, and no repair explains it. */
function staysOdd(passage: string, model: TextModel): boolean {
  if (!isOdd(passage, model)) return isNoise(passage);
  const { found } = repairLine(passage, model);
  // Chance does not make much valid UTF-8, however odd the text in it is.
  const inUtf8 = found.filter(({ steps }) => steps[0].writtenAs === "utf-8")
    .reduce((sum, { start, end }) => sum + end - start, 0);
  if (inUtf8 >= passage.replace(/[\0-\x7f]+/g, "").length / 2) return false;
  const repaired = applyChanges(passage, found);
  return isOdd(repaired, model) ||
    model.score(repaired).alone > MOST.repaired * passage.length;
}

/** Whether nearly all of a block's non-ASCII `lines` are gibberish. */
export function isGibberish(
  text: string,
  lines: Span[],
  language: string | undefined,
): boolean {
  if (text.length < 2 * SAMPLE.units) return false;
  const spans = lines.length < MANY_LINES ? passagesOf(text, lines) : lines;
  let units = 0;
  let textUnits = 0;
  for (let i = 1; i <= spans.length / 2; i++) {
    const { start, end } = spans[Math.floor(i * GOLDEN % 1 * spans.length)];
    const passage = text.slice(start, passageEnd(text, start, end));
    units += passage.length;
    if (!staysOdd(passage, textModel(language))) textUnits += passage.length;
    if (textUnits > TEXT.share * units + TEXT.units) return false;
    if (i >= SAMPLE.passages && units >= SAMPLE.units) return true;
  }
  return false;
}
