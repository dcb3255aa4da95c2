// ISO-2022-JP (RFC 1468) and ISO-2022-KR (RFC 1557): seven-bit forms of the EUC
// tables, in which escape sequences and shifts say what the bytes mean.

import { eucJp, eucKr, JIS_FORMS, JIS_VENDOR_ROWS } from "./_charsets.ts";
import { codeOf, codeTable, inRanges } from "./_code_table.ts";
import {
  type Codec,
  cutOff,
  type DecodeJob,
  type EncodeJob,
  type Fault,
  INVALID,
  putAscii,
  UNMAPPED,
} from "./_codec.ts";

const ESC = 0x1b;
const SHIFT_OUT = 0x0e;
const SHIFT_IN = 0x0f;
const HIGH_BITS = 0x8080;

// The state holds a mode, and for the encoder two flags.
const ASCII = 0;
const ROMAN = 1;
const KANA = 2;
const DOUBLE = 3;
const JIS_X_0212 = 4;
const MODE = 7;
const AFTER_ESC = 8;
const ANNOUNCED = 16;

type Escapes = readonly (readonly [tail: string, mode?: number])[];

const JAPANESE_ESCAPES: Escapes = [
  ["(B", ASCII],
  ["(J", ROMAN],
  ["$B", DOUBLE],
  ["$@", DOUBLE],
  // Not in the RFC but in real mail, so they are read and never written.
  ["(I", KANA],
  ["$(B", DOUBLE],
  ["$(D", JIS_X_0212],
];
const KOREAN_ESCAPES: Escapes = [["$)C"], ["(B"]];

/** After ESC, these start a designation. Others, such as a colour, are text. */
function isIntermediate(byte: number): boolean {
  return byte === 0x24 || byte === 0x28 || byte === 0x29 || byte === 0x2e;
}

function isGraphic(byte: number): boolean {
  return byte > 0x20 && byte < 0x7f;
}

/** Follows the designation at `job.read`; false if it must wait for its end. */
function designate(job: DecodeJob, escapes: Escapes): Fault | boolean {
  const { bytes, read } = job;
  let end = read + 1;
  while (end < read + 3 && isIntermediate(bytes[end])) end++;
  if (end === bytes.length) return cutOff(job) ?? false;
  if (isGraphic(bytes[end])) end++;
  const tail = String.fromCharCode(...bytes.subarray(read + 1, end));
  const escape = escapes.find(([known]) => known === tail);
  if (!escape) return { length: end - read, reason: "unknown escape sequence" };
  job.state = escape[1] ?? job.state;
  job.read = end;
  return true;
}

/** `lookUp` gives the unit for an EUC code, or 0. */
function decode(
  job: DecodeJob,
  korean: boolean,
  lookUp: (code: number) => number,
): Fault | undefined {
  const { bytes } = job;
  while (job.read < bytes.length) {
    const byte = bytes[job.read];
    const isLast = job.read + 1 === bytes.length;
    if (byte >= 0x80) return { length: 1, reason: INVALID };
    if (byte === ESC && isLast && !job.final) return undefined;
    if (byte === ESC && isIntermediate(bytes[job.read + 1])) {
      const result = designate(job, korean ? KOREAN_ESCAPES : JAPANESE_ESCAPES);
      if (result === true) continue;
      return result || undefined;
    }
    if (korean && (byte === SHIFT_OUT || byte === SHIFT_IN)) {
      job.state = byte === SHIFT_OUT ? DOUBLE : ASCII;
      job.read++;
      continue;
    }
    if (korean && byte === 0x0a) job.state = ASCII;
    let unit = byte;
    if (job.state === ROMAN) {
      unit = byte === 0x5c ? 0xa5 : byte === 0x7e ? 0x203e : byte;
    } else if (job.state === KANA && isGraphic(byte)) {
      unit = lookUp(0x8e80 | byte);
      if (!unit) return { length: 1, reason: UNMAPPED };
    } else if (job.state >= DOUBLE && isGraphic(byte)) {
      if (isLast) return cutOff(job);
      const trail = bytes[job.read + 1];
      if (!isGraphic(trail)) return { length: 1, reason: INVALID };
      const plane = job.state === JIS_X_0212 ? 0x8f0000 : 0;
      unit = lookUp(plane | byte << 8 | trail | HIGH_BITS);
      if (!unit) return { length: 2, reason: UNMAPPED };
      job.read++;
    }
    job.units[job.written++] = unit;
    job.read++;
  }
}

function switchMode(job: EncodeJob, korean: boolean, mode: number): void {
  if ((job.state & MODE) === mode) return;
  if (!korean) {
    putAscii(job, `\x1b${JAPANESE_ESCAPES.find(([, m]) => m === mode)![0]}`);
  } else {
    if (!(job.state & ANNOUNCED)) putAscii(job, "\x1b$)C");
    job.bytes[job.written++] = mode === DOUBLE ? SHIFT_OUT : SHIFT_IN;
  }
  job.state = mode | ANNOUNCED;
}

/** `lookUp` gives the EUC code for a unit, or 0. */
function encode(
  job: EncodeJob,
  korean: boolean,
  lookUp: (unit: number) => number,
): boolean {
  for (; job.read < job.text.length; job.read++) {
    const unit = job.text.charCodeAt(job.read);
    // Text must not be able to spell a designation or a shift.
    if (job.state & AFTER_ESC && isIntermediate(unit)) return false;
    if (korean && (unit === SHIFT_OUT || unit === SHIFT_IN)) return false;
    if (unit < 0x80) {
      switchMode(job, korean, ASCII);
      job.bytes[job.written++] = unit;
    } else if (!korean && (unit === 0xa5 || unit === 0x203e)) {
      switchMode(job, korean, ROMAN);
      job.bytes[job.written++] = unit === 0xa5 ? 0x5c : 0x7e;
    } else {
      const code = lookUp(unit);
      if (code < 0xa1a1 || (code & 0xff) < 0xa1) return false;
      switchMode(job, korean, DOUBLE);
      job.bytes[job.written++] = code >> 8 & 0x7f;
      job.bytes[job.written++] = code & 0x7f;
    }
    job.state = unit === ESC ? job.state | AFTER_ESC : job.state & ~AFTER_ESC;
  }
  return true;
}

export function iso2022(korean: boolean): Codec {
  const table = codeTable(
    korean ? eucKr() : {
      ...eucJp(),
      // Mail uses the JIS forms. The Windows forms are accepted when encoding.
      rows: () => [
        ...eucJp().rows(),
        ...JIS_FORMS.map(([form, , code]) => [code.toString(16), form]),
      ],
      disputed: [[0xa1bd, 0xa1bd], [0xa1c0, 0xa1c0], ...JIS_VENDOR_ROWS],
    },
  );
  const windows = korean ? table : codeTable(eucJp());
  function toUnit(code: number): number {
    const { common, rare } = table.decoding(false);
    return code > 0xffff ? rare.get(code)?.charCodeAt(0) ?? 0 : common[code];
  }
  function toCode(unit: number, portable: boolean): number {
    const code = table.encoding(portable).common[unit] ||
      (portable
        ? 0
        : codeOf(windows.encoding(false), String.fromCharCode(unit)));
    const isForeign = code > 0xffff ||
      !korean && inRanges(JIS_VENDOR_ROWS, code);
    return isForeign ? 0 : code;
  }
  return {
    name: korean ? "iso-2022-kr" : "iso-2022-jp",
    maxBytesPerUnit: 5,
    decode: (job) => decode(job, korean, toUnit),
    encode: (job) => encode(job, korean, (unit) => toCode(unit, job.portable)),
    unshift: (job) => switchMode(job, korean, ASCII),
  };
}
