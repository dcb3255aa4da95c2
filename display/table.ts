import { assertString, wrongType } from "../_internal/arguments.ts";
import { isBytes } from "../_internal/bytes.ts";
import { type Needs, shareWidth } from "./_column_widths.ts";
import { takeEscapes } from "./_escapes.ts";
import { padding } from "./_field.ts";
import { LineFitter } from "./_line_fitter.ts";
import { indentOf, skipMarkers, splitLines, trimSpaces } from "./_margins.ts";
import { measure, type Ruler, Scanner } from "./_scanner.ts";
import { assertAlign, toLayout } from "./arguments.ts";
import type { FormatColumnsOptions, LiteOptions } from "./options.ts";
import { type Layout, Wrapper } from "./wrapper.ts";

const ACTION = "format columns";
// deno-lint-ignore no-control-regex -- tabs, newlines and escape sequences
const CONTROL = /[\0-\x1f\x7f-\x9f]/;

function isRows(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && !isBytes(value) &&
    Symbol.iterator in value;
}

function readTable(
  rows: unknown,
  decode?: (bytes: Uint8Array) => string,
): string[][] {
  if (!isRows(rows)) throw wrongType(ACTION, "a list of rows", rows);
  return Array.from(rows, (row, y) => {
    if (!isRows(row)) throw wrongType(ACTION, `a list as rows[${y}]`, row);
    return Array.from(row, (cell, x) => {
      if (decode && isBytes(cell)) return decode(cell);
      if (Object(cell) !== cell) return String(cell ?? "");
      throw wrongType(ACTION, `text or a number as rows[${y}][${x}]`, cell);
    });
  });
}

/** A cell's lines. Unlike a paragraph's, they do not flow into one another. */
function wrapCell(cell: string, layout: Layout): string[] {
  if (!CONTROL.test(cell) && measure(cell, layout.ruler) <= layout.width) {
    return [trimSpaces(cell, 0)];
  }
  const wrapper = new Wrapper(layout);
  for (const line of splitLines(cell)) {
    wrapper.push(line);
    wrapper.flush();
  }
  return wrapper.take();
}

/** Raises the needs of a column to those of one of its lines. */
function addNeeds(needs: Needs, line: string, ruler: Ruler): void {
  const text = takeEscapes(line);
  const body = skipMarkers(text, indentOf(text));
  const hang = measure(text.slice(0, body), ruler);
  const fitter = new LineFitter(text, ruler, false);
  for (let start = body; start < text.length;) {
    const { end, next } = fitter.fit(start, 0);
    const word = measure(text.slice(start, end), ruler);
    needs.word = Math.max(needs.word, hang + word);
    start = next;
  }
  const scanner = new Scanner(text, ruler, false);
  for (let column = 0; scanner.next(); column = scanner.column) {
    needs.cluster = Math.max(needs.cluster, scanner.column - column);
  }
}

/** The width of each column's widest line. */
function widestLines(cells: string[][][], ruler: Ruler): number[] {
  const widths: number[] = [];
  for (const row of cells) {
    row.forEach((lines, x) => {
      for (const line of lines) {
        widths[x] = Math.max(widths[x] ?? 0, measure(line, ruler));
      }
    });
  }
  return widths;
}

/** Wraps the cells again, so that the columns add up to `room` at most. */
function shrink(
  cells: string[][][],
  widths: number[],
  room: number,
  layout: Layout,
): string[][][] {
  const needs = widths.map((line) => ({ cluster: 0, word: 0, line }));
  for (const row of cells) {
    row.forEach((lines, x) => {
      for (const line of lines) addNeeds(needs[x], line, layout.ruler);
    });
  }
  const layouts = shareWidth(needs, room)
    .map((width) => ({ ...layout, width, breakLongWords: true }));
  return cells.map((row) =>
    row.map((lines, x) => lines.flatMap((line) => wrapCell(line, layouts[x])))
  );
}

export function tableLines(
  rows: unknown,
  options: LiteOptions<FormatColumnsOptions> = {},
  decode?: (bytes: Uint8Array) => string,
): string[] {
  const layout = {
    ...toLayout(ACTION, options),
    width: Infinity,
    initialIndent: "",
    subsequentIndent: "",
  };
  const { ruler } = layout;
  const { width = Infinity, align = "left" } = options;
  for (const one of [align].flat()) assertAlign(ACTION, one ?? "left");
  const separator = options.separator ?? "  ";
  assertString(ACTION, separator);

  let cells = readTable(rows, decode)
    .map((row) => row.map((cell) => wrapCell(cell, layout)));
  let widths = widestLines(cells, ruler);
  const room = width - (widths.length - 1) * measure(separator, ruler);
  if (widths.reduce((total, one) => total + one, 0) > room) {
    cells = shrink(cells, widths, room, layout);
    widths = widestLines(cells, ruler);
  }

  const lines: string[] = [];
  for (const row of cells) {
    const height = row.reduce((most, cell) => Math.max(most, cell.length), 1);
    for (let y = 0; y < height; y++) {
      const fields = row.map((cell, x) => {
        const text = cell[y] ?? "";
        const side = typeof align === "string" ? align : align[x] ?? "left";
        const [before, after] = padding(measure(text, ruler), widths[x], side);
        return before + text + after;
      });
      lines.push(trimSpaces(fields.join(separator), 0));
    }
  }
  return lines;
}
