// Keeps a bounded choice of words. A word's hash decides whether it is kept, so
// the choice is fair, and the same in whatever order the words come.

import {
  forEachPlainWord,
  hashOf,
  vicinity,
  type Word,
  wordAt,
} from "./_words.ts";

/** A word that was kept. */
export interface PooledWord extends Word {
  /** How often it was seen. */
  count: number;
  /** Whether it stands in a run that is valid UTF-8. */
  isUtf8: boolean;
}

/** A word by its place in the piece being read, until it is chosen and copied. */
interface Entry {
  hash: number;
  start: number;
  end: number;
  count: number;
  cut: boolean;
  isUtf8: boolean;
  word: PooledWord | undefined;
  neighbours: Map<number, Word> | undefined;
}

const WORDS = 24;
/** Words that are valid UTF-8 are counted apart, so that neither kind is lost. */
const UTF8_WORDS = 8;
/** One rare byte may be all that tells two encodings apart. */
const WORDS_FOR_A_BYTE = 2;
const NEIGHBOURS = 16;
/** A short input with few neighbours on the words' own lines lends all it has. */
const SHORT_INPUT = 256;
const FEW_NEIGHBOURS = 6;

/** For each byte, how many chosen words hold it. */
const holders = new Uint8Array(0x100);

export class WordPool {
  /** The chosen words, in the order of their hashes. */
  words: PooledWord[] = [];
  /** Plain ASCII words beside them, which tell the language. */
  neighbours: Word[] = [];
  /** A word with a greater hash can be chosen only for a rare byte. */
  threshold = Infinity;
  readonly #lowest: number;
  readonly #entries: Map<number, Entry> = new Map();
  #isChanged = false;
  #lastHash = -1;
  #lastEnd = -1;

  /** Each byte from `lowest` on keeps some words that hold it. */
  constructor(lowest: number) {
    this.#lowest = lowest;
  }

  /** Offers a word of the piece that the next `choose` is given. */
  offer(
    hash: number,
    start: number,
    end: number,
    cut: boolean,
    isUtf8: boolean,
  ): void {
    const known = this.#entries.get(hash);
    // A row of spaced signs counts once.
    if (known) {
      known.count += hash === this.#lastHash && start - this.#lastEnd === 1
        ? 0
        : 1;
    } else {
      this.#entries.set(hash, {
        hash,
        start,
        end,
        count: 1,
        cut,
        isUtf8,
        word: undefined,
        neighbours: undefined,
      });
    }
    this.#isChanged = true;
    this.#lastHash = hash;
    this.#lastEnd = end;
  }

  /** Copies the chosen words out of `piece`, and forgets the others. */
  choose(piece: Uint8Array, final: boolean): void {
    if (!this.#isChanged) return;
    this.#isChanged = false;
    const neighbours = new Map<number, Word>();
    this.words = this.#chosen(piece).map((entry) => {
      const wantsMore = neighbours.size < NEIGHBOURS;
      if (!entry.word) {
        entry.word = copyOf(entry, piece, final);
        if (wantsMore && this.#lowest === 0x80) {
          const near = vicinity(piece, entry.start, entry.end);
          entry.neighbours = plainWords(piece, near, neighbours);
        }
      }
      entry.neighbours?.forEach((word, hash) => neighbours.set(hash, word));
      const isShortened = entry.word.bytes.length < entry.end - entry.start;
      entry.word.count = isShortened ? 1 : entry.count;
      return entry.word;
    });
    const isShort = piece.length <= SHORT_INPUT && this.#lowest === 0x80;
    if (isShort && neighbours.size < FEW_NEIGHBOURS) {
      const all = plainWords(piece, [0, piece.length], neighbours);
      for (const hash of [...all.keys()].sort((a, b) => a - b)) {
        neighbours.set(hash, all.get(hash)!);
      }
    }
    this.neighbours = [...neighbours.values()].slice(0, NEIGHBOURS);
  }

  #chosen(piece: Uint8Array): Entry[] {
    const entries = this.#entries;
    holders.fill(0);
    const chosen: Entry[] = [];
    let legacy = 0;
    let utf8 = 0;
    for (const hash of Int32Array.from(entries.keys()).sort()) {
      const entry = entries.get(hash)!;
      let isKept = entry.isUtf8 ? utf8++ < UTF8_WORDS : legacy++ < WORDS;
      if (!entry.isUtf8) {
        if (legacy === WORDS) this.threshold = hash;
        isKept = this.#addsByte(entry, piece) || isKept;
      }
      if (isKept) chosen.push(entry);
      else entries.delete(hash);
    }
    return chosen;
  }

  /** Counts a word among the `holders` of its bytes, and says if any lacked one. */
  #addsByte(entry: Entry, piece: Uint8Array): boolean {
    const bytes = entry.word?.bytes ?? piece;
    const end = entry.word ? bytes.length : entry.end;
    let adds = false;
    for (let i = entry.word ? 0 : entry.start; i < end; i++) {
      const byte = bytes[i];
      if (byte < this.#lowest || holders[byte] === WORDS_FOR_A_BYTE) continue;
      holders[byte]++;
      adds = true;
    }
    return adds;
  }
}

function copyOf(entry: Entry, piece: Uint8Array, final: boolean): PooledWord {
  const { start, end, cut, count, isUtf8 } = entry;
  const { bytes, before, nearDigit } = wordAt(piece, start, end);
  const isAtEnd = end === piece.length;
  return {
    bytes,
    before,
    cut: cut || isAtEnd && !final,
    isLast: isAtEnd && final,
    nearDigit,
    count,
    isUtf8,
  };
}

/** The plain words of a range, by their hashes. Those in `known` are shared. */
function plainWords(
  piece: Uint8Array,
  [from, to]: [number, number],
  known: Map<number, Word>,
): Map<number, Word> {
  const found = new Map<number, Word>();
  forEachPlainWord(piece, from, to, (start, end) => {
    const hash = hashOf(piece, start, end);
    found.set(hash, known.get(hash) ?? wordAt(piece, start, end));
  });
  return found;
}
