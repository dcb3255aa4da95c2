// Reading text as a terminal does. `Scanner` gives one cluster at a time, and
// `measure()` only their total; both run the automaton of _clusters.ts.

import { codePointName } from "../_internal/notation.ts";
import { ControlCharError } from "../converters/control_char_error.ts";
import {
  ADDED,
  BOUNDARY,
  flatWidths,
  initialState,
  step,
} from "./_clusters.ts";
import { escapeEnd, isControl } from "./_escapes.ts";

/** How to measure. */
export interface Ruler {
  readonly wideAmbiguous: boolean;
  readonly controlChars: "guess" | "ignore" | "strict";
  /** The distance between tab stops; at 0 a tab is like any other control. */
  readonly tabWidth: number;
}

const BACKSPACE = 0x08;
const TAB = 0x09;
const SPACE = 0x20;
const DELETE = 0x7f;
const CANCEL_CHARACTER = 0x94;
const FIRST_PRINTABLE_LATIN_1 = 0xa0;

/** To match a run is quicker than to search for what ends it. */
const PRINTABLE_ASCII = /[ -~]*/y;
/** Up to this length, a loop is done before a regular expression has started. */
const SHORT = 8;

function isPrintable(unit: number): boolean {
  return unit >= SPACE && unit < DELETE;
}

/** Whether each unit of the text is a cluster of one cell. */
export function isPrintableAscii(text: string): boolean {
  PRINTABLE_ASCII.lastIndex = 0;
  PRINTABLE_ASCII.test(text);
  return PRINTABLE_ASCII.lastIndex === text.length;
}

/** The column after the control character at `index`. */
function afterControl(
  text: string,
  index: number,
  column: number,
  { controlChars, tabWidth }: Ruler,
): number {
  const unit = text.charCodeAt(index);
  if (unit === TAB && tabWidth) return column + tabWidth - column % tabWidth;
  if (controlChars === "strict") {
    const name = codePointName(unit);
    throw new ControlCharError(
      `Cannot measure text: control character ${name} at index ${index}`,
    );
  }
  const erases = controlChars === "guess" &&
    (unit === BACKSPACE || unit === DELETE || unit === CANCEL_CHARACTER);
  return erases && column ? column - 1 : column;
}

/**
 * Walks over grapheme clusters. Escape sequences between two clusters belong to
 * neither, and those inside a cluster do not end it.
 */
export class Scanner {
  /** Where the current cluster starts. */
  start = 0;
  /** Where it ends. */
  end = 0;
  /** Its first code point. */
  codePoint = 0;
  /** The column after it. */
  column = 0;

  readonly #text: string;
  readonly #ruler: Ruler;
  readonly #widths: Uint8Array;
  readonly #skipsEscapes: boolean;

  constructor(text: string, ruler: Ruler, skipsEscapes: boolean) {
    this.#text = text;
    this.#ruler = ruler;
    this.#widths = flatWidths(ruler.wideAmbiguous);
    this.#skipsEscapes = skipsEscapes;
  }

  /** Goes on from a boundary, counting columns from 0. */
  restart(index: number): void {
    this.end = index;
    this.column = 0;
  }

  /** Moves to the next cluster, if there is one. */
  next(): boolean {
    const text = this.#text;
    const start = this.end;
    if (start + 1 < text.length) {
      const unit = text.charCodeAt(start);
      const width = this.#widths[unit];
      if (width && this.#widths[text.charCodeAt(start + 1)]) {
        this.start = start;
        this.end = start + 1;
        this.codePoint = unit;
        this.column += width;
        return true;
      }
    }
    return this.nextByRules();
  }

  /** Moves past the clusters of one unit that end by column `most`. */
  skipFlat(most: number): void {
    const text = this.#text;
    const widths = this.#widths;
    let { end, column } = this;
    let width = end < text.length ? widths[text.charCodeAt(end)] : 0;
    while (width && column + width <= most && end + 1 < text.length) {
      const following = widths[text.charCodeAt(end + 1)];
      if (!following) break;
      column += width;
      width = following;
      end++;
    }
    this.end = end;
    this.column = column;
  }

  /** `next()` without its fast path. */
  nextByRules(): boolean {
    const text = this.#text;
    let state = initialState(this.#ruler.wideAmbiguous);
    let found = false;
    for (let index = this.end; index < text.length;) {
      const codePoint = text.codePointAt(index)!;
      const control = isControl(codePoint);
      const skipTo = control && this.#skipsEscapes && escapeEnd(text, index);
      if (skipTo) {
        index = skipTo;
        continue;
      }
      state = step(state, codePoint);
      if (!found) {
        found = true;
        this.start = index;
        this.codePoint = codePoint;
      } else if (state & BOUNDARY) break;
      this.column = control
        ? afterControl(text, index, this.column, this.#ruler)
        : this.column + (state & ADDED);
      this.end = index += codePoint > 0xffff ? 2 : 1;
    }
    return found;
  }
}

/** Whether the ends and middle of a text are printable ASCII. */
function looksAscii(text: string): boolean {
  const last = text.length - 1;
  return isPrintable(text.charCodeAt(0)) &&
    isPrintable(text.charCodeAt(last)) &&
    isPrintable(text.charCodeAt(last >> 1));
}

/** The column that a `Scanner` reaches at the end of the text. */
export function measure(text: string, ruler: Ruler): number {
  const { length } = text;
  if (length > SHORT && looksAscii(text) && isPrintableAscii(text)) {
    return length;
  }
  const widths = flatWidths(ruler.wideAmbiguous);
  let column = 0;
  for (let index = 0; index < length; index++) {
    const width = widths[text.charCodeAt(index)];
    if (!width) return measureRest(text, index, column, ruler);
    column += width;
  }
  return column;
}

/** Goes on from the first unit that is not flat. */
function measureRest(
  text: string,
  index: number,
  column: number,
  ruler: Ruler,
): number {
  const { length } = text;
  const widths = flatWidths(ruler.wideAmbiguous);
  const initial = initialState(ruler.wideAmbiguous);
  let state = index ? step(initial, text.charCodeAt(index - 1)) : initial;
  while (index < length) {
    let codePoint = text.charCodeAt(index);
    if (codePoint >= FIRST_PRINTABLE_LATIN_1 || codePoint === SPACE) {
      if ((codePoint & 0xfc00) === 0xd800) codePoint = text.codePointAt(index)!;
      index += codePoint > 0xffff ? 2 : 1;
      state = step(state, codePoint);
      column += state & ADDED;
    } else if (isPrintable(codePoint)) {
      // After an ASCII character, what follows is likely to be flat again.
      state = step(state, codePoint);
      column += state & ADDED;
      const start = ++index;
      for (; index < length; index++) {
        const width = widths[text.charCodeAt(index)];
        if (!width) break;
        column += width;
      }
      if (index > start) state = step(initial, text.charCodeAt(index - 1));
    } else {
      const end = escapeEnd(text, index);
      if (end) index = end;
      else {
        column = afterControl(text, index++, column, ruler);
        state = initial;
      }
    }
  }
  return column;
}
