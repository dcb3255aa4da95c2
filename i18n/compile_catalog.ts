import { assertBytes } from "../_internal/arguments.ts";
import { isMo } from "./_mo_file.ts";
import { readMessages } from "./_po_messages.ts";
import { writeMo } from "./_write_mo.ts";
import { CatalogError } from "./errors.ts";
import { parsePluralForms } from "./plural_rule.ts";

/**
 * Compiles a `.po` file to a `.mo` file in UTF-8, without its fuzzy,
 * untranslated and obsolete entries.
 *
 * @example Usage
 * ```ts
 * import { compileCatalog, NewGNUTranslations } from "@kitchen/kitchen/i18n";
 * import assert from "node:assert/strict";
 *
 * const po = new TextEncoder().encode('msgid "Yes"\nmsgstr "Ja"');
 * const mo = compileCatalog(po);
 * assert.equal(new NewGNUTranslations(mo).gettext("Yes"), "Ja");
 * ```
 *
 * @param poBytes The content of the `.po` file.
 * @returns The content of the `.mo` file.
 * @throws {CatalogError} With the line, if the file is not valid.
 */
export function compileCatalog(poBytes: Uint8Array): Uint8Array<ArrayBuffer> {
  assertBytes("compile catalog", poBytes);
  if (isMo(poBytes)) {
    throw new CatalogError("Cannot compile catalog: it is a .mo file already");
  }
  const messages = readMessages(poBytes);
  // A rule past the limits would make a file that cannot be opened.
  parsePluralForms(messages.header);
  return writeMo(messages);
}
