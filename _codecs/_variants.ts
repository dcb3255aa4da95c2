// Encodings that are a small rule on top of another codec, or of none.

import { lazy } from "../_internal/lazy.ts";
import type { Codec, DecodeJob } from "./_codec.ts";
import { singleByte } from "./_single_byte.ts";
import { wideUtf } from "./_utf_16_32.ts";

const VIETNAMESE = ["windows-1258", "cp1129", "cp1163", "tcvn", "viscii"];
/** Of two bytes for a character, Python writes the higher in these. */
const HIGHER_BYTE_WINS = ["mac-arabic", "mac-farsi", "cp875", "cp1006"];

/** The table of all 256 bytes, with a hole for each but a character's last. */
function lastBytes(chars: string): string {
  const all = Array.from(
    { length: 256 - chars.length },
    (_, byte) => String.fromCharCode(byte),
  ).concat(...chars);
  return all.map((c, byte) => all.lastIndexOf(c) === byte ? c : "\ufffd")
    .join("");
}

/** A single-byte encoding. */
export function codePage(name: string, chars: string): Codec {
  const codec = singleByte(name, chars);
  if (VIETNAMESE.includes(name)) return { ...codec, respells: true };
  if (!HIGHER_BYTE_WINS.includes(name)) return codec;
  const higher = lazy(() => singleByte(name, lastBytes(chars)));
  return {
    name,
    maxBytesPerUnit: 1,
    decode: codec.decode,
    // Markup and escaped bytes need ASCII to stay ASCII.
    encode: (job) =>
      (job.portable || job.reversible ? codec : higher()).encode(job),
  };
}

const LITTLE = 1;
const BIG = 2;
/** How far to look for a character that is valid in one byte order only. */
const ORDER_BYTES = 64;

/** The byte order of UCS-4, or 0 if it takes more input to tell. */
function byteOrder({ bytes, read, final }: DecodeJob): number {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const end = Math.min(bytes.length, read + ORDER_BYTES);
  for (let at = read; at + 4 <= end; at += 4) {
    const fitsBig = view.getUint32(at) <= 0x10ffff;
    const fitsLittle = view.getUint32(at, true) <= 0x10ffff;
    if (fitsBig !== fitsLittle) return fitsBig ? BIG : LITTLE;
  }
  return final || end === read + ORDER_BYTES ? BIG : 0;
}

/**
 * UTF-32, whose byte order shows in the text if no mark gives it: ISO 10646 and
 * glibc write it big-endian, and iconv-lite little-endian.
 */
export function ucs4(): Codec {
  const [little, big] = [wideUtf(4, "le"), wideUtf(4, "be")];
  return {
    name: "ucs-4",
    maxBytesPerUnit: 4,
    unicode: true,
    wide: true,
    writesBom: true,
    decode(job) {
      const order = job.state || byteOrder(job);
      if (!order) return undefined;
      job.state = 0;
      const fault = (order === BIG ? big : little).decode(job);
      job.state = order;
      return fault;
    },
    encode: little.encode,
  };
}

/** The Encoding Standard's stand-in: any input is one error, and no text fits. */
export function replacement(): Codec {
  return {
    name: "replacement",
    maxBytesPerUnit: 0,
    decode(job) {
      if (job.state) job.read = job.bytes.length;
      if (job.read === job.bytes.length) return undefined;
      job.state = 1;
      return { length: 1, reason: "text under this label cannot be read" };
    },
    encode: (job) => job.read === job.text.length,
    whyRefused: () => "no text can be written under this label",
  };
}
