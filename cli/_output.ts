import { fstatSync } from "node:fs";
import process from "node:process";
import { lazy } from "../_internal/lazy.ts";
import { builtin, errorCode, IS_DENO } from "../_internal/runtime.ts";
import { Decoder } from "../_codecs/decoder.ts";
import { Encoder } from "../_codecs/encoder.ts";
import { getPreferredEncoding } from "../converters/get_preferred_encoding.ts";
import { fileError } from "./_file_error.ts";
import { IS_WINDOWS } from "./_paths.ts";
import { writeAll, writeAllOnDeno } from "./_write_all.ts";

/** Ends a command quietly: whoever read its output has read enough. */
export class ClosedPipe extends Error {}

/** A console of Windows reads plain writes in its code page, not as UTF-8. */
function isConsole(fd: number): boolean {
  return IS_WINDOWS && builtin("node:tty").isatty(fd);
}

function writerOf(fd: 1 | 2): (bytes: Uint8Array) => void {
  if (isConsole(fd)) {
    return (bytes) =>
      process[fd === 1 ? "stdout" : "stderr"].write(bytes.slice());
  }
  const write = IS_DENO && !IS_WINDOWS && !isStorage(fd)
    ? writeAllOnDeno
    : writeAll;
  return (bytes) => write(fd, bytes);
}

/** Whether a descriptor is a file or a device such as /dev/null. */
function isStorage(fd: number): boolean {
  const stats = fstatSync(fd);
  return stats.isFile() ||
    stats.isCharacterDevice() && !builtin("node:tty").isatty(fd);
}

const standardOutput = lazy(() => writerOf(1));
const standardError = lazy(() => writerOf(2));

/** The encoding in which text goes to standard output and standard error. */
const localeEncoding = lazy(() =>
  isConsole(1) || isConsole(2) ? "utf-8" : getPreferredEncoding()
);

const localeEncoder = lazy(() => {
  const encoder: Encoder = new Encoder({
    encoding: localeEncoding(),
    // Bytes that `--errors surrogateescape` kept go out as they came in.
    errors: ({ character }) => {
      const unit = character.charCodeAt(0);
      return unit >= 0xdc80 && unit <= 0xdcff ? Uint8Array.of(unit) : "?";
    },
  });
  return encoder;
});

/** Text as it will show, with `?` for what the locale's encoding lacks. */
export function asWritten(text: string): string {
  const encoding = localeEncoding();
  if (encoding === "utf-8" || /^[ -~]*$/.test(text)) return text;
  return new Decoder({ encoding, errors: "surrogateescape" })
    .decode(localeEncoder().encode(text, true), true);
}

/** Writes to standard output: text in the locale's encoding, bytes as they are. */
export function write(data: string | Uint8Array): Promise<void> {
  try {
    standardOutput()(
      typeof data === "string" ? localeEncoder().encode(data, true) : data,
    );
    return Promise.resolve();
  } catch (error) {
    return Promise.reject(
      /^(EPIPE|EOF|ECONNRESET)$/.test(errorCode(error) ?? "")
        ? new ClosedPipe()
        : fileError("write to standard output", error),
    );
  }
}

let hasStatus = false;

function tell(text: string): void {
  try {
    standardError()(
      localeEncoder().encode(hasStatus ? `\r\x1b[K${text}` : text, true),
    );
  } catch {
    // There is nowhere left to report that standard error is closed.
  }
}

/** Shows a line on a terminal until the next message; "" removes it. */
export function showStatus(text: string): void {
  // A line that wraps could not be removed, and a character may take two cells.
  const room = (process.stderr.columns || 80) - 1;
  const line = printable(text);
  const wide = line.replace(/[^\u1100-\u{10ffff}]/gu, "").length;
  tell(line.slice(0, Math.max(room - wide, room >> 1)));
  hasStatus = text !== "";
}

/** A name or message that cannot break its line or drive the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (c) => c === "\n" ? " " : "?").replace(
    /[\udc80-\udcff]/gu,
    (c) => `\\x${(c.charCodeAt(0) & 0xff).toString(16)}`,
  );
}

/** Prints one line on standard error. */
export function warn(message: string): void {
  tell(`kitchen: ${printable(message)}\n`);
  hasStatus = false;
}
