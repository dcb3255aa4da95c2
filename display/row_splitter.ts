import { type Escape, takeEscapes } from "./_escapes.ts";
import { Painter } from "./_painter.ts";

/**
 * Splits delimited lines into cells. A delimiter inside an escape sequence does
 * not count, and a style that spans cells or lines is opened again in each.
 */
export class RowSplitter {
  readonly #delimiter: RegExp;
  readonly #skipsIndent: boolean;
  readonly #painter = new Painter();

  /** As in awk, one space stands for any run of blanks between two cells. */
  constructor(delimiter: string) {
    this.#skipsIndent = delimiter === " ";
    this.#delimiter = this.#skipsIndent
      ? /(?<=[^ \t])[ \t]+(?=[^ \t])/g
      : new RegExp(delimiter.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&"), "g");
  }

  split(line: string): string[] {
    const escapes: Escape[] = [];
    const text = takeEscapes(line, escapes);
    const painter = this.#painter;
    painter.add(escapes, 0, 0);
    const cells: string[] = [];
    let start = this.#skipsIndent ? text.search(/[^ \t]|$/) : 0;
    for (const { index, 0: delimiter } of text.matchAll(this.#delimiter)) {
      const next = index + delimiter.length;
      cells.push(painter.paint(text, start, index, next));
      start = next;
    }
    cells.push(painter.paint(text, start, text.length, text.length));
    painter.keep(0, 0);
    return cells;
  }
}
