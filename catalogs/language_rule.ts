import { parseLocaleName } from "../i18n/locale_name.ts";
import { RULES } from "./_plural_data.ts";

/** How a language counts whole things. */
export interface LanguageRule {
  /** The C expression of Plural-Forms. */
  expression: string;
  /** For each form, some of the numbers that take it. */
  forms: readonly string[];
}

/** CLDR's rule for a locale's name, POSIX or BCP 47, if it has one. */
export function ruleOfLanguage(name: string): LanguageRule | undefined {
  const locale = parseLocaleName(name);
  if (!locale) return undefined;
  const { language, region } = locale;
  const find = (code: string) =>
    RULES.find(({ languages }) => languages.split(" ").includes(code));
  return find(`${language}-${region}`) ?? find(language);
}
