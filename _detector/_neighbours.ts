// What the plain ASCII words of a text say about its language.

import { lazy } from "../_internal/lazy.ts";
import { letterModel } from "./_letters.ts";
import { ALPHABETS } from "./_model_data.ts";
import type { Word } from "./_words.ts";

/** The most that they count against a language: a text can quote another. */
export const MAX_NEIGHBOUR_COST = 9;
/** The share of English among them, in prose and in code, markup or logs. */
const ENGLISH_IN_PROSE = 0.1;
const ENGLISH_IN_CODE = 0.95;
const CODE_SHARE = 0.05;
/** Names and abbreviations fit one language better than another by chance. */
const TRUST = 0.8;

/** The languages that are written in Latin letters. */
export const latinTags: () => readonly string[] = lazy(() =>
  Object.keys(ALPHABETS).filter((tag) => ALPHABETS[tag].letters.includes("e"))
);

/**
 * A function from a language to the cost of `words` in it, beyond the best.
 * Only `tags` are scored; any other language gets the highest cost.
 */
export function neighbourCosts(
  words: readonly Word[],
  tags: ReadonlySet<string | undefined>,
): (tag: string | undefined) => number {
  const latin = latinTags().filter((tag) => tags.has(tag));
  if (!words.length || !latin.length) return () => 0;
  const english = letterModel("en");
  const englishCosts = words.map((word) =>
    english.cost(word, english.asciiSymbols)
  );
  const mix = (prose: number, code: number) =>
    -Math.log((1 - CODE_SHARE) * prose + CODE_SHARE * code);

  const costs = new Map<string | undefined, number>();
  let least = 0;
  for (const tag of latin) {
    const model = letterModel(tag);
    let prose = 1;
    let code = 1;
    for (let i = 0; i < words.length; i++) {
      const gain = englishCosts[i] - model.cost(words[i], model.asciiSymbols);
      const odds = Math.exp(Math.min(TRUST * gain, MAX_NEIGHBOUR_COST));
      prose *= ENGLISH_IN_PROSE + (1 - ENGLISH_IN_PROSE) * odds;
      code *= ENGLISH_IN_CODE + (1 - ENGLISH_IN_CODE) * odds;
    }
    const cost = mix(prose, code);
    costs.set(tag, cost);
    least = Math.min(least, cost);
  }
  const inOtherScripts = mix(
    ENGLISH_IN_PROSE ** words.length,
    ENGLISH_IN_CODE ** words.length,
  );
  // What has no language, such as UTF-8, could be in the best one.
  costs.set(undefined, least + 1);
  return (tag) => {
    const cost = costs.get(tag) ?? (tags.has(tag) ? inOtherScripts : Infinity);
    return Math.min(cost - least, MAX_NEIGHBOUR_COST);
  };
}

/** Whether `words` are mostly in capitals. */
export function areCapitals(words: readonly Word[]): boolean {
  const capitals = words.filter(({ bytes }) =>
    bytes.length > 1 && bytes[bytes.length - 1] < 0x60
  );
  return capitals.length > words.length / 2;
}
