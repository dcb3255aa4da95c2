import { lazy } from "../_internal/lazy.ts";

/** For characters that Unicode does not decompose: ASCII, and what it replaces. */
const STAND_INS: Readonly<Record<string, string>> = {
  "'": "‘’‚‛′‵´ʹʻʼʽˈ",
  '"': "“”„‟″‶ʺ〝〞¨",
  "-": "‐‑‒–−⁃─━═¯",
  "--": "—―",
  "<": "‹〈⟨",
  ">": "›〉⟩",
  "<<": "«《≪",
  ">>": "»》≫",
  "<=": "≤⇐",
  ">=": "≥",
  "!=": "≠",
  "<-": "←",
  "->": "→",
  "<->": "↔",
  "=>": "⇒",
  "<=>": "⇔",
  "+/-": "±",
  "+": "†┌┐└┘├┤┬┴┼╔╗╚╝╠╣╦╩╬",
  "|": "¦∣│┃║",
  "||": "‖",
  "/": "⁄∕÷",
  "\\": "∖",
  "*": "•∗‣◦",
  ".": "·⋅∙。",
  ",": "、¸",
  ":": "∶ː",
  "~": "∼˜〜≈",
  "^": "ˆ",
  "!": "¡",
  "(C)": "©",
  "(R)": "®",
  "(TM)": "™",
  "EUR": "€",
  "GBP": "£",
  "JPY": "¥",
  "INR": "₹",
  "RUB": "₽",
  "KRW": "₩",
  "c": "¢",
  "x": "×",
  "u": "µ",
  "AE": "Æ",
  "ae": "æ",
  "OE": "Œ",
  "oe": "œ",
  "SS": "ẞ",
  "ss": "ß",
  "TH": "Þ",
  "th": "þ",
  "D": "ÐĐƉ",
  "d": "ðđɖ",
  "E": "ƏƐ",
  "e": "əɛ",
  "f": "ƒ",
  "H": "Ħ",
  "h": "ħ",
  "i": "ı",
  "j": "ȷ",
  "L": "ŁĿ",
  "l": "łŀ",
  "N": "Ŋ",
  "n": "ŋ",
  "O": "ØƆ",
  "o": "øɔ",
  "q": "ĸ",
  "T": "Ŧ",
  "t": "ŧ",
  "\n": "\u0085\u2028\u2029",
};

const standIns = lazy(() =>
  new Map(
    Object.entries(STAND_INS).flatMap(([ascii, characters]) =>
      Array.from(characters, (character) => [character, ascii] as const)
    ),
  )
);

/** Accents and invisible characters, but not the stroke that negates a sign. */
const DROPPED =
  /(?!\u0338)[\u0300-\u036f]|[\ufe00-\ufe0f]|[\u00ad\u200b-\u200f\u2060\ufeff]/g;

/** Kana's voicing marks, as the signs that stand alone. */
const SPACING_FORMS: Readonly<Record<string, string>> = {
  "\u3099": "゛",
  "\u309a": "゜",
};

/** What may be written for a code point, the most faithful first. */
export function lookAlikes(codePoint: number): string[] {
  const character = String.fromCodePoint(codePoint);
  const parts = character.normalize("NFKD");
  let plain = standIns().get(character) ??
    Array.from(parts.replace(DROPPED, ""), (c) => standIns().get(c) ?? c).join(
      "",
    );
  // Without a space, 1½ would read as 11/2.
  if (parts.length > 1 && parts.includes("⁄")) plain = ` ${plain} `;
  return [character.normalize("NFKC"), SPACING_FORMS[parts] ?? plain, "?"];
}
