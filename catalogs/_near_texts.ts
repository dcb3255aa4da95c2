// Finds the most similar of many texts. An index of three-character pieces picks
// the ones to compare, so that a search costs the same in a catalog of any size.

import { comparingTo } from "./_similarity.ts";

/** The least similarity of a near text, as in msgmerge. */
const THRESHOLD = 0.6;
/** Longer texts are compared by their starts. */
const MAX_LENGTH = 4096;
/** How many entries of the index a search reads, the rarest pieces first. */
const MAX_VISITS = 10_000;
/** How many texts a search compares in full. */
const MAX_COMPARISONS = 200;
/** The likeliest texts are sorted into this many grades. */
const GRADES = 64;

/** The hash of each piece, once. The text's ends count as characters. */
function piecesOf(text: string): Set<number> {
  const pieces = new Set<number>();
  for (let i = 0, a = 0, b = 0; i <= text.length; i++) {
    const c = text.charCodeAt(i) || 0;
    if (i) pieces.add((a << 20 ^ b << 10 ^ c) & 0x3fffffff);
    a = b;
    b = c;
  }
  return pieces;
}

export class NearTexts {
  #texts: string[];
  #holders = new Map<number, number[]>();
  /** For each text, the pieces that it shares with the one sought; else 0. */
  #shared: Uint16Array;

  constructor(texts: string[]) {
    this.#texts = texts.map((text) => text.slice(0, MAX_LENGTH));
    this.#shared = new Uint16Array(texts.length);
    this.#texts.forEach((text, index) => {
      for (const piece of piecesOf(text)) {
        if (!this.#holders.get(piece)?.push(index)) {
          this.#holders.set(piece, [index]);
        }
      }
    });
  }

  /** The texts that share a piece with `text`, the likeliest first. */
  #candidates(text: string): number[] {
    const shared = this.#shared, found: number[] = [];
    const lists = Array.from(piecesOf(text), (p) => this.#holders.get(p) ?? [])
      .sort((a, b) => a.length - b.length);
    let visits = MAX_VISITS;
    for (const list of lists) {
      for (let i = 0; i < list.length && visits > 0; i++, visits--) {
        if (!shared[list[i]]++) found.push(list[i]);
      }
    }
    const grades: number[][] = Array.from({ length: GRADES + 1 }, () => []);
    for (const index of found) {
      const share = 2 * shared[index] /
        (text.length + this.#texts[index].length);
      grades[Math.floor(GRADES * (1 - share))].push(index);
      shared[index] = 0;
    }
    return ([] as number[]).concat(...grades);
  }

  /**
   * The index of the nearest text, if one is near. Of equally near ones, the
   * one with the highest `preference` is taken, and then the first.
   */
  find(
    sought: string,
    preference: (index: number) => number,
  ): number | undefined {
    const text = sought.slice(0, MAX_LENGTH);
    return comparingTo(text, (similarity) => {
      let best: number | undefined, most = THRESHOLD, left = MAX_COMPARISONS;
      for (const index of this.#candidates(text)) {
        const other = this.#texts[index];
        const shorter = Math.min(text.length, other.length);
        if (2 * shorter / (text.length + other.length) < most) continue;
        const score = similarity(other);
        const isBetter = score > most || score === most &&
            (best === undefined ||
              (preference(index) - preference(best) || best - index) > 0);
        if (isBetter) [best, most] = [index, score];
        if (!--left) break;
      }
      return best;
    });
  }
}
