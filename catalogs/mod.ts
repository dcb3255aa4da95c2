/**
 * Extract, update and check gettext catalogs.
 *
 * ```ts
 * import {
 *   createTemplate,
 *   extractMessages,
 *   updateCatalog,
 * } from "@kitchen/kitchen/catalogs";
 * import assert from "node:assert/strict";
 *
 * const { messages } = extractMessages('N_("%d file", "%d files", n)');
 * const po = updateCatalog(undefined, createTemplate(messages), {
 *   language: "pl",
 * });
 * assert.ok(po.endsWith('msgstr[2] ""\n'));
 * ```
 *
 * @module
 */

export * from "./check_catalog.ts";
export * from "./create_template.ts";
export * from "./extract_messages.ts";
export * from "./update_catalog.ts";
