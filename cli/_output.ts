import { writeSync } from "node:fs";
import { lazy } from "../_internal/lazy.ts";
import { errorCode } from "../_internal/runtime.ts";
import { Encoder } from "../_codecs/encoder.ts";
import { getPreferredEncoding } from "../converters/get_preferred_encoding.ts";
import { fileError } from "./_file_error.ts";

/** Ends a command quietly: whoever read its output has read enough. */
export class ClosedPipe extends Error {}

const pause = new Int32Array(new SharedArrayBuffer(4));

/** Writes all of `bytes`, even where the descriptor is non-blocking. */
export function writeAll(fd: number, bytes: Uint8Array): void {
  for (let written = 0; written < bytes.length;) {
    try {
      written += writeSync(fd, bytes, written);
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      Atomics.wait(pause, 0, 0, 1);
    }
  }
}

const localeEncoder = lazy(() => {
  const encoding = getPreferredEncoding();
  const encoder: Encoder = new Encoder({
    encoding,
    // Bytes that `--errors surrogateescape` kept go out as they came in.
    errors: ({ character }) => {
      const unit = character.charCodeAt(0);
      return unit >= 0xdc80 && unit <= 0xdcff ? Uint8Array.of(unit) : "?";
    },
  });
  return encoder;
});

/** Writes to standard output: text in the locale's encoding, bytes as they are. */
export function write(data: string | Uint8Array): Promise<void> {
  try {
    writeAll(
      1,
      typeof data === "string" ? localeEncoder().encode(data, true) : data,
    );
    return Promise.resolve();
  } catch (error) {
    return Promise.reject(
      errorCode(error) === "EPIPE"
        ? new ClosedPipe()
        : fileError("write to standard output", error),
    );
  }
}

let hasStatus = false;

function tell(text: string): void {
  try {
    writeAll(
      2,
      localeEncoder().encode(hasStatus ? `\r\x1b[K${text}` : text, true),
    );
  } catch {
    // There is nowhere left to report that standard error is closed.
  }
}

/** Shows a line on a terminal until the next message; "" removes it. */
export function showStatus(text: string): void {
  tell(text);
  hasStatus = text !== "";
}

/** Prints one line on standard error. */
export function warn(message: string): void {
  // A file name must not be able to break the line or drive the terminal.
  tell(
    `kitchen: ${message.replace(/\p{Cc}/gu, (c) => c === "\n" ? " " : "?")}\n`,
  );
  hasStatus = false;
}
