// Unescapes a .po file's strings into one array of UTF-8, outside the heap.

import { concatBytes } from "../_internal/bytes.ts";
import { isUtf8 } from "../_internal/well_formed.ts";
import { UnicodeError } from "../_codecs/errors.ts";
import { toBytes } from "../converters/to_bytes.ts";
import { toUnicode } from "../converters/to_unicode.ts";
import { BACKSLASH, CR, EOT, LF, QUOTE } from "./_ascii.ts";
import type { PoSource } from "./_po_source.ts";
import { damaged } from "./damaged.ts";

const ESCAPES = 'abtnvfr"\\';
const ESCAPED = '\x07\b\t\n\v\f\r"\\';
const SEPARATOR = "a string holds NUL or EOT, the separators";

/** The digit's value, or NaN. */
function digit(byte: number | undefined, radix: number): number {
  return parseInt(String.fromCharCode(byte ?? 0), radix);
}

/** A place in a `.po` file, and the text of the strings before it. */
export class PoStrings {
  /** The fields read so far, each with the byte that ends it. */
  pool: Uint8Array;
  length = 0;
  at = 0;
  line = 1;

  #source: PoSource;
  #isWellFormed: boolean;
  #stringStart = 0;
  #fieldStart = 0;
  /** Where the open field has bytes above 127 that were numeric escapes. */
  #loose: number[] = [];

  constructor(source: PoSource) {
    this.#source = source;
    this.#isWellFormed = isUtf8(source.bytes);
    // No string is longer than its source.
    this.pool = new Uint8Array(source.bytes.length);
  }

  /** Adds the string whose opening quote is at `at` to the open field. */
  readString(): void {
    const { bytes } = this.#source, { pool } = this, end = bytes.length;
    let at = this.#stringStart = this.at + 1, length = this.length;
    for (;;) {
      const byte = at < end ? bytes[at++] : LF;
      if (byte > LF && byte !== QUOTE && byte !== BACKSLASH) {
        pool[length++] = byte;
      } else if (byte === QUOTE) break;
      else if (byte === BACKSLASH && at < end) {
        this.at = at;
        const value = this.#unescape();
        at = this.at;
        if (value >= 0x80) this.#loose.push(length);
        if (value >= 0) pool[length++] = value;
      } else if (byte === LF || byte === EOT) {
        this.at = at;
        this.#refuse(byte === LF ? "a string has no closing quote" : SEPARATOR);
      } else pool[length++] = byte;
    }
    this.at = at;
    this.length = length;
    this.#checkEncoding();
  }

  /** Closes the open field with NUL or EOT. An error names `line`. */
  endField(separator: number, line: number): void {
    if (this.#loose.length) this.#decodeLoose(line);
    this.pool[this.length++] = separator;
    this.#fieldStart = this.length;
  }

  /** Forgets the pool from `start` on. */
  truncate(start: number): void {
    this.length = this.#fieldStart = start;
  }

  #checkEncoding(): void {
    const { bytes, encoding } = this.#source;
    if (this.#isWellFormed) return;
    if (isUtf8(bytes.subarray(this.#stringStart, this.at))) return;
    throw damaged(
      `the text is not valid ${encoding}; ` +
        "name the file's encoding in the header's charset",
      this.line,
    );
  }

  /** Half of a character in a wrong charset may look like a backslash. */
  #refuse(state: string): never {
    this.#checkEncoding();
    throw damaged(state, this.line);
  }

  /** The byte for the escape after a backslash; -1 if it only joins lines. */
  #unescape(): number {
    const { bytes } = this.#source, first = bytes[this.at++];
    const letter = String.fromCharCode(first), known = ESCAPES.indexOf(letter);
    if (known >= 0) return ESCAPED.charCodeAt(known);
    if (first === LF || first === CR && bytes[this.at] === LF) {
      if (first === CR) this.at++;
      this.line++;
      return -1;
    }
    const radix = letter === "x" ? 16 : 8;
    const start = radix === 16 ? this.at : --this.at;
    const end = radix === 16 ? bytes.length : start + 3;
    let value = 0;
    // As in GNU gettext, a number of any length gives its lowest byte.
    while (this.at < end && digit(bytes[this.at], radix) >= 0) {
      value = (value * radix + digit(bytes[this.at++], radix)) & 0xff;
    }
    if (this.at === start) {
      const [name] = radix === 16
        ? letter
        : toUnicode(bytes.subarray(start, start + 4), { keepBom: true });
      this.#refuse(`\\${name} is not an escape`);
    }
    if (value === 0 || value === EOT) this.#refuse(SEPARATOR);
    return value;
  }

  /** Decodes numeric escapes with the text around them, which may end them. */
  #decodeLoose(line: number): void {
    const encoding = this.#source.charset;
    const pieces: Uint8Array[] = [];
    let text: string, from = this.#fieldStart;
    try {
      for (const at of [...this.#loose, this.length]) {
        const before = toUnicode(this.pool.subarray(from, at), {
          keepBom: true,
        });
        pieces.push(toBytes(before, { encoding, errors: "strict" }));
        if (at < this.length) pieces.push(this.pool.subarray(at, at + 1));
        from = at + 1;
      }
      const options = { encoding, errors: "strict", keepBom: true } as const;
      text = toUnicode(concatBytes(pieces), options);
    } catch (error) {
      if (!(error instanceof UnicodeError)) throw error;
      throw damaged(
        `the entry's escaped bytes are not valid ${encoding}`,
        line,
      );
    }
    // An escape is four bytes or more, which is room for any character.
    const room = this.pool.subarray(this.#fieldStart);
    const { written } = new TextEncoder().encodeInto(text, room);
    this.length = this.#fieldStart + written;
    this.#loose = [];
  }
}
