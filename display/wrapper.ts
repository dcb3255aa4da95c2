import { type Escape, takeEscapes } from "./_escapes.ts";
import { assertLength } from "./_length.ts";
import { joinsWithoutSpace } from "./_line_breaks.ts";
import {
  type Fit,
  LineFitter,
  type Survey,
  surveyLine,
} from "./_line_fitter.ts";
import { type Shape, ShapeReader } from "./_line_shapes.ts";
import { expandTabs, indentOf, splitAt, trimSpaces } from "./_margins.ts";
import { Painter } from "./_painter.ts";
import { measure } from "./_scanner.ts";
import { closers } from "./_style.ts";
import type { Layout } from "./arguments.ts";

/** What goes before a line's text, its width, and what must go after. */
interface Margin {
  text: string;
  width: number;
  closers: string;
}

const NO_MARGIN: Margin = { text: "", width: 0, closers: "" };

/** An indent this deep marks a block, and repeats on the lines that it makes. */
const BLOCK_INDENT = 4;
/** Starts a paragraph in Chinese and Japanese, in place of a blank line. */
const IDEOGRAPHIC_SPACE = "\u3000";
const NO_BREAK_SPACE = "\u00a0";
const SOFT_HYPHEN = "\u00ad";
/** What ends a line by UAX #14, besides LF. */
const LINE_ENDS = "\v\f\r\x85\u2028\u2029";
const LINE_END = new RegExp(`[${LINE_ENDS}]`);

/** Wraps text a line at a time, holding back only the last line that it made. */
export class Wrapper {
  readonly #layout: Layout;
  readonly #painter = new Painter();
  readonly #shapes: ShapeReader;
  readonly #subsequent: Margin;
  #lines: string[] = [];
  /** The margin of the next line that is made. */
  #margin: Margin;
  /** What overflowed the last line of input, to flow into the next. */
  #rest = "";
  #restIsTooLong = false;
  /** Where the last line's indent ends, and its cells after any quote marks. */
  #indent = 0;
  #innerIndent = 0;
  /** Whether the paragraph is a list item, and the cells that it hangs by. */
  #inItem = false;
  #itemHang = 0;
  /** The paragraph's number of quote marks, and the margin that repeats them. */
  #depth = 0;
  #quoted: Margin;

  constructor(layout: Layout) {
    this.#layout = layout;
    this.#shapes = new ShapeReader(layout.quotes);
    this.#margin = this.#toMargin(layout.initialIndent);
    this.#subsequent = this.#quoted = this.#toMargin(layout.subsequentIndent);
  }

  /** Takes in one line, without its newline. */
  push(line: string): void {
    if (this.#layout.lineBreaks !== "unicode" || !LINE_END.test(line)) {
      return this.#pushLine(line);
    }
    const pieces = splitAt(line, LINE_ENDS);
    pieces.forEach((piece, i) => {
      this.#pushLine(piece);
      if (i < pieces.length - 1 || LINE_END.test(line.at(-1)!)) this.#release();
    });
  }

  /** Ends the document: nothing flows into the next line, and no block is open. */
  flush(): void {
    this.#release();
    this.#shapes.reset();
  }

  /** Hands over the lines that are finished. */
  take(): string[] {
    const lines = this.#lines;
    this.#lines = [];
    return lines;
  }

  #toMargin(indent: string): Margin {
    if (!indent) return NO_MARGIN;
    const { ruler } = this.#layout;
    const text = expandTabs(indent, ruler);
    return { text, width: measure(text, ruler), closers: closers(text) };
  }

  #pushLine(line: string): void {
    const { ruler, keepLines, trim } = this.#layout;
    const escapes: Escape[] = [];
    const survey = surveyLine(line, ruler);
    let text = survey ? line : takeEscapes(expandTabs(line, ruler), escapes);
    const ink = trimSpaces(text, 0);
    // Spaces inside a style can be seen.
    if (trim) {
      text = escapes.length ? trimSpaces(text, escapes.at(-1)!.at) : ink;
    }
    const shape = this.#shapes.read(ink);
    const blank = shape.indent === ink.length;
    const flows = this.#rest && !blank && this.#continues(text, shape);
    this.#indent = shape.indent;
    this.#innerIndent = shape.indent - shape.quote;
    if (flows) this.#flow(text.slice(shape.indent), escapes);
    else {
      this.#release();
      this.#painter.add(escapes, 0, 0);
      this.#begin(text, shape, survey);
    }
    const spacesLeft = !trim && indentOf(this.#rest) === this.#rest.length;
    if (keepLines || shape.apart || blank || spacesLeft) this.#release();
  }

  /** Whether the rest of the last line may flow into a line of this shape. */
  #continues(text: string, shape: Shape): boolean {
    const { depth, quote, indent, body } = shape;
    if (shape.apart || body > indent || depth !== this.#depth) return false;
    // Text flows within a quote only if each line of it gets the marks.
    const marked = this.#quoted !== this.#subsequent &&
      this.#room(this.#quoted) > 1;
    if (depth && !marked) return false;
    const inner = indent - quote;
    const startsBlock = inner >= BLOCK_INDENT && inner !== this.#innerIndent &&
      !this.#inItem;
    return !startsBlock && text[indent] !== IDEOGRAPHIC_SPACE;
  }

  /** Makes a line of what was held back. */
  #release(): void {
    const rest = this.#rest;
    if (!rest) return;
    this.#emit(rest, 0, rest.length, rest.length);
    this.#painter.keep(0, 0);
    this.#rest = "";
  }

  #fitter(text: string, survey?: Survey): LineFitter {
    const { ruler, breakLongWords, lineBreaks, trim } = this.#layout;
    if (!trim && text.endsWith(" ")) {
      // Spaces that stay at the end of a line are part of its last word.
      text = trimSpaces(text, 0).padEnd(text.length, NO_BREAK_SPACE);
      survey = undefined;
    }
    return new LineFitter(text, ruler, breakLongWords, lineBreaks, survey);
  }

  /** Lays out a line that starts afresh. */
  #begin(
    text: string,
    { depth, quote, indent, body }: Shape,
    survey: Survey,
  ): void {
    const { width, ruler, hang } = this.#layout;
    const fitter = this.#fitter(text, survey);
    const room = width - this.#margin.width;
    // A margin must leave room for text, on this line and on the next.
    const most = hang ? Math.min(room - 1, this.#mostHang(fitter)) : -1;
    const lead = fitter.ascii ? body : measure(text.slice(0, body), ruler);
    this.#itemHang = body > indent && lead <= most ? lead : 0;
    this.#inItem = hang ? this.#itemHang > 0 : body > indent;
    this.#depth = depth;
    const quoted = depth > 0 && quote <= most;
    this.#quoted = quoted ? this.#toQuoted(text, quote) : this.#subsequent;
    if (this.#itemHang) return this.#fill(text, fitter, 0, body, lead);
    if (quoted) {
      const start = indent <= most ? indent : quote;
      return this.#fill(text, fitter, 0, start, start);
    }
    // Marks that do not repeat are words like any other.
    if (depth) this.#indent = this.#innerIndent = indent = indentOf(text);
    // An indent that leaves no room for text is dropped.
    const dropped = indent > room - 2 && measure(text, ruler) > room &&
      (indent >= room || !fitter.ascii);
    if (dropped) this.#fill(text, fitter, indent, indent, 0);
    else this.#fill(text, fitter, 0, indent, indent);
  }

  #toQuoted(line: string, quote: number): Margin {
    const { text, width, closers } = this.#subsequent;
    const marks = this.#painter.paintLike(line.slice(0, quote), indentOf(line));
    return { text: text + marks, width: width + quote, closers };
  }

  /** Lays out the rest of the last line and this one's text together. */
  #flow(addition: string, escapes: Escape[]): void {
    // Nothing fits beside such a word, and to carry it on would be quadratic.
    const alone = this.#restIsTooLong;
    if (alone) this.#release();
    let text = this.#rest;
    if (text && !text.endsWith(" ") && !joinsWithoutSpace(text, addition)) {
      text += " ";
    }
    assertLength("wrap text", text.length + addition.length);
    this.#painter.add(escapes, this.#indent, text.length);
    text += addition;
    const fitter = this.#fitter(text);
    if (!alone) return this.#fill(text, fitter, 0, 0, 0);
    const margin = this.#margin = this.#overflowMargin(fitter);
    this.#spill(text, fitter, 0, fitter.fit(0, this.#room(margin)), margin);
  }

  #room(margin: Margin): number {
    return Math.max(0, this.#layout.width - margin.width);
  }

  #mostHang(fitter: LineFitter): number {
    return this.#layout.width - this.#subsequent.width - (fitter.ascii ? 1 : 2);
  }

  /** The margin of the lines that the current line of input overflows into. */
  #overflowMargin(fitter: LineFitter): Margin {
    const { text, width, closers } = this.#quoted;
    const quote = width - this.#subsequent.width;
    const block = this.#layout.hang && this.#innerIndent >= BLOCK_INDENT;
    const hang = this.#itemHang || (block ? quote + this.#innerIndent : 0);
    if (!hang || hang > this.#mostHang(fitter)) return this.#quoted;
    const spaces = hang - quote;
    return { text: text + " ".repeat(spaces), width: width + spaces, closers };
  }

  /** With these options the lines are those of wrap-ansi's `hard` mode. */
  #fit(fitter: LineFitter, start: number, room: number): Fit {
    const { keepLines, hang, breakLongWords } = this.#layout;
    return keepLines && !hang && breakLongWords
      ? fitter.fitTightly(start, room, this.#room(this.#subsequent))
      : fitter.fit(start, room);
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
    const room = Math.max(0, this.#room(this.#margin) - lead);
    const fit = this.#fit(fitter, body, room);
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
      fit = this.#fit(fitter, start = fit.next, room);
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
    const hyphen = this.#layout.lineBreaks === "unicode" && end === next &&
      end < text.length && text[end - 1] === SOFT_HYPHEN;
    const line = this.#painter.paint(text, start, end, next, hyphen);
    assertLength("wrap text", margin.text.length + line.length);
    this.#lines.push(margin.text + line + margin.closers);
    this.#margin = this.#subsequent;
  }
}
