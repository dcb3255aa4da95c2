// Our conversions and Python's, with bytes as hexadecimal digits and an error
// as its position.

import { toBytes, toUnicode } from "@kitchen/kitchen/converters";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { hex } from "../_helpers.ts";
import { python } from "./_programs.ts";

export const digits = (bytes) => Buffer.from(bytes).toString("hex");
export const ALL_BYTES = Uint8Array.from({ length: 256 }, (_, byte) => byte);

export const DECODE = `def f(item):
    try: return bytes.fromhex(item[0]).decode(item[1], item[2])
    except UnicodeDecodeError as error: return [error.start, error.end]`;
export const ENCODE = `def f(item):
    try: return item[0].encode(item[1], item[2]).hex()
    except UnicodeEncodeError as error: return [len(item[0][:error.start].encode("utf-16le", "surrogatepass")) // 2]`;

export function decode([bytes, encoding, errors]) {
  try {
    return toUnicode(hex(bytes), { encoding, errors, keepBom: true });
  } catch (error) {
    return [error.start, error.end];
  }
}

export function encode([text, encoding, errors]) {
  try {
    return digits(toBytes(text, { encoding, errors }));
  } catch (error) {
    return [error.start];
  }
}

export function assertAgrees(ours, source, items) {
  assert.ok(items.length);
  python(source, items).forEach((want, i) => {
    assert.deepEqual(
      ours(items[i]),
      want,
      JSON.stringify(items[i]).slice(0, 300),
    );
  });
}

export function range(first: number, last: number) {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}
