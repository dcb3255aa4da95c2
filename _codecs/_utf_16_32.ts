import {
  isHighSurrogate,
  isLowSurrogate,
  isSurrogate,
} from "../_internal/code_units.ts";
import {
  type Codec,
  cutOff,
  type DecodeJob,
  type EncodeJob,
  type Fault,
  putCodePoint,
  type Reading,
} from "./_codec.ts";
import { BULK_LENGTH, utf16Reader, writeUtf16le } from "./_native.ts";

const LITTLE = 1;
const BIG = 2;
const BOM = 0xfeff;
const LONE_SURROGATE = "lone surrogate";

function unitAt(bytes: Uint8Array, at: number, big: boolean): number {
  return big ? bytes[at] << 8 | bytes[at + 1] : bytes[at + 1] << 8 | bytes[at];
}

function decode16(job: DecodeJob, big: boolean): Fault | undefined {
  const { bytes, units } = job;
  const end = bytes.length;
  let { read, written } = job;
  let lone = false;
  const first = big ? 8 : 0;
  const second = 8 - first;
  while (read + 2 <= end) {
    const unit = bytes[read] << first | bytes[read + 1] << second;
    if (!isSurrogate(unit)) {
      units[written++] = unit;
      read += 2;
      continue;
    }
    if (isHighSurrogate(unit) && read + 4 > end) break;
    const low = isHighSurrogate(unit) ? unitAt(bytes, read + 2, big) : 0;
    lone = !isLowSurrogate(low);
    if (lone) break;
    units[written++] = unit;
    units[written++] = low;
    read += 4;
  }
  job.read = read;
  job.written = written;
  return lone ? { length: 2, reason: LONE_SURROGATE } : cutOff(job);
}

function wordAt(bytes: Uint8Array, at: number, big: boolean): number {
  const high = unitAt(bytes, big ? at : at + 2, big);
  return high * 0x10000 + unitAt(bytes, big ? at + 2 : at, big);
}

function decode32(job: DecodeJob, big: boolean): Fault | undefined {
  for (; job.read + 4 <= job.bytes.length; job.read += 4) {
    const word = wordAt(job.bytes, job.read, big);
    if (word > 0x10ffff) return { length: 4, reason: "value past U+10FFFF" };
    if (isSurrogate(word)) return { length: 4, reason: LONE_SURROGATE };
    job.written = putCodePoint(job.units, job.written, word);
  }
  return cutOff(job);
}

function putUnit(job: EncodeJob, unit: number, big: boolean): void {
  job.bytes[job.written++] = big ? unit >> 8 : unit;
  job.bytes[job.written++] = big ? unit : unit >> 8;
}

function encode(job: EncodeJob, size: 2 | 4, big: boolean): boolean {
  const { text } = job;
  while (job.read < text.length) {
    const codePoint = text.codePointAt(job.read)!;
    if (isSurrogate(codePoint)) return false;
    if (size === 4) {
      putUnit(job, big ? codePoint >> 16 : codePoint, big);
      putUnit(job, big ? codePoint : codePoint >> 16, big);
    } else if (codePoint > 0xffff) {
      putUnit(job, text.charCodeAt(job.read), big);
      putUnit(job, text.charCodeAt(job.read + 1), big);
    } else putUnit(job, codePoint, big);
    job.read += codePoint > 0xffff ? 2 : 1;
  }
  return true;
}

/** Long UTF-16LE is a string's own form, which the runtime copies. */
function decodeBulk(job: DecodeJob): string {
  const { bytes } = job;
  if (bytes.length < BULK_LENGTH) return "";
  let end = bytes.length & ~1;
  if (isHighSurrogate(unitAt(bytes, end - 2, false))) end -= 2;
  const text = utf16Reader(bytes, end)?.toString("utf16le");
  if (!text?.isWellFormed()) return "";
  job.read = end;
  return text;
}

function encodeBulk(job: EncodeJob): void {
  const { text, bytes, written } = job;
  if (text.length < BULK_LENGTH || !text.isWellFormed()) return;
  writeUtf16le(text, bytes.subarray(written));
  job.read = text.length;
  job.written += 2 * text.length;
}

/** With no `order`, the byte-order mark decides, or else it is little-endian. */
export function wideUtf(size: 2 | 4, order: "le" | "be" | ""): Codec {
  const [decode, valueAt] = size === 2
    ? [decode16, unitAt]
    : [decode32, wordAt];
  function learnOrder(job: DecodeJob): void {
    if (job.state || job.read + size > job.bytes.length) return;
    const marked = !order && valueAt(job.bytes, job.read, true) === BOM;
    job.state = marked || order === "be" ? BIG : LITTLE;
  }
  return {
    name: `utf-${size * 8}${order}`,
    maxBytesPerUnit: size,
    unicode: true,
    wide: true,
    writesBom: !order,
    shape: size === 2 ? "units" : undefined,
    decode(job) {
      learnOrder(job);
      return job.state ? decode(job, job.state === BIG) : cutOff(job);
    },
    decodeBulk(job) {
      learnOrder(job);
      return size === 2 && job.state === LITTLE ? decodeBulk(job) : "";
    },
    encode: (job) => encode(job, size, order === "be"),
    encodeBulk: size === 2 && order !== "be" ? encodeBulk : undefined,
  };
}

/** A string's own form, as the other end of a route. */
export const STRING_FORM: Reading = {
  codec: /* @__PURE__ */ wideUtf(2, "le"),
  state: LITTLE,
  reversible: false,
};
