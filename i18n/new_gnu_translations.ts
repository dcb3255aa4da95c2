import { openCatalog } from "./_open_catalog.ts";
import { DummyTranslations } from "./dummy_translations.ts";
import type { TranslationsOptions } from "./types.ts";

/**
 * The translations in one `.mo` or `.po` file. The lookups are those of
 * {@linkcode DummyTranslations}.
 *
 * @example Usage
 * ```ts
 * import { NewGNUTranslations } from "@kitchen/kitchen/i18n";
 * import assert from "node:assert/strict";
 *
 * const german = new NewGNUTranslations('msgid "Yes"\nmsgstr "Ja"');
 * assert.equal(german.gettext("Yes"), "Ja");
 * assert.equal(german.gettext("No"), "No");
 * ```
 *
 * @typeParam Python2 Whether `gettext` and `ngettext` return bytes.
 */
export class NewGNUTranslations<Python2 extends boolean = false>
  extends DummyTranslations<Python2> {
  /**
   * Opens a catalog.
   *
   * @param catalog The bytes of a `.mo` or `.po` file, or a `.po` file's text.
   * @param options Which API to offer.
   * @throws {CatalogError} If the catalog is damaged.
   */
  constructor(
    catalog: Uint8Array | ArrayBuffer | string,
    options?: TranslationsOptions<Python2>,
  ) {
    super(openCatalog(catalog), options);
  }
}
