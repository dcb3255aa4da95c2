import type { DecodeErrors } from "../_codecs/error_handling.ts";

/** Where text goes in a field that is wider than it. */
export type Align = "left" | "right" | "center";

/** Where text goes in a column. `"decimal"` lines up the decimal points. */
export type ColumnAlign = Align | "decimal";

/** The part of a text that is cut away. */
export type ChopPosition = "start" | "middle" | "end";

/** The rules that say where a line may break. */
export type LineBreaks = "words" | "unicode";

/** Options of every function that measures text. */
export interface MeasureOptions {
  /**
   * The width of East Asian Ambiguous characters, such as `±` and Cyrillic.
   * Some East Asian terminals give them two cells.
   *
   * @default {1}
   */
  ambiguousWidth?: 1 | 2;
  /**
   * The encoding of text that is given as bytes.
   *
   * @default {"utf-8"}
   */
  encoding?: string;
  /**
   * What becomes of bytes that cannot be decoded, as in `toUnicode()`.
   *
   * @default {"replace"}
   */
  errors?: DecodeErrors;
}

/** Options for `textualWidth()`. */
export interface TextualWidthOptions extends MeasureOptions {
  /**
   * The width of control characters outside escape sequences. `"guess"` counts
   * backspace, delete and U+0094 as -1 and the others as 0, `"ignore"` counts
   * all as 0, and `"strict"` throws a `ControlCharError`.
   *
   * @default {"guess"}
   */
  controlChars?: "guess" | "ignore" | "strict";
  /**
   * The distance between tab stops. Without it, a tab is a control character
   * like any other.
   */
  tabWidth?: number;
}

/** Options for `textualWidthChop()`. */
export interface TextualWidthChopOptions extends TextualWidthOptions {
  /**
   * Stands for the text that was cut away, and counts toward the limit.
   *
   * @default {""}
   */
  ellipsis?: string;
  /**
   * The part that is cut away.
   *
   * @default {"end"}
   */
  position?: ChopPosition;
}

/** Options for `textualWidthFill()`. */
export interface TextualWidthFillOptions extends TextualWidthChopOptions {
  /**
   * First cuts the text to this many cells.
   *
   * @default {Infinity}
   */
  chop?: number;
  /**
   * Where the text goes. Centred text has the odd space on its right.
   *
   * @default {"left"}
   */
  align?: Align;
  /** Goes just before the text, inside the padding, and is not measured. */
  prefix?: string | Uint8Array;
  /** Goes just after the text, inside the padding, and is not measured. */
  suffix?: string | Uint8Array;
}

/** Options for `wrap()` and `fill()`. */
export interface WrapOptions extends MeasureOptions {
  /**
   * The most cells on a line, its indent included, or `Infinity`.
   *
   * @default {70}
   */
  width?: number;
  /** Starts the first line. */
  initialIndent?: string | Uint8Array;
  /** Starts every other line. */
  subsequentIndent?: string | Uint8Array;
  /**
   * Cuts a word that is too long for a line, where it would overflow.
   *
   * @default {false}
   */
  breakLongWords?: boolean;
  /**
   * Wraps each line by itself, so that nothing flows into the next.
   *
   * @default {false}
   */
  keepLines?: boolean;
  /**
   * Hangs a list item under its text, and repeats quote marks and deep indents.
   *
   * @default {true}
   */
  hang?: boolean;
  /**
   * Drops the spaces that end each line of the text, and its final newlines.
   *
   * @default {true}
   */
  trim?: boolean;
  /**
   * `"words"` keeps hyphenated words, paths and URLs whole. `"unicode"` breaks
   * wherever UAX #14 allows, and shows a soft hyphen at a break as `-`.
   *
   * @default {"words"}
   */
  lineBreaks?: LineBreaks;
  /**
   * The distance between tab stops. Tabs become spaces.
   *
   * @default {8}
   */
  tabWidth?: number;
}

/** A cell of `formatColumns()`. `null` and `undefined` are empty. */
export type Cell =
  | string
  | Uint8Array
  | number
  | bigint
  | boolean
  | null
  | undefined;

/** Options for `formatColumns()`. */
export interface FormatColumnsOptions extends MeasureOptions {
  /**
   * The most cells on a line. The widest columns shrink first.
   *
   * @default {Infinity}
   */
  width?: number;
  /**
   * The alignment of all columns, or of each; those left out are `"left"`.
   *
   * @default {"left"}
   */
  align?: ColumnAlign | readonly (ColumnAlign | undefined)[];
  /**
   * The most cells of all columns, or of each; those left out have no limit.
   *
   * @default {Infinity}
   */
  maxWidths?: number | readonly (number | undefined)[];
  /**
   * What becomes of a cell that is too wide for its column: it wraps, or it is
   * chopped and ends in `…`.
   *
   * @default {"wrap"}
   */
  overflow?: "wrap" | "chop";
  /**
   * Goes between columns.
   *
   * @default {"  "}
   */
  separator?: string;
}

/** Options as `display/lite` takes them: with no bytes, and so no encoding. */
export type LiteOptions<Options> = {
  [Name in keyof Options as Exclude<Name, "encoding" | "errors">]: Exclude<
    Options[Name],
    Uint8Array
  >;
};
