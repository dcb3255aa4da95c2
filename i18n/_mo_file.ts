import { concatBytes } from "../_internal/bytes.ts";
import { asLatin1 } from "./_ascii.ts";
import * as mo from "./_mo_layout.ts";
import { segmentValue } from "./_system_dependent.ts";
import { damaged } from "./damaged.ts";

const LONGEST_SEGMENT_NAME = 32;

/** Whether `bytes` start with the magic number, in either byte order. */
export function isMo(bytes: Uint8Array): boolean {
  if (bytes.length < 4) return false;
  const view = new DataView(bytes.buffer, bytes.byteOffset, 4);
  return view.getUint32(0, true) === mo.MAGIC || view.getUint32(0) === mo.MAGIC;
}

/**
 * The strings of a `.mo` file, as bytes. Opening checks every offset, so a
 * search needs no checks. The optional hash table is not used.
 */
export class MoFile {
  #bytes: Uint8Array;
  #view: DataView;
  #littleEndian: boolean;
  #count: number;
  #originals: number;
  #translations: number;
  /** The rows in sorted order, if their writer did not sort them. */
  #order: Uint32Array | undefined;
  #segments: (Uint8Array | undefined)[] = [];
  #dependentCount = 0;
  #dependent: Map<string, number> | undefined;

  /** Takes bytes that pass {@linkcode isMo}. */
  constructor(bytes: Uint8Array) {
    // A copy, since strings are read later and the caller may reuse the array.
    this.#bytes = new Uint8Array(bytes);
    this.#view = new DataView(this.#bytes.buffer);
    this.#littleEndian = this.#view.getUint32(0, true) === mo.MAGIC;
    this.#need(0, mo.HEADER_SIZE, "the header");
    const revision = this.#word(mo.REVISION);
    if (revision >>> 16 > 1) {
      throw damaged(`major revision ${revision >>> 16} is not supported`);
    }
    this.#count = this.#word(mo.COUNT);
    this.#originals = this.#word(mo.ORIGINALS);
    this.#translations = this.#word(mo.TRANSLATIONS);
    this.#checkUnshared(this.#checkTable(this.#originals, this.#count));
    this.#checkTable(this.#translations, this.#count);
    const slots = this.#word(mo.HASH_SIZE);
    if (slots) this.#need(this.#word(mo.HASH_TABLE), slots * 4, "a table");
    if (revision & 0xffff) this.#checkDependent();
    this.#sort();
  }

  /** The translation of the empty msgid. */
  header(): Uint8Array {
    return this.find(Uint8Array.of(0)) ?? new Uint8Array();
  }

  /** The forms, with NUL between them, for a key that ends in its only NUL. */
  find(key: Uint8Array): Uint8Array | undefined {
    let low = 0, high = this.#count;
    while (low < high) {
      const middle = (low + high) >>> 1;
      const row = this.#order ? this.#order[middle] : middle;
      const order = mo.compareStrings(key, 0, this.#bytes, this.#keyAt(row));
      if (order === 0) return this.#string(this.#translations, row);
      if (order < 0) high = middle;
      else low = middle + 1;
    }
    // The header's key is empty, and never system-dependent.
    return this.#dependentCount && key.length > 1
      ? this.#findDependent(key)
      : undefined;
  }

  #word(offset: number): number {
    return this.#view.getUint32(offset, this.#littleEndian);
  }

  #keyAt(row: number): number {
    return this.#word(this.#originals + row * mo.ROW + 4);
  }

  #string(table: number, row: number): Uint8Array {
    const start = this.#word(table + row * mo.ROW + 4);
    const length = this.#word(table + row * mo.ROW);
    return this.#bytes.subarray(start, start + length);
  }

  #need(offset: number, length: number, what: string): void {
    if (offset + length <= this.#bytes.length) return;
    throw damaged(
      `the file ends at byte ${this.#bytes.length}, ` +
        `but ${what} runs to byte ${offset + length}`,
    );
  }

  /** Strings that overlap would let a small file cost quadratic time. */
  #checkUnshared(total: number): void {
    if (total > this.#bytes.length) throw damaged("its strings overlap");
  }

  /** Returns the total length of the table's strings. */
  #checkTable(table: number, count: number): number {
    this.#need(table, count * mo.ROW, "a table");
    let total = 0;
    for (let at = table; at < table + count * mo.ROW; at += mo.ROW) {
      const length = this.#word(at), start = this.#word(at + 4);
      if (this.#bytes[start + length] !== 0) {
        this.#need(start, length + 1, "a string");
        throw damaged(`the string at byte ${start} does not end in NUL`);
      }
      total += length;
    }
    return total;
  }

  #sort(): void {
    const compare = (a: number, b: number) =>
      mo.compareStrings(
        this.#bytes,
        this.#keyAt(a),
        this.#bytes,
        this.#keyAt(b),
      );
    for (let row = 1; row < this.#count; row++) {
      if (compare(row - 1, row) <= 0) continue;
      this.#order = new Uint32Array(this.#count).map((_, i) => i).sort(compare);
      return;
    }
  }

  #checkDependent(): void {
    this.#need(0, mo.LONG_HEADER_SIZE, "the header");
    const table = this.#word(mo.SEGMENTS), count = this.#word(mo.SEGMENT_COUNT);
    this.#need(table, count * mo.ROW, "a table");
    for (let row = 0; row < count; row++) {
      const at = table + row * mo.ROW;
      this.#need(this.#word(at + 4), this.#word(at), "a string");
      // Unlike other lengths, a name's counts its NUL.
      const name = this.#string(table, row).subarray(0, LONGEST_SEGMENT_NAME);
      const value = segmentValue(asLatin1(name).split("\0")[0]);
      this.#segments.push(
        value === undefined ? undefined : new TextEncoder().encode(value),
      );
    }
    this.#dependentCount = this.#word(mo.DEPENDENT_COUNT);
    for (const field of [mo.DEPENDENT_ORIGINALS, mo.DEPENDENT_TRANSLATIONS]) {
      this.#need(this.#word(field), this.#dependentCount * 4, "a table");
      let total = 0;
      for (let row = 0; row < this.#dependentCount; row++) {
        this.#walk(field, row, (start, end) => {
          this.#checkUnshared(total += end - start + mo.ROW);
        });
      }
    }
  }

  /**
   * Visits the pieces of a system-dependent string. It is stored as the offset
   * of its text, then pairs of a length of that text and a segment to follow.
   */
  #walk(
    field: number,
    row: number,
    visit: (start: number, end: number, segment: number) => void,
  ): void {
    const first = this.#word(this.#word(field) + row * 4);
    this.#need(first, 4, "a table");
    for (let at = first + 4, start = this.#word(first);; at += mo.ROW) {
      this.#need(at, mo.ROW, "a table");
      const length = this.#word(at), segment = this.#word(at + 4);
      this.#need(start, length, "a string");
      visit(start, start += length, segment);
      if (segment === mo.NO_SEGMENT) return;
      if (segment >= this.#segments.length) {
        throw damaged(`byte ${at + 4} names a segment that does not exist`);
      }
    }
  }

  /** Undefined if a segment is unknown: GNU gettext skips such a message. */
  #expand(field: number, row: number): Uint8Array | undefined {
    const pieces: (Uint8Array | undefined)[] = [];
    this.#walk(field, row, (start, end, segment) => {
      pieces.push(this.#bytes.subarray(start, end));
      if (segment !== mo.NO_SEGMENT) pieces.push(this.#segments[segment]);
    });
    if (!pieces.every((piece) => piece !== undefined)) return undefined;
    const string = concatBytes(pieces);
    return string.at(-1) === 0 ? string.subarray(0, -1) : string;
  }

  #findDependent(key: Uint8Array): Uint8Array | undefined {
    if (!this.#dependent) {
      this.#dependent = new Map();
      for (let row = this.#dependentCount - 1; row >= 0; row--) {
        const original = this.#expand(mo.DEPENDENT_ORIGINALS, row);
        if (!original) continue;
        this.#dependent.set(asLatin1(original).split("\0", 1)[0], row);
      }
    }
    const row = this.#dependent.get(asLatin1(key.subarray(0, -1)));
    if (row === undefined) return undefined;
    return this.#expand(mo.DEPENDENT_TRANSLATIONS, row);
  }
}
