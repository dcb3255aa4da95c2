// Punctuation that is set off by a space, as in French: « oui » ou non ?

import { breakClass, SPACE } from "./_line_breaks.ts";
import * as data from "./_line_data.ts";
import { classify, includes } from "./_ranges.ts";

const OTHER = 1;
const OPENER = 2;
const CLOSER = 3;
/** May stand in a word of either kind. */
const NEUTRAL = 4;

const KINDS = [
  [data.OPENER, OPENER],
  [data.CLOSER, CLOSER],
  [data.GLUE, NEUTRAL],
] as const;

// Half a surrogate pair is OTHER: astral punctuation is not written with spaces.
const kinds = new Uint8Array(0x10000);

function kindOf(unit: number): number {
  return kinds[unit] ||= classify(KINDS, unit) ?? OTHER;
}

/** Whether the word that runs from `index` by `step` is all of one kind. */
function isAll(kind: number, text: string, index: number, step: number) {
  if (index < 0 || kindOf(text.charCodeAt(index)) !== kind) return false;
  for (index += step; index >= 0 && index < text.length; index += step) {
    const unit = text.charCodeAt(index);
    if (breakClass(unit) === SPACE) break;
    const next = kindOf(unit);
    // A quotation mark opens in one language and closes in another.
    if (next !== kind && next !== NEUTRAL && !includes(data.QUOTE, unit)) {
      return false;
    }
  }
  return true;
}

/**
 * Whether to break at the spaces from `end` to `next` would leave a word of
 * opening punctuation at a line's end, or one of closing at a line's start.
 */
export function strandsPunctuation(
  text: string,
  end: number,
  next: number,
): boolean {
  return isAll(CLOSER, text, next, 1) || isAll(OPENER, text, end - 1, -1);
}
