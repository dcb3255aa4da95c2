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

const DIGITS = /[.,]?\p{Nd}(?:[.,'’_٫٬．]?\p{Nd}|\p{Zs}\p{Nd}{3}(?!\p{Nd}))*/uy;
/** The stop in "Rs.500" is no decimal point. */
const FIRST_DIGIT = /(?<!\p{L})[.,]\p{Nd}|\p{Nd}/u;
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
  const first = text.search(FIRST_DIGIT);
  const before = text.slice(0, first);
  const letters = before.replace(/\P{L}/gu, "").length;
  if (first < 0 || letters > MOST_LETTERS) return;
  DIGITS.lastIndex = first;
  const digits = DIGITS.exec(text)![0];
  // Words on both sides make a heading: "Top 10 items", "Q1 2024".
  const more = letters && /[\p{L}\p{N}]/u.test(text.slice(DIGITS.lastIndex));
  if (!more || isNumber(text.trim())) return [before, digits];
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

/** A number's cells before its point, and from it on. */
type Parts = [whole: number, fraction: number];

/** The last place for the point at which the most numbers fit in `width`. */
function bestPlace(numbers: readonly Parts[], width: number): number {
  const changes = new Map<number, number>();
  for (const [whole, fraction] of numbers) {
    if (whole + fraction > width) continue;
    // Going left, it fits from the first place on, and not at the second.
    changes.set(width - fraction, (changes.get(width - fraction) ?? 0) + 1);
    changes.set(whole - 1, (changes.get(whole - 1) ?? 0) - 1);
  }
  let best = 0;
  let most = 0;
  let count = 0;
  for (const [place, change] of [...changes].sort(([a], [b]) => b - a)) {
    if ((count += change) > most) [best, most] = [place, count];
  }
  return best;
}

/** Lines up the decimal points in the lines of one column. */
export class DecimalColumn {
  readonly #ruler: Ruler;
  readonly #point: RegExp;
  /** The cells from the point to the column's right edge. */
  readonly #fraction: number;
  /** The cells that the numbers take when they are lined up, `most` at most. */
  readonly width: number;

  constructor(lines: readonly string[], ruler: Ruler, most: number = Infinity) {
    this.#ruler = ruler;
    let commas = 0;
    for (const line of lines) {
      const point = certainPoint(findNumber(line)?.[1] ?? "");
      if (point) commas += point === "," ? 1 : -1;
    }
    this.#point = commas > 0 ? /[,٫．]|$/ : /[.٫．]|$/;
    const numbers: Parts[] = [];
    for (const line of lines) {
      const whole = this.#wholeWidth(line);
      if (whole === undefined) continue;
      numbers.push([whole, measure(line, ruler) - whole]);
    }
    const [whole, fraction] = [0, 1].map((part) =>
      numbers.reduce((widest, one) => Math.max(widest, one[part]), 0)
    );
    this.width = Math.min(whole + fraction, most);
    this.#fraction = whole + fraction > most
      ? most - bestPlace(numbers, most)
      : fraction;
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
