// Cuts a stream into parts that are 8-bit text or UTF-16.

import { concatBytes } from "../_internal/bytes.ts";
import { isUtf8 } from "../_internal/well_formed.ts";
import { Decoder } from "../_codecs/decoder.ts";
import { isCommonCharacter } from "./_characters.ts";
import { textModel } from "./_text_model.ts";

/** Some bytes of a stream, all in one form. */
export interface Part {
  /** Undefined for 8-bit text. */
  wide: string | undefined;
  bytes: Uint8Array;
  offset: number;
}

const LE = "utf-16le";
const BE = "utf-16be";
const LF = 0x0a;
/** How far a decision looks, ahead and behind. */
const REACH = 256;
const LINES_BACK = 3;

// Costs, beyond those of the text's model.
const CONTROL = 14;
const HIGH_BYTE = 3.8;
/** What two non-ASCII bytes often make. */
const PRIVATE_OR_ARCANE = 6;
const DIGIT_OR_SPACE = 2;
const ODD_BYTE = 10;
const CHANGE_AT_LINE_START = 4;
const CHANGE_IN_LINE = 12;
/** Amid UTF-16, 8-bit text is only looked for in a line if it is this long. */
const LEAST_NARROW = 6;

// deno-lint-ignore no-control-regex -- these are the controls that text lacks
const ODD = /[\0-\x08\x0e-\x1a\x1c-\x1f\ufffd]/g;

function isOdd(byte: number): boolean {
  return byte < 0x09 || byte > 0x0d && byte < 0x1b;
}

function textCost(text: string, language: string | undefined): number {
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0;
  return textModel(language).score(text.replaceAll("\ufeff", "")).alone +
    CONTROL * count(ODD) +
    PRIVATE_OR_ARCANE * count(/[\ue000-\ufdff\ufe70-\ufefe]/g) +
    DIGIT_OR_SPACE * count(/[\d ]/g);
}

function markAt(bytes: Uint8Array, i: number): string | undefined {
  if (bytes[i] + bytes[i + 1] !== 0xff + 0xfe) return undefined;
  return bytes[i] === 0xff ? LE : BE;
}

function utf32Mark(bytes: Uint8Array): string | undefined {
  const start = bytes.subarray(0, 4).join();
  if (start === "255,254,0,0") return "utf-32le";
  return start === "0,0,254,255" ? "utf-32be" : undefined;
}

function unitAt(bytes: Uint8Array, i: number, wide: string): number {
  return wide === LE
    ? bytes[i] | bytes[i + 1] << 8
    : bytes[i] << 8 | bytes[i + 1];
}

/** The first NUL or byte-order mark of UTF-16 from `i` on, or else `end`. */
function nextSign(bytes: Uint8Array, i: number, end: number): number {
  for (; i < end; i++) {
    const byte = bytes[i];
    if (byte === 0 || byte >= 0xfe && markAt(bytes, i)) break;
  }
  return i;
}

/** Where UTF-16 may start, if its first NUL is at `sign`. */
function placesBefore(bytes: Uint8Array, sign: number): number[] {
  const from = Math.max(0, sign - REACH);
  const places = new Set([sign, Math.max(from, sign - 1)]);
  // A byte of a character can pass for a line feed, or for a control.
  let control = sign;
  let lines = 0;
  for (let i = sign - 1; i >= from && lines < LINES_BACK; i--) {
    if (isOdd(bytes[i]) && control - i <= LEAST_NARROW) control = i;
    if (i > from && bytes[i - 1] !== LF) continue;
    places.add(i);
    if (control - i > 2) lines++;
  }
  return [...places.add(control).add(Math.max(from, control - 1))];
}

/** Whether most units are of another alphabet, or common CJK characters. */
function isPlainlyWide(bytes: Uint8Array, wide: string): boolean {
  let count = 0;
  for (let i = 0; i + 1 < bytes.length; i += 2) {
    const unit = unitAt(bytes, i, wide);
    if (isOdd(unit >> 8) || isCommonCharacter(unit)) count++;
  }
  return bytes.length >= 2 * LEAST_NARROW && count > bytes.length / 3;
}

export class Splitter {
  readonly #language: string | undefined;
  #wide: string | undefined;
  #held: Uint8Array = new Uint8Array();
  /** The place of the held bytes in the stream. */
  #offset = 0;
  /** How many of them are known to go on in the present form. */
  #seen = 0;
  /** The last unit of UTF-16 that was seen. */
  #last = LF;

  constructor(language: string | undefined) {
    this.#language = language;
  }

  /** The parts that are certain so far. With `now`, it waits for no more. */
  split(chunk: Uint8Array, now: boolean, final: boolean): Part[] {
    this.#held = this.#held.length ? concatBytes([this.#held, chunk]) : chunk;
    const parts: Part[] = [];
    if (!this.#offset) this.#wide ??= utf32Mark(this.#held);
    for (let change; (change = this.#nextChange(now));) {
      this.#release(change.start, parts);
      this.#wide = change.wide;
      this.#seen = change.wide ? 2 : 1;
      this.#last = change.wide ? unitAt(this.#held, 0, change.wide) : LF;
    }
    const kept = this.#wide || now ? 0 : REACH;
    this.#release(
      final ? this.#held.length : Math.max(0, this.#seen - kept),
      parts,
    );
    // The caller may use its chunk again.
    this.#held = new Uint8Array(this.#held);
    return parts;
  }

  #release(length: number, parts: Part[]): void {
    const bytes = this.#held.subarray(0, length);
    if (length) parts.push({ wide: this.#wide, bytes, offset: this.#offset });
    this.#held = this.#held.subarray(length);
    this.#offset += length;
    this.#seen -= length;
  }

  #nextChange(now: boolean): { start: number; wide?: string } | undefined {
    const bytes = this.#held;
    const wide = this.#wide;
    const end = now ? bytes.length : bytes.length - REACH - 2;
    if (!wide) {
      while ((this.#seen = nextSign(bytes, this.#seen, end)) < end) {
        const change = this.#wideStart(this.#seen);
        if (change) return change;
      }
    } else if (wide === LE || wide === BE) {
      for (; this.#seen + 1 < end; this.#seen += 2) {
        const start = this.#seen;
        const unit = unitAt(bytes, start, wide);
        if (unit === 0xfffe) return { start, wide: wide === LE ? BE : LE };
        const mayEnd = this.#last < 0x100 && unit > 0xff ||
          this.#last === 0xfeff;
        if (mayEnd && this.#isNarrow(start, wide)) return { start };
        this.#last = unit;
      }
    } else this.#seen = bytes.length;
    return undefined;
  }

  /** Where UTF-16 starts, if the NUL or mark at `sign` is a part of some. */
  #wideStart(sign: number): { start: number; wide: string } | undefined {
    const bytes = this.#held;
    const mark = markAt(bytes, sign);
    if (mark && !this.#offset && !sign) return { start: 0, wide: mark };
    const ahead = bytes.subarray(sign, sign + REACH);
    const lineEnd = ahead.indexOf(LF) + 1 || ahead.length;
    const end = sign + lineEnd + Number(bytes[sign + lineEnd] === 0);
    const places = mark ? [sign] : placesBefore(bytes, sign);
    const first = Math.min(...places);
    const starts = places.flatMap((start) =>
      (mark ? [mark] : [LE, BE]).map((wide) => [start, wide] as const)
    );
    let least = this.#narrowCost(first, end);
    let best;
    for (const [start, wide] of starts) {
      let split = start;
      while (split + 1 < end && unitAt(bytes, split, wide) !== LF) split += 2;
      split = Math.min(split + 2, end);
      const isLineStart = start === 0 || bytes[start - 1] === LF;
      const cost = this.#narrowCost(first, start) +
        (isLineStart || mark ? CHANGE_AT_LINE_START : CHANGE_IN_LINE) +
        this.#wideCost(start, split, wide) +
        Math.min(
          this.#narrowCost(split, end),
          this.#wideCost(split, end, wide),
        );
      if (cost < least) [least, best] = [cost, { start, wide }];
    }
    if (!best) this.#seen = end;
    return best;
  }

  /** Whether 8-bit text starts at `start`, amid UTF-16. */
  #isNarrow(start: number, wide: string): boolean {
    const bytes = this.#held;
    const limit = Math.min(start + REACH, bytes.length);
    let end = nextSign(bytes, start, limit);
    // One fair line is enough to judge by, and the next may be UTF-16 again.
    const ahead = bytes.subarray(start, end);
    const lineEnd = start +
      (ahead.indexOf(LF, 2 * LEAST_NARROW) + 1 || ahead.lastIndexOf(LF) + 1);
    if (
      lineEnd - start > 2 * LEAST_NARROW || end < limit && !markAt(bytes, end)
    ) end = lineEnd;
    const isLineStart = this.#last === LF;
    if (end - start < (isLineStart ? 2 : LEAST_NARROW)) return false;
    const text = bytes.subarray(start, lineEnd > start ? lineEnd : end);
    if (isPlainlyWide(text, wide) || !isLineStart && !isUtf8(text)) {
      return false;
    }
    // Chinese in UTF-16 can pass for a short line of a legacy encoding.
    const change = isLineStart && isUtf8(text)
      ? CHANGE_AT_LINE_START
      : CHANGE_IN_LINE;
    return this.#narrowCost(start, end) + change <
      this.#wideCost(start, end, wide);
  }

  #narrowCost(start: number, end: number): number {
    const bytes = this.#held.subarray(start, end);
    const isSound = isUtf8(bytes);
    const kept = isSound ? bytes : bytes.filter((byte) => byte < 0x80);
    return HIGH_BYTE * (bytes.length - kept.length) +
      textCost(new Decoder().decode(kept, true), this.#language);
  }

  #wideCost(start: number, end: number, encoding: string): number {
    const bytes = this.#held.subarray(start, end - (end - start) % 2);
    const text = new Decoder({ encoding }).decode(bytes, false);
    return textCost(text, this.#language) + (end - start) % 2 * ODD_BYTE;
  }
}
