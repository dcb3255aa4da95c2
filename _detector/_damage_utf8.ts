// Undoes the misreading of UTF-8 in one token.

import { FOREIGN, LOST, type Misreading } from "./_damage_bytes.ts";
import { isAsciiLetter } from "./_words.ts";

/** What a token may have been. */
export interface Undone {
  text: string;
  /** The cost of what else must have happened, such as the loss of a byte. */
  cost: number;
  /** Whether some of its non-ASCII characters were never damaged. */
  isPartial: boolean;
  isCesu?: boolean;
  /** Whether it rests on lost bytes alone, and so is no evidence. */
  isGuess?: boolean;
}

const SPACE = 0x20;
const QUESTION_MARK = 0x3f;
const NO_BREAK_SPACE = 0xa0;

/** For each stretch of characters that could have been damaged, but were not. */
export const SPARED = 6;
/** The same, of characters that the wrong encoding does not have. */
const FOREIGN_SPARED = 2;
const SPACE_FOR_BYTE = 2.5;
const MERGED_SPACES = 1.5;
const LOST_BYTE = 1;
/** Latin-1 gives controls where windows-1252 gives signs; neither gives both. */
const BOTH_READINGS = 6;
export const LATIN1_CONTROL = /[\x80\x82-\x8c\x8e\x91-\x9c\x9e\x9f]/;
const WINDOWS_SIGN = /[ŒœŠšŸŽž€]/;
/** A C1 control is no text, but is what an earlier misreading leaves. */
const CONTROL_OF_NEXT_LAYER = -17;
/** Leads of the common two-byte letters. After others, "?" is a question mark. */
const COMMON_LEADS = [
  0xc3,
  0xc4,
  0xc5,
  0xce,
  0xcf,
  0xd0,
  0xd1,
  0xd7,
  0xd8,
  0xd9,
];
const LEAST_POINTS = [0, 0, 0x80, 0x800, 0x10000];

function lengthOf(lead: number): number {
  if (lead < 0xc2 || lead > 0xf4) return 0;
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

function isContinuation(byte: number): boolean {
  return byte >= 0x80 && byte < 0xc0;
}

/** Whether this is a C1 control where windows-1252 has no letter. */
function isMisreadPunctuation(point: number): boolean {
  return point < 0xa0 &&
    !/[\x8a\x8c\x8e\x9a\x9c\x9e\x9f]/.test(String.fromCharCode(point));
}

/** Reads sequences of UTF-8 from bytes that may have had more accidents. */
class Sequences {
  text = "";
  cost = 0;
  sound = 0;
  isCesu = false;
  readonly #bytes: number[];
  readonly #reading: Misreading;
  readonly #mergedSpaces: boolean;
  /** Where the last sequence of three or more bytes ended. */
  #longEnd = -1;

  constructor(bytes: number[], reading: Misreading, mergedSpaces: boolean) {
    this.#bytes = bytes;
    this.#reading = reading;
    this.#mergedSpaces = mergedSpaces;
  }

  /** Adds the character at `i`, and returns its length; 0 if there is none. */
  read(i: number): number {
    let length = lengthOf(this.#bytes[i]);
    if (length === 3 && this.#isCutShort(i)) {
      this.text += "\ufffd";
      this.cost += LOST_BYTE;
      this.#longEnd = i + 2;
      return 2;
    }
    const point = length ? this.#pointAt(i, length) : -1;
    if (point < 0) return this.#readBroken(i, length);
    if (point >= 0xd800 && point < 0xe000) {
      const low = this.#bytes[i + 3] === 0xed ? this.#pointAt(i + 3, 3) : -1;
      if (point >= 0xdc00 || low < 0xdc00) return 0;
      this.text += String.fromCharCode(point, low);
      this.isCesu = true;
      length = 6;
    } else if (point !== 0xfeff) this.text += String.fromCodePoint(point);
    this.sound++;
    if (length > 2) this.#longEnd = i + length;
    if (isMisreadPunctuation(point)) this.cost += CONTROL_OF_NEXT_LAYER;
    for (let k = 1; k < length; k++) {
      if (this.#bytes[i + k] === SPACE) this.cost += SPACE_FOR_BYTE;
    }
    if (this.#mergedSpaces && point === 0xe0 && this.#bytes[i + 1] === SPACE) {
      this.text += " ";
      this.cost += MERGED_SPACES;
    }
    return length;
  }

  /**
   * Whether a three-byte sequence lacks a byte, as where a decoder dropped those
   * that windows-1252 has no character for. Sound text such as "é»" looks the
   * same, so this takes "â€" or a long sequence beside it.
   */
  #isCutShort(i: number): boolean {
    const bytes = this.#bytes;
    const next = bytes[i + 2];
    if (
      this.#reading.encoding !== "windows-1252" ||
      !isContinuation(bytes[i + 1]) || isContinuation(next) ||
      next === LOST || next === QUESTION_MARK
    ) return false;
    if (bytes[i] === 0xe2 && bytes[i + 1] === 0x80) return true;
    if (next === SPACE || isAsciiLetter(bytes[i - 1])) return false;
    return i === this.#longEnd ||
      lengthOf(next) === 3 && this.#pointAt(i + 2, 3) >= 0;
  }

  #pointAt(i: number, length: number): number {
    let point = this.#bytes[i] & 0xff >> length + 1;
    let spaces = this.#reading.codeOf(NO_BREAK_SPACE) === NO_BREAK_SPACE
      ? 1
      : 0;
    // "à ½" and "à «" would be Samaritan letters.
    if (this.#bytes[i] === 0xe0 && this.#bytes[i + 1] === SPACE) return -1;
    for (let k = 1; k < length; k++) {
      let byte = this.#bytes[i + k];
      if (byte === SPACE && spaces-- > 0) byte = NO_BREAK_SPACE;
      if (!isContinuation(byte)) return -1;
      point = point << 6 | byte & 0x3f;
    }
    return point < LEAST_POINTS[length] || point > 0x10ffff ? -1 : point;
  }

  /** What is left of a character that lost a byte gives way to the loss's mark. */
  #readBroken(i: number, length: number): number {
    const bytes = this.#bytes;
    const { isMultibyte } = this.#reading;
    const allowsMark = isMultibyte || length > 2 ||
      COMMON_LEADS.includes(bytes[i]);
    let mark = "";
    let end = length ? i + 1 : i;
    for (; end < i + (length || 1); end++) {
      if (bytes[end] === LOST) mark = "\ufffd";
      else if (bytes[end] === QUESTION_MARK && allowsMark) mark ||= "?";
      else if (!isContinuation(bytes[end])) break;
    }
    if (!mark || !isMultibyte && end !== i + length) return 0;
    // One mark may stand for two bytes, of which the second was a lead.
    if (isMultibyte) {
      while (isContinuation(bytes[end]) || bytes[end] === LOST) end++;
    }
    this.text += mark;
    this.cost += LOST_BYTE;
    return end - i;
  }
}

/**
 * Reads on from `start` while sequences last, up to where a sequence and a
 * character of the token end together, and returns that place. Amid sound text
 * in a multi-byte encoding, only two long sequences in a row are believed.
 */
function readRun(
  sequences: Sequences,
  { bytes, indexes }: { bytes: number[]; indexes: number[] },
  start: number,
  isMultibyte: boolean,
): number {
  let { text, cost, sound, isCesu } = sequences;
  let end = start;
  let long = 0;
  const isEdge = (i: number) => !(bytes[i] >= 0x80);
  const isAtEdge = start === 0 || indexes[start - 1] >= 0 && isEdge(start - 1);
  if (isMultibyte && !isAtEdge && lengthOf(bytes[start]) < 3) return start;
  for (let i = start, length; (length = sequences.read(i));) {
    i += length;
    if (length > 2) long++;
    // A character's second byte may be ASCII that follows the sequence.
    if (indexes[i] < 0 && bytes[i] < 0x80) {
      sequences.text += String.fromCharCode(bytes[i++]);
    }
    const isBelieved = !isMultibyte || long > 1 && length > 2 ||
      isEdge(i) && isAtEdge;
    if (indexes[i] < 0 || !isBelieved) continue;
    ({ text, cost, sound, isCesu } = sequences);
    end = i;
  }
  if (isMultibyte) Object.assign(sequences, { text, cost, sound, isCesu });
  return end;
}

function undo(
  token: string,
  reading: Misreading,
  mergedSpaces: boolean,
): Undone | undefined {
  const source = reading.bytesOf(token);
  const { bytes, indexes } = source;
  const sequences = new Sequences(bytes, reading, mergedSpaces);
  let spared = 0;
  let sparedEnd = -1;
  for (let i = 0; i < bytes.length;) {
    const end = lengthOf(bytes[i]) || reading.isMultibyte && bytes[i] === LOST
      ? readRun(sequences, source, i, reading.isMultibyte)
      : i;
    if (end > i) {
      i = end;
      continue;
    }
    const byte = bytes[i];
    const isSpared = byte >= 0x80 || byte === FOREIGN;
    if (isSpared && i !== sparedEnd) {
      spared += byte === FOREIGN ? FOREIGN_SPARED : SPARED;
    }
    sequences.text += token[indexes[i]];
    i += indexes[i + 1] < 0 ? 2 : 1;
    if (isSpared) sparedEnd = i;
  }
  const { text, cost, sound, isCesu } = sequences;
  if (text === token) return undefined;
  const isPartial = spared > 0;
  const isMixed = reading.encoding === "windows-1252" &&
    LATIN1_CONTROL.test(token) && WINDOWS_SIGN.test(token);
  const total = cost + spared + (isMixed ? BOTH_READINGS : 0);
  return { text, cost: total, isPartial, isCesu, isGuess: !sound };
}

/** Whether a token has a lead byte with something that could follow one. */
function hasSequence(token: string, reading: Misreading): boolean {
  let isAfterLead = false;
  for (let i = 0; i < token.length; i++) {
    const code = reading.codeOf(token.charCodeAt(i));
    const first = code > 0xff ? code >> 8 : code;
    if (isAfterLead && first < 0xc0 && first !== FOREIGN) {
      if (first >= 0x80 || first < 0x40) return true;
    }
    if (code > 0xff && lengthOf(first) && isContinuation(code & 0xff)) {
      return true;
    }
    isAfterLead = code > 0 && lengthOf(code & 0xff) > 0;
  }
  return false;
}

/** What a token may have been, if it is UTF-8 that was misread. */
export function undoUtf8(token: string, reading: Misreading): Undone[] {
  if (!hasSequence(token, reading)) return [];
  const undone = undo(token, reading, false);
  if (!undone) return [];
  // The byte of "à" that became a space may have merged with a real space.
  return /à[^ ]/.test(undone.text) && token.includes(" ")
    ? [undone, undo(token, reading, true)!]
    : [undone];
}
