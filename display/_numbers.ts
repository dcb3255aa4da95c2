// Numbers in the cells of a table.

import { takeEscapes } from "./_escapes.ts";
import { measure, type Ruler } from "./_scanner.ts";

/** No number with its sign and unit is this long. */
const LONGEST = 1000;

/**
 * Digits and the punctuation among them, so dates and times too, with a short
 * currency or unit on either side. A space must come before three digits.
 */
const NUMBER =
  /^(?:\p{L}{1,3}[^\p{L}\p{N}]{1,3}|[^\p{L}\p{N}]{0,4})\p{Nd}(?:[\p{Nd}\p{P}\p{S}]|\p{Zs}(?=\p{Nd}{3})|[eET](?=[-+]?\d))*(?:\p{Zs}?\p{S}?\p{L}{1,3}|\p{Zs}[\p{S}%‰])?\p{P}?$/u;

const DIGITS = /[.,]?\p{Nd}(?:[.,'’_٫٬．]?\p{Nd}|\p{Zs}\p{Nd}{3})*/uy;
/** Text with more letters than a currency before its digits is no number. */
const MOST_LETTERS = 3;

/** Whether text without escape sequences is one number. */
export function isNumber(text: string): boolean {
  return text.length <= LONGEST && NUMBER.test(text);
}

/** A line's text before its number, and that number's digits and separators. */
function findNumber(
  line: string,
): [before: string, digits: string] | undefined {
  const text = takeEscapes(line).slice(0, LONGEST);
  const first = text.search(/[.,]?\p{Nd}/u);
  const before = text.slice(0, first);
  if (first < 0 || before.replace(/\P{L}/gu, "").length > MOST_LETTERS) return;
  DIGITS.lastIndex = first;
  return [before, DIGITS.exec(text)![0]];
}

/** The mark that can only be the decimal point of these digits, if there is one. */
function certainPoint(digits: string): string | undefined {
  const marks = digits.replace(/[^.,]/g, "");
  const last = marks.at(-1);
  if (!last) return;
  // A mark that comes twice groups the digits.
  if (marks.at(-2) === last) {
    return /^\d{1,3}(?:\.\d{3})+$/.test(digits) ? "," : ".";
  }
  // 1,234 and 1.234 can be read in both ways.
  return /^[1-9]\d{0,2}[.,]\d{3}$/.test(digits) ? undefined : last;
}

/** Lines up the decimal points in the lines of one column. */
export class DecimalColumn {
  readonly #ruler: Ruler;
  readonly #point: RegExp;
  /** The most cells that a number has before its point, and from it on. */
  #whole = 0;
  #fraction = 0;

  constructor(lines: readonly string[], ruler: Ruler) {
    this.#ruler = ruler;
    let commas = 0;
    for (const line of lines) {
      const point = certainPoint(findNumber(line)?.[1] ?? "");
      if (point) commas += point === "," ? 1 : -1;
    }
    this.#point = commas > 0 ? /[,٫．]|$/ : /[.٫．]|$/;
    for (const line of lines) {
      const whole = this.#wholeWidth(line);
      if (whole === undefined) continue;
      this.#whole = Math.max(this.#whole, whole);
      this.#fraction = Math.max(this.#fraction, measure(line, ruler) - whole);
    }
  }

  /** The cells that the numbers take when they are lined up. */
  get width(): number {
    return this.#whole + this.#fraction;
  }

  /** The spaces before a line in a column of `width`. Other text goes right. */
  indent(line: string, width: number): number {
    const spare = Math.max(0, width - measure(line, this.#ruler));
    const whole = this.#wholeWidth(line);
    if (whole === undefined) return spare;
    return Math.max(0, Math.min(spare, width - this.#fraction - whole));
  }

  #wholeWidth(line: string): number | undefined {
    const number = findNumber(line);
    if (!number) return;
    const [before, digits] = number;
    const whole = digits.slice(0, digits.search(this.#point));
    return measure(before + whole, this.#ruler);
  }
}
