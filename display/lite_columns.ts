import type { Cell, FormatColumnsOptions, LiteOptions } from "./options.ts";
import { collectLines, tableLines } from "./table.ts";

/**
 * Lines up rows of cells in columns. A cell that is too wide wraps, so one row
 * can take several lines.
 *
 * @example Usage
 * ```ts
 * import { formatColumns } from "@kitchen/kitchen/display/lite";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(formatColumns([["寿司", 12], ["tea", 7]]), ["寿司  12", "tea   7"]);
 * ```
 *
 * @param rows The rows, which may differ in length.
 * @param options The widths, alignment and separator, and how to measure.
 * @returns The lines, without newlines or spaces at their ends.
 */
export function formatColumns(
  rows: Iterable<Iterable<Exclude<Cell, Uint8Array>>>,
  options?: LiteOptions<FormatColumnsOptions>,
): string[] {
  return collectLines(tableLines(rows, options));
}
