import { wrongType } from "../_internal/arguments.ts";
import { isBytes } from "../_internal/bytes.ts";
import { inFile } from "../i18n/damaged.ts";
import { CatalogError } from "../i18n/errors.ts";
import { type PoFile, readPo } from "../i18n/read_po.ts";
import { type CatalogReport, inspectCatalog } from "./inspect_catalog.ts";

export type { CatalogProblem, CatalogReport } from "./inspect_catalog.ts";

/** Options of {@linkcode checkCatalog}. */
export interface CheckCatalogOptions {
  /**
   * The `.pot` file whose messages the catalog should have. The counts are then
   * of its messages.
   */
  template?: Uint8Array | ArrayBuffer | string;
}

function readTemplate(template: Uint8Array | ArrayBuffer | string): PoFile {
  try {
    return readPo(template);
  } catch (cause) {
    if (!(cause instanceof CatalogError)) throw cause;
    const { message, line } = inFile("template", cause);
    throw new CatalogError(message, { line, cause });
  }
}

/**
 * Finds the mistakes in a `.po` file, and counts its translations. It checks the
 * syntax, the charset, the plural rule and the number of forms, placeholders,
 * and leading and final newlines.
 *
 * @example Usage
 * ```ts
 * import { checkCatalog } from "@kitchen/kitchen/catalogs";
 * import assert from "node:assert/strict";
 *
 * const { problems, translated } = checkCatalog(`msgid ""
 * msgstr "Language: de"
 *
 * msgid "Hello, %(name)s"
 * msgstr "Hallo, %(Name)s"`);
 * assert.equal(translated, 1);
 * assert.deepEqual(problems, [{
 *   line: 5,
 *   severity: "error",
 *   message: "msgstr has %(Name)s in place of %(name)s",
 * }]);
 * ```
 *
 * @param po The file's bytes, or its text. Only bytes show a wrong charset.
 * @param options The template to compare with.
 * @returns The problems and the counts. A file that does not parse has one
 * problem, and counts of zero.
 * @throws {CatalogError} If the template does not parse.
 */
export function checkCatalog(
  po: Uint8Array | ArrayBuffer | string,
  options: CheckCatalogOptions = {},
): CatalogReport {
  if (typeof options !== "object" || !options || isBytes(options)) {
    throw wrongType("check catalog", "options such as { template }", options);
  }
  const template = options.template === undefined
    ? undefined
    : readTemplate(options.template);
  const { problems, translated, fuzzy, untranslated } = inspectCatalog(po, {
    template,
  });
  return { problems, translated, fuzzy, untranslated };
}
