// What the trainer shares with the readers of its counts.

export { isMultibyte } from "./_characters.ts";
export {
  BYTE_LEVELS,
  CARRY_DIGITS,
  IN_RUNS,
  LAST_DIGITS,
  LATIN_LETTER,
  OPTIMISM_STEPS,
  OTHER_LETTER,
  STEP,
  SYMBOL,
  ZERO,
} from "./_counts.ts";
export { isEbcdic } from "./_ebcdic.ts";
export { fold, isLetter, isVowelPoint } from "./_letters.ts";
export { leastSymbolCost } from "./_shape.ts";
