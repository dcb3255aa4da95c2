// Writing every byte once, also where another program has made the descriptor
// non-blocking.

import { writeSync } from "node:fs";
import process from "node:process";
import { errorCode } from "../_internal/runtime.ts";

const LF = 0x0a;
/** A pipe or a local socket takes a write of up to this size whole or not at all. */
const ATOMIC_BYTES = process.platform === "linux" ? 4096 : 512;
/** The size of the line buffer that Rust puts before standard output. */
const LINE_BUFFER_BYTES = 1024;
const NOTHING = new Uint8Array(0);
const pause = new Int32Array(new SharedArrayBuffer(4));

/** The result of a write; undefined, after a pause, if there was no room. */
function tryWrite(write: () => number): number | undefined {
  try {
    return write();
  } catch (error) {
    if (errorCode(error) !== "EAGAIN") throw error;
    Atomics.wait(pause, 0, 0, 1);
  }
}

export function writeAll(fd: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length;) {
    done += tryWrite(() => writeSync(fd, bytes, done)) ?? 0;
  }
}

/**
 * After a partial write to a standard stream, Deno throws EAGAIN and does not
 * tell how much went. So this writes only pieces whose fate is known. Whole
 * lines, or a long part of one, were not taken at all. A short part of a line
 * waits in the line buffer, until an empty write flushes it.
 */
export function writeAllOnDeno(fd: 1 | 2, bytes: Uint8Array): void {
  const stream = fd === 1 ? Deno.stdout : Deno.stderr;
  for (let done = 0; done < bytes.length;) {
    const window = bytes.subarray(done, done + ATOMIC_BYTES);
    const end = window.lastIndexOf(LF) + 1;
    const piece = end ? window.subarray(0, end) : window;
    const written = tryWrite(() => stream.writeSync(piece));
    const isBuffered = fd === 1 && !end && piece.length < LINE_BUFFER_BYTES;
    if (written === undefined && isBuffered) {
      while (tryWrite(() => stream.writeSync(NOTHING)) === undefined);
      done += piece.length;
    } else done += written ?? 0;
  }
}
