// How alike two texts are, by msgmerge's measure: twice the length of their
// longest common subsequence, over their two lengths.

const BITS = 32;

function countOnes(word: number): number {
  let count = 0;
  for (; word; word &= word - 1) count++;
  return count;
}

/** For each code unit, its row of `masks`; 0 is the row with no bit set. */
let rows: Uint16Array | undefined;

/**
 * Calls `use` with a function that compares any text to `text`, from 0 to 1.
 * This is the bit-vector method of Allison and Dix, in Hyyrö's form.
 */
export function comparingTo<T>(
  text: string,
  use: (similarity: (other: string) => number) => T,
): T {
  const rowOf = rows ??= new Uint16Array(0x10000);
  const words = Math.ceil(text.length / BITS);
  let rowCount = 1;
  for (let i = 0; i < text.length; i++) {
    rowOf[text.charCodeAt(i)] ||= rowCount++;
  }
  const masks = new Int32Array(rowCount * words);
  for (let i = 0; i < text.length; i++) {
    masks[rowOf[text.charCodeAt(i)] * words + (i >>> 5)] |= 1 << i % BITS;
  }

  // Each 0 bit stands for one character of the common subsequence.
  const state = new Int32Array(words);
  function similarity(other: string): number {
    state.fill(-1);
    for (let i = 0; i < other.length; i++) {
      const row = rowOf[other.charCodeAt(i)] * words;
      for (let w = 0, carry = 0; row && w < words; w++) {
        const bits = state[w], matched = bits & masks[row + w];
        const sum = bits + matched + carry | 0;
        carry = (matched | bits & ~sum) >>> 31;
        state[w] = sum | bits & ~matched;
      }
    }
    const common = state.reduce((sum, word) => sum + countOnes(~word), 0);
    return 2 * common / (text.length + other.length);
  }

  try {
    return use(similarity);
  } finally {
    for (let i = 0; i < text.length; i++) rowOf[text.charCodeAt(i)] = 0;
  }
}
