// The types of the generated counts. Those are JavaScript, because Deno gives a
// TypeScript file a source map, which triples the time that they take to load.

import { alphabets, byteCosts, characters } from "./_model_counts.js";

/** For each language, its letters and the counts of their pairs and triples. */
export const ALPHABETS: Record<
  string,
  { letters: string; pairs: string; triples: string }
> = alphabets;

/** For each language and encoding, the counts of its characters. */
export const CHARACTERS: Record<string, string> = characters;

/** For each encoding, the kind and the rough cost of each byte from 0x80 on. */
export const BYTE_COSTS: Record<string, string> = byteCosts;
