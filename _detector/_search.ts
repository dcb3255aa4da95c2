// Finds rare bytes in a large input at about the speed of reading it, with the
// kernel of _tools/kernels/search.wat.

import { bufferOf } from "../_internal/bytes.ts";
import { lazy } from "../_internal/lazy.ts";
import { IS_DENO } from "../_internal/runtime.ts";
import { SEARCH_CODE } from "./_search_code.ts";

/** Below this many bytes, loading a faster search costs more than it saves. */
const LONG = 1 << 15;
/** What is sought is often near, so this many bytes are read one by one. */
const NEAR = 256;
/** The kernel's memory has the set, and then a block that stays in the cache. */
const SET_BYTES = 32;
const BLOCK = 1 << 14;
const GROUP = 32;

interface Kernel {
  memory: Uint8Array;
  find(at: number, end: number): number;
}

/** False where WebAssembly is missing, forbidden, or without SIMD. */
const kernel: () => Kernel | false = /* @__PURE__ */ lazy(() => {
  try {
    const code = Uint8Array.from(atob(SEARCH_CODE), (c) => c.charCodeAt(0));
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(code));
    const { buffer } = exports.memory as WebAssembly.Memory;
    const find = exports.find as Kernel["find"];
    return { memory: new Uint8Array(buffer), find };
  } catch {
    return false;
  }
});

function addToSet({ memory }: Kernel, byte: number): void {
  memory[byte >> 7 << 4 | byte & 15] |= 1 << (byte >> 4 & 7);
}

/** An index from `i` on, at or a little before the first byte of the set. */
function skip(kernel: Kernel, bytes: Uint8Array, i: number, end: number) {
  const { memory, find } = kernel;
  // The blocks grow, so that no more is copied than is skipped.
  for (let most = NEAR; end - i >= GROUP; most = Math.min(2 * most, BLOCK)) {
    const length = Math.min(most, end - i - (end - i) % GROUP);
    memory.set(bytes.subarray(i, i + length), SET_BYTES);
    const skipped = find(SET_BYTES, SET_BYTES + length) - SET_BYTES;
    i += skipped;
    if (skipped < length) break;
  }
  return i;
}

/** As `bytes.indexOf(byte, from)`, which looks at one byte at a time. */
export function indexOfByte(bytes: Uint8Array, byte: number, from = 0): number {
  if (bytes.length - from < LONG) return bytes.indexOf(byte, from);
  const near = bytes.subarray(from, from + NEAR).indexOf(byte);
  if (near >= 0) return from + near;
  // Deno's `Buffer` searches in JavaScript, and Node's only the first 2 GiB.
  const buffer = !IS_DENO && bytes.length < 2 ** 31 && bufferOf(bytes);
  if (buffer) return buffer.indexOf(byte, from);
  const fast = kernel();
  if (!fast) return bytes.indexOf(byte, from);
  fast.memory.fill(0, 0, SET_BYTES);
  addToSet(fast, byte);
  return bytes.indexOf(byte, skip(fast, bytes, from, bytes.length));
}

function scan(bytes: Uint8Array, wanted: number[], i: number, end: number) {
  while (i < end && wanted[bytes[i]] === 0) i++;
  return i;
}

/** The index of the first byte from `i` on that `wanted` marks, or else `end`. */
export function findWanted(
  bytes: Uint8Array,
  wanted: number[],
  i: number,
  end: number,
): number {
  const fast = bytes.length >= LONG && end - i > 2 * NEAR && kernel();
  if (!fast) return scan(bytes, wanted, i, end);
  const near = scan(bytes, wanted, i, i + NEAR);
  if (near < i + NEAR) return near;
  fast.memory.fill(0, 0, SET_BYTES);
  for (let byte = 0; byte < 0x100; byte++) {
    if (wanted[byte]) addToSet(fast, byte);
  }
  return scan(bytes, wanted, skip(fast, bytes, near, end), end);
}
