// What each UTF-16 unit is to the model of decoded text: its kind and script.

// Kinds. Those up to `MARK` make up words.
export const SMALL = 1;
export const CAPITAL = 2;
export const CASELESS = 3;
export const MARK = 4;
export const DIGIT = 5;
/** Any other ASCII character. */
export const PLAIN = 6;
export const SYMBOL = 7;

/** Each script's blocks. The punctuation of CJK text counts as its letters. */
const SCRIPTS = [
  /[\0-\u02af\u1e00-\u1eff]/,
  /[\u0400-\u052f]/,
  /[\u0370-\u03ff\u1f00-\u1fff]/,
  /[\u0590-\u05ff]/,
  /[\u0600-\u06ff]/,
  /[\u0e00-\u0e7f]/,
  /[\u3000-\u9fff\uac00-\ud7a3\uf900-\ufaff\uff01-\uffe6]/,
];
export const LATIN = 0;
export const CYRILLIC = 1;
export const CJK = 6;
export const OTHER_SCRIPT: number = SCRIPTS.length;

export const KIND_MASK = 7;
export const SCRIPT_SHIFT = 3;

const LATIN_TWINS = "aceiopxyABCEHIKMOPTXY";
const CYRILLIC_TWINS = "асеіорхуАВСЕНІКМОРТХУ";

/** The Cyrillic letter that a Latin one is often typed for, if there is one. */
export function cyrillicTwin(unit: number): string | undefined {
  return CYRILLIC_TWINS[LATIN_TWINS.indexOf(String.fromCharCode(unit))];
}

const classes = new Uint8Array(0x10000);

function kindOf(character: string, script: number): number {
  if (script === CJK) return CASELESS;
  if (/\p{M}/u.test(character)) return MARK;
  if (/(?![ªºµƒ\u02b0-\u02ff\u2100-\u214f])\p{L}/u.test(character)) {
    // Upper-case German keeps its ß.
    if (/(?!ß)\p{Ll}/u.test(character)) return SMALL;
    return /\p{Lu}/u.test(character) ? CAPITAL : CASELESS;
  }
  if (character > "\x7f") return SYMBOL;
  return /\d/.test(character) ? DIGIT : PLAIN;
}

function classify(unit: number): number {
  const character = String.fromCharCode(unit);
  const index = SCRIPTS.findIndex((blocks) => blocks.test(character));
  const script = index < 0 ? OTHER_SCRIPT : index;
  return classes[unit] = kindOf(character, script) | script << SCRIPT_SHIFT;
}

/** A unit's kind in the low bits, and its script above them. */
export function classOf(unit: number): number {
  return classes[unit] || classify(unit);
}

/** Whether a class is that of a letter, in a script with spaces between words. */
export function isSpacedLetter(unitClass: number): boolean {
  return (unitClass & KIND_MASK) <= MARK && unitClass >> SCRIPT_SHIFT !== CJK;
}
