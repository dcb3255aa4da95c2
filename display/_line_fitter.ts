import { flatWidths } from "./_clusters.ts";
import {
  ALLOWED,
  breakClass,
  findWordStarts,
  LAST_RESORT,
  needsDictionary,
  NEVER,
  OTHER,
  rateBreak,
  SPACE,
  withMarks,
} from "./_line_breaks.ts";
import { strandsPunctuation } from "./_punctuation.ts";
import { isPrintableAscii, measure, type Ruler, Scanner } from "./_scanner.ts";
import { findLineStarts } from "./_uax14.ts";
import type { LineBreaks } from "./options.ts";

const SPACE_UNIT = 0x20;

function classAt(text: string, index: number): number {
  return breakClass(text.charCodeAt(index));
}

function classOf({ codePoint, start, end }: Scanner): number {
  const lineClass = breakClass(codePoint);
  return end - start > 1 ? withMarks(lineClass) : lineClass;
}

/**
 * What one look at a line has shown: that it is printable ASCII, or that each
 * unit is a cluster and at which column each starts, or neither.
 */
export type Survey = "ascii" | Uint16Array | undefined;

const surveyed = new Uint16Array(0x2000);

/** Looks at a line. The result is good until the next call. */
export function surveyLine(line: string, ruler: Ruler): Survey {
  if (isPrintableAscii(line)) return "ascii";
  const { length } = line;
  if (length >= surveyed.length) return;
  const widths = flatWidths(ruler.wideAmbiguous);
  const columns = surveyed;
  for (let index = 0, column = 0; index < length;) {
    const width = widths[line.charCodeAt(index)];
    if (!width) return;
    columns[++index] = column += width;
  }
  return columns;
}

/** What goes on one line. */
export interface Fit {
  /** Where the line's text ends. */
  end: number;
  /** Where the next line's starts: past the spaces at the break. */
  next: number;
  /** Whether its first word is too long for it, and so overflows or was cut. */
  tooLong: boolean;
}

/** Finds the line breaks in text that holds no escape sequence or newline. */
export class LineFitter {
  /** Whether every character takes one cell. */
  readonly ascii: boolean;

  readonly #text: string;
  readonly #ruler: Ruler;
  readonly #scanner: Scanner;
  readonly #widths: Uint8Array;
  readonly #columns: Uint16Array | undefined;
  readonly #breakLongWords: boolean;
  readonly #unicode: boolean;
  #wordStarts: Uint8Array | undefined;
  #lineStarts: Uint8Array | undefined;

  constructor(
    text: string,
    ruler: Ruler,
    breakLongWords: boolean,
    lineBreaks: LineBreaks = "words",
    survey: Survey = isPrintableAscii(text) ? "ascii" : undefined,
  ) {
    this.ascii = survey === "ascii";
    this.#columns = survey === "ascii" ? undefined : survey;
    this.#text = text;
    this.#ruler = ruler;
    this.#unicode = lineBreaks === "unicode";
    this.#scanner = new Scanner(text, ruler, false);
    this.#widths = flatWidths(ruler.wideAmbiguous);
    this.#breakLongWords = breakLongWords;
  }

  /** The most that fits in `room` cells from `start`. */
  fit(start: number, room: number): Fit {
    return this.#fitFlat(start, room) ?? this.fitByRules(start, room);
  }

  /**
   * `fit()`, but if the next word must be cut to fit lines of `nextRoom`, and
   * to start it on this line saves a line, it starts here.
   */
  fitTightly(start: number, room: number, nextRoom: number): Fit {
    const fit = this.fit(start, room);
    const { next } = fit;
    if (fit.tooLong || next === this.#text.length) return fit;
    const word = this.#width(next, this.fitByRules(next, 0, false).end);
    const left = room - this.#width(start, next);
    const saves = word > nextRoom && left > 0 &&
      Math.ceil((word - left) / nextRoom) < Math.ceil(word / nextRoom);
    if (!saves) return fit;
    const cut = this.fitByRules(next, left, true);
    return this.#width(next, cut.end) > left ? fit : { ...cut, tooLong: false };
  }

  #width(start: number, end: number): number {
    return measure(this.#text.slice(start, end), this.#ruler);
  }

  /** Where the first cluster from `start` that is no space begins. */
  skipSpaces(start: number): number {
    const scanner = this.#scanner;
    scanner.restart(start);
    while (scanner.next() && classOf(scanner) === SPACE) start = scanner.end;
    return start;
  }

  /** Where each unit is a cluster: finds the overflow, and looks back from it. */
  #fitFlat(start: number, room: number): Fit | undefined {
    const text = this.#text;
    const { length } = text;
    const widths = this.#widths;
    const columns = this.#columns;
    let next = start;
    if (this.ascii) next = Math.min(start + room, length);
    else if (columns) {
      // A unit takes two cells at most, so no step goes back too far.
      const most = columns[start] + room;
      next = Math.min(start + room, length);
      while (columns[next] > most) next -= columns[next] - most + 1 >> 1;
    } else {
      for (let column = 0; next < length; next++) {
        const width = widths[text.charCodeAt(next)];
        if (!width) return;
        if ((column += width) > room) break;
      }
    }
    if (next === length) return { end: length, next, tooLong: false };

    while (next < length && classAt(text, next) === SPACE) next++;
    if (next === length) return;
    if (!this.ascii && !widths[text.charCodeAt(next)]) return;
    if (this.ascii && !this.#unicode) {
      // Only a space allows a break.
      while (next > start && text.charCodeAt(next - 1) !== SPACE_UNIT) next--;
    }
    let after = classAt(text, next);
    for (let end = next; end > start; end--) {
      const before = classAt(text, end - 1);
      if (before === SPACE) continue;
      const inWord = end === next && before === OTHER && after === OTHER &&
        !this.#unicode;
      if (!inWord && this.#rate(before, after, end, next) === ALLOWED) {
        return { end, next, tooLong: false };
      }
      after = before;
      next = end - 1;
    }
  }

  /** `fit()` without its fast path. */
  fitByRules(
    start: number,
    room: number,
    mayCut: boolean = this.#breakLongWords,
  ): Fit {
    const scanner = this.#scanner;
    const { length } = this.#text;
    // The best break so far.
    let best = NEVER;
    let end = start;
    let next = start;
    // The last cluster that is no space: its class, end and last column.
    let before = 0;
    let inkEnd = start;
    let inkColumn = 0;
    let tooLong = false;
    for (scanner.restart(start); scanner.next();) {
      const at = scanner.start;
      const after = classOf(scanner);
      if (after === SPACE) continue;
      const rating = this.#rate(before, after, inkEnd, at);
      const started = inkColumn > 0 || (inkEnd > start && at > inkEnd);
      if (rating !== NEVER && rating >= best && started) {
        best = rating;
        end = inkEnd;
        next = at;
      }
      if (scanner.column > room) {
        const cuts = mayCut && scanner.column > inkColumn;
        if (best !== NEVER) {
          // A word that is cut in any case starts beside its opening mark.
          const joins = cuts && best === LAST_RESORT && next < inkEnd &&
            end < next && this.fitByRules(next, room, false).tooLong;
          return joins
            ? { end: inkEnd, next: at, tooLong: true }
            : { end, next, tooLong };
        }
        tooLong = true;
        if (cuts && (inkColumn > 0 || at > inkEnd)) {
          return { end: inkEnd, next: at, tooLong };
        }
      }
      before = after;
      inkEnd = scanner.end;
      inkColumn = scanner.column;
    }
    end = scanner.column > room ? inkEnd : length;
    return { end, next: length, tooLong };
  }

  /** Rates a break that ends a line at `end` and starts another at `next`. */
  #rate(before: number, after: number, end: number, next: number): number {
    const text = this.#text;
    const spaced = end < next;
    if (!spaced && needsDictionary(before, after)) {
      this.#wordStarts ??= findWordStarts(text);
      return this.#wordStarts[next] ? ALLOWED : NEVER;
    }
    if (this.#unicode) {
      // A break anywhere among the spaces drops them all.
      const starts = this.#lineStarts ??= findLineStarts(text);
      while (end < next && !starts[end]) end++;
      return starts[end] ? ALLOWED : NEVER;
    }
    return spaced && strandsPunctuation(text, end, next)
      ? LAST_RESORT
      : rateBreak(before, after, spaced);
  }
}
