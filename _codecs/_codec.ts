// What every encoding implements. A codec converts until it meets something
// bad and reports it; `decoder.ts` and `encoder.ts` decide what happens then.

/** A conversion from bytes to text in progress. */
export interface DecodeJob {
  bytes: Uint8Array;
  read: number;
  /** Has room for a unit for each unread byte; no encoding needs more. */
  units: Uint16Array<ArrayBuffer>;
  written: number;
  /** No bytes follow. Otherwise an unfinished sequence is left unread. */
  final: boolean;
  /** The codec's own; 0 at the start of a stream. */
  state: number;
  /** A sequence is bad if its character would encode to other bytes. */
  reversible: boolean;
}

/** A conversion from text to bytes in progress. */
export interface EncodeJob {
  /** Ends in the first half of a surrogate pair only if `final`. */
  text: string;
  read: number;
  /** Has room for `maxBytesPerUnit` for each unread unit, and a little more. */
  bytes: Uint8Array<ArrayBuffer>;
  written: number;
  /** No text follows. Otherwise a codec may leave the last unit unread. */
  final: boolean;
  /** The codec's own; 0 at the start of a stream. */
  state: number;
  /** A character is missing if some programs would read it as another. */
  portable: boolean;
  /** Of two codes for a character, write the one that a reversible job reads. */
  reversible?: boolean;
}

/** The bad sequence at which a codec stopped. */
export interface Fault {
  length: number;
  reason: string;
}

/** How characters lie in bytes: in one, in two, in one or two, or as in UTF-8. */
export type Shape = "bytes" | "units" | "pairs" | "utf-8";

export interface Codec {
  /** The canonical name. */
  name: string;
  maxBytesPerUnit: number;
  /** One of the UTF encodings, in which `replace` writes U+FFFD. */
  unicode?: boolean;
  /** Its units are wider than a byte, so a stray byte has no place in it. */
  wide?: boolean;
  /** Its output starts with a byte-order mark. */
  writesBom?: boolean;
  /** A letter that it lacks is written as its parts, or the parts as one. */
  respells?: boolean;
  /** Lets the kernels convert it. For an encoding without shifts. */
  shape?: Shape;
  /** Decodes up to the first bad sequence, which stays unread. */
  decode(job: DecodeJob): Fault | undefined;
  /** Encodes up to the first missing character; false if there was one. */
  encode(job: EncodeJob): boolean;
  /** Why `encode` stopped at a character, unless it simply has no code. */
  whyRefused?(codePoint: number): string | undefined;
  /** Returns a stateful encoding's output to its initial state. */
  unshift?(job: EncodeJob): void;
  /** Fast path: reads as much clean input as it likes, and returns its text. */
  decodeBulk?(job: DecodeJob): string;
  /** Fast path: encodes as much clean text as it likes, from the start. */
  encodeBulk?(job: EncodeJob): void;
}

/** A codec between two characters, with nothing held back. */
export interface Reading {
  codec: Codec;
  state: number;
  reversible: boolean;
}

export const INVALID = "invalid sequence";
export const UNMAPPED = "no character has this code";

/** At an unfinished sequence: waits for more, or reports the cut-off end. */
export function cutOff(job: DecodeJob, length?: number): Fault | undefined {
  const left = job.bytes.length - job.read;
  if (!job.final || left === 0) return undefined;
  return { length: length ?? left, reason: "unexpected end of data" };
}

/** Stores a code point as UTF-16, and returns the index after it. */
export function putCodePoint(
  units: Uint16Array,
  index: number,
  codePoint: number,
): number {
  if (codePoint > 0xffff) {
    units[index++] = 0xd7c0 + (codePoint >> 10);
    codePoint = 0xdc00 | codePoint & 0x3ff;
  }
  units[index] = codePoint;
  return index + 1;
}

/** Writes a short ASCII string, such as an escape sequence, as it is. */
export function putAscii(job: EncodeJob, ascii: string): void {
  for (let i = 0; i < ascii.length; i++) {
    job.bytes[job.written++] = ascii.charCodeAt(i);
  }
}
