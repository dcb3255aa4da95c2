// Counts the letter pairs and triples of a language with an alphabet.

import { fold, isLetter, isVowelPoint } from "../../_detector/training.ts";
import { encode, separateMissingTones, separateTones } from "./_legacy_text.ts";
import { DAMPING, pack, Tally } from "./_tally.ts";
import { textsOf } from "./_training_text.ts";

const LEAST_LETTER_SHARE = 6e-5;
const TRIPLES_KEPT = { latin: 3000, other: 4200, rare: 2200 };
/** A language with less weight than this gets the fewest triples. */
const RARE_WEIGHT = 0.025;

function wordsOf(text: string): string[] {
  return text.replaceAll("’", "'").match(/[\p{L}\p{M}]+('[\p{L}\p{M}]+)*/gu) ??
    [];
}

/** The ways in which a word is written in the legacy encodings. */
function spellingsOf(word: string, tag: string): [string, number][] {
  if (tag === "vi") {
    return [[separateTones(word), 0.5], [separateMissingTones(word), 0.5]];
  }
  if (tag === "he-visual") return [[[...word].reverse().join(""), 1]];
  if (tag !== "el") return [[word, 1]];
  // Greek capitals go without accents.
  const bare = word.normalize("NFD").replaceAll("\u0301", "").normalize();
  return [[word, 0.8], [bare, 0.2]];
}

function vocabularyOf(tag: string, encoding: string): Tally<string> {
  const occurrences = new Tally<string>();
  for (const [text, weight] of textsOf(tag)) {
    for (const word of wordsOf(text)) {
      const letters = [...word].filter((c) =>
        c === "'" || isLetter(c) && !isVowelPoint(c)
      );
      occurrences.add(letters.map((c) => fold(c, tag)).join(""), weight);
    }
  }
  const inAscii = [...occurrences].filter(([word]) => /[a-z]/.test(word));
  const isLatin = new Tally(inAscii).total > occurrences.total / 2;
  const vocabulary = new Tally<string>();
  for (const [word, count] of occurrences) {
    if (!word || !isLatin && /[a-z]/.test(word)) continue;
    for (const [spelling, share] of spellingsOf(word, tag)) {
      if (!encode(spelling, encoding)) continue;
      vocabulary.add(spelling, share * Math.min(count, count ** DAMPING));
    }
  }
  return vocabulary;
}

export function countLetters(
  tag: string,
  encoding: string,
  weight: number,
): { letters: string; pairs: string; triples: string; singles: Tally<string> } {
  const vocabulary = vocabularyOf(tag, encoding);
  const singles = new Tally<string>();
  for (const [word, count] of vocabulary) {
    for (const letter of word) singles.add(letter, count);
  }
  const least = singles.total * LEAST_LETTER_SHARE;
  const isLatin = singles.has("e");
  if (isLatin) {
    for (const c of "abcdefghijklmnopqrstuvwxyz") singles.add(c, least);
  }
  const letters = [...singles].filter(([, count]) => count >= least)
    .sort(([, a], [, b]) => b - a).map(([letter]) => letter).join("");

  // Symbol 0 is a word's boundary, and 1 any letter outside the alphabet.
  const size = letters.length + 2;
  const pairs = new Tally<number>();
  const triples = new Tally<number>();
  for (let symbol = 2; symbol < size; symbol++) pairs.add(symbol, 1);
  for (const [word, count] of vocabulary) {
    const symbols = [0, ...[...word].map((c) => letters.indexOf(c) + 2), 0];
    if (symbols.includes(1)) continue;
    for (let i = 1; i < symbols.length; i++) {
      const pair = symbols[i - 1] * size + symbols[i];
      pairs.add(pair, count);
      if (i > 1) triples.add(symbols[i - 2] * size * size + pair, count);
    }
  }

  // Triples with a letter outside ASCII tell the encodings apart.
  const worth = ([index, count]: [number, number]) => {
    const symbols = [
      index / size / size | 0,
      (index / size | 0) % size,
      index % size,
    ];
    return symbols.some((s) => letters[s - 2] > "z") ? count * 8 : count;
  };
  const kind = weight < RARE_WEIGHT ? "rare" : isLatin ? "latin" : "other";
  const kept = [...triples].filter(([, count]) => count >= 1)
    .sort((a, b) => worth(b) - worth(a))
    .slice(0, TRIPLES_KEPT[kind]);
  const usual = [...pairs].filter(([, count]) => count >= 0.5);
  return { letters, pairs: pack(usual), triples: pack(kept), singles };
}
