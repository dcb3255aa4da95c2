// GB 18030-2022: GBK, and four-byte codes that count through the rest of Unicode.

import { isDigit } from "../_internal/code_units.ts";
import { lazy } from "../_internal/lazy.ts";
import { each, gbk, isReassigned } from "./_charsets.ts";
import { inRanges, type Ranges } from "./_code_table.ts";
import { type Codec, cutOff, putCodePoint } from "./_codec.ts";
import { fourByteRuns } from "./_iconv_lite.ts";
import { multiByte } from "./_multi_byte.ts";

const runs = lazy(fourByteRuns);

const LAST_BMP_INDEX = 39419;
const FIRST_ASTRAL_INDEX = 189000;
/** The 2005 edition gave this index to U+E7C7, outside the ranges' order. */
const SWAPPED_INDEX = 7457;
const SWAPPED_CODE_POINT = 0xe7c7;

/** Two-byte codes that stand for a private-use character in some editions. */
const REASSIGNED_CODES: Ranges = [
  [0xa6d9, 0xa6df],
  ...each(0xa3a0, 0xa6ec, 0xa6ed, 0xa6f3, 0xa8bc, 0xfe51, 0xfe52, 0xfe53),
  ...each(0xfe59, 0xfe61, 0xfe66, 0xfe67, 0xfe6c, 0xfe6d, 0xfe76, 0xfe7e),
  ...each(0xfe90, 0xfe91, 0xfea0),
];
const REASSIGNED_CHARACTERS: Ranges = [
  [0x9fb4, 0x9fbb],
  [0xe000, 0xf8ff],
  [0xfe10, 0xfe19],
  ...each(0x1e3f, 0x20087, 0x20089, 0x200cc, 0x215d7, 0x2298f, 0x241fe),
];

/** Maps a value in a run that starts in `from` to the same run of `to`. */
function mapRun(
  value: number,
  from: readonly number[],
  to: readonly number[],
): number {
  let low = 0;
  for (let high = from.length; low + 1 < high;) {
    const middle = low + high >> 1;
    if (from[middle] <= value) low = middle;
    else high = middle;
  }
  return to[low] + value - from[low];
}

function computeCode(codePoint: number, portable: boolean): number {
  if (portable && inRanges(REASSIGNED_CHARACTERS, codePoint)) return 0;
  if (codePoint < 0x80) return 0;
  const index = codePoint === SWAPPED_CODE_POINT
    ? SWAPPED_INDEX
    : mapRun(codePoint, runs().uChars, runs().gbChars);
  const digit = (unit: number, base: number): number =>
    Math.floor(index / unit) % base;
  return 0x81308130 + digit(12600, 126) * 0x1000000 +
    (digit(1260, 10) << 16 | digit(10, 126) << 8 | digit(1, 10));
}

function isLead(byte: number): boolean {
  return byte >= 0x81 && byte <= 0xfe;
}

/** The character that four bytes stand for, or 0. */
function codePointAt(bytes: Uint8Array, at: number): number {
  if (!isLead(bytes[at + 2]) || !isDigit(bytes[at + 3])) return 0;
  const index = (bytes[at] - 0x81) * 12600 + (bytes[at + 1] - 0x30) * 1260 +
    (bytes[at + 2] - 0x81) * 10 + bytes[at + 3] - 0x30;
  if (index === SWAPPED_INDEX) return SWAPPED_CODE_POINT;
  if (index > LAST_BMP_INDEX && index < FIRST_ASTRAL_INDEX) return 0;
  const codePoint = mapRun(index, runs().gbChars, runs().uChars);
  return codePoint > 0x10ffff ? 0 : codePoint;
}

export function gb18030(): Codec {
  const { leads, trails, rows, oneWay = {} } = gbk();
  // U+30FB has a four-byte code of its own here.
  const { "\u30fb": _, ...privateUse } = oneWay;
  const twoByte = multiByte("gb18030", {
    leads,
    trails,
    // Unlike the web's form, the standard has no 0x80, and no second U+3000.
    rows: () => [...rows(), ["80", "\0"], ["a3a0", "\ue5e5"]],
    oneWay: privateUse,
    disputed: REASSIGNED_CODES,
    computeCode,
  });
  return {
    ...twoByte,
    decode(job) {
      for (;;) {
        const fault = twoByte.decode(job);
        const { bytes, read } = job;
        if (!fault || !isLead(bytes[read]) || !isDigit(bytes[read + 1])) {
          return fault;
        }
        if (read + 4 > bytes.length) return cutOff(job, 1);
        const codePoint = codePointAt(bytes, read);
        if (!codePoint || job.reversible && isReassigned(codePoint)) {
          return fault;
        }
        job.written = putCodePoint(job.units, job.written, codePoint);
        job.read += 4;
      }
    },
  };
}
