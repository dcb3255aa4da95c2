// gettext's rules know only whole numbers. CLDR puts a fraction in a category
// such as "one", and so it takes the form of a whole number in that category.

import { parseLocaleName } from "./locale_name.ts";

/** Every category that has whole numbers and fractions has one up to here. */
const LAST_SAMPLE = 200;

/** How one catalog treats fractions. */
export interface FractionForms {
  /** Undefined if the catalog has no form for the fraction's category. */
  formOf(fraction: number): number | undefined;
  /** The form that only fractions take, if there is one. */
  own: number | undefined;
}

function rulesFor(name: string): Intl.PluralRules | undefined {
  const locale = parseLocaleName(name);
  if (!locale || !/^[a-z]{2,3}$/.test(locale.language)) return undefined;
  const tag = locale.language + (locale.region && `-${locale.region}`);
  // For a language that it lacks, Intl would take the user's own.
  if (!Intl.PluralRules.supportedLocalesOf(tag).length) return undefined;
  return new Intl.PluralRules(tag, { maximumFractionDigits: 20 });
}

/**
 * Takes a catalog's language, number of forms and rule. Of the numbers in a
 * category, `preferred` speaks for it, or else the lowest above zero.
 */
export function fractionForms(
  language: string,
  count: number,
  wholeForm: (n: number) => number,
  preferred: number,
): FractionForms {
  const rules = rulesFor(language);
  if (!rules) return { formOf: () => undefined, own: undefined };
  const forms = new Map<string, number>(), reached = new Set<number>();
  for (let n = 0; n <= LAST_SAMPLE + 1; n++) {
    const sample = n === 0 ? preferred : n % (LAST_SAMPLE + 1);
    const category = rules.select(sample), form = wholeForm(sample);
    if (!forms.has(category)) forms.set(category, form);
    reached.add(form);
  }
  // Catalogs with a form for each CLDR category, as Transifex writes them for
  // Czech or Russian, have one that no whole number reaches.
  const { length } = rules.resolvedOptions().pluralCategories;
  let own: number | undefined;
  if (
    count === length && reached.size === count - 1 &&
    !forms.has(rules.select(0.5))
  ) own = [...Array(count).keys()].find((form) => !reached.has(form));
  return { formOf: (n) => forms.get(rules.select(n)) ?? own, own };
}
