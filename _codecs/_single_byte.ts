import { lazy } from "../_internal/lazy.ts";
import { isNode } from "../_internal/runtime.ts";
import { type Codec, type DecodeJob, UNMAPPED } from "./_codec.ts";
import { BULK_LENGTH, LITTLE_ENDIAN } from "./_native.ts";
import { encodeByRoute } from "./_string_routes.ts";

/** Stands in a table for a byte that has no character. */
const HOLE = 0xfffd;
const MISSING = 0x100;

/** Decodes four bytes at a time, up to the four that hold a hole. */
function decodeFours(job: DecodeJob, table: Uint16Array): void {
  const { bytes, units } = job;
  const end = bytes.length - 3;
  let { read, written } = job;
  for (; read < end; read += 4, written += 4) {
    const a = units[written] = table[bytes[read]];
    const b = units[written + 1] = table[bytes[read + 1]];
    const c = units[written + 2] = table[bytes[read + 2]];
    const d = units[written + 3] = table[bytes[read + 3]];
    if (a === HOLE || b === HOLE || c === HOLE || d === HOLE) break;
  }
  job.read = read;
  job.written = written;
}

/** Encodes four units at a time until one is missing; returns how many. */
function encodeFours(
  text: string,
  table: Uint16Array,
  out: Int32Array,
): number {
  const end = text.length - 3;
  let read = 0;
  for (; read < end; read += 4) {
    const a = table[text.charCodeAt(read)];
    const b = table[text.charCodeAt(read + 1)];
    const c = table[text.charCodeAt(read + 2)];
    const d = table[text.charCodeAt(read + 3)];
    if ((a | b | c | d) & MISSING) break;
    out[read >> 2] = a | b << 8 | c << 16 | d << 24;
  }
  return read;
}

/** `chars` are the characters of the last bytes; those before are Latin-1. */
export function singleByte(name: string, chars: string): Codec {
  const first = 256 - chars.length;
  const toUnit = Uint16Array.from(
    { length: 256 },
    (_, byte) => byte < first ? byte : chars.charCodeAt(byte - first),
  );
  const toByte = lazy(() => {
    const table = new Uint16Array(0x10000).fill(MISSING);
    // Backwards, so that the lower of two bytes for a character wins.
    for (let byte = 255; byte >= 0; byte--) table[toUnit[byte]] = byte;
    table[HOLE] = MISSING;
    return table;
  });
  const toReversibleUnit = lazy(() =>
    toUnit.map((unit, byte) => toUnit.indexOf(unit) === byte ? unit : HOLE)
  );
  return {
    name,
    maxBytesPerUnit: 1,
    shape: "bytes",
    decode(job) {
      const { bytes, units } = job;
      const table = job.reversible ? toReversibleUnit() : toUnit;
      const end = bytes.length;
      decodeFours(job, table);
      let { read, written } = job;
      for (; read < end; read++) {
        const unit = table[bytes[read]];
        if (unit === HOLE) break;
        units[written++] = unit;
      }
      job.read = read;
      job.written = written;
      return read < end ? { length: 1, reason: UNMAPPED } : undefined;
    },
    encodeBulk(job) {
      const { text, bytes } = job;
      if (text.length < BULK_LENGTH || !LITTLE_ENDIAN) return;
      // Elsewhere this loop is as fast as copying the string to a kernel.
      if (isNode()) encodeByRoute(this, job);
      if (job.read) return;
      const out = new Int32Array(bytes.buffer, 0, text.length >> 2);
      job.read = job.written = encodeFours(text, toByte(), out);
    },
    encode(job) {
      const { text, bytes } = job;
      const table = toByte();
      const end = text.length;
      let { read, written } = job;
      for (; read < end; read++) {
        const byte = table[text.charCodeAt(read)];
        if (byte === MISSING) break;
        bytes[written++] = byte;
      }
      job.read = read;
      job.written = written;
      return read === end;
    },
  };
}
