import {
  parseExpression,
  toUnsigned,
  type Unsigned,
} from "./_plural_expression.ts";

/** Gives the index of the form for a count. */
export type PluralRule = (n: Unsigned) => number;

/**
 * A fraction takes this number's form: the plural in English, the genitive
 * singular in Russian, and not the dual of Arabic or Slovenian, as 2 would.
 */
const FRACTION = 3;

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
export function pluralRule(header: string): PluralRule {
  const forms = parsePluralForms(header);
  if (!forms) return (n) => n === 1 ? 0 : 1;

  const evaluate: PluralRule = (n) => {
    const index = forms.index(n);
    return index < forms.count ? index : 0;
  };
  const known: (number | undefined)[] = new Array(REMEMBERED);
  return (n) =>
    typeof n === "number" && n < REMEMBERED
      ? known[n] ??= evaluate(n)
      : evaluate(n);
}
