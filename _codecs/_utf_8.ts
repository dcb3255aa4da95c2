import { isHighSurrogate, isLowSurrogate } from "../_internal/code_units.ts";
import {
  type Codec,
  cutOff,
  type DecodeJob,
  type Fault,
  INVALID,
  putCodePoint,
} from "./_codec.ts";
import { encode, encodeBulk } from "./_utf_8_encode.ts";

// Not `fatal`, which under Deno is five times as slow.
const nativeDecoder = new TextDecoder("utf-8", { ignoreBOM: true });

function sequenceLength(lead: number): number {
  return lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
}

/** A bad sequence is a "maximal subpart": Unicode 3.9, table 3-7. */
function decode(job: DecodeJob): Fault | undefined {
  const { bytes, units } = job;
  const end = bytes.length;
  let { read, written } = job;
  let valid = 0;
  while (read < end) {
    const lead = bytes[read];
    if (lead < 0x80) {
      units[written++] = lead;
      read++;
      continue;
    }
    valid = 0;
    if (lead < 0xc2 || lead > 0xf4) break;
    valid = 1;
    if (read + 1 === end) break;
    const second = bytes[read + 1] ^ 0x80;
    if (second > 0x3f) break;
    if (lead < 0xe0) {
      units[written++] = (lead & 0x1f) << 6 | second;
      read += 2;
      continue;
    }
    // Two bytes tell an overlong form, a surrogate and a value past U+10FFFF.
    const top = (lead & 0x0f) << 6 | second;
    const outside = lead < 0xf0
      ? top < 0x20 || top >> 5 === 0x1b
      : top < 0x10 || top > 0x10f;
    if (outside) break;
    valid = 2;
    if (read + 2 === end) break;
    const third = bytes[read + 2] ^ 0x80;
    if (third > 0x3f) break;
    if (lead < 0xf0) {
      units[written++] = top << 6 | third;
      read += 3;
      continue;
    }
    valid = 3;
    if (read + 3 === end) break;
    const fourth = bytes[read + 3] ^ 0x80;
    if (fourth > 0x3f) break;
    written = putCodePoint(units, written, top << 12 | third << 6 | fourth);
    read += 4;
  }
  job.read = read;
  job.written = written;
  if (read === end) return undefined;
  if (valid === 0) return { length: 1, reason: "invalid start byte" };
  if (read + valid === end) return cutOff(job);
  return { length: valid, reason: "invalid continuation byte" };
}

/** The length of `bytes` without an unfinished sequence at the end. */
function wholeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[bytes.length - back];
    if (byte >= 0xc0 && back < sequenceLength(byte)) return bytes.length - back;
  }
  return bytes.length;
}

/** The text of UTF-8 that is plainly valid, or else the empty string. */
export function decodeClean(bytes: Uint8Array): string {
  const text = nativeDecoder.decode(bytes);
  // Only `decode` tells a fault from a real U+FFFD, and where it is.
  return text.includes("\ufffd") ? "" : text;
}

function decodeBulk(job: DecodeJob): string {
  const { bytes } = job;
  const end = job.final ? bytes.length : wholeLength(bytes);
  const text = decodeClean(end < bytes.length ? bytes.subarray(0, end) : bytes);
  if (text) job.read = end;
  return text;
}

export const utf8: Codec = {
  name: "utf-8",
  maxBytesPerUnit: 3,
  unicode: true,
  shape: "utf-8",
  decode,
  decodeBulk,
  encode: (job) => encode(job, false),
  encodeBulk,
};

export const utf8Sig: Codec = { ...utf8, name: "utf-8-sig", writesBom: true };

/** The surrogate that three bytes spell, or 0. */
function surrogateAt(bytes: Uint8Array, at: number): number {
  const [second, third] = [bytes[at + 1], bytes[at + 2]];
  if (bytes[at] !== 0xed || second >> 5 !== 5 || third >> 6 !== 2) return 0;
  return 0xd000 | (second & 0x3f) << 6 | third & 0x3f;
}

/** Each half of a surrogate pair has three bytes. Plain UTF-8 is read too. */
export const cesu8: Codec = {
  name: "cesu-8",
  maxBytesPerUnit: 3,
  unicode: true,
  decode(job) {
    for (;;) {
      const fault = decode(job);
      const { bytes, read } = job;
      if (!fault || bytes[read] !== 0xed) return fault;
      if (!job.final && read + 6 > bytes.length) return undefined;
      const high = surrogateAt(bytes, read);
      if (!high) return fault;
      const low = surrogateAt(bytes, read + 3);
      if (!isHighSurrogate(high) || !isLowSurrogate(low)) {
        return { length: 3, reason: INVALID };
      }
      job.units[job.written++] = high;
      job.units[job.written++] = low;
      job.read += 6;
    }
  },
  encode: (job) => encode(job, true),
};
