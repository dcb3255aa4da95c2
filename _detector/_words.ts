// Picks the words that the model scores: a bounded number, from wherever the
// non-ASCII bytes are, and with every such byte among them. One rare byte may be
// all that tells two encodings apart.

import { isDigit } from "../_internal/code_units.ts";

/** A run of letters and non-ASCII bytes, which starts a character in any encoding. */
export interface Word {
  bytes: Uint8Array;
  /** The ASCII byte before it. */
  before: number;
  /** Whether its end is missing. */
  cut: boolean;
  /** Whether it ends the input. */
  isLast: boolean;
  nearDigit: boolean;
}

const SPACE = 0x20;
const MAX_WORD_BYTES = 96;
/** Past this many words, one is taken only for a byte that few others hold. */
const FREE_WORDS = 32;
/** A byte is looked at this often; a new word counts for `NEW_WORD` looks. */
const LOOKS = 64;
const NEW_WORD = 32;
const MAX_NEIGHBOURS = 16;
/** How far from a word its ASCII neighbours are sought. */
const REACH = 48;

export function isAsciiLetter(byte: number): boolean {
  return (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;
}

/** Whether the byte at `i` is in the same word as the one before it. */
function continues(bytes: Uint8Array, i: number): boolean {
  const last = bytes[i - 1];
  const byte = bytes[i];
  // Digits and bytes from "@" on can be the second of a character.
  if (last >= 0x80) return byte >= 0x40 || isDigit(byte);
  if (isAsciiLetter(last)) return byte >= 0x80 || isAsciiLetter(byte);
  return byte >= 0x80 && i > 1 && bytes[i - 2] >= 0x80 &&
    (last >= 0x40 || isDigit(last));
}

/** Where the word that holds byte `i` starts; -1 if that is too far back. */
function wordStart(bytes: Uint8Array, i: number): number {
  const least = i - MAX_WORD_BYTES / 2;
  for (; i > 0 && continues(bytes, i); i--) {
    if (i <= least) return bytes[i - 1] < 0x80 && bytes[i - 2] < 0x80 ? i : -1;
  }
  return i;
}

function byteAt(bytes: Uint8Array, i: number): number {
  return i >= 0 && i < bytes.length ? bytes[i] : SPACE;
}

function nextWanted(bytes: Uint8Array, i: number, looks: Uint8Array): number {
  const length = bytes.length;
  while (i < length && looks[bytes[i]] === 0) i++;
  return i;
}

/** The distinct words of an input that hold non-ASCII bytes, and their neighbours. */
export class Words {
  readonly accented: Word[] = [];
  /** Plain ASCII words, which tell the language. */
  readonly neighbours: Word[] = [];
  /** Each non-ASCII byte that occurs anywhere. */
  readonly highBytes: number[] = [];
  readonly #looks: Uint8Array = new Uint8Array(0x100).fill(LOOKS, 0x80);
  readonly #hashes: Set<number> = new Set();

  /** Reads on. `final` says that the input ends with this piece. */
  add(bytes: Uint8Array, final: boolean): void {
    const looks = this.#looks;
    let covered = 0;
    let i = 0;
    while ((i = nextWanted(bytes, i, looks)) < bytes.length) {
      const start = wordStart(bytes, i);
      if (start < 0) {
        this.#spend(bytes[i++], NEW_WORD);
        continue;
      }
      const limit = Math.min(start + MAX_WORD_BYTES, bytes.length);
      let end = i + 1;
      while (end < limit && continues(bytes, end)) end++;
      const isNew = this.#take(this.accented, bytes, start, end);
      if (isNew) {
        const word = this.accented.at(-1)!;
        word.isLast = final && end === bytes.length;
        word.cut = end === limit && !word.isLast;
        const from = Math.max(covered, start - REACH);
        covered = Math.min(end + REACH, bytes.length);
        this.#takeNeighbours(bytes, from, covered);
      }
      const spent = isNew && this.accented.length > FREE_WORDS ? NEW_WORD : 1;
      for (; i < end; i++) this.#spend(bytes[i], spent);
    }
  }

  #spend(byte: number, looks: number): void {
    if (this.#looks[byte] === LOOKS) this.highBytes.push(byte);
    this.#looks[byte] = Math.max(0, this.#looks[byte] - looks);
  }

  #takeNeighbours(bytes: Uint8Array, from: number, to: number): void {
    for (let i = from; i < to && this.neighbours.length < MAX_NEIGHBOURS; i++) {
      if (!isAsciiLetter(bytes[i]) || i > 0 && continues(bytes, i)) continue;
      const start = i;
      while (i - start < REACH && isAsciiLetter(byteAt(bytes, i))) i++;
      if (byteAt(bytes, i) < 0x80) this.#take(this.neighbours, bytes, start, i);
    }
  }

  /** Adds a copy of a word to `list`, unless it was taken before. */
  #take(list: Word[], bytes: Uint8Array, start: number, end: number): boolean {
    let hash = 0;
    for (let i = start; i < end; i++) {
      hash = (hash * 131 + bytes[i]) & 0x3fffffff;
    }
    if (this.#hashes.has(hash)) return false;
    this.#hashes.add(hash);
    const copy = new Uint8Array(end - start);
    for (let i = start; i < end; i++) copy[i - start] = bytes[i];
    const before = byteAt(bytes, start - 1);
    list.push({
      bytes: copy,
      before: before < 0x80 ? before : SPACE,
      cut: false,
      isLast: false,
      nearDigit: isDigit(before) || isDigit(byteAt(bytes, start - 2)) ||
        isDigit(bytes[end - 1]) || isDigit(byteAt(bytes, end + 1)),
    });
    return true;
  }
}
