// From wrongly decoded characters back to the bytes that they were read from.

import { Decoder } from "../_codecs/decoder.ts";
import { Encoder } from "../_codecs/encoder.ts";

/** Stands for a character that the encoding cannot have produced. */
export const FOREIGN = -1;
/** Stands for U+FFFD, which a decoder put in the place of some bytes. */
export const LOST = -2;

const REPLACEMENT = 0xfffd;
const MULTIBYTE = ["shift_jis", "euc-jp", "euc-kr", "gbk", "gb18030", "big5"];
/** Characters that only some programs' tables have. */
const VARIANTS: Record<string, Record<string, number>> = {
  "gbk": { "€": 0x80 },
  "macintosh": { "\u03a9": 0xbd, "\u2126": 0xbd, "¤": 0xdb, "€": 0xdb },
  "shift_jis": { "\x80": 0x80, "\uf8f0": 0xa0 },
};

/** An encoding in which a text may have been read by mistake. */
export class Misreading {
  readonly encoding: string;
  readonly isMultibyte: boolean;
  #encoder: Encoder | undefined;
  /** Each unit's one or two bytes, once they are known. */
  #codes: Int32Array | undefined;

  constructor(encoding: string) {
    this.encoding = encoding;
    this.isMultibyte = MULTIBYTE.includes(encoding);
  }

  /** A unit's byte, its two bytes as one number, `FOREIGN` or `LOST`. */
  codeOf(unit: number): number {
    if (unit < 0x80) return unit;
    return (this.#codes ??= new Int32Array(0x10000))[unit] ||= this.#find(unit);
  }

  /** Windows fills gaps with C1 controls. Latin-1 goes as windows-1252 here. */
  #hasControl(unit: number): boolean {
    const { encoding } = this;
    return encoding === "windows-1252" ||
      /^(windows|iso)/.test(encoding) &&
        !new Writing(encoding).characterOf(unit);
  }

  #find(unit: number): number {
    if (unit === REPLACEMENT) return LOST;
    const { encoding } = this;
    const variant = VARIANTS[encoding]?.[String.fromCharCode(unit)];
    if (variant) return variant;
    if (unit < 0xa0) return this.#hasControl(unit) ? unit : FOREIGN;
    // Windows reads the gaps of GBK as the private characters of GB 18030.
    this.#encoder ??= new Encoder({
      encoding: encoding === "gbk" ? "gb18030" : encoding,
      errors: "ignore",
    });
    const bytes = this.#encoder.encode(String.fromCharCode(unit), true);
    if (!bytes.length || bytes.length > 2 || bytes[0] < 0x80) return FOREIGN;
    return bytes.reduce((code, byte) => code << 8 | byte);
  }

  /**
   * The bytes of a text, and for each the index of the character that it starts,
   * or -1. The indexes end with the text's length.
   */
  bytesOf(text: string): { bytes: number[]; indexes: number[] } {
    const bytes: number[] = [];
    const indexes: number[] = [];
    for (let i = 0; i < text.length; i++) {
      const code = this.codeOf(text.charCodeAt(i));
      indexes.push(i);
      if (code > 0xff) {
        bytes.push(code >> 8, code & 0xff);
        indexes.push(-1);
      } else bytes.push(code);
    }
    indexes.push(text.length);
    return { bytes, indexes };
  }
}

/** An encoding in which a misread text may have been written. */
export class Writing {
  readonly encoding: string;
  readonly isMultibyte: boolean;
  #decoder: Decoder | undefined;
  readonly #characters: Map<number, string> = new Map();

  constructor(encoding: string) {
    this.encoding = encoding;
    this.isMultibyte = MULTIBYTE.includes(encoding);
  }

  /** The length of the character that a non-ASCII byte starts. */
  lengthAt(byte: number): number {
    if (!this.isMultibyte) return 1;
    return this.encoding === "shift_jis" && byte > 0xa0 && byte < 0xe0 ? 1 : 2;
  }

  /** The character of one byte, or of two as one number; "" if there is none. */
  characterOf(code: number): string {
    let character = this.#characters.get(code);
    if (character !== undefined) return character;
    this.#decoder ??= new Decoder({ encoding: this.encoding });
    const bytes = code > 0xff ? [code >> 8, code & 0xff] : [code];
    character = this.#decoder.decode(Uint8Array.from(bytes), true);
    if (/[\x80-\x9f\ufffd]/.test(character)) character = "";
    this.#characters.set(code, character);
    return character;
  }
}
