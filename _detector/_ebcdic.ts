// A quick test for whether the EBCDIC encodings are worth scoring.

import { lazy } from "../_internal/lazy.ts";

const CONTROL = 0;
const SEPARATOR = 1;
const LATIN = 2;
const HEBREW = 3;
const PUNCTUATION = 4;
const OTHER = 5;

const LOOKED_AT = 512;
const LEAST_LENGTH = 8;
const MAX_CONTROLS = 3;
const LEAST_SEPARATOR_SHARE = 0.02;
const LEAST_SPACE_SHARE = 0.07;
const LEAST_USUAL_SHARE = 0.7;
/** Hebrew in cp424 is all ASCII bytes, which are UTF-8 unless the case is clear. */
const LEAST_HEBREW_SHARE = 0.9;
const LEAST_HEBREW_SPACES = 3;
const LEAST_HEBREW_LETTERS = 16;
export const EBCDIC_SPACE = 0x40;

/** The encodings of IBM's mainframes, in which not even ASCII is in its place. */
export function isEbcdic(encoding: string): boolean {
  return /^cp(037|273|424|500|875|1026|1047|1140)$/.test(encoding);
}

const kinds = lazy(() => {
  const kinds = new Uint8Array(0x100).fill(OTHER, EBCDIC_SPACE);
  const mark = (kind: number, ranges: number[][]) =>
    ranges.forEach(([first, last = first]) =>
      kinds.fill(kind, first, last + 1)
    );
  mark(LATIN, [[0x81, 0x89], [0x91, 0x99], [0xa2, 0xa9], [0xc1, 0xc9]]);
  mark(LATIN, [[0xd1, 0xd9], [0xe2, 0xe9], [0xf0, 0xf9]]);
  mark(HEBREW, [[0x41, 0x49], [0x51, 0x59], [0x62, 0x69], [0x71]]);
  mark(PUNCTUATION, [[0x4b, 0x4e], [0x5a, 0x5d], [0x60, 0x61], [0x6c, 0x6f]]);
  mark(PUNCTUATION, [[0x7a, 0x7f], [0x0c, 0x0d]]);
  // Tab, two kinds of line end, space, semicolon and comma.
  mark(SEPARATOR, [[0x05], [0x15], [0x25], [EBCDIC_SPACE], [0x5e], [0x6b]]);
  return kinds;
});

/** Whether `head` has the letters and spaces of EBCDIC, and not those of ASCII. */
export function mayBeEbcdic(head: Uint8Array): boolean {
  const kindOf = kinds();
  const length = Math.min(head.length, LOOKED_AT);
  if (length < LEAST_LENGTH) return false;
  const counts = [0, 0, 0, 0, 0, 0];
  let spaces = 0, high = 0;
  for (let i = 0; i < length; i++) {
    counts[kindOf[head[i]]]++;
    if (head[i] === EBCDIC_SPACE) spaces++;
    if (head[i] >= 0x80) high++;
    if (counts[CONTROL] > MAX_CONTROLS) return false;
  }
  const shared = counts[SEPARATOR] + counts[PUNCTUATION];
  if (counts[CONTROL] > length / 64 + 1) return false;
  if (counts[SEPARATOR] < length * LEAST_SEPARATOR_SHARE) return false;
  const isSpaced = spaces >= length * LEAST_SPACE_SHARE;
  const isLatin = shared + counts[LATIN] >= length * LEAST_USUAL_SHARE;
  if (high > 0 && (isSpaced || isLatin)) return true;
  return spaces >= LEAST_HEBREW_SPACES &&
    counts[HEBREW] >= LEAST_HEBREW_LETTERS &&
    shared + counts[HEBREW] + counts[LATIN] >= length * LEAST_HEBREW_SHARE;
}
