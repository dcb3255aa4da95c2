// Whether bytes are ASCII or UTF-8, by the runtime's fastest means.

import { optionalBuiltin } from "./runtime.ts";

/**
 * The length of the UTF-8 sequence at `i`, whose first byte is not ASCII. If it
 * is malformed or cut off, the length of its sound part, negated.
 */
export function sequenceLength(bytes: Uint8Array, i: number): number {
  const lead = bytes[i];
  if (lead < 0xc2 || lead > 0xf4) return -1;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let low = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let high = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let k = 1; k < length; k++, low = 0x80, high = 0xbf) {
    if (i + k >= bytes.length || bytes[i + k] < low || bytes[i + k] > high) {
      return -k;
    }
  }
  return length;
}

export function isAscii(bytes: Uint8Array): boolean {
  const native = optionalBuiltin("node:buffer");
  if (native) return native.isAscii(bytes);
  for (let i = 0; i < bytes.length; i++) if (bytes[i] >= 0x80) return false;
  return true;
}

export function isUtf8(bytes: Uint8Array): boolean {
  const native = optionalBuiltin("node:buffer");
  if (native) return native.isUtf8(bytes);
  for (let i = 0; i < bytes.length;) {
    const length = bytes[i] < 0x80 ? 1 : sequenceLength(bytes, i);
    if (length < 0) return false;
    i += length;
  }
  return true;
}
