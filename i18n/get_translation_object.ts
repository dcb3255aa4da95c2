import { describe, wrongType } from "../_internal/arguments.ts";
import { readFileIfExists } from "../_internal/runtime.ts";
import { planSearch } from "./_catalog_files.ts";
import { inFile } from "./damaged.ts";
import { DummyTranslations } from "./dummy_translations.ts";
import { CatalogError, CatalogNotFoundError } from "./errors.ts";
import { NewGNUTranslations } from "./new_gnu_translations.ts";
import type { CatalogSearchOptions, TranslationsOptions } from "./types.ts";

/** Options of {@linkcode getTranslationObject}. */
export interface GetTranslationObjectOptions<Python2 extends boolean = false>
  extends CatalogSearchOptions, TranslationsOptions<Python2> {
  /**
   * The class that each catalog is opened with.
   *
   * @default {NewGNUTranslations}
   */
  translationsClass?: new (
    catalog: Uint8Array,
    options: TranslationsOptions<NoInfer<Python2>>,
  ) => DummyTranslations<NoInfer<Python2>>;
  /**
   * Whether to skip damaged catalogs, and to leave messages untranslated when
   * there is no catalog. If false, both are errors.
   *
   * @default {true}
   */
  fallback?: boolean;
  /** The result's `outputCharset`. */
  codeset?: string;
}

/** Undefined if there is no such file; a `CatalogError` names the file. */
function openFile<T>(
  path: string,
  open: (bytes: Uint8Array) => T,
): T | undefined {
  let bytes: Uint8Array | undefined;
  try {
    bytes = readFileIfExists(path);
    return bytes && open(bytes);
  } catch (error) {
    const isOurs = !bytes || error instanceof CatalogError;
    throw isOurs ? inFile(path, error as Error) : error;
  }
}

/**
 * Finds a domain's catalogs and chains them. A message is looked up in each in
 * turn: a language in every directory, then the next language.
 *
 * @example Usage
 * ```ts
 * import { getTranslationObject } from "@kitchen/kitchen/i18n";
 * import assert from "node:assert/strict";
 *
 * const translations = getTranslationObject("app", {
 *   localeDirs: ["locale"],
 *   languages: ["pt-BR", "es"],
 * });
 * assert.equal(translations.pgettext("menu", "In no catalog"), "In no catalog");
 * ```
 *
 * @typeParam Python2 Whether `gettext` and `ngettext` return bytes.
 * @param domain The name of the catalog files, without `.mo` or `.po`.
 * @param options Where to look, and what to make.
 * @returns The best catalog's translations, with the others as its fallbacks.
 * @throws {CatalogError} If Deno may not read one of `localeDirs`, or if a
 * catalog is damaged and `fallback` is false.
 * @throws {CatalogNotFoundError} If there is none and `fallback` is false.
 */
export function getTranslationObject<Python2 extends boolean = false>(
  domain: string,
  options: GetTranslationObjectOptions<Python2> = {},
): DummyTranslations<Python2> {
  const { translationsClass = NewGNUTranslations, python2Api } = options;
  const { fallback = true, codeset } = options;
  if (typeof translationsClass !== "function") {
    throw wrongType("open catalogs", "a class", translationsClass);
  }
  const open = (bytes: Uint8Array) =>
    new translationsClass(bytes, { python2Api });

  const { stems, languages, directories } = planSearch(domain, options);
  let first: DummyTranslations<Python2> | undefined;
  for (const stem of stems) {
    for (const path of [`${stem}.mo`, `${stem}.po`]) {
      try {
        const translations = openFile(path, open);
        if (!translations) continue;
        first?.addFallback(translations);
        first ??= translations;
        break;
      } catch (error) {
        if (!fallback || !(error instanceof CatalogError)) throw error;
      }
    }
  }

  if (!first && !fallback) {
    throw new CatalogNotFoundError(
      `Cannot find a catalog for ${describe(domain)}: tried ` +
        `${languages.join(", ") || "no language"} in ` +
        `${directories.join(", ") || "no directory"}`,
    );
  }
  first ??= new DummyTranslations({ python2Api });
  if (codeset !== undefined) first.setOutputCharset(codeset);
  return first;
}
