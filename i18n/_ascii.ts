// ASCII in bytes whose encoding is UTF-8 or not yet known.

export const EOT = 0x04;
export const LF = 0x0a;
export const CR = 0x0d;
export const SPACE = 0x20;
export const QUOTE = 0x22;
export const HASH = 0x23;
export const BACKSLASH = 0x5c;

const PIECE = 4096;

export function isSpace(byte: number): boolean {
  return byte === SPACE || byte >= 0x09 && byte <= CR;
}

/** Whether the bytes from `at` on spell `word`. */
export function spells(bytes: Uint8Array, at: number, word: string): boolean {
  if (at + word.length > bytes.length) return false;
  for (let i = 0; i < word.length; i++) {
    if (bytes[at + i] !== word.charCodeAt(i)) return false;
  }
  return true;
}

/** Where the line that holds `at` ends: at its LF, or with the bytes. */
export function lineEnd(bytes: Uint8Array, at: number): number {
  while (at < bytes.length && bytes[at] !== LF) at++;
  return at;
}

/** Bytes as text in which ASCII can be searched, whatever their charset. */
export function asLatin1(bytes: Uint8Array): string {
  let text = "";
  for (let at = 0; at < bytes.length; at += PIECE) {
    const piece = bytes.subarray(at, at + PIECE);
    text += Reflect.apply(String.fromCharCode, undefined, piece);
  }
  return text;
}
