import { wrongType } from "../_internal/arguments.ts";
import { isBytes } from "../_internal/bytes.ts";

/** Unlike `instanceof`, this knows the buffers of other realms. */
function isArrayBuffer(value: unknown): value is ArrayBuffer {
  return Object.prototype.toString.call(value) === "[object ArrayBuffer]";
}

/** A catalog's bytes, not copied; `expected` words the error for all else. */
export function catalogBytes(
  catalog: unknown,
  expected: string = "a Uint8Array, an ArrayBuffer or a string",
): Uint8Array {
  if (isBytes(catalog)) return catalog;
  if (isArrayBuffer(catalog)) return new Uint8Array(catalog);
  throw wrongType("read catalog", expected, catalog);
}
