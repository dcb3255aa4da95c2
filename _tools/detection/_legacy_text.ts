// Text as the legacy encodings hold it.

import { toBytes } from "../../converters/to_bytes.ts";
import { toUnicode } from "../../converters/to_unicode.ts";

/** The bytes of a text; undefined if the encoding lacks any of it. */
export function encode(text: string, encoding: string): Uint8Array | undefined {
  const bytes = toBytes(text, { encoding, errors: "replace" });
  return toUnicode(bytes, { encoding }) === text ? bytes : undefined;
}

/** Vietnamese as windows-1258 has it: the tone is a character of its own. */
export function separateTones(text: string): string {
  return text.normalize("NFD").replace(
    /([a-z])(\p{M}+)/giu,
    (_, base: string, marks: string) => {
      const tones = /[\u0300\u0301\u0303\u0309\u0323]/g;
      return (base + marks.replace(tones, "")).normalize() +
        (marks.match(tones)?.join("") ?? "");
    },
  );
}

/** The same, but for the letters that windows-1258 has whole, as iconv writes. */
export function separateMissingTones(text: string): string {
  return text.replace(/[^\0-\x7fàáèéíóùú]/giu, separateTones);
}

const STAND_INS = new Map(
  [..."șțȘȚ„“”«»‘’‚–—‐…•©\xa0"].map((c, i) => [c, `şţŞŢ"""""'''---.*c `[i]]),
);

/** Text as a user of the encoding would have typed it. */
export function asTyped(text: string, encoding: string): string {
  return (encoding === "windows-1258" ? separateMissingTones(text) : text)
    .replace(
      /[^\0-\x7f]/g,
      (c) => STAND_INS.has(c) && !encode(c, encoding) ? STAND_INS.get(c)! : c,
    );
}
