import { compareStrings } from "./_mo_layout.ts";

/** The words of a row. */
const START = 0, FORMS_START = 1, END = 2, LINE = 3, HASH = 4, ROW = 5;
const FIRST_ROWS = 64;

/** Where a message lies in a pool; see `RawEntry`. */
export interface Span {
  start: number;
  formsStart: number;
  end: number;
}

/**
 * A hash table of the messages in a pool, by their keys: the bytes up to the
 * first NUL. It is all typed arrays, so the heap does not limit a catalog.
 */
export class MessageTable {
  pool: Uint8Array = new Uint8Array();
  size = 0;
  #rows = new Uint32Array(FIRST_ROWS * ROW);
  /** A row's number plus one, or 0. At most half of the slots are taken. */
  #slots = new Uint32Array(FIRST_ROWS * 2);
  /** Random, so that no file can be made whose keys all collide. */
  #seed = Math.random() * 2 ** 32 | 0;

  /** The row for the key at `start`: a new one, unless the key has one. */
  rowFor(start: number, line: number): number {
    if (this.size * ROW === this.#rows.length) this.#grow();
    const hash = this.#hash(this.pool, start);
    const slot = this.#probe(this.pool, start, hash);
    if (!this.#slots[slot]) {
      const at = this.size * ROW;
      this.#rows[at + START] = start;
      this.#rows[at + LINE] = line;
      this.#rows[at + HASH] = hash;
      this.#slots[slot] = ++this.size;
    }
    return this.#slots[slot] - 1;
  }

  /** Gives a row its translation. A row without one only holds its key. */
  fill(row: number, { start, formsStart, end }: Span): void {
    this.#rows[row * ROW + START] = start;
    this.#rows[row * ROW + FORMS_START] = formsStart;
    this.#rows[row * ROW + END] = end;
  }

  line(row: number): number {
    return this.#rows[row * ROW + LINE];
  }

  start(row: number): number {
    return this.#rows[row * ROW + START];
  }

  /** Undefined for a row that has no translation. */
  span(row: number): Span | undefined {
    const at = row * ROW, rows = this.#rows, end = rows[at + END];
    if (!end) return undefined;
    return { start: rows[at + START], formsStart: rows[at + FORMS_START], end };
  }

  /** The forms, with NUL between them, for a key that ends in its only NUL. */
  find(key: Uint8Array): Uint8Array | undefined {
    const taken = this.#slots[this.#probe(key, 0, this.#hash(key, 0))];
    const span = taken ? this.span(taken - 1) : undefined;
    return span && this.pool.subarray(span.formsStart, span.end - 1);
  }

  /** The shift brings each product's high bits down to where slots are chosen. */
  #hash(bytes: Uint8Array, at: number): number {
    let hash = this.#seed;
    for (let byte; (byte = bytes[at++]);) {
      hash = Math.imul(hash ^ byte, 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    return hash >>> 2;
  }

  /** The slot that holds the key, or the free one where it belongs. */
  #probe(bytes: Uint8Array, at: number, hash: number): number {
    const rows = this.#rows, slots = this.#slots, mask = slots.length - 1;
    for (let slot = hash & mask;; slot = slot + 1 & mask) {
      if (!slots[slot]) return slot;
      const row = (slots[slot] - 1) * ROW;
      if (rows[row + HASH] !== hash) continue;
      if (!compareStrings(bytes, at, this.pool, rows[row + START])) return slot;
    }
  }

  #grow(): void {
    const rows = new Uint32Array(this.#rows.length * 2);
    const slots = new Uint32Array(this.#slots.length * 2);
    const mask = slots.length - 1;
    rows.set(this.#rows);
    for (let row = 0; row < this.size; row++) {
      let slot = rows[row * ROW + HASH] & mask;
      while (slots[slot]) slot = slot + 1 & mask;
      slots[slot] = row + 1;
    }
    this.#rows = rows;
    this.#slots = slots;
  }
}
