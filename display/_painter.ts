import type { Escape } from "./_escapes.ts";
import { Style } from "./_style.ts";

function tail(text: string, start: number, end: number, hyphen: boolean) {
  return hyphen ? `${text.slice(start, end - 1)}-` : text.slice(start, end);
}

/**
 * Holds escape sequences aside while their text is laid out, and puts them back
 * so that each line opens and closes its own styles.
 */
export class Painter {
  #style: Style | undefined;
  #escapes: Escape[] = [];
  #next = 0;

  /** Adds sequences whose text, from `start` on, now stands at `offset`. */
  add(escapes: readonly Escape[], start: number, offset: number): void {
    for (const { at, sequence } of escapes) {
      this.#style ??= new Style();
      this.#escapes.push({ at: Math.max(at - start, 0) + offset, sequence });
    }
  }

  /** Takes note that only the text from `start` to `end` is left to paint. */
  keep(start: number, end: number): void {
    if (!this.#style) return;
    const waiting = this.#escapes.slice(this.#next);
    for (const escape of waiting) escape.at = Math.min(escape.at, end);
    this.#escapes = [];
    this.#next = 0;
    this.add(waiting, start, 0);
  }

  /** Other text in the style that the waiting text has at `index`. */
  paintLike(text: string, index: number): string {
    const style = this.#style?.copy();
    if (!style) return text;
    for (let i = this.#next; this.#escapes[i]?.at <= index; i++) {
      style.apply(this.#escapes[i].sequence);
    }
    return style.open() + text + style.close();
  }

  /**
   * The line from `start` to `end`, when the one after it starts at `next`. If
   * `hyphen` is true, a hyphen takes the place of its last unit.
   */
  paint(
    text: string,
    start: number,
    end: number,
    next: number,
    hyphen: boolean = false,
  ): string {
    const style = this.#style;
    if (!style) return tail(text, start, end, hyphen);
    const escapes = this.#escapes;
    let line = style.open();
    const last = next === text.length ? Infinity : next > end ? end : end - 1;
    while (escapes[this.#next]?.at <= last) {
      const { at, sequence } = escapes[this.#next++];
      const upTo = Math.max(start, Math.min(at, end));
      line += text.slice(start, upTo) + sequence;
      start = upTo;
      style.apply(sequence);
    }
    line += tail(text, start, end, hyphen) + style.close();
    // Styles at the break are not copied: the next line opens with their sum.
    while (escapes[this.#next]?.at <= next) {
      const { sequence } = escapes[this.#next++];
      if (!style.apply(sequence)) line += sequence;
    }
    return line;
  }
}
