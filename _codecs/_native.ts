// Bulk copies between strings and typed arrays, by the runtime's fastest means.

import type { Buffer } from "node:buffer";
import { bufferOf } from "../_internal/bytes.ts";
import { IS_DENO, isDenoBefore } from "../_internal/runtime.ts";

/** Below this length a loop beats calling the runtime and loading `Buffer`. */
export const BULK_LENGTH = 4096;

export const LITTLE_ENDIAN: boolean =
  new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** Up to this length, spreading a plain array beats making a subarray. */
const SHORT_LENGTH = 64;
const shortArrays: number[][] = [];

/** A `Buffer` on the same memory, if it makes a string of UTF-16 natively. */
export function utf16Reader(
  view: ArrayBufferView,
  byteLength?: number,
): Buffer | undefined {
  // Deno 2.5 joins the units one by one, at 50 bytes of heap each.
  return isDenoBefore(9) ? undefined : bufferOf(view, byteLength);
}

function spread(units: Uint16Array): string {
  return Reflect.apply(String.fromCharCode, null, units);
}

/** The string of the first `length` UTF-16 units. */
export function unitsToString(units: Uint16Array, length: number): string {
  if (length <= SHORT_LENGTH) {
    const array = shortArrays[length] ??= Array.from({ length }, () => 0);
    for (let i = 0; i < length; i++) array[i] = units[i];
    return String.fromCharCode.apply(null, array);
  }
  if (length < BULK_LENGTH) return spread(units.subarray(0, length));
  const buffer = utf16Reader(units, length * 2);
  if (buffer) {
    return (LITTLE_ENDIAN ? buffer : buffer.swap16()).toString("utf16le");
  }
  // Not `TextDecoder`, which would replace surrogateescape's lone surrogates.
  const parts: string[] = [];
  for (let start = 0; start < length; start += BULK_LENGTH) {
    parts.push(
      spread(units.subarray(start, Math.min(start + BULK_LENGTH, length))),
    );
  }
  return parts.join("");
}

/** Room for the text of a short input, which needs no array of its own. */
export const shortUnits = /* @__PURE__ */ new Uint16Array(BULK_LENGTH);
/** `ucs2Slice` is what `toString("utf16le")` calls, after checks that we skip. */
let shortBuffer: { ucs2Slice?(start: number, end: number): string } | undefined;
/** Loading `Buffer` costs as much as it saves on about this many strings. */
let callsWithoutBuffer = 256;

/** The string of the first `length` of `shortUnits`. */
export function shortString(length: number): string {
  if (shortBuffer?.ucs2Slice) return shortBuffer.ucs2Slice(0, 2 * length);
  if (--callsWithoutBuffer === 0 && LITTLE_ENDIAN) {
    shortBuffer = utf16Reader(shortUnits) as typeof shortBuffer;
  }
  return unitsToString(shortUnits, length);
}

/** Writes the units of `text` from `start` to `end`, low byte first. */
export function writeUtf16le(
  text: string,
  bytes: Uint8Array,
  start: number = 0,
  end: number = text.length,
): void {
  // Deno's `Buffer` does this in JavaScript, and slowly.
  const buffer = !IS_DENO && bufferOf(bytes);
  if (buffer) return void buffer.write(text.slice(start, end), "utf16le");
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  let i = start;
  for (; i + 1 < end; i += 2) {
    const two = text.charCodeAt(i) | text.charCodeAt(i + 1) << 16;
    view.setInt32(i - start << 1, two, true);
  }
  if (i < end) view.setUint16(i - start << 1, text.charCodeAt(i), true);
}
