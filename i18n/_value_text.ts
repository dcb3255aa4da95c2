// Any value as text, as `toUnicode` gives it, but with no encoding loaded.

import { isBytes } from "../_internal/bytes.ts";
import { optionalBuiltin } from "../_internal/runtime.ts";

function spell(value: unknown, asCode: boolean): string {
  if (!asCode) return String(value);
  if (typeof value === "string") return JSON.stringify(value);
  const hasJson = typeof value === "object" && !(value instanceof Error);
  return optionalBuiltin("node:util")?.inspect(value) ??
    (hasJson && JSON.stringify(value) || String(value));
}

/** Bytes are read as UTF-8. With `asCode`, other values are as code has them. */
export function valueText(value: unknown, asCode: boolean = false): string {
  if (typeof value === "string" && !asCode) return value;
  try {
    return isBytes(value) || !asCode && value instanceof ArrayBuffer
      ? new TextDecoder().decode(new Uint8Array(value))
      : spell(value, asCode);
  } catch {
    return `[object ${typeof value === "function" ? "Function" : "Object"}]`;
  }
}
