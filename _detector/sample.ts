// All that the detector keeps of an input, in bounded memory.

import { concatBytes } from "../_internal/bytes.ts";
import { isAscii, isUtf8, sequenceLength } from "../_internal/well_formed.ts";
import { Decoder } from "../_codecs/decoder.ts";
import { Words } from "./_words.ts";

export const ESC = 0x1b;
/** The length of the head and of the excerpt. */
export const EXCERPT_BYTES = 4096;
/** No legacy text starts with this many characters of valid UTF-8. */
const SURELY_UTF8 = 64;
/** A damaged text has this many characters for each bad sequence, at least. */
const CHARACTERS_PER_ERROR = 8;
const EMPTY = new Uint8Array();

/** Whether the escape at `i` switches to a character set of ISO-2022-JP or -KR. */
export function isDesignation(bytes: Uint8Array, i: number): boolean {
  // Terminals use ESC ( B and ESC ( 0 too.
  return bytes[i + 1] === 0x24 ||
    bytes[i + 1] === 0x28 && (bytes[i + 2] === 0x49 || bytes[i + 2] === 0x4a);
}

/** Where to end a piece so that no character, and if possible no word, is cut. */
export function pieceEnd(bytes: Uint8Array): number {
  const least = Math.max(0, bytes.length - EXCERPT_BYTES);
  for (let i = bytes.length; i > least; i--) {
    if (bytes[i - 1] <= 0x20 && bytes[i - 1] !== ESC) return i;
  }
  for (let i = bytes.length - 1; i > 0 && i >= bytes.length - 3; i--) {
    if (bytes[i] >= 0xc0 || bytes[i] === ESC) return i;
  }
  return bytes.length;
}

function extend(kept: Uint8Array, more: Uint8Array): Uint8Array {
  const room = EXCERPT_BYTES - kept.length;
  return room ? concatBytes([kept, more.subarray(0, room)]) : kept;
}

function firstHighByte(bytes: Uint8Array, i: number): number {
  const length = bytes.length;
  while (i < length && bytes[i] < 0x80) i++;
  return i;
}

function firstDesignation(bytes: Uint8Array): number {
  let i = bytes.indexOf(ESC);
  while (i >= 0 && !isDesignation(bytes, i)) i = bytes.indexOf(ESC, i + 1);
  return i;
}

/** The evidence in an input, gathered piece by piece. */
export class Sample {
  /** The first bytes. */
  head: Uint8Array = EMPTY;
  /** The bytes from the first that is not ASCII, or else from the first designation. */
  excerpt: Uint8Array = EMPTY;
  isAscii = true;
  /** Counts of non-ASCII sequences, which stop once they leave no doubt. */
  goodUtf8 = 0;
  badUtf8 = 0;
  #complete = false;
  #words: Words | undefined;

  /** The words, of all pieces but those that were UTF-8 beyond doubt. */
  get words(): Words {
    return this.#words ??= new Words();
  }

  /** Whether the rest of the input could not change the verdict. */
  get isSurelyUtf8(): boolean {
    return this.goodUtf8 >= SURELY_UTF8 && this.badUtf8 === 0;
  }

  /** The excerpt's text; undefined if it has more than rare damage. */
  decodeExcerpt(encoding: string): string | undefined {
    const isWhole = this.#complete && this.excerpt.length < EXCERPT_BYTES;
    const text = new Decoder({ encoding }).decode(this.excerpt, isWhole);
    if (!text.includes("\ufffd")) return text;
    const errors = text.split("\ufffd").length - 1;
    const sound = text.match(/[\x80-\ufffc]/g)?.length ?? 0;
    return sound >= errors * CHARACTERS_PER_ERROR ? text : undefined;
  }

  /** Reads on. All pieces but the final one end where `pieceEnd` says. */
  add(piece: Uint8Array, final: boolean): this {
    this.#complete = final;
    this.head = extend(this.head, piece);
    const plain = isAscii(piece);
    if (!plain && this.isAscii) {
      this.isAscii = false;
      this.excerpt = extend(EMPTY, piece.subarray(firstHighByte(piece, 0)));
    } else if (this.excerpt.length) {
      this.excerpt = extend(this.excerpt, piece);
    } else {
      const start = firstDesignation(piece);
      if (start >= 0) this.excerpt = extend(EMPTY, piece.subarray(start));
    }
    if (plain) return this;
    const valid = isUtf8(piece);
    this.#countUtf8(piece, valid);
    if (!valid || this.badUtf8 || !final && !this.isSurelyUtf8) {
      this.words.add(piece, final);
    }
    return this;
  }

  #countUtf8(piece: Uint8Array, valid: boolean): void {
    let i = 0;
    while (
      this.badUtf8 < SURELY_UTF8 + 2 * this.goodUtf8 &&
      !(valid && this.goodUtf8 >= SURELY_UTF8 * (1 + this.badUtf8)) &&
      (i = firstHighByte(piece, i)) < piece.length
    ) {
      const length = sequenceLength(piece, i);
      if (length > 0) this.goodUtf8++;
      else this.badUtf8++;
      i += Math.abs(length);
    }
  }
}
