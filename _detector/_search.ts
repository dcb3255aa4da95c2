// Finds rare bytes in a large input at about the speed of reading it.

/** Below this many bytes, setting up a faster search costs more than it saves. */
const SHORT = 256;
const WORTH_A_TABLE = 1 << 13;
const ONES = 0x01010101;
const TOPS = 0x80808080 | 0;

/** The first index from `i` on whose address is a multiple of four. */
function aligned(bytes: Uint8Array, i: number): number {
  return i + (-(bytes.byteOffset + i) & 3);
}

function foursFrom(bytes: Uint8Array, i: number, end: number): Int32Array {
  return new Int32Array(bytes.buffer, bytes.byteOffset + i, end - i >> 2);
}

/** How many of `fours` surely lack the byte that `pattern` repeats. */
function countWithout(fours: Int32Array, pattern: number): number {
  const end = fours.length - 3;
  let i = 0;
  for (; i < end; i += 4) {
    const a = fours[i] ^ pattern, b = fours[i + 1] ^ pattern;
    const c = fours[i + 2] ^ pattern, d = fours[i + 3] ^ pattern;
    // Only a zero byte borrows in a subtraction and had no top bit.
    const borrows = a - ONES & ~a | b - ONES & ~b | c - ONES & ~c |
      d - ONES & ~d;
    if (borrows & TOPS) break;
  }
  return i;
}

/** As `bytes.indexOf(byte, from)`, which looks at one byte at a time. */
export function indexOfByte(bytes: Uint8Array, byte: number, from = 0): number {
  let i = from;
  if (bytes.length - i > 2 * SHORT) {
    for (const end = aligned(bytes, i + SHORT); i < end; i++) {
      if (bytes[i] === byte) return i;
    }
    const fours = foursFrom(bytes, i, bytes.length);
    i += 4 * countWithout(fours, Math.imul(byte, ONES));
  }
  return bytes.indexOf(byte, i);
}

/** How many of `fours` surely hold no pair that `pairs` marks. */
function countUnmarked(fours: Int32Array, pairs: Uint8Array): number {
  const end = fours.length - 1;
  let i = 0;
  for (; i < end; i += 2) {
    const a = fours[i], b = fours[i + 1];
    if (
      pairs[a & 0xffff] | pairs[a >>> 16] | pairs[b & 0xffff] | pairs[b >>> 16]
    ) break;
  }
  return i;
}

/** A set of bytes to search for, which shrinks as they are found. */
export class WantedBytes {
  readonly #bytes: number[];
  /** For each two bytes, whether either is wanted. */
  #pairs: Uint8Array | undefined;

  /** At first, all bytes from `lowest` on are wanted. */
  constructor(lowest: number) {
    this.#bytes = new Array(0x100).fill(0).fill(1, lowest);
  }

  has(byte: number): boolean {
    return this.#bytes[byte] === 1;
  }

  delete(byte: number): void {
    const bytes = this.#bytes;
    bytes[byte] = 0;
    const pairs = this.#pairs;
    if (!pairs) return;
    for (let other = 0; other < 0x100; other++) {
      pairs[byte << 8 | other] = pairs[other << 8 | byte] = bytes[other];
    }
  }

  /** The index of the first wanted byte from `i` on, or else `end`. */
  find(bytes: Uint8Array, i: number, end: number): number {
    const wanted = this.#bytes;
    if (end - i > (this.#pairs ? 2 * SHORT : WORTH_A_TABLE)) {
      for (const near = aligned(bytes, i + 32); i < near; i++) {
        if (wanted[bytes[i]]) return i;
      }
      this.#pairs ??= this.#makePairs();
      i += 4 * countUnmarked(foursFrom(bytes, i, end), this.#pairs);
    }
    while (i < end && wanted[bytes[i]] === 0) i++;
    return i;
  }

  #makePairs(): Uint8Array {
    const pairs = new Uint8Array(0x10000).fill(1);
    const row = Uint8Array.from(this.#bytes);
    for (let byte = 0; byte < 0x100; byte++) {
      if (!this.has(byte)) pairs.set(row, byte << 8);
    }
    return pairs;
  }
}
