// Decodes a short, clean input at the least fixed cost.

import { IS_DENO } from "../_internal/runtime.ts";
import type { Codec, DecodeJob } from "./_codec.ts";
import { shortString, shortUnits } from "./_native.ts";
import { decodeClean, utf8 } from "./_utf_8.ts";

/** Up to this length, a loop reads UTF-8 faster than Deno's `TextDecoder`. */
const DENO_LOOP_LENGTH = 160;

/** The text, or "" if it is bad or starts with a byte-order mark. */
export function decodeShort(codec: Codec, bytes: Uint8Array): string {
  if (codec === utf8 && (!IS_DENO || bytes.length > DENO_LOOP_LENGTH)) {
    return bytes[0] === 0xef ? "" : decodeClean(bytes);
  }
  const job: DecodeJob = {
    bytes,
    read: 0,
    units: shortUnits,
    written: 0,
    final: true,
    state: 0,
    reversible: false,
  };
  if (codec.decode(job) || shortUnits[0] === 0xfeff) return "";
  return shortString(job.written);
}
