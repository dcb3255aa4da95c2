import { decodeOptions, toText } from "./_decode.ts";
import type { Cell, FormatColumnsOptions } from "./options.ts";
import { collectLines, tableLines } from "./table.ts";

/**
 * Lines up rows of cells in columns. To fit `width` it narrows the widest
 * columns. A cell that is too wide wraps, so one row can take several lines,
 * unless `overflow` is `"chop"`.
 *
 * @example Usage
 * ```ts
 * import { formatColumns } from "@kitchen/kitchen/display";
 * import assert from "node:assert/strict";
 *
 * const rows = [["寿司", 12, "rice and raw fish"], ["crêpe", 7, "thin"]];
 * assert.deepEqual(formatColumns(rows, { width: 20, align: ["left", "right"] }), [
 *   "寿司   12  rice and",
 *   "           raw fish",
 *   "crêpe   7  thin",
 * ]);
 * ```
 *
 * @param rows The rows, which may differ in length.
 * @param options The widths, alignment and separator, and how to measure.
 * @returns The lines, without newlines or spaces at their ends.
 */
export function formatColumns(
  rows: Iterable<Iterable<Cell>>,
  options: FormatColumnsOptions = {},
): string[] {
  const action = "format columns";
  const decode = (bytes: Uint8Array) => toText(action, bytes, options);
  const decoded = decodeOptions(action, options, ["separator"]);
  return collectLines(tableLines(rows, decoded, decode));
}
