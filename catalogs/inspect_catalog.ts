// All that `checkCatalog` and the commands find out about a catalog.

import { describe } from "../_internal/arguments.ts";
import { faultOf } from "../i18n/damaged.ts";
import { CatalogError } from "../i18n/errors.ts";
import { headerFields } from "../i18n/header.ts";
import {
  messageKey,
  type PoEntry,
  type PoFile,
  type ScannedPo,
  scanPo,
} from "../i18n/read_po.ts";
import { checkCharset } from "./_check_charset.ts";
import { checkEntry } from "./_check_entry.ts";
import { checkPluralRule, type RuleVerdict } from "./_check_plural_rule.ts";
import { type CatalogProblem, error, type Fault, warning } from "./_problem.ts";

export type { CatalogProblem };

/** What was found in a catalog. The counts leave out obsolete entries. */
export interface CatalogReport {
  /** In the order of their lines. */
  problems: CatalogProblem[];
  /** The messages that lookups translate. */
  translated: number;
  /** Those with a translation that is marked fuzzy, and so is not used. */
  fuzzy: number;
  /** Those with no translation, and the template's that the catalog lacks. */
  untranslated: number;
}

export interface Inspection extends CatalogReport {
  /** The header's `Language`, if it has one. */
  language: string | undefined;
  /** False if the file does not parse, and so nothing was counted. */
  isParsed: boolean;
}

export interface InspectOptions {
  template?: PoFile;
  /** Whether each fuzzy or missing translation is an error. */
  complete?: boolean;
}

const NOT_ASCII = /\P{ASCII}/u;

function nameOf({ context, id }: PoEntry): string {
  const scope = context === undefined ? "" : ` in context ${describe(context)}`;
  return `msgid ${describe(id)}${scope}`;
}

/** Takes a file's entries one by one, so that none has to be kept. */
class Inspector {
  #report: CatalogReport = {
    problems: [],
    translated: 0,
    fuzzy: 0,
    untranslated: 0,
  };
  #complete: boolean;
  /** The template's messages that the catalog has not had yet. */
  #wanted: Map<string, PoEntry> | undefined;
  #header: PoEntry | undefined;
  #verdict: RuleVerdict | undefined;
  /** The plural entries that came before the header, with their flags. */
  #waiting: [PoEntry, string[]][] = [];
  #hasTranslations = false;
  #firstPluralLine = 0;
  #leavesAscii = false;

  constructor({ template, complete = false }: InspectOptions) {
    this.#complete = complete;
    const live = template?.entries.filter((entry) => !entry.obsolete);
    this.#wanted = live && new Map(live.map((e) => [messageKey(e), e]));
  }

  take(entry: PoEntry, firstLine: number | undefined): void {
    const key = messageKey(entry);
    if (firstLine) {
      const message = `was already defined on line ${firstLine}`;
      this.#add(entry.line, error(`${nameOf(entry)} ${message}`));
    }
    if (entry.obsolete) return;
    if (key) this.#message(entry, key, firstLine !== undefined);
    else if (!this.#header) {
      this.#header = entry;
      this.#verdict = checkPluralRule(entry.forms[0]);
    }
  }

  finish(file: ScannedPo, isText: boolean): Inspection {
    for (const [entry, flags] of this.#waiting) this.#checkForms(entry, flags);
    const header = this.#header, text = header?.forms[0] ?? "";
    const lineOf = (field: RegExp) =>
      header && file.lineInHeader(header, field);
    const ruleFault = (this.#verdict ?? checkPluralRule("")).fault({
      translations: this.#hasTranslations,
      plurals: this.#firstPluralLine > 0,
    });
    this.#add(lineOf(/plural/i) ?? this.#firstPluralLine, ruleFault);
    const charsetFault = text
      ? checkCharset(text, file, {
        isText,
        inHeader: NOT_ASCII.test(text),
        inMessages: this.#leavesAscii,
      })
      : warning("the catalog has no header, which GNU gettext needs");
    this.#add(lineOf(/charset/i) ?? 1, charsetFault);

    const lacking = this.#complete ? error : warning;
    for (const entry of this.#wanted?.values() ?? []) {
      this.#report.untranslated++;
      const message = `${nameOf(entry)} is in the template, but not here`;
      this.#add(header?.line ?? 1, lacking(message));
    }
    this.#report.problems.sort((a, b) => a.line - b.line);
    const language = headerFields(text).language || undefined;
    return { ...this.#report, language, isParsed: true };
  }

  #add(line: number, fault: Fault | undefined): void {
    if (fault) this.#report.problems.push({ line, ...fault });
  }

  #message(entry: PoEntry, key: string, isRepeat: boolean): void {
    const { forms, plural } = entry, model = this.#wanted?.get(key);
    this.#leavesAscii ||= [key, ...forms].some((text) => NOT_ASCII.test(text));
    const state = !forms[0]
      ? "untranslated"
      : entry.flags.includes("fuzzy")
      ? "fuzzy"
      : "translated";
    if (this.#wanted ? this.#wanted.delete(key) : !isRepeat) {
      this.#count(entry, state);
    } else if (!isRepeat) {
      this.#add(entry.line, warning(`${nameOf(entry)} is not in the template`));
    }
    if (state !== "translated") return;

    this.#hasTranslations = true;
    if (model && model.plural !== plural) this.#comparePlurals(entry, model);
    const flags = model?.flags.length ? model.flags : entry.flags;
    if (plural !== undefined) this.#firstPluralLine ||= entry.line;
    if (plural === undefined || this.#header) this.#checkForms(entry, flags);
    else this.#waiting.push([entry, flags]);
  }

  #count(entry: PoEntry, state: "translated" | "fuzzy" | "untranslated"): void {
    const { forms, line, formLines } = entry;
    this.#report[state]++;
    if (state === "translated") return;
    if (this.#complete) this.#add(line, error(`${nameOf(entry)} is ${state}`));
    else if (
      !forms[0] && forms.some(Boolean) && !entry.flags.includes("fuzzy")
    ) {
      const message = "msgstr[0] is empty, so the other forms are not used";
      this.#add(formLines[0], warning(message));
    }
  }

  #comparePlurals(entry: PoEntry, { plural }: PoEntry): void {
    const message = plural === undefined
      ? `${nameOf(entry)} has no plural in the template`
      : `${nameOf(entry)} has the plural ${describe(plural)} in the template`;
    // Every count would get the one form.
    const fault = entry.plural === undefined ? error : warning;
    this.#add(entry.idLine, fault(message));
  }

  #checkForms(entry: PoEntry, flags: string[]): void {
    const { problems } = this.#report, rule = this.#verdict?.rule;
    for (const problem of checkEntry(entry, flags, rule, this.#complete)) {
      problems.push(problem);
    }
  }
}

/** A file that does not parse gives one problem, and no counts. */
export function inspectCatalog(
  po: Uint8Array | ArrayBuffer | string,
  options: InspectOptions = {},
): Inspection {
  const inspector = new Inspector(options);
  try {
    const take = inspector.take.bind(inspector);
    const file = scanPo(po, take, { detectUtf8: true });
    return inspector.finish(file, typeof po === "string");
  } catch (cause) {
    if (!(cause instanceof CatalogError)) throw cause;
    return {
      problems: [{ line: cause.line ?? 1, ...error(faultOf(cause)) }],
      translated: 0,
      fuzzy: 0,
      untranslated: 0,
      language: undefined,
      isParsed: false,
    };
  }
}
