// Bulk copies between strings and typed arrays, by the runtime's fastest means.

import { asBuffer } from "../_internal/bytes.ts";

/** Below this length a loop beats calling the runtime and loading `Buffer`. */
export const BULK_LENGTH = 4096;

export const LITTLE_ENDIAN: boolean =
  new Uint8Array(Uint16Array.of(1).buffer)[0] === 1;

/** Up to this length, spreading a plain array beats making a subarray. */
export const SHORT_LENGTH = 64;
const shortArrays: number[][] = [];

/** The string of the first `length` UTF-16 units. */
export function unitsToString(units: Uint16Array, length: number): string {
  if (length <= SHORT_LENGTH) {
    const array = shortArrays[length] ??= Array.from({ length }, () => 0);
    for (let i = 0; i < length; i++) array[i] = units[i];
    return String.fromCharCode.apply(null, array);
  }
  if (length < BULK_LENGTH) {
    return Reflect.apply(String.fromCharCode, null, units.subarray(0, length));
  }
  const buffer = asBuffer(units, length * 2);
  return (LITTLE_ENDIAN ? buffer : buffer.swap16()).toString("utf16le");
}
