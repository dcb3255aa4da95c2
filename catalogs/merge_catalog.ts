// What updateCatalog() and `kitchen update` share.

import { describe } from "../_internal/arguments.ts";
import { toUnicode } from "../converters/to_unicode.ts";
import { CatalogError } from "../i18n/errors.ts";
import { headerFields } from "../i18n/header.ts";
import { parseLocaleName } from "../i18n/locale_name.ts";
import { parsePluralForms } from "../i18n/plural_rule.ts";
import { type PoFile, readPo } from "../i18n/read_po.ts";
import {
  completeHeader,
  inUtf8,
  newHeader,
  withField,
  withUsualFields,
} from "./_header.ts";
import { isTranslated, mergeEntries } from "./_merge_entries.ts";
import { type Entry, newEntry, writePo } from "./_write_po.ts";

/** An updated catalog. */
export interface Merge {
  header: Entry;
  entries: Entry[];
  /** Whether it says anything that the old file did not, layout aside. */
  hasChanged: boolean;
  /** The file's text, which declares UTF-8. */
  write(): string;
}

/** Reads a file that can be updated, or a template. */
export function readSingleDomain(source: Uint8Array | string): PoFile {
  const file = readPo(source);
  const line = file.entries.find(({ domain }) => domain !== undefined)?.line;
  if (line === undefined) return file;
  throw new CatalogError(
    `Cannot update a catalog: line ${line} follows a "domain" line; give each domain a file of its own`,
    { line },
  );
}

/** Undefined for a file that is missing or holds only white space. */
export function readExisting(
  source: Uint8Array | string | undefined,
): PoFile | undefined {
  const isBlank = source === undefined || !toUnicode(source).trim();
  return isBlank ? undefined : readSingleDomain(source);
}

function meaning(entry: Entry): string {
  const { context, id, plural, previous } = entry;
  return JSON.stringify([
    [context, id, plural, entry.forms, entry.obsolete],
    [previous?.context, previous?.id, previous?.plural],
    entry.flags.toSorted(),
    entry.comments,
    // Tools break these into lines differently.
    [entry.extractedComments, entry.references]
      .map((lines) => lines.join(" ").replace(/\s+/g, " ").trim()),
  ]);
}

function areSame(before: Entry[], after: Entry[]): boolean {
  const inOrder = [false, true].flatMap((obsolete) =>
    before.filter((entry) => entry.obsolete === obsolete)
  );
  return before.length === after.length &&
    inOrder.every((entry, i) => meaning(entry) === meaning(after[i]));
}

/** More forms than any language has: a header that says so is damaged. */
const MAX_FORMS = 100;

function formCount(header: Entry, line: number | undefined): number {
  const count = parsePluralForms(header.forms[0])?.count || 2;
  if (count <= MAX_FORMS) return count;
  throw new CatalogError(
    `Cannot update a catalog: nplurals is ${count}, and the limit is ${MAX_FORMS}`,
    { line },
  );
}

export function mergeCatalog(
  catalog: PoFile | undefined,
  template: PoFile,
  language: string | undefined,
  fuzzyMatching: boolean,
): Merge {
  if (language !== undefined && !parseLocaleName(language)) {
    throw new RangeError(
      `Cannot update a catalog: ${describe(language)} is not a language code`,
    );
  }
  const old = catalog?.entries ?? [];
  const messages = template.entries.filter(({ obsolete }) => !obsolete);
  const isPlural = ({ plural }: Entry) => plural !== undefined;
  // A new rule would give other meanings to forms that are already translated.
  const needsRule = messages.some(isPlural) &&
    !old.some((entry) => isPlural(entry) && isTranslated(entry));
  const before = catalog?.header ?? newEntry({ id: "" }, [withUsualFields("")]);
  const header = catalog
    ? completeHeader(before, language, needsRule)
    : newHeader(template.header, language);
  const count = formCount(header, catalog?.header?.line);
  const entries = mergeEntries(old, messages, count, fuzzyMatching);

  function write(): string {
    let text = inUtf8(header.forms[0]);
    const date = headerFields(template.header?.forms[0] ?? "");
    if (date["pot-creation-date"]) {
      text = withField(text, "POT-Creation-Date", date["pot-creation-date"]);
    }
    return writePo(
      [{ ...header, forms: [text] }, ...entries],
      catalog?.trailingComments,
    ).replaceAll("\n", catalog?.newline ?? "\n");
  }
  const hasChanged = header !== before || !areSame(old, entries);
  return { header, entries, hasChanged, write };
}
