// The writing half of UTF-8 and CESU-8.

import { isSurrogate } from "../_internal/code_units.ts";
import { IS_DENO } from "../_internal/runtime.ts";
import type { EncodeJob } from "./_codec.ts";
import { BULK_LENGTH } from "./_native.ts";

const nativeEncoder = new TextEncoder();
const SAMPLES = 64;
const BLOCK = 2048;

function putSequence(job: EncodeJob, value: number): void {
  const more = value < 0x80 ? 0 : value < 0x800 ? 1 : value < 0x10000 ? 2 : 3;
  const marker = more && 0xff80 >> more;
  job.bytes[job.written++] = marker | value >> 6 * more;
  for (let shift = 6 * (more - 1); shift >= 0; shift -= 6) {
    job.bytes[job.written++] = 0x80 | value >> shift & 0x3f;
  }
}

export function encode(job: EncodeJob, splitPairs: boolean): boolean {
  const { text } = job;
  while (job.read < text.length) {
    const codePoint = text.codePointAt(job.read)!;
    if (isSurrogate(codePoint)) return false;
    if (splitPairs && codePoint > 0xffff) {
      putSequence(job, text.charCodeAt(job.read));
      putSequence(job, text.charCodeAt(job.read + 1));
    } else putSequence(job, codePoint);
    job.read += codePoint > 0xffff ? 2 : 1;
  }
  return true;
}

/** A unit's bytes, lowest first, and their count on top; 0 for a surrogate. */
function sequenceOf(unit: number): number {
  if (unit < 0x80) return 1 << 24 | unit;
  if (unit < 0x800) return 0x020080c0 | unit >> 6 | (unit & 0x3f) << 8;
  if (isSurrogate(unit)) return 0;
  return 0x038080e0 | unit >> 12 | (unit & 0xfc0) << 2 | (unit & 0x3f) << 16;
}

// The engine makes faster code for arrays that are constants of the module.
const sequences = new Int32Array(0x10000);
// Each store has four bytes, one more than the longest sequence.
const block = new Uint8Array(BLOCK * 3 + 1);
const blockView = new DataView(block.buffer);

function fillSequences(): void {
  for (let unit = 0; unit < 0x10000; unit++) sequences[unit] = sequenceOf(unit);
}

/**
 * Encodes a block, two units at a time; false at a surrogate. The engine
 * optimizes a function that it calls often sooner than one long loop.
 */
function encodeBlock(job: EncodeJob): boolean {
  const { text } = job;
  let read = job.read | 0;
  let length = 0;
  const end = read + BLOCK;
  for (; read < end; read += 2) {
    const first = sequences[text.charCodeAt(read)];
    const second = sequences[text.charCodeAt(read + 1)];
    if (first === 0 || second === 0) break;
    blockView.setInt32(length, first, true);
    length = length + (first >> 24) | 0;
    blockView.setInt32(length, second, true);
    length = length + (second >> 24) | 0;
  }
  job.bytes.set(block.subarray(0, length), job.written);
  job.read = read;
  job.written += length;
  return read === end;
}

function isMostlyAscii(text: string): boolean {
  const step = Math.floor(text.length / SAMPLES);
  let ascii = 0;
  for (let i = 0; i < SAMPLES; i++) {
    if (text.charCodeAt(i * step) < 0x80) ascii++;
  }
  return ascii > SAMPLES * 0.75;
}

export function encodeBulk(job: EncodeJob): void {
  const { text, bytes } = job;
  // Deno's encoder branches on each character, which mixed scripts make slow.
  if (IS_DENO && text.length >= BULK_LENGTH && !isMostlyAscii(text)) {
    if (sequences[0] === 0) fillSequences();
    while (job.read + BLOCK <= text.length && encodeBlock(job));
  }
  const rest = text.slice(job.read);
  if (!rest.isWellFormed()) return;
  const room = job.written ? bytes.subarray(job.written) : bytes;
  job.written += nativeEncoder.encodeInto(rest, room).written;
  job.read = text.length;
}
