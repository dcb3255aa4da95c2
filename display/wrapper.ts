import { type Escape, takeEscapes } from "./_escapes.ts";
import { joinsWithoutSpace } from "./_line_breaks.ts";
import { type Fit, LineFitter } from "./_line_fitter.ts";
import { expandTabs, indentOf, skipMarkers, trimSpaces } from "./_margins.ts";
import { Painter } from "./_painter.ts";
import { measure, type Ruler } from "./_scanner.ts";
import { closers } from "./_style.ts";

/** Checked options of `wrap()`. */
export interface Layout {
  width: number;
  initialIndent: string;
  subsequentIndent: string;
  breakLongWords: boolean;
  ruler: Ruler;
}

/** What goes before a line's text, its width, and what must go after. */
interface Margin {
  text: string;
  width: number;
  closers: string;
}

/** An indent this deep marks a block, and repeats on the lines that it makes. */
const BLOCK_INDENT = 4;
/** Starts a paragraph in Chinese and Japanese, in place of a blank line. */
const IDEOGRAPHIC_SPACE = "\u3000";

/** Wraps text a line at a time, holding back only the last line that it made. */
export class Wrapper {
  readonly #layout: Layout;
  readonly #painter = new Painter();
  readonly #subsequent: Margin;
  #lines: string[] = [];
  /** The margin of the next line that is made. */
  #margin: Margin;
  /** What overflowed the last line of input, to flow into the next. */
  #rest = "";
  #restIsTooLong = false;
  /** The last line's indent, and its item's hang, or 0 outside an item. */
  #indent = 0;
  #itemHang = 0;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#margin = this.#toMargin(layout.initialIndent);
    this.#subsequent = this.#toMargin(layout.subsequentIndent);
  }

  /** Takes in one line, without its newline. */
  push(line: string): void {
    const escapes: Escape[] = [];
    let text = takeEscapes(expandTabs(line, this.#layout.ruler), escapes);
    // Spaces inside a style can be seen.
    text = trimSpaces(text, escapes.length && escapes[escapes.length - 1].at);
    const indent = indentOf(text);
    const body = skipMarkers(text, indent);
    const startsBlock = indent >= BLOCK_INDENT && indent !== this.#indent &&
      !this.#itemHang;
    const flows = this.#rest && indent < text.length && body === indent &&
      !startsBlock && text[indent] !== IDEOGRAPHIC_SPACE;
    this.#indent = indent;
    if (flows) return this.#flow(text.slice(indent), escapes);
    this.flush();
    this.#painter.add(escapes, 0, 0);
    this.#begin(text, body);
  }

  /** Ends the paragraph: nothing flows into the next line. */
  flush(): void {
    const rest = this.#rest;
    if (!rest) return;
    this.#emit(rest, 0, rest.length, rest.length);
    this.#painter.keep(0, 0);
    this.#rest = "";
  }

  /** Hands over the lines that are finished. */
  take(): string[] {
    const lines = this.#lines;
    this.#lines = [];
    return lines;
  }

  #toMargin(indent: string): Margin {
    const { ruler } = this.#layout;
    const text = expandTabs(indent, ruler);
    return { text, width: measure(text, ruler), closers: closers(text) };
  }

  /** Lays out a line that starts afresh; `body` is past indent and markers. */
  #begin(text: string, body: number): void {
    const { width, ruler, breakLongWords } = this.#layout;
    const fitter = new LineFitter(text, ruler, breakLongWords);
    const room = width - this.#margin.width;
    const lead = fitter.ascii ? body : measure(text.slice(0, body), ruler);
    const indent = this.#indent;
    const hangs = body > indent && lead < room && this.#canHang(lead, fitter);
    this.#itemHang = hangs ? lead : 0;
    if (hangs) return this.#fill(text, fitter, 0, body, lead);
    // An indent that leaves no room for text is dropped.
    const dropped = indent > room - 2 && measure(text, ruler) > room &&
      (indent >= room || !fitter.ascii);
    if (dropped) this.#fill(text, fitter, indent, indent, 0);
    else this.#fill(text, fitter, 0, indent, indent);
  }

  /** Lays out the rest of the last line and this one's text together. */
  #flow(addition: string, escapes: Escape[]): void {
    const { ruler, breakLongWords } = this.#layout;
    // Nothing fits beside such a word, and to carry it on would be quadratic.
    const alone = this.#restIsTooLong;
    if (alone) this.flush();
    let text = this.#rest;
    if (text && !text.endsWith(" ") && !joinsWithoutSpace(text, addition)) {
      text += " ";
    }
    this.#painter.add(escapes, this.#indent, text.length);
    text += addition;
    const fitter = new LineFitter(text, ruler, breakLongWords);
    if (!alone) return this.#fill(text, fitter, 0, 0, 0);
    const margin = this.#margin = this.#overflowMargin(fitter);
    this.#spill(text, fitter, 0, fitter.fit(0, this.#room(margin)), margin);
  }

  #room(margin: Margin): number {
    return Math.max(0, this.#layout.width - margin.width);
  }

  #canHang(hang: number, fitter: LineFitter): boolean {
    const room = this.#layout.width - this.#subsequent.width - hang;
    return room >= (fitter.ascii ? 1 : 2);
  }

  /** The margin of the lines that the current line of input overflows into. */
  #overflowMargin(fitter: LineFitter): Margin {
    const indent = this.#indent;
    const hang = this.#itemHang || (indent >= BLOCK_INDENT ? indent : 0);
    if (!hang || !this.#canHang(hang, fitter)) return this.#subsequent;
    const { text, width, closers } = this.#subsequent;
    return { text: text + " ".repeat(hang), width: width + hang, closers };
  }

  /** Makes lines from `start`. Up to `body` come `lead` cells with no break. */
  #fill(
    text: string,
    fitter: LineFitter,
    start: number,
    body: number,
    lead: number,
  ): void {
    const { length } = text;
    const fit = fitter.fit(body, Math.max(0, this.#room(this.#margin) - lead));
    if (fit.next === length && !fit.tooLong) {
      this.#rest = "";
      this.#emit(text, start, fit.end, length);
      return this.#painter.keep(0, 0);
    }

    const margin = this.#overflowMargin(fitter);
    if (fit.tooLong && !this.#rest) {
      const word = fitter.skipSpaces(body);
      const alone = fitter.fit(word, this.#room(margin));
      if (!alone.tooLong || fit.end === body) {
        // The first word fits only on a line of its own.
        this.#emitLead(text, start, body);
        this.#margin = margin;
        return this.#spill(text, fitter, word, alone, margin);
      }
    }
    this.#spill(text, fitter, start, fit, margin);
  }

  /** Makes the line `fit` and more after `margin`, and holds the last back. */
  #spill(
    text: string,
    fitter: LineFitter,
    start: number,
    fit: Fit,
    margin: Margin,
  ): void {
    const room = this.#room(margin);
    while (fit.next < text.length) {
      this.#emit(text, start, fit.end, fit.next);
      this.#margin = margin;
      fit = fitter.fit(start = fit.next, room);
    }
    this.#rest = text.slice(start, fit.end);
    this.#restIsTooLong = fit.tooLong;
    this.#painter.keep(start, fit.end);
  }

  /** Makes a line of what comes before `body`, if there is anything to see. */
  #emitLead(text: string, start: number, body: number): void {
    const margin = this.#margin;
    if (body > this.#indent) {
      this.#emit(text, start, trimSpaces(text.slice(0, body), 0).length, body);
    } else if (margin.text !== this.#subsequent.text) {
      const label = trimSpaces(margin.text, 0);
      if (label) this.#lines.push(label + margin.closers);
    }
  }

  #emit(text: string, start: number, end: number, next: number): void {
    const margin = this.#margin;
    const line = this.#painter.paint(text, start, end, next);
    this.#lines.push(margin.text + line + margin.closers);
    this.#margin = this.#subsequent;
  }
}
