import * as fs from "node:fs";
import { errorCode } from "../_internal/runtime.ts";
import { fileError } from "./_file_error.ts";
import { systemPath } from "./_paths.ts";
import { hearSignals } from "./_signals.ts";

export type Chunks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** Among chunks, this says that the input has paused. */
export const IDLE: Uint8Array = new Uint8Array(0);

const FILE_CHUNK_BYTES = 1 << 18;
const PIPE_CHUNK_BYTES = 1 << 16;
const RETRY_MS = 5;
/** How long a reader waits in all, after new bytes, until its input is idle. */
const IDLE_MS = 250;

/** The files to read; `-` is standard input. */
export function inputs(operands: string[]): string[] {
  // Deno opens /dev/stdin by name only under --allow-all.
  const paths = operands.map((path) => path === "/dev/stdin" ? "-" : path);
  return paths.length ? paths : ["-"];
}

export function displayName(path: string): string {
  return path === "-" ? "standard input" : path;
}

/** A regular file's size; undefined for what can be read only once. */
export function fileSize(path: string): number | undefined {
  if (path === "-") return undefined;
  try {
    const stats = fs.statSync(systemPath(path));
    return stats.isFile() ? stats.size : undefined;
  } catch (error) {
    throw fileError(`read ${path}`, error);
  }
}

async function* readFile(
  fd: number,
  size: number,
  reuses: boolean,
): AsyncGenerator<Uint8Array> {
  const buffers: Uint8Array[] = [];
  for (let left = size;;) {
    // A file may have grown, and those in /proc claim to be empty.
    const wanted = left > 0 ? left : left < 0 ? PIPE_CHUNK_BYTES : 1;
    const spare = buffers.length === 2 && buffers.shift();
    const buffer = spare || new Uint8Array(Math.min(wanted, FILE_CHUNK_BYTES));
    if (reuses && buffer.length === FILE_CHUNK_BYTES) buffers.push(buffer);
    const length = fs.readSync(fd, buffer);
    if (!length) return;
    left -= length;
    yield buffer.subarray(0, length);
    await hearSignals();
  }
}

function readInto(fd: number, buffer: Uint8Array): Promise<number> {
  return new Promise((resolve, reject) => {
    fs.read(fd, buffer, 0, buffer.length, null, (error, length) => {
      if (!error) resolve(length);
      // That is how Windows ends a pipe.
      else if (errorCode(error) === "EOF") resolve(0);
      // Another program left the descriptor non-blocking.
      else if (errorCode(error) === "EAGAIN") {
        setTimeout(() => resolve(readInto(fd, buffer)), RETRY_MS);
      } else reject(error);
    });
  });
}

/** Whether `promise` is still pending after `ms`. */
function outlasts(promise: Promise<unknown>, ms: number): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, Math.max(ms, RETRY_MS), true);
    const settle = (): void => {
      clearTimeout(timer);
      resolve(false);
    };
    promise.then(settle, settle);
  });
}

async function* readPipe(
  fd: number,
  tellsIdle: boolean,
): AsyncGenerator<Uint8Array> {
  const buffer = new Uint8Array(PIPE_CHUNK_BYTES);
  // Waits add up, so that a steady trickle counts as idle too.
  let patience: number | undefined;
  while (true) {
    const reading = readInto(fd, buffer);
    if (patience !== undefined) {
      const start = performance.now();
      if (await outlasts(reading, patience)) {
        patience = undefined;
        yield IDLE;
      } else patience -= performance.now() - start;
    }
    const length = await reading;
    if (!length) return;
    if (tellsIdle) patience ??= IDLE_MS;
    yield buffer.slice(0, length);
  }
}

export interface ReadOptions {
  /** A pause gives `IDLE`. */
  tellsIdle?: boolean;
  /**
   * A chunk's memory may become that of the next but one. New memory costs more
   * than reading into it.
   */
  reuses?: boolean;
}

/** A file's bytes, as they arrive. */
export async function* readBytes(
  path: string,
  { tellsIdle = false, reuses = false }: ReadOptions = {},
): AsyncGenerator<Uint8Array> {
  let fd = 0;
  try {
    const size = fileSize(path);
    if (path !== "-") fd = fs.openSync(systemPath(path), "r");
    yield* size === undefined
      ? readPipe(fd, tellsIdle)
      : readFile(fd, size, reuses);
  } catch (error) {
    throw fileError(`read ${displayName(path)}`, error);
  } finally {
    if (fd) fs.closeSync(fd);
  }
}
