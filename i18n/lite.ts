/**
 * Translation with `.mo` files in UTF-8. It loads no encoding and reads no
 * file, so it makes a small bundle.
 *
 * ```ts
 * import { format, Translations } from "@kitchen/kitchen/i18n/lite";
 * import assert from "node:assert/strict";
 *
 * const { ngettext } = new Translations();
 * assert.equal(format(ngettext("%d egg", "%d eggs", 6), [6]), "6 eggs");
 * ```
 *
 * @module
 */

export { KitchenError } from "../_internal/kitchen_error.ts";
export { CatalogError, type CatalogErrorOptions } from "./errors.ts";
export * from "./format.ts";
export * from "./negotiate_languages.ts";
export * from "./translations.ts";
export type { Count } from "./types.ts";
