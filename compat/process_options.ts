import type { DecodeErrors } from "../_codecs/error_handling.ts";

/**
 * Where one of a child's standard streams leads: to ours, to a pipe, nowhere, or
 * to an open file descriptor.
 */
export type Redirection = "inherit" | "pipe" | "ignore" | number;

/** What a process wrote: a string if an encoding is set, and otherwise bytes. */
export type ProcessOutput<Encoding extends string | undefined> =
  Encoding extends string ? string : Uint8Array<ArrayBuffer>;

/** When to give up on a process, which is then killed. */
export interface ProcessLimits {
  /** Milliseconds after which to reject with a `TimeoutExpiredError`. */
  timeout?: number;
  /** A signal whose abort rejects with its reason. */
  signal?: AbortSignal;
}

/** Options for `Popen`. */
export interface PopenOptions<
  Encoding extends string | undefined = string | undefined,
> extends ProcessLimits {
  /** The directory to run in: a path or a file URL. */
  cwd?: string | URL;
  /** The whole environment, in place of ours. `undefined` values are left out. */
  env?: Readonly<Record<string, string | undefined>>;
  /**
   * Whether the command is a script for `/bin/sh`. Further arguments are then
   * its `$0`, `$1` and so on.
   *
   * @default {false}
   */
  shell?: boolean;
  /**
   * Where standard input comes from.
   *
   * @default {"inherit"}
   */
  stdin?: Redirection;
  /**
   * Where standard output goes.
   *
   * @default {"inherit"}
   */
  stdout?: Redirection;
  /**
   * Where standard error goes. `"stdout"` merges it with standard output, and
   * `"tee"` is a pipe whose data is also shown as it is read.
   *
   * @default {"inherit"}
   */
  stderr?: Redirection | "stdout" | "tee";
  /** The encoding of the program's input and output. */
  encoding?: Encoding;
  /**
   * What to do with text that the encoding cannot read or write. By default
   * bad output becomes U+FFFD, and input that it cannot hold is an error.
   */
  errors?: DecodeErrors;
}

/** Options for `call`, `checkCall` and `checkOutput`. */
export interface CallOptions<
  Encoding extends string | undefined = string | undefined,
> extends PopenOptions<Encoding> {
  /** What the program reads. A string is sent in `encoding`, or else UTF-8. */
  input?: Uint8Array | string;
}
