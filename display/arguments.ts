// Argument checks that the public functions share.

import {
  assertOneOf,
  assertString,
  wrongType,
} from "../_internal/arguments.ts";
import type { Ruler } from "./_scanner.ts";
import type {
  Align,
  LineBreaks,
  LiteOptions,
  TextualWidthOptions,
  WrapOptions,
} from "./options.ts";

export { MAX_LENGTH } from "./_length.ts";

/** Checked options of `wrap()`. */
export interface Layout {
  width: number;
  initialIndent: string;
  subsequentIndent: string;
  breakLongWords: boolean;
  keepLines: boolean;
  hang: boolean;
  trim: boolean;
  lineBreaks: LineBreaks;
  /** Whether a `>` that starts a line is a quote mark. */
  quotes: boolean;
  ruler: Ruler;
}

const AMBIGUOUS_WIDTHS = [1, 2];
const CONTROL_CHARS = ["guess", "ignore", "strict"];
const ALIGNMENTS = ["left", "right", "center"];
const LINE_BREAKS = ["words", "unicode"];

// Tabs and padding turn into spaces, so these two bound the memory of a call.
export const MAX_TAB_WIDTH = 1000;
const MAX_FILL = 100_000_000;

const DEFAULT_RULER: Ruler = {
  wideAmbiguous: false,
  controlChars: "guess",
  tabWidth: 0,
};

/** Throws unless the value is a count of cells from `least` to `most`. */
function assertCells(
  action: string,
  name: string,
  value: number,
  least: number,
  most: number,
): void {
  if (typeof value !== "number") {
    throw wrongType(action, `a number as ${name}`, value);
  }
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const range = `from ${least} ${most === Infinity ? "up" : `to ${most}`}`;
  throw new RangeError(
    `Cannot ${action}: ${name} is ${value}, not a whole number of cells ${range}`,
  );
}

/** Throws unless the value is a count of cells, or `Infinity` for no limit. */
export function assertLimit(action: string, name: string, value: number): void {
  if (value !== Infinity) assertCells(action, name, value, 0, Infinity);
}

function assertBoolean(action: string, name: string, value: boolean): void {
  if (typeof value === "boolean") return;
  throw wrongType(action, `true or false as ${name}`, value);
}

export function assertFill(action: string, fill: number): void {
  assertCells(action, "fill", fill, 0, MAX_FILL);
}

export function assertAlign(action: string, align: Align): void {
  assertOneOf(action, "align", align, ALIGNMENTS);
}

export function toRuler(
  action: string,
  options: TextualWidthOptions | undefined,
): Ruler {
  if (options === undefined) return DEFAULT_RULER;
  if (typeof options !== "object" || !options) {
    throw wrongType(action, "an object of options", options);
  }
  const { ambiguousWidth = 1, controlChars = "guess", tabWidth = 0 } = options;
  assertOneOf(action, "ambiguousWidth", ambiguousWidth, AMBIGUOUS_WIDTHS);
  assertOneOf(action, "controlChars", controlChars, CONTROL_CHARS);
  assertCells(action, "tabWidth", tabWidth, 0, MAX_TAB_WIDTH);
  return { wideAmbiguous: ambiguousWidth === 2, controlChars, tabWidth };
}

export function toLayout(
  action: string,
  options: LiteOptions<WrapOptions> = {},
): Layout {
  const ruler = toRuler(action, options);
  const { width = 70, tabWidth = 8, breakLongWords = false } = options;
  assertLimit(action, "width", width);
  // A tab of no cells would join the words on each side of it.
  assertCells(action, "tabWidth", tabWidth, 1, MAX_TAB_WIDTH);
  const { initialIndent = "", subsequentIndent = "" } = options;
  assertString(action, initialIndent);
  assertString(action, subsequentIndent);
  const { keepLines = false, hang = true, trim = true } = options;
  const { lineBreaks = "words" } = options;
  assertBoolean(action, "keepLines", keepLines);
  assertBoolean(action, "hang", hang);
  assertBoolean(action, "trim", trim);
  assertOneOf(action, "lineBreaks", lineBreaks, LINE_BREAKS);
  return {
    width,
    initialIndent,
    subsequentIndent,
    breakLongWords,
    keepLines,
    hang,
    trim,
    lineBreaks,
    quotes: true,
    ruler: { ...ruler, controlChars: "guess", tabWidth },
  };
}
