// Bulk copies between strings and typed arrays, by the runtime's fastest means.

import { bufferOf } from "../_internal/bytes.ts";

/** Below this length a loop beats calling the runtime and loading `Buffer`. */
export const BULK_LENGTH = 4096;

export const LITTLE_ENDIAN: boolean =
  new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** Up to this length, spreading a plain array beats making a subarray. */
export const SHORT_LENGTH = 64;
const shortArrays: number[][] = [];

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
  const buffer = bufferOf(units, length * 2);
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
