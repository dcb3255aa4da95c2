import type { Buffer } from "node:buffer";
import { builtin, optionalBuiltin } from "./runtime.ts";

const typedArrayName = Object.getOwnPropertyDescriptor(
  Object.getPrototypeOf(Uint8Array.prototype),
  Symbol.toStringTag,
)!.get!;

/** Unlike `instanceof`, this knows other realms' arrays and runs no proxy trap. */
export function isBytes(value: unknown): value is Uint8Array {
  return typedArrayName.call(value) === "Uint8Array";
}

/** The chunks joined in a new array. */
export function concatBytes(
  chunks: readonly Uint8Array[],
): Uint8Array<ArrayBuffer> {
  let length = 0;
  for (const chunk of chunks) length += chunk.length;
  const joined = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    joined.set(chunk, offset);
    offset += chunk.length;
  }
  return joined;
}

/** Whether two arrays hold the same bytes. */
export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

/** A `Buffer` on the same memory. */
export function asBuffer(
  view: ArrayBufferView,
  byteLength: number = view.byteLength,
): Buffer {
  return builtin("node:buffer").Buffer.from(
    view.buffer,
    view.byteOffset,
    byteLength,
  );
}

/** A `Buffer` on the same memory, for a fast path; undefined in a browser. */
export function bufferOf(
  view: ArrayBufferView,
  byteLength: number = view.byteLength,
): Buffer | undefined {
  return optionalBuiltin("node:buffer")?.Buffer.from(
    view.buffer,
    view.byteOffset,
    byteLength,
  );
}
