import type { DecodeErrors } from "../_codecs/error_handling.ts";

/** Where text goes in a field that is wider than it. */
export type Align = "left" | "right" | "center";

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
