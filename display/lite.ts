/**
 * The functions of `display` for strings only. It loads no encoding, so it
 * makes a small bundle.
 *
 * ```ts
 * import { textualWidth, wrap } from "@kitchen/kitchen/display/lite";
 * import assert from "node:assert/strict";
 *
 * assert.equal(textualWidth("漢字"), 4);
 * assert.deepEqual(wrap("漢字。", { width: 4 }), ["漢", "字。"]);
 * ```
 *
 * @module
 */

export { KitchenError } from "../_internal/kitchen_error.ts";
export { ControlCharError } from "../converters/control_char_error.ts";
export { UNICODE_VERSION } from "./_cluster_data.ts";
export * from "./lite_columns.ts";
export * from "./lite_field.ts";
export * from "./lite_measure.ts";
export * from "./lite_wrap.ts";
export type * from "./options.ts";
