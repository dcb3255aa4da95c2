import { decodeHTMLStrict } from "entities/decode";
import { isSurrogate } from "../_internal/code_units.ts";

/** Bounds what a stream holds back. HTML's longest name has 31 letters. */
const MAX_REFERENCE = 256;
const REFERENCE = new RegExp(`&[#\\w]{1,${MAX_REFERENCE - 2}};`, "g");

function resolve(reference: string): string {
  if (reference[1] !== "#") return decodeHTMLStrict(reference);
  // Unlike HTML, XML does not read the numbers 128 to 159 as windows-1252.
  if (!/^&#(\d+|x[\da-f]+);$/i.test(reference)) return reference;
  const codePoint = Number(`0${reference.slice(2, -1)}`);
  const isCharacter = codePoint > 0 && codePoint <= 0x10ffff &&
    !isSurrogate(codePoint);
  return isCharacter ? String.fromCodePoint(codePoint) : "\ufffd";
}

/** Replaces each reference once, and leaves what only looks like one. */
export function unescape(text: string): string {
  return text.replace(REFERENCE, resolve);
}

/** Unescapes one stream, holding back a reference that a chunk's end cuts. */
export function xmlUnescaper(): (chunk: string, final: boolean) => string {
  let held = "";
  return (chunk, final) => {
    const text = held + chunk;
    held = final ? "" : /&[#\w]*$/.exec(text.slice(-MAX_REFERENCE))?.[0] ?? "";
    return unescape(text.slice(0, text.length - held.length));
  };
}
