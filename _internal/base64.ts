// Base64 (RFC 4648, section 4) between byte arrays. The runtime's routines do
// the bulk; the loops here do what those refuse or lack, and place an error.

import { bufferOf } from "./bytes.ts";
import { lazy } from "./lazy.ts";

/** Bytes with the methods of ES2026, where the runtime has them. */
type NativeBase64 = Uint8Array & {
  toBase64?(): string;
  setFromBase64?(
    digits: string,
    options: { lastChunkHandling: "stop-before-partial" },
  ): { read: number; written: number };
};

const ALPHABET =
  "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
const PAD = 0x3d;
/** Native routines work on strings, whose length is limited, so we feed blocks. */
const BYTES_PER_BLOCK = 3 << 18;
const DIGITS_PER_BLOCK = 4 << 18;
/** Below this length the loop beats the call to a native decoder. */
const NATIVE_MINIMUM = 64;

const digitValues = /* @__PURE__ */ lazy(() => {
  const values = new Int8Array(256).fill(-1);
  for (let i = 0; i < 64; i++) values[ALPHABET.charCodeAt(i)] = i;
  return values;
});

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });

function encodeByLoop(block: Uint8Array, output: Uint8Array): void {
  for (let i = 0, written = 0; i < block.length; i += 3) {
    const bits = block[i] << 16 | block[i + 1] << 8 | block[i + 2];
    for (let digit = 0; digit < 4; digit++) {
      output[written++] = i + digit > block.length
        ? PAD
        : ALPHABET.charCodeAt(bits >> 18 - 6 * digit & 63);
    }
  }
}

/** The bytes in padded Base64, on one line. */
export function encodeBase64(bytes: Uint8Array): Uint8Array<ArrayBuffer> {
  const encoded = new Uint8Array(Math.ceil(bytes.length / 3) * 4);
  for (let start = 0; start < bytes.length; start += BYTES_PER_BLOCK) {
    const block = bytes.subarray(start, start + BYTES_PER_BLOCK);
    const output = encoded.subarray(start / 3 * 4);
    const digits = (block as NativeBase64).toBase64?.() ??
      bufferOf(block)?.toString("base64");
    if (digits === undefined) encodeByLoop(block, output);
    else encoder.encodeInto(digits, output);
  }
  return encoded;
}

/** Decodes the whole groups that start `block`, or none if it is irregular. */
function decodeNatively(
  block: Uint8Array,
  output: NativeBase64,
): { read: number; written: number } {
  if (typeof output.setFromBase64 === "function") {
    try {
      return output.setFromBase64(decoder.decode(block), {
        lastChunkHandling: "stop-before-partial",
      });
    } catch {
      return { read: 0, written: 0 };
    }
  }
  const source = bufferOf(block), target = bufferOf(output);
  if (!source || !target) return { read: 0, written: 0 };
  // Buffer accepts anything, so its result counts only if it encodes back.
  const digits = source.toString("latin1", 0, block.length & ~3);
  const written = target.write(digits, "base64");
  return target.toString("base64", 0, written) === digits
    ? { read: digits.length, written }
    : { read: 0, written: 0 };
}

/**
 * Decodes Base64 chunk by chunk. Bytes outside the alphabet are discarded, and
 * so is padding between groups. Data may go on after padding.
 */
export class Base64Decoder {
  #bits = 0;
  /** How many digits, and then pads, the unfinished group holds. */
  #digits = 0;
  #pads = 0;
  #offset = 0;

  /** Throws a `SyntaxError` if the padding is wrong. */
  decode(chunk: Uint8Array, final: boolean): Uint8Array<ArrayBuffer> {
    // The size is exact for regular input, which saves a copy.
    let unpadded = chunk.length;
    while (chunk[unpadded - 1] === PAD) unpadded--;
    const output = new Uint8Array(Math.floor((this.#digits + unpadded) * 0.75));
    let written = 0;
    for (let i = 0; i < chunk.length;) {
      const end = Math.min(i + DIGITS_PER_BLOCK, chunk.length);
      for (; this.#digits > 0 && i < end; i++) {
        written = this.#decodeRange(chunk, i, i + 1, output, written);
      }
      if (end - i >= NATIVE_MINIMUM) {
        const block = chunk.subarray(i, end);
        const done = decodeNatively(block, output.subarray(written));
        i += done.read;
        written += done.written;
      }
      written = this.#decodeRange(chunk, i, end, output, written);
      i = end;
    }
    this.#offset += chunk.length;
    if (final && this.#digits > 0) throw this.#incorrectPadding(0);
    return written === output.length ? output : output.slice(0, written);
  }

  #decodeRange(
    chunk: Uint8Array,
    start: number,
    end: number,
    output: Uint8Array,
    written: number,
  ): number {
    const values = digitValues();
    let bits = this.#bits;
    let digits = this.#digits;
    for (let i = start; i < end; i++) {
      const value = values[chunk[i]];
      if (value >= 0) {
        if (this.#pads > 0) throw this.#incorrectPadding(i);
        bits = bits << 6 | value;
        if (++digits < 4) continue;
        output[written++] = bits >> 16;
        output[written++] = bits >> 8;
        output[written++] = bits;
        digits = 0;
      } else if (chunk[i] === PAD && digits > 0) {
        if (digits === 1) throw this.#incorrectPadding(i);
        if (digits + ++this.#pads < 4) continue;
        bits <<= 6 * this.#pads;
        output[written++] = bits >> 16;
        if (digits === 3) output[written++] = bits >> 8;
        digits = this.#pads = 0;
      }
    }
    this.#bits = bits;
    this.#digits = digits;
    return written;
  }

  #incorrectPadding(index: number): SyntaxError {
    return new SyntaxError(
      `Cannot decode Base64: incorrect padding at byte ${this.#offset + index}`,
    );
  }
}

/** The bytes that `encoded` stands for, by the rules of {@link Base64Decoder}. */
export function decodeBase64(encoded: Uint8Array): Uint8Array<ArrayBuffer> {
  return new Base64Decoder().decode(encoded, true);
}
