// The header of a template, and of a catalog as it is made or updated.

import { describe } from "../_internal/arguments.ts";
import { declaredCharset, headerFields } from "../i18n/header.ts";
import { parsePluralForms } from "../i18n/plural_rule.ts";
import { type Entry, newEntry } from "./_write_po.ts";
import { type LanguageRule, ruleOfLanguage } from "./language_rule.ts";

const CONTENT_TYPE = "text/plain; charset=UTF-8";

/**
 * The fields that `msgfmt -c` asks for. None holds a date, so that the same
 * source gives the same bytes.
 */
const FIELDS: [name: string, value: string][] = [
  ["Project-Id-Version", ""],
  ["PO-Revision-Date", ""],
  ["Last-Translator", ""],
  ["Language-Team", ""],
  ["Language", ""],
  ["MIME-Version", "1.0"],
  ["Content-Type", CONTENT_TYPE],
  ["Content-Transfer-Encoding", "8bit"],
];

/** The header, with each of the usual fields that it lacks. */
export function withUsualFields(header: string): string {
  const present = headerFields(header);
  return FIELDS.filter(([name]) => !Object.hasOwn(present, name.toLowerCase()))
    .reduce((text, [name, value]) => withField(text, name, value), header);
}

/** The header with a language, less the codeset of a name like `de_DE.UTF-8`. */
function withLanguage(header: string, language: string): string {
  return withField(header, "Language", language.replace(/\.[^@]*/, ""));
}

/** The header with a field set, in its place if it has one. */
export function withField(header: string, name: string, value: string): string {
  const line = new RegExp(`^([ \\t]*${name}[ \\t]*:)[^\\n]*`, "im");
  if (line.test(header)) {
    return header.replace(line, (_, start) => `${start} ${value}`);
  }
  const gap = header && !header.endsWith("\n") ? "\n" : "";
  return `${header}${gap}${name}: ${value}\n`;
}

/** The header, declaring UTF-8. */
export function inUtf8(header: string): string {
  if (/^utf-8$/i.test(declaredCharset(header) ?? "")) return header;
  const charset = /(charset[ \t]*=[ \t]*["']?)[^\s;"'\\]*/i;
  return charset.test(header)
    ? header.replace(charset, "$1UTF-8")
    : withField(header, "Content-Type", CONTENT_TYPE);
}

/** The header with a language's rule, and a note on what each form is for. */
function withRule(header: Entry, rule: LanguageRule): Entry {
  const { expression, forms } = rule;
  const value = `nplurals=${forms.length}; plural=${expression};`;
  const notes = forms.map((form, i) => `msgstr[${i}] is for ${form}`);
  return {
    ...header,
    comments: [...header.comments, ...forms.length > 1 ? notes : []],
    forms: [withField(header.forms[0], "Plural-Forms", value)],
  };
}

/** What xgettext puts in a template for a translator to replace. */
const PLACEHOLDERS = /PACKAGE VERSION|YEAR-MO-DA.*|FULL NAME <.*|LANGUAGE <.*/g;

/** The header of a new catalog: the template's, with a language and its rule. */
export function newHeader(
  template: Entry | undefined,
  language: string | undefined,
): Entry {
  if (language === undefined) {
    throw new TypeError("Cannot start a catalog: no language is given");
  }
  const rule = ruleOfLanguage(language);
  if (!rule) {
    throw new RangeError(
      `Cannot start a catalog: CLDR has no plural rule for ${
        describe(language)
      }; check the code, or start the file with a header that has Plural-Forms`,
    );
  }
  const given = template?.forms[0].replace(PLACEHOLDERS, "") ?? "";
  const text = withLanguage(inUtf8(withUsualFields(given)), language);
  const comments = template?.comments ?? [];
  return withRule({ ...newEntry({ id: "" }, [text]), comments }, rule);
}

/**
 * An existing header, with the language and, if `needsRule`, the plural rule
 * that it lacks. A rule that someone wrote stays, even a broken one.
 */
export function completeHeader(
  header: Entry,
  language: string | undefined,
  needsRule: boolean,
): Entry {
  const [text] = header.forms, fields = headerFields(text);
  if (!fields.language && language) {
    header = { ...header, forms: [withLanguage(text, language)] };
  }
  const lacksRule = !parsePluralForms(text) &&
    /^$|\bINTEGER\b/.test(fields["plural-forms"] ?? "");
  const rule = needsRule && lacksRule &&
    (ruleOfLanguage(fields.language ?? "") ?? ruleOfLanguage(language ?? ""));
  return rule ? withRule(header, rule) : header;
}
