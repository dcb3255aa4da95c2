import { wrongType } from "../_internal/arguments.ts";
import { isBytes } from "../_internal/bytes.ts";
import { isHighSurrogate } from "../_internal/code_units.ts";
import { Encoder } from "../_codecs/encoder.ts";
import type { EncodeErrors, EncodeOptions } from "../_codecs/error_handling.ts";

/** Where a {@linkcode TextWriter} sends its bytes. */
export type ByteSink =
  | WritableStream<Uint8Array>
  // Deno.stdout and Deno's files.
  | { writeSync(bytes: Uint8Array): number }
  | { write(bytes: Uint8Array): Promise<number> }
  // Node's streams.
  | {
    writable: boolean;
    write(bytes: Uint8Array, done: (error?: Error | null) => void): boolean;
  };

/** What {@linkcode getWriter} returns. */
export interface TextWriter {
  /** What becomes of characters that the encoding lacks, from now on. */
  errors: EncodeErrors;
  /**
   * Encodes and writes a string, or writes bytes as they are. Writes keep their
   * order whether or not each is awaited. Each is written in full, so a letter
   * and its combining marks belong in the same one.
   */
  write(data: string | Uint8Array): Promise<void>;
  /**
   * Waits for all writes. If the last string ended in half of a surrogate pair,
   * which waits for its other half, that is handled as an error now.
   */
  flush(): Promise<void>;
}

type Send = (bytes: Uint8Array) => Promise<void> | void;

function sender(sink: ByteSink): Send {
  if (typeof sink === "object" && sink) {
    if ("getWriter" in sink) {
      return (bytes) => {
        // Locked only for the call, so that its owner can still close it.
        const writer = sink.getWriter();
        const written = writer.write(bytes);
        writer.releaseLock();
        return written;
      };
    }
    if ("writeSync" in sink) {
      return (bytes) => {
        while (bytes.length) bytes = bytes.subarray(sink.writeSync(bytes));
      };
    }
    if ("writable" in sink) {
      return (bytes) =>
        new Promise((resolve, reject) => {
          sink.write(bytes, (error) => error ? reject(error) : resolve());
        });
    }
    if ("write" in sink) {
      let last = Promise.resolve();
      return (bytes) =>
        last = last.then(async () => {
          while (bytes.length) bytes = bytes.subarray(await sink.write(bytes));
        });
    }
  }
  throw wrongType("make a writer", "a writable stream or file", sink);
}

/**
 * Wraps an output so that it takes both strings and bytes. The output stays its
 * owner's to close.
 *
 * @example Usage
 * ```ts
 * import { getWriter, toUnicode } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * let output = "";
 * const sink = new WritableStream({
 *   write: (bytes) => void (output += toUnicode(bytes)),
 * });
 * const writer = getWriter(sink, { encoding: "ascii" });
 * await writer.write("café ");
 * writer.errors = "translit";
 * await writer.write("café");
 * assert.equal(output, "caf? cafe");
 * ```
 *
 * @param sink A `WritableStream`, `Deno.stdout` or a file, or a Node stream.
 * @param options The encoding, and what becomes of characters that it lacks.
 * @returns The writer.
 */
export function getWriter(
  sink: ByteSink,
  options: EncodeOptions = {},
): TextWriter {
  const encoder = new Encoder(options);
  const send = sender(sink);
  let half = "";
  let last: Promise<void> | void;

  function sendText(text: string): void {
    half = "";
    // Each write ends in the initial state, so that bytes can follow it.
    if (text) last = send(encoder.encode(text, true));
  }

  return {
    get errors(): EncodeErrors {
      return encoder.errors;
    },
    set errors(errors: EncodeErrors) {
      encoder.errors = errors;
    },
    async write(data): Promise<void> {
      if (isBytes(data)) {
        sendText(half);
        last = send(data);
      } else if (typeof data !== "string") {
        throw wrongType("write", "a string or a Uint8Array", data);
      } else {
        const text = half + data;
        const isCut = isHighSurrogate(text.charCodeAt(text.length - 1));
        sendText(isCut ? text.slice(0, -1) : text);
        if (isCut) half = text.slice(-1);
      }
      await last;
    },
    async flush(): Promise<void> {
      sendText(half);
      await last;
    },
  };
}
