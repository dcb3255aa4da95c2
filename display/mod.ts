/**
 * Text as a terminal shows it: width, chopping, slicing, padding, wrapping and
 * columns, for every script, emoji and colour.
 *
 * ```ts
 * import { textualWidth, wrap } from "@kitchen/kitchen/display";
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
export * from "./byte_string_textual_width_fill.ts";
export * from "./fill.ts";
export * from "./format_columns.ts";
export * from "./graphemes.ts";
export type * from "./options.ts";
export * from "./strip_ansi.ts";
export * from "./textual_width.ts";
export * from "./textual_width_chop.ts";
export * from "./textual_width_fill.ts";
export * from "./textual_width_slice.ts";
export * from "./wrap.ts";
