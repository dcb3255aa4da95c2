// Loads the kernels of _tools/kernels/convert.wat, and lays out their memory.

import { lazy } from "../_internal/lazy.ts";
import { KERNEL_CODE } from "./_kernel_code.ts";
import { LITTLE_ENDIAN } from "./_native.ts";

/** Input comes in blocks that stay in the processor's cache with their output. */
export const BLOCK = 1 << 15;
/** How far a kernel may read past its `end`. */
export const MARGIN = 128;
/** The input is at address 0, and the output here. It has room for 4 blocks. */
export const OUTPUT = BLOCK;
const FIRST_TABLE = 5 * BLOCK;
export const TABLE_BYTES = 0x14020 * 4;
export const TABLE_COUNT = 16;
const PAGE = 1 << 16;

export function tableAddress(index: number): number {
  return FIRST_TABLE + index * TABLE_BYTES;
}

type Kernel = (
  start: number,
  end: number,
  output: number,
  table: number,
  asciiWidth: number,
  size: number,
) => [read: number, written: number, characters: number, entry: number];

export interface Kernels {
  fixed: Kernel;
  pairs: Kernel;
  utf8: Kernel;
  bytes: Uint8Array;
  words: Int32Array;
}

/** False where WebAssembly is missing, forbidden, or without SIMD. */
export const kernels: () => Kernels | false = /* @__PURE__ */ lazy(() => {
  if (!LITTLE_ENDIAN) return false;
  try {
    const code = Uint8Array.from(atob(KERNEL_CODE), (c) => c.charCodeAt(0));
    const pages = Math.ceil(tableAddress(TABLE_COUNT) / PAGE);
    const memory = new WebAssembly.Memory({ initial: pages, maximum: pages });
    const { exports } = new WebAssembly.Instance(new WebAssembly.Module(code), {
      kernels: { memory },
    });
    return {
      ...exports as Record<"fixed" | "pairs" | "utf8", Kernel>,
      bytes: new Uint8Array(memory.buffer),
      words: new Int32Array(memory.buffer),
    };
  } catch {
    return false;
  }
});
