import {
  assertOneOf,
  assertString,
  wrongType,
} from "../_internal/arguments.ts";
import { isBytes } from "../_internal/bytes.ts";
import { toUnicode } from "../converters/to_unicode.ts";
import { inFile } from "../i18n/damaged.ts";
import { CatalogError } from "../i18n/errors.ts";
import type { PoFile } from "../i18n/read_po.ts";
import {
  mergeCatalog,
  readExisting,
  readSingleDomain,
} from "./merge_catalog.ts";

/** Options for {@linkcode updateCatalog}. */
export interface UpdateCatalogOptions {
  /**
   * The language, such as `"de"` or `"pt_BR"`. A new catalog needs it; an
   * existing one takes it only if its header names none.
   */
  language?: string;
  /**
   * Whether a new message takes the translation of a similar one, marked fuzzy.
   *
   * @default {true}
   */
  fuzzyMatching?: boolean;
}

const ACTION = "update a catalog";

function readTemplate(template: Uint8Array | string): PoFile {
  try {
    return readSingleDomain(template);
  } catch (error) {
    if (!(error instanceof CatalogError)) throw error;
    const { message } = inFile("the template", error);
    throw new CatalogError(message, { line: error.line });
  }
}

/**
 * Brings a `.po` file up to date with a template, as `msgmerge` does, or starts
 * one with the language's plural rule, as `msginit` does.
 *
 * A changed message takes a near translation as fuzzy, with its previous text,
 * and a removed one becomes obsolete. A catalog that needs no change is returned
 * as it came.
 *
 * @example Usage
 * ```ts
 * import { updateCatalog } from "@kitchen/kitchen/catalogs";
 * import assert from "node:assert/strict";
 *
 * const template = 'msgid "Open a file"\nmsgstr ""\n';
 * const fresh = updateCatalog(undefined, template, { language: "ar" });
 * assert.match(fresh, /nplurals=6/);
 *
 * const po = 'msgid "Open file"\nmsgstr "Datei öffnen"\n';
 * assert.match(updateCatalog(po, template), /#, fuzzy\n#\| msgid "Open file"/);
 * ```
 *
 * @param po The catalog's text or bytes, or `undefined` to start one.
 * @param template The text or bytes of the `.pot` file.
 * @param options The language, and whether to guess translations.
 * @returns The text of the catalog, to be saved as UTF-8.
 * @throws {CatalogError} If the catalog or the template is damaged.
 * @throws {RangeError} If a new catalog's language has no rule in CLDR.
 */
export function updateCatalog(
  po: Uint8Array | string | undefined,
  template: Uint8Array | string,
  options: UpdateCatalogOptions = {},
): string {
  const { language, fuzzyMatching = true } = options;
  for (const file of [po === undefined ? "" : po, template]) {
    if (typeof file === "string" || isBytes(file)) continue;
    throw wrongType(ACTION, "a string or a Uint8Array", file);
  }
  if (language !== undefined) assertString(ACTION, language);
  assertOneOf(ACTION, "fuzzyMatching", fuzzyMatching, [true, false]);

  const catalog = readExisting(po);
  const messages = readTemplate(template);
  const merge = mergeCatalog(catalog, messages, language, fuzzyMatching);
  if (!catalog || merge.hasChanged) return merge.write();
  if (typeof po === "string") return po;
  return catalog.encoding === "utf-8" && catalog.charset === "utf-8"
    ? toUnicode(po, { errors: "surrogateescape", keepBom: true })
    : merge.write();
}
