// What the trainer shares with the readers of its counts.

export { isMultibyte } from "./_characters.ts";
export { CARRY_DIGITS, LAST_DIGITS, STEP, ZERO } from "./_counts.ts";
export { fold, isLetter, isVowelPoint } from "./_letters.ts";
