// A child process as each runtime's spawner presents it.

import { builtin, errorCode, mayRead } from "../_internal/runtime.ts";
import { findProgram } from "./_find_program.ts";
import { SpawnError } from "./process_errors.ts";

export type Stdio = "inherit" | "pipe" | "ignore" | number;

export interface Launch {
  argv: readonly string[];
  cwd?: string;
  env?: Record<string, string>;
  /** By descriptor. Pipes may follow the three standard streams. */
  stdio: readonly Stdio[];
}

export interface Child {
  /** Undefined if it did not start. */
  pid: number | undefined;
  /** The exit status, or minus a signal's number. Rejects with a SpawnError. */
  status: Promise<number>;
  kill(signal: string): void;
  /** Our end of a pipe. Each can be taken once, and must be taken at once. */
  writable(fd: number): WritableStream<Uint8Array>;
  readable(fd: number): ReadableStream<Uint8Array>;
}

function isKnownNotToBeDirectory(path: string): boolean {
  if (!mayRead(path)) return false;
  try {
    return !builtin("node:fs").statSync(path).isDirectory();
  } catch {
    return true;
  }
}

export function spawnError(launch: Launch, cause: Error): SpawnError {
  const { argv, cwd } = launch;
  // Deno leaves the code out where it searched for the program itself.
  let code = errorCode(cause) ??
    (cause.name === "NotFound" ? "ENOENT" : undefined);
  // Deno's and Bun's searches take a file that is not executable for no file.
  const found = code === "ENOENT" ? findProgram(argv[0], launch) : undefined;
  if (found && !found.isExecutable) code = "EACCES";
  let reason = cause.message;
  if (cwd !== undefined && isKnownNotToBeDirectory(cwd)) {
    reason = `there is no directory ${JSON.stringify(cwd)} to run it in`;
  } else if (code === "ENOENT" && !cause.message.includes("No such cwd")) {
    reason = found
      ? "the interpreter that it names was not found"
      : "no such program was found";
  } else if (code === "EACCES") reason = "it is not executable";
  else if (code === "E2BIG") reason = "its arguments are too long";
  return new SpawnError(argv, reason, { code, cause });
}

/** Stands for a child that never started: it takes anything, and says nothing. */
export function failedChild(status: Promise<number>): Child {
  return {
    pid: undefined,
    status,
    kill() {},
    writable: () => new WritableStream(),
    readable: () => new ReadableStream({ start: (stream) => stream.close() }),
  };
}
