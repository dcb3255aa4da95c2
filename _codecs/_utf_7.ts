// UTF-7 (RFC 2152) and its form for IMAP mailbox names (RFC 3501, 5.1.3).
//
// In a Base64 run the state is a marker bit above the 0, 2 or 4 bits that are
// left over from the last digit or unit. Outside one it is 0.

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
  INVALID,
  putAscii,
} from "./_codec.ts";

const DASH = 0x2d;
const EMPTY_RUN = 1;
/** A surrogate pair's six digits, and the byte after them. */
const LOOKAHEAD = 7;
const LETTERS_AND_DIGITS =
  "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789";

function spareBits(state: number): number {
  return 31 - Math.clz32(state);
}

/** Tab and the line ends. No mailbox name has them, but a list of names does. */
function isSeparator(unit: number): boolean {
  return unit === 0x09 || unit === 0x0a || unit === 0x0d;
}

export function utf7(imap: boolean): Codec {
  const shift = imap ? 0x26 : 0x2b;
  const alphabet = LETTERS_AND_DIGITS + (imap ? "+," : "+/");
  const digits = new Int8Array(256).fill(-1);
  for (let i = 0; i < 64; i++) digits[alphabet.charCodeAt(i)] = i;

  function isDirect(unit: number): boolean {
    if (unit >= 0x20 && unit < 0x7f) {
      return imap || unit !== 0x5c && unit !== 0x7e;
    }
    return !imap && isSeparator(unit);
  }

  /** Reads one character of a run, or gives the digits that are bad. */
  function readCharacter(job: DecodeJob): Fault | undefined {
    const { bytes } = job;
    let { read, state } = job;
    const nextUnit = (): number => {
      while (spareBits(state) < 16) {
        if (!(digits[bytes[read]] >= 0)) return -1;
        state = state << 6 | digits[bytes[read++]];
      }
      const spare = spareBits(state) - 16;
      const unit = state >> spare & 0xffff;
      state = 1 << spare | state & (1 << spare) - 1;
      return unit;
    };
    const unit = nextUnit();
    let low = 0;
    if (isHighSurrogate(unit)) {
      const [readAfter, stateAfter] = [read, state];
      low = nextUnit();
      if (low < 0 || !isLowSurrogate(low)) {
        [read, state, low] = [readAfter, stateAfter, 0];
      }
    }
    const isLast = !(digits[bytes[read]] >= 0);
    const length = read - job.read;
    job.state = unit < 0 ? EMPTY_RUN : state;
    if (unit < 0 || isSurrogate(unit) && !low || isLast && state & state - 1) {
      return { length, reason: "invalid Base64 run" };
    }
    if (imap && isLast && bytes[read] !== DASH) {
      return { length, reason: 'the Base64 run does not end in "-"' };
    }
    // In a mailbox name, Base64 must not hide ASCII such as "../".
    if (imap && isDirect(unit)) {
      return { length, reason: "printable ASCII inside a Base64 run" };
    }
    job.units[job.written++] = unit;
    if (low) job.units[job.written++] = low;
    job.read = read;
  }

  function decode(job: DecodeJob): Fault | undefined {
    const { bytes, units } = job;
    while (job.read < bytes.length) {
      const byte = bytes[job.read];
      if (job.state && digits[byte] >= 0) {
        if (!job.final && job.read + LOOKAHEAD > bytes.length) {
          // Wait, unless the run visibly ends.
          if (bytes.subarray(job.read).every((b) => digits[b] >= 0)) return;
        }
        const fault = readCharacter(job);
        if (fault) return fault;
      } else if (job.state) {
        if (imap && byte === DASH) {
          const [next, third] = bytes.subarray(job.read + 1, job.read + 3);
          const mayReopen = third === undefined && (next ?? shift) === shift;
          if (mayReopen && !job.final) return;
          if (next === shift && digits[third] >= 0) {
            job.state = EMPTY_RUN;
            return { length: 2, reason: "one Base64 run follows another" };
          }
        }
        job.state = 0;
        if (byte === DASH) job.read++;
      } else if (byte === shift) {
        if (job.read + 1 === bytes.length) return cutOff(job);
        const next = bytes[job.read + 1];
        if (next === DASH) {
          units[job.written++] = shift;
          job.read++;
        } else if (digits[next] < 0) return { length: 1, reason: INVALID };
        else job.state = EMPTY_RUN;
        job.read++;
      } else if (imap ? isDirect(byte) || isSeparator(byte) : byte < 0x80) {
        units[job.written++] = byte;
        job.read++;
      } else return { length: 1, reason: INVALID };
    }
  }

  function endRun(job: EncodeJob, dash: boolean): void {
    if (!job.state) return;
    const spare = spareBits(job.state);
    if (spare) putAscii(job, alphabet[job.state << 6 - spare & 0x3f]);
    if (dash) putAscii(job, "-");
    job.state = 0;
  }

  function putInRun(job: EncodeJob, unit: number): void {
    if (!job.state) job.bytes[job.written++] = shift;
    const bits = (job.state || EMPTY_RUN) << 16 | unit;
    let spare = spareBits(bits);
    while (spare >= 6) putAscii(job, alphabet[bits >> (spare -= 6) & 0x3f]);
    job.state = 1 << spare | bits & (1 << spare) - 1;
  }

  function encode(job: EncodeJob): boolean {
    const { text } = job;
    while (job.read < text.length) {
      const codePoint = text.codePointAt(job.read)!;
      if (isSurrogate(codePoint)) return false;
      const unit = text.charCodeAt(job.read++);
      if (isDirect(unit) && (imap || unit !== shift || !job.state)) {
        endRun(job, imap || unit === DASH || digits[unit] >= 0);
        job.bytes[job.written++] = unit;
        if (unit === shift) putAscii(job, "-");
        continue;
      }
      putInRun(job, unit);
      if (codePoint > 0xffff) putInRun(job, text.charCodeAt(job.read++));
    }
    return true;
  }

  return {
    name: imap ? "utf-7-imap" : "utf-7",
    maxBytesPerUnit: 5,
    unicode: true,
    decode,
    encode,
    unshift: (job) => endRun(job, true),
  };
}
