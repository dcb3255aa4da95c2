// Turns iconv-lite's data for a multi-byte character set into look-up tables.
// A code is a character's bytes read as one big-endian number.

import { lazy } from "../_internal/lazy.ts";

/**
 * iconv-lite's format: a first code in hexadecimal, then the characters from
 * there on. A number stands for that many more in ascending order.
 */
export type Row = readonly (string | number)[];

/** Pairs of a first and a last code. */
export type Ranges = readonly (readonly [number, number])[];

export interface Charset {
  /** A later row overrides an earlier one; U+0000 takes a code away. */
  rows(): readonly Row[];
  /** Written only for a character that has no other code. */
  secondary?: Ranges;
  /** Never written. */
  readOnly?: Ranges;
  /** Codes that other programs lack or read differently under this name. */
  disputed?: Ranges;
  /** Characters that are written as a code which reads back as another. */
  oneWay?: Readonly<Record<string, number>>;
}

/** Codes below 0x10000 and single units are in arrays, where 0 means none. */
export interface Lookup<Key, Value> {
  common: Uint16Array;
  rare: Map<Key, Value>;
}

export type DecodeTable = Lookup<number, string>;
export type EncodeTable = Lookup<string, number>;

export interface CodeTable {
  decoding(reversible: boolean): DecodeTable;
  encoding(portable: boolean): EncodeTable;
}

/** In a row, announces two characters that share one code. */
const SEQUENCE = "\u0fff";

export function inRanges(ranges: Ranges | undefined, code: number): boolean {
  return !!ranges?.some((range) => code >= range[0] && code <= range[1]);
}

function readRows(rows: readonly Row[]): DecodeTable {
  const common = new Uint16Array(0x10000);
  const rare = new Map<number, string>();
  for (const [start, ...parts] of rows) {
    let code = parseInt(start as string, 16);
    let last = 0;
    const addRare = (text: string): void => {
      if (code <= 0xffff) common[code] = 0;
      if (text) rare.set(code++, text);
      else rare.delete(code++);
    };
    const add = (codePoint: number): void => {
      if (codePoint && code <= 0xffff && codePoint <= 0xffff) {
        common[code++] = codePoint;
      } else addRare(codePoint ? String.fromCodePoint(codePoint) : "");
      last = codePoint;
    };
    for (const part of parts) {
      if (typeof part === "number") {
        for (let i = 0; i < part; i++) add(last + 1);
        continue;
      }
      for (let i = 0; i < part.length; i++) {
        if (part[i] === SEQUENCE) {
          addRare(part.slice(i + 1, i + 3));
          i += 2;
          continue;
        }
        add(part.codePointAt(i)!);
        if (last > 0xffff) i++;
      }
    }
  }
  return { common, rare };
}

/** A row that gives one code its text. */
export function rowOf(code: number, text: string): Row {
  const isPair = text.length === 2 && text.codePointAt(0)! <= 0xffff;
  return [code.toString(16), isPair ? SEQUENCE + text : text];
}

/** The same characters under other codes. `move` gives 0 to leave one out. */
export function recode(
  rows: readonly Row[],
  move: (code: number, text: string) => number,
): Row[] {
  const moved: Row[] = [];
  forEachCode(readRows(rows), (text, code) => {
    const newCode = move(code, text);
    if (newCode) moved.push(rowOf(newCode, text));
  });
  return moved;
}

function forEachCode(
  table: DecodeTable,
  visit: (text: string, code: number) => void,
): void {
  table.common.forEach((unit, code) => {
    if (unit) visit(String.fromCharCode(unit), code);
  });
  table.rare.forEach(visit);
}

/** The code of a character, or 0. */
export function codeOf(table: EncodeTable, text: string): number {
  return text.length === 1 && table.common[text.charCodeAt(0)] ||
    (table.rare.get(text) ?? 0);
}

function setCode(table: EncodeTable, text: string, code: number): void {
  const isCommon = text.length === 1 && code <= 0xffff;
  if (text.length === 1) table.common[text.charCodeAt(0)] = isCommon ? code : 0;
  if (isCommon) table.rare.delete(text);
  else table.rare.set(text, code);
}

function invert(
  decoding: DecodeTable,
  { secondary, readOnly, disputed, oneWay = {} }: Charset,
  portable: boolean,
): EncodeTable {
  const table: EncodeTable = {
    common: new Uint16Array(0x10000),
    rare: new Map(),
  };
  forEachCode(decoding, (text, code) => {
    if (inRanges(readOnly, code) || portable && inRanges(disputed, code)) {
      return;
    }
    const taken = codeOf(table, text);
    if (!taken || inRanges(secondary, taken) && !inRanges(secondary, code)) {
      setCode(table, text, code);
    }
  });
  for (const [text, code] of portable ? [] : Object.entries(oneWay)) {
    if (!codeOf(table, text)) setCode(table, text, code);
  }
  return table;
}

/** A character set's tables, each built when it is first needed. */
export function codeTable(charset: Charset): CodeTable {
  const decoding = lazy(() => readRows(charset.rows()));
  const encoding = lazy(() => invert(decoding(), charset, false));
  const portableEncoding = lazy(() => invert(decoding(), charset, true));
  const reversibleDecoding = lazy(() => {
    const table = readRows(charset.rows());
    forEachCode(table, (text, code) => {
      if (codeOf(encoding(), text) === code) return;
      if (!table.rare.delete(code)) table.common[code] = 0;
    });
    return table;
  });
  return {
    decoding: (reversible) => reversible ? reversibleDecoding() : decoding(),
    encoding: (portable) => portable ? portableEncoding() : encoding(),
  };
}
