// HZ (RFC 1843): ASCII, with seven-bit GB 2312 between ~{ and ~}.

import {
  codeTable,
  type DecodeTable,
  type EncodeTable,
} from "./_code_table.ts";
import {
  type Codec,
  cutOff,
  type DecodeJob,
  type EncodeJob,
  type Fault,
  INVALID,
  putAscii,
} from "./_codec.ts";
import { isGraphic, readCharacter } from "./_iso_2022.ts";
import { gb2312 } from "./_iso_2022_sets.ts";

const LINE_FEED = 0x0a;
const OPEN = 0x7b;
const CLOSE = 0x7d;
const TILDE = 0x7e;

// The states.
const ASCII = 0;
const GB = 1;

function decode(job: DecodeJob, table: DecodeTable): Fault | undefined {
  const { bytes, units } = job;
  while (job.read < bytes.length) {
    const byte = bytes[job.read];
    if (byte === TILDE) {
      if (job.read + 1 === bytes.length) return cutOff(job);
      const next = bytes[job.read + 1];
      if (next === (job.state === GB ? CLOSE : OPEN)) job.state ^= GB;
      else if (job.state === GB || next !== TILDE && next !== LINE_FEED) {
        return { length: 1, reason: "unknown escape sequence" };
      } else if (next === TILDE) units[job.written++] = TILDE;
      job.read += 2;
    } else if (job.state === ASCII && byte < 0x80) {
      units[job.written++] = byte;
      job.read++;
    } else if (isGraphic(byte)) {
      const step = readCharacter(job, table, 2);
      if (step !== true) return step;
    } else {
      // Every line starts in ASCII, so a lost ~} spoils no further line.
      if (byte === LINE_FEED) job.state = ASCII;
      return { length: 1, reason: INVALID };
    }
  }
}

function switchTo(job: EncodeJob, state: number): void {
  if (job.state !== state) putAscii(job, state === GB ? "~{" : "~}");
  job.state = state;
}

function encode(job: EncodeJob, table: EncodeTable): boolean {
  for (; job.read < job.text.length; job.read++) {
    const unit = job.text.charCodeAt(job.read);
    const code = unit < 0x80 ? unit : table.common[unit];
    if (unit && !code) return false;
    switchTo(job, unit < 0x80 ? ASCII : GB);
    if (code > 0xff) job.bytes[job.written++] = code >> 8;
    else if (code === TILDE) job.bytes[job.written++] = TILDE;
    job.bytes[job.written++] = code;
  }
  return true;
}

export function hz(): Codec {
  const table = codeTable(gb2312());
  return {
    name: "hz",
    maxBytesPerUnit: 4,
    decode: (job) => decode(job, table.decoding(false)),
    encode: (job) => encode(job, table.encoding(job.portable)),
    unshift: (job) => switchTo(job, ASCII),
  };
}
