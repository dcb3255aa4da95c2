// The layout of a table, a line at a time.

import {
  assertOneOf,
  assertString,
  wrongType,
} from "../_internal/arguments.ts";
import { isBytes } from "../_internal/bytes.ts";
import { addNeeds, type Needs, shareWidth } from "./_column_widths.ts";
import { chopText } from "./_cuts.ts";
import { takeEscapes } from "./_escapes.ts";
import { padding } from "./_field.ts";
import { assertLength } from "./_length.ts";
import { splitAt, splitLines, trimLines, trimSpaces } from "./_margins.ts";
import { DecimalColumn, isNumber } from "./_numbers.ts";
import { measure, type Ruler } from "./_scanner.ts";
import { assertLimit, type Layout, toLayout } from "./arguments.ts";
import type {
  ColumnAlign,
  FormatColumnsOptions,
  LiteOptions,
} from "./options.ts";
import { Wrapper } from "./wrapper.ts";

const ACTION = "format columns";
const ALIGNMENTS = ["left", "right", "center", "decimal"];
const OVERFLOWS = ["wrap", "chop"];
const ELLIPSIS = "…";
// deno-lint-ignore no-control-regex -- tabs, newlines and escape sequences
const CONTROL = /[\0-\x1f\x7f-\x9f]/;

type Decode = (bytes: Uint8Array) => string;

interface Column {
  /** The lines of each of its cells. The rows hold the same arrays. */
  cells: string[][];
  align: ColumnAlign;
  width: number;
  decimal?: DecimalColumn;
}

function isRows(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && !isBytes(value) &&
    Symbol.iterator in value;
}

/** The lines of each cell of each row. */
function readTable(
  rows: unknown,
  layout: Layout,
  decode?: Decode,
): string[][][] {
  if (!isRows(rows)) throw wrongType(ACTION, "a list of rows", rows);
  return Array.from(rows, (row, y) => {
    if (!isRows(row)) throw wrongType(ACTION, `a list as rows[${y}]`, row);
    return Array.from(row, (cell, x) => {
      if (decode && isBytes(cell)) return wrapCell(decode(cell), layout);
      if (Object(cell) !== cell) return wrapCell(String(cell ?? ""), layout);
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
  const lines = splitLines(cell)
    .flatMap((line) => line.includes("\r") ? splitAt(line, "\r") : line);
  for (const line of trimLines(lines)) wrapper.push(line);
  wrapper.flush();
  return wrapper.take();
}

/** Sets a column's width to what its lines take. Only padding obeys `most`. */
function measureColumn(column: Column, most: number, ruler: Ruler): void {
  if (column.align === "decimal") {
    column.decimal = new DecimalColumn(column.cells.flat(), ruler, most);
  }
  column.width = column.decimal?.width ?? 0;
  for (const lines of column.cells) {
    for (const line of lines) {
      column.width = Math.max(column.width, measure(line, ruler));
    }
  }
}

function needsOf(
  column: Column,
  line: number,
  wraps: boolean,
  ruler: Ruler,
): Needs {
  const needs = { cluster: 0, digits: 0, number: 0, word: 0, phrase: 0, line };
  const lines = column.cells.flat();
  for (const line of lines) addNeeds(needs, line, ruler, wraps);
  if (column.decimal) {
    const numbers = lines.filter((line) => isNumber(takeEscapes(line)));
    const { width } = new DecimalColumn(numbers, ruler);
    needs.number = Math.max(needs.number, width);
  }
  return needs;
}

/** Wraps or chops the cells that are wider than `width`. */
function narrow(
  column: Column,
  width: number,
  wraps: boolean,
  layout: Layout,
): void {
  const { ruler } = layout;
  const narrower = { ...layout, width, breakLongWords: true };
  for (const lines of column.cells) {
    if (lines.every((line) => measure(line, ruler) <= width)) continue;
    for (const line of lines.splice(0)) {
      if (!wraps) lines.push(chopText(line, width, ELLIPSIS, "end", ruler));
      else for (const piece of wrapCell(line, narrower)) lines.push(piece);
    }
  }
  measureColumn(column, width, ruler);
}

function paddingOf(
  text: string,
  column: Column,
  ruler: Ruler,
): [before: string, after: string] {
  const { align, width, decimal } = column;
  const cells = measure(text, ruler);
  if (align !== "decimal") return padding(cells, width, align);
  const before = decimal!.indent(text, width);
  return [" ".repeat(before), " ".repeat(width - cells - before)];
}

function* rowLines(
  row: string[][],
  columns: Column[],
  separator: string,
  ruler: Ruler,
): Generator<string> {
  const height = row.reduce((most, cell) => Math.max(most, cell.length), 1);
  // Spaces that would be trimmed are not made: one wide or tall cell would
  // make them on every line.
  const blank = !trimSpaces(separator, 0);
  let count = row.length;
  for (let y = 0; y < height; y++) {
    while (blank && count && row[count - 1].length <= y) count--;
    let last = count - 1;
    while (blank && last >= 0 && !row[last][y]) last--;
    let line = "";
    for (let x = 0; x <= last; x++) {
      const text = row[x][y] ?? "";
      if (x) line += separator;
      if (x === last && !text) break;
      const [before, after] = paddingOf(text, columns[x], ruler);
      const width = before.length + text.length + after.length;
      assertLength(ACTION, line.length + width + separator.length);
      line += before + text + (x < last ? after : "");
    }
    yield trimSpaces(line, 0);
  }
}

/** The value for column `x` of an option that has one for all, or one for each. */
function valueAt<T>(
  option: T | readonly (T | undefined)[],
  x: number,
): T | undefined {
  return Array.isArray(option) ? option[x] : option as T;
}

/** The lines of `formatColumns()`. Without `decode`, bytes are refused. */
export function* tableLines(
  rows: unknown,
  options: LiteOptions<FormatColumnsOptions> = {},
  decode?: Decode,
): Generator<string> {
  const layout: Layout = {
    ...toLayout(ACTION, options),
    width: Infinity,
    initialIndent: "",
    subsequentIndent: "",
    keepLines: true,
    hang: true,
    trim: true,
    lineBreaks: "words",
    // In a cell, "> 5 GB" is a comparison.
    quotes: false,
  };
  const { ruler } = layout;
  const { width = Infinity, align = "left", maxWidths = Infinity } = options;
  const { overflow = "wrap" } = options;
  const separator = options.separator ?? "  ";
  for (const one of [align].flat()) {
    assertOneOf(ACTION, "align", one ?? "left", ALIGNMENTS);
  }
  for (const most of [maxWidths].flat()) {
    assertLimit(ACTION, "maxWidths", most ?? Infinity);
  }
  assertOneOf(ACTION, "overflow", overflow, OVERFLOWS);
  assertString(ACTION, separator);

  const table = readTable(rows, layout, decode);
  const columns: Column[] = [];
  for (const row of table) {
    row.forEach((lines, x) => {
      columns[x] ??= {
        cells: [],
        align: valueAt(align, x) ?? "left",
        width: 0,
      };
      columns[x].cells.push(lines);
    });
  }
  let widths = columns.map((column, x) => {
    measureColumn(column, Infinity, ruler);
    return Math.min(column.width, valueAt(maxWidths, x) ?? Infinity);
  });
  const wraps = overflow === "wrap";
  const room = width - (columns.length - 1) * measure(separator, ruler);
  if (widths.reduce((total, one) => total + one, 0) > room) {
    const needs = columns.map((one, x) =>
      needsOf(one, widths[x], wraps, ruler)
    );
    widths = shareWidth(needs, room);
  }
  columns.forEach((column, x) => {
    if (column.width > widths[x]) narrow(column, widths[x], wraps, layout);
  });
  for (const row of table) yield* rowLines(row, columns, separator, ruler);
}

/** All the lines of a table, unless together they are past the limit. */
export function collectLines(lines: Iterable<string>): string[] {
  let length = 0;
  return Array.from(lines, (line) => {
    assertLength(ACTION, length += line.length);
    return line;
  });
}
