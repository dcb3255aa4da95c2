// All that the detector keeps of an input, in bounded memory.

import { concatBytes } from "../_internal/bytes.ts";
import { isAscii, isUtf8 } from "../_internal/well_formed.ts";
import { mayBeEbcdic } from "./_ebcdic.ts";
import { indexOfByte } from "./_search.ts";
import { ESC, firstShift, TILDE } from "./_shifted.ts";
import { Words } from "./_word_reader.ts";

/** The length of the head, of the excerpt, and of what is kept around a NUL. */
export const EXCERPT_BYTES = 4096;
/** No legacy text has this many characters of valid UTF-8 in a row. */
const SURELY_UTF8 = 64;
/** A large piece is read in blocks, of which the valid ones cost little. */
const BLOCK_BYTES = 1 << 18;
const EMPTY = new Uint8Array();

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

function extend(kept: Uint8Array, more: Uint8Array, from = 0): Uint8Array {
  const room = EXCERPT_BYTES - kept.length;
  if (!room || from >= more.length) return kept;
  return concatBytes([kept, more.subarray(from, from + room)]);
}

function lastBytes(kept: Uint8Array, more: Uint8Array, count: number) {
  return concatBytes([kept, more.subarray(-count)]).subarray(-count);
}

function firstHighByte(bytes: Uint8Array): number {
  let i = 0;
  while (i < bytes.length && bytes[i] < 0x80) i++;
  return i;
}

/** The non-ASCII characters of valid UTF-8, counted up to `limit`. */
function countCharacters(bytes: Uint8Array, limit: number): number {
  let count = 0;
  for (let i = 0; i < bytes.length && count < limit; i++) {
    if (bytes[i] >= 0xc0) count++;
  }
  return count;
}

/** The evidence in an input, gathered piece by piece. */
export class Sample {
  /** The first bytes. */
  head: Uint8Array = EMPTY;
  /** The bytes from the first that is not ASCII, or else from the first shift. */
  excerpt: Uint8Array = EMPTY;
  /** The bytes on both sides of the first NUL; none if there is no NUL. */
  aroundNul: Uint8Array = EMPTY;
  /** The last bytes. They are kept only if more may follow, or after a NUL. */
  tail: Uint8Array = EMPTY;
  isAscii = true;
  /** Counts of non-ASCII sequences. In a large input they are of a part. */
  goodUtf8 = 0;
  badUtf8 = 0;
  /** Whether a long stretch was UTF-8 beyond doubt, whatever the rest is. */
  hasUtf8Part = false;
  /** Positive if more of the input is UTF-8 than is not. */
  utf8Lead = 0;
  /** The words as EBCDIC has them, if the input starts like EBCDIC. */
  ebcdicWords: Words | undefined;
  #words: Words | undefined;
  /** A short, valid input, whose words are read only if they are asked for. */
  #unread: Uint8Array | undefined;

  /** The words, of all pieces but those that were UTF-8 beyond doubt. */
  get words(): Words {
    this.#words ??= new Words();
    if (this.#unread) this.#words.add(this.#unread, true);
    this.#unread = undefined;
    return this.#words;
  }

  /** Whether all so far is UTF-8, and not by accident. */
  get isSurelyUtf8(): boolean {
    return this.hasUtf8Part && this.badUtf8 === 0;
  }

  /** Reads on. All pieces but the final one end where `pieceEnd` says. */
  add(piece: Uint8Array, final: boolean): this {
    const isFirst = !this.head.length;
    if (isFirst && mayBeEbcdic(piece)) this.ebcdicWords = new Words(true);
    this.ebcdicWords?.add(piece, final);
    this.head = extend(this.head, piece);
    this.#watchNuls(piece, final);
    const plain = isAscii(piece);
    if (!plain && this.isAscii) {
      this.isAscii = false;
      this.excerpt = extend(EMPTY, piece, firstHighByte(piece));
    } else if (this.isAscii) this.#watchShifts(piece);
    else this.excerpt = extend(this.excerpt, piece);
    if (plain) return this;
    if (isFirst && final && piece.length <= EXCERPT_BYTES && isUtf8(piece)) {
      this.#addValid(piece);
      this.#unread = this.head;
      return this;
    }
    for (let rest = piece; rest.length;) {
      const end = rest.length > BLOCK_BYTES
        ? pieceEnd(rest.subarray(0, BLOCK_BYTES))
        : rest.length;
      this.#addBlock(rest.subarray(0, end), final && end === rest.length);
      rest = rest.subarray(end);
    }
    return this;
  }

  /** ISO-2022 takes over from HZ, whose `~{` is also found in TeX. */
  #watchShifts(piece: Uint8Array): void {
    const { excerpt } = this;
    let start = excerpt[0] === ESC ? -1 : firstShift(piece, ESC);
    if (start < 0 && !excerpt.length) start = firstShift(piece, TILDE);
    if (start >= 0) this.excerpt = extend(EMPTY, piece, start);
    else if (excerpt.length) this.excerpt = extend(excerpt, piece);
  }

  #watchNuls(piece: Uint8Array, final: boolean): void {
    const half = EXCERPT_BYTES / 2;
    if (this.aroundNul.length) this.aroundNul = extend(this.aroundNul, piece);
    else {
      const nul = indexOfByte(piece, 0);
      if (nul >= 0) {
        const before = lastBytes(this.tail, piece.subarray(0, nul), half);
        this.aroundNul = extend(before, piece, nul);
      }
    }
    if (!final || this.aroundNul.length) {
      this.tail = lastBytes(this.tail, piece, half);
    }
  }

  /** Counts valid UTF-8, and says whether it could be so by accident. */
  #addValid(block: Uint8Array): boolean {
    const count = countCharacters(block, SURELY_UTF8);
    this.goodUtf8 += count;
    this.utf8Lead += block.length;
    this.hasUtf8Part ||= count === SURELY_UTF8 ||
      !this.badUtf8 && this.goodUtf8 >= SURELY_UTF8;
    return !this.hasUtf8Part;
  }

  #addBlock(block: Uint8Array, final: boolean): void {
    if (isUtf8(block)) {
      if (!isAscii(block) && this.#addValid(block)) {
        this.words.add(block, final);
      }
      return;
    }
    const { words } = this;
    const { goodUtf8, badUtf8 } = words;
    words.add(block, final);
    const good = words.goodUtf8 - goodUtf8;
    const bad = Math.max(1, words.badUtf8 - badUtf8);
    this.goodUtf8 += good;
    this.badUtf8 += bad;
    this.utf8Lead += block.length * (good - bad) / (good + bad);
  }
}
