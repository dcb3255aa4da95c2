// The stateless East Asian encodings: ASCII, and a lead byte with its trail.

import { isSurrogate } from "../_internal/code_units.ts";
import {
  type Charset,
  codeOf,
  codeTable,
  type DecodeTable,
  type EncodeTable,
  inRanges,
  type Ranges,
} from "./_code_table.ts";
import {
  type Codec,
  cutOff,
  type DecodeJob,
  type EncodeJob,
  type Fault,
  INVALID,
  UNMAPPED,
} from "./_codec.ts";
import { encodeByRoute } from "./_string_routes.ts";

export interface MultiByteEncoding extends Charset {
  leads: Ranges;
  /** The bytes above ASCII that can follow a lead. */
  trails: Ranges;
  /** The lead that has two trail bytes. */
  longLead?: number;
  /** Letters that share one code with a combining mark after them. */
  bases?: string;
  /** The code of a character that is not in the table, or 0. */
  computeCode?(codePoint: number, portable: boolean): number;
}

function decodeCommon(job: DecodeJob, table: Uint16Array): void {
  const { bytes, units } = job;
  const end = bytes.length;
  let { read, written } = job;
  while (read < end) {
    const byte = bytes[read];
    if (byte < 0x80) {
      units[written++] = byte;
      read++;
      continue;
    }
    let unit = read + 1 < end ? table[byte << 8 | bytes[read + 1]] : 0;
    if (unit) read += 2;
    else if ((unit = table[byte])) read++;
    else break;
    units[written++] = unit;
  }
  job.read = read;
  job.written = written;
}

/** A bad sequence takes its trail bytes with it, but never an ASCII byte. */
function decode(
  job: DecodeJob,
  table: DecodeTable,
  { leads, trails, longLead }: MultiByteEncoding,
): Fault | undefined {
  const { bytes } = job;
  for (;;) {
    decodeCommon(job, table.common);
    if (job.read === bytes.length) return undefined;
    let code = bytes[job.read];
    if (!inRanges(leads, code)) return { length: 1, reason: INVALID };
    const size = code === longLead ? 3 : 2;
    let length = 1;
    for (let i = 1; i < size; i++) {
      if (job.read + i === bytes.length) return cutOff(job, length);
      const trail = bytes[job.read + i];
      code = code << 8 | trail;
      if (!inRanges(trails, trail)) break;
      length++;
    }
    const text = table.rare.get(code);
    if (!text) return { length, reason: length < size ? INVALID : UNMAPPED };
    for (let i = 0; i < text.length; i++) {
      job.units[job.written++] = text.charCodeAt(i);
    }
    job.read += size;
  }
}

function encodeCommon(job: EncodeJob, table: Uint16Array): void {
  const { text, bytes } = job;
  const end = text.length;
  let { read, written } = job;
  for (; read < end; read++) {
    const code = table[text.charCodeAt(read)];
    if (code > 0xff) bytes[written++] = code >> 8;
    else if (code === 0) break;
    bytes[written++] = code;
  }
  job.read = read;
  job.written = written;
}

function encode(
  job: EncodeJob,
  table: EncodeTable,
  { bases, computeCode }: MultiByteEncoding,
): boolean {
  const { text } = job;
  for (;;) {
    encodeCommon(job, table.common);
    if (job.read === text.length) return true;
    const codePoint = text.codePointAt(job.read)!;
    if (isSurrogate(codePoint)) return false;
    let character = String.fromCodePoint(codePoint);
    if (bases?.includes(character)) {
      if (!job.final && job.read + 1 === text.length) return true;
      const marked = text.slice(job.read, job.read + 2);
      if (table.rare.has(marked)) character = marked;
    }
    const code = codeOf(table, character) ||
      (computeCode?.(codePoint, job.portable) ?? 0);
    if (!code && codePoint) return false;
    for (let shift = 24; shift >= 0; shift -= 8) {
      if (code >>> shift || !shift) job.bytes[job.written++] = code >>> shift;
    }
    job.read += character.length;
  }
}

/** Keeps `bases` out of the fast loop, which does not look ahead. */
function withBasesRare(table: EncodeTable, bases: string): EncodeTable {
  for (const base of bases) {
    const unit = base.charCodeAt(0);
    if (table.common[unit]) table.rare.set(base, table.common[unit]);
    table.common[unit] = 0;
  }
  return table;
}

export function multiByte(name: string, encoding: MultiByteEncoding): Codec {
  const table = codeTable(encoding);
  const { bases = "", computeCode, longLead } = encoding;
  return {
    name,
    maxBytesPerUnit: computeCode ? 4 : longLead ? 3 : 2,
    shape: "pairs",
    decode: (job) => decode(job, table.decoding(job.reversible), encoding),
    encode: (job) =>
      encode(job, withBasesRare(table.encoding(job.portable), bases), encoding),
    encodeBulk(job) {
      encodeByRoute(this, job);
    },
  };
}
