// How wide each column of a table may be, when they do not all fit.

import { takeEscapes } from "./_escapes.ts";
import { LineFitter } from "./_line_fitter.ts";
import { indentOf, skipMarkers } from "./_margins.ts";
import { isNumber } from "./_numbers.ts";
import { strandsPunctuation } from "./_punctuation.ts";
import { measure, type Ruler, Scanner } from "./_scanner.ts";

/** The widths at which a column's cells need less and less cutting. */
export interface Needs {
  /** Its widest grapheme cluster. */
  cluster: number;
  /** Its widest word that is a number. */
  digits: number;
  /** Its widest line that is a number, such as "1 234 kg". */
  number: number;
  /** Its widest unbreakable word. */
  word: number;
  /** Its widest word with the punctuation that stays with it: "« oui »". */
  phrase: number;
  /** Its widest line. */
  line: number;
}

/** Raises the needs of a column to those of one of its lines. */
export function addNeeds(
  needs: Needs,
  line: string,
  ruler: Ruler,
  wraps: boolean,
): void {
  const text = takeEscapes(line);
  const body = skipMarkers(text, indentOf(text));
  const hang = measure(text.slice(0, body), ruler);
  if (isNumber(text.slice(body))) {
    needs.number = Math.max(needs.number, measure(text, ruler));
  }
  if (wraps) {
    const fitter = new LineFitter(text, ruler, false);
    for (let start = body, phrase = hang; start < text.length;) {
      const { end, next } = fitter.fit(start, 0);
      const word = text.slice(start, end);
      const width = hang + measure(word, ruler);
      needs.word = Math.max(needs.word, width);
      if (width > needs.digits && isNumber(word)) needs.digits = width;
      needs.phrase = Math.max(needs.phrase, phrase += width - hang);
      const stays = end < next && strandsPunctuation(text, end, next);
      phrase = stays ? phrase + measure(text.slice(end, next), ruler) : hang;
      start = next;
    }
  }
  const scanner = new Scanner(text, ruler, false);
  for (let column = 0; scanner.next(); column = scanner.column) {
    needs.cluster = Math.max(needs.cluster, scanner.column - column);
  }
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** Widths between `least` and `most` that fill `room`; the widest give way. */
function level(least: number[], most: number[], room: number): number[] {
  const capped = (cap: number) =>
    most.map((width, i) => Math.max(least[i], Math.min(width, cap)));
  let low = 0;
  for (let high = room; low < high;) {
    const middle = Math.ceil((low + high) / 2);
    if (sum(capped(middle)) <= room) low = middle;
    else high = middle - 1;
  }
  const widths = capped(low);
  let spare = room - sum(widths);
  return capped(low + 1).map((wider, i) =>
    wider > widths[i] && spare-- > 0 ? wider : widths[i]
  );
}

/**
 * Shares out `room`. Words are cut only if wrapping between them is not enough,
 * and numbers only if cutting every other word is not.
 */
export function shareWidth(needs: readonly Needs[], room: number): number[] {
  const lines = needs.map(({ line }) => line);
  const tier = (name: keyof Needs, floor: number[] = []) =>
    needs.map((one, i) =>
      Math.max(floor[i] ?? 0, Math.min(one[name], one.line))
    );
  const least = tier("cluster");
  const digits = tier("digits", least);
  const numbers = tier("number", digits);
  const words = tier("word", numbers);
  const phrases = tier("phrase", words);
  if (sum(phrases) <= room) return level(phrases, lines, room);
  if (sum(words) <= room) return level(words, phrases, room);

  // The narrowest numbers stay whole, as many as there is room for.
  let spare = room - sum(least);
  for (const wanted of [digits, numbers]) {
    for (const i of [...needs.keys()].sort((a, b) => wanted[a] - wanted[b])) {
      const more = wanted[i] - least[i];
      if (more > spare) continue;
      spare -= more;
      least[i] = wanted[i];
    }
  }
  return level(least, words, room);
}
