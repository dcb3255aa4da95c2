import { type FractionForms, fractionForms } from "./_fraction_forms.ts";
import {
  parseExpression,
  toUnsigned,
  type Unsigned,
} from "./_plural_expression.ts";
import { headerFields } from "./header.ts";

/**
 * A fraction takes this number's form unless its language gives it another: the
 * plural in English, the genitive singular in Russian, and not the dual of
 * Arabic or Slovenian, as 2 would.
 */
export const FRACTION = 3;

/** The forms of counts below this are worked out once. */
const REMEMBERED = 1024;

/** Any value as the count that a rule sees. */
export function toCount(value: unknown): Unsigned {
  if (typeof value === "bigint") return toUnsigned(value < 0 ? -value : value);
  const n = typeof value === "string" ? Number(value) : value;
  if (typeof n !== "number" || !Number.isInteger(n)) return FRACTION;
  return Number.isSafeInteger(n) ? Math.abs(n) : toCount(BigInt(n));
}

/** What a header's Plural-Forms says. */
export interface PluralForms {
  /** The number of forms, `nplurals`. */
  count: number;
  /** The rule's value, which may be out of range; NaN if it divides by zero. */
  index(n: Unsigned): number;
}

/**
 * GNU gettext takes the first `nplurals=` and `plural=` wherever they stand in
 * the header. Undefined if either is missing or makes no sense.
 */
export function parsePluralForms(header: string): PluralForms | undefined {
  const count = Number(/nplurals[ \t]*=\s*(\d*)/.exec(header)?.[1] || NaN);
  const source = /plural[ \t]*=([^;\n]*)/.exec(header)?.[1];
  const expression = count >= 0 && source && parseExpression(source);
  if (expression) return { count, index: (n) => Number(expression(n)) };
}

/** The rule in a catalog's header, or else `n != 1`. */
export class PluralRule {
  #header: string;
  #forms: PluralForms;
  #known: (number | undefined)[] = new Array(REMEMBERED);
  #fractions: FractionForms | undefined;

  constructor(header: string) {
    this.#header = header;
    this.#forms = parsePluralForms(header) ??
      { count: 2, index: (n) => n === 1 ? 0 : 1 };
  }

  /** The index of the form for any value that is given as a count. */
  formOf(value: unknown): number {
    const n = typeof value === "string" ? Number(value) : value;
    if (typeof n === "number" && n % 1) {
      this.#fractions ??= fractionForms(
        headerFields(this.#header).language ?? "",
        this.#forms.count,
        (whole) => this.formOf(whole),
        FRACTION,
      );
      return this.#fractions.formOf(Math.abs(n)) ?? this.formOf(FRACTION);
    }
    const count = toCount(n);
    return typeof count === "number" && count < REMEMBERED
      ? this.#known[count] ??= this.#evaluate(count)
      : this.#evaluate(count);
  }

  /** Whether a form that `formOf` gave is one that only fractions take. */
  isForFractions(index: number): boolean {
    return index === this.#fractions?.own;
  }

  #evaluate(n: Unsigned): number {
    const index = this.#forms.index(n);
    return index < this.#forms.count ? index : 0;
  }
}
