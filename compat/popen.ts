import { assertOneOf } from "../_internal/arguments.ts";
import { builtin } from "../_internal/runtime.ts";
import { toUnicode } from "../converters/to_unicode.ts";
import type { Child } from "./_child.ts";
import { killTree } from "./_kill_tree.ts";
import { checkLimits, encodeInput, launch } from "./_launch.ts";
import { drain, echoed, feed } from "./pipes.ts";
import { type CapturedOutput, TimeoutExpiredError } from "./process_errors.ts";
import type {
  PopenOptions,
  ProcessLimits,
  ProcessOutput,
} from "./process_options.ts";

/** What {@linkcode Popen.communicate} gives. */
export interface Communication<Output> {
  /** All of standard output; empty if that is not a pipe. */
  stdout: Output;
  /** All of standard error; empty if that is not a pipe. */
  stderr: Output;
  /** The exit status, or minus the number of the signal that ended it. */
  returnCode: number;
}

/**
 * A running program. If it could not be started, `wait`, `communicate` and
 * `poll` report that with a `SpawnError`.
 *
 * @example Usage
 * ```ts
 * import { Popen } from "@kitchen/kitchen/compat";
 * import assert from "node:assert/strict";
 *
 * const sort = new Popen(["sort"], {
 *   stdin: "pipe",
 *   stdout: "pipe",
 *   encoding: "utf-8",
 * });
 * const { stdout } = await sort.communicate("b\na\n");
 * assert.equal(stdout, "a\nb\n");
 * assert.equal(sort.poll(), 0);
 * ```
 *
 * @typeParam Encoding The `encoding` option, which makes the output a string.
 */
export class Popen<Encoding extends string | undefined = undefined> {
  /** The command, as it was given. */
  readonly args: string | readonly string[];
  /** The process's id, if it started. */
  readonly pid: number | undefined;
  /** The pipe to its standard input, if there is one. */
  readonly stdin: WritableStream<Uint8Array> | null;
  /** The pipe from its standard output, if there is one. */
  readonly stdout: ReadableStream<Uint8Array> | null;
  /** The pipe from its standard error, if there is one. */
  readonly stderr: ReadableStream<Uint8Array> | null;

  #child: Child;
  #options: PopenOptions;
  #startTime = performance.now();
  #returnCode: number | null = null;
  #spawnError: unknown;
  #exit: Promise<number>;
  /** Set once a limit is reached: makes the error to report. */
  #overrun: ((captured?: CapturedOutput) => unknown) | undefined;
  #abandonPipes!: () => void;
  #pipesAbandoned = new Promise<void>((done) => this.#abandonPipes = done);

  /** Starts a program. `args` is its name or path, and then its arguments. */
  constructor(
    args: string | readonly string[],
    options: PopenOptions<Encoding> = {},
  ) {
    const child = this.#child = launch(args, options);
    this.#options = { ...options };
    this.args = args;
    this.pid = child.pid;
    this.stdin = options.stdin === "pipe" ? child.writable(0) : null;
    this.stdout = options.stdout === "pipe" ? child.readable(1) : null;
    this.stderr = options.stderr === "tee"
      ? echoed(child.readable(2))
      : options.stderr === "pipe"
      ? child.readable(2)
      : null;
    this.#exit = child.status.then((code) => this.#returnCode = code);
    this.#limit(this.#exit, options).catch((error) => this.#spawnError = error);
  }

  /**
   * The exit status, minus the number of the signal that ended the process, or
   * `null` while it runs.
   */
  get returnCode(): number | null {
    return this.#returnCode;
  }

  /** Gives {@linkcode Popen.returnCode} without waiting. */
  poll(): number | null {
    if (this.#spawnError) throw this.#spawnError;
    return this.#returnCode;
  }

  /**
   * Waits for the process to end, and gives its return code. A process that
   * fills a pipe that nobody reads never ends; `communicate` avoids that.
   */
  async wait(limits: ProcessLimits = {}): Promise<number> {
    checkLimits(limits);
    const returnCode = await this.#limit(this.#exit, limits);
    if (this.#overrun) throw this.#overrun();
    return returnCode;
  }

  /**
   * Sends `input` and closes standard input, while reading both outputs to
   * their ends, and waits for the process. It can be called once.
   */
  async communicate(
    input?: Uint8Array | string,
    limits: ProcessLimits = {},
  ): Promise<Communication<ProcessOutput<Encoding>>> {
    checkLimits(limits);
    const bytes = encodeInput(input, this.#options);
    if (bytes && !this.stdin) {
      throw new TypeError('Cannot send input: stdin is not "pipe"');
    }
    if ([this.stdin, this.stdout, this.stderr].some((pipe) => pipe?.locked)) {
      throw new TypeError("Cannot communicate: a pipe is already in use");
    }
    if (this.stdin) feed(this.stdin, bytes);
    const work = Promise.all([
      this.stdout && drain(this.stdout, this.#pipesAbandoned),
      this.stderr && drain(this.stderr, this.#pipesAbandoned),
      this.#exit,
    ]);
    // What the child started can keep a pipe open after the child has ended.
    // A child that ended in time is not late, however late its output is read.
    const since = this.#returnCode === null ? this.#startTime : undefined;
    const [stdout, stderr, returnCode] = await this.#limit(
      this.#limit(work, this.#options, since),
      limits,
    );

    const { encoding, errors } = this.#options;
    const decode = (bytes: Uint8Array | null, handler = errors) => {
      bytes ??= new Uint8Array(0);
      return (encoding === undefined
        ? bytes
        : toUnicode(bytes, { encoding, errors: handler })) as ProcessOutput<
          Encoding
        >;
    };
    if (this.#overrun) {
      // The output may stop in the middle of a character.
      throw this.#overrun({
        output: stdout ? decode(stdout, "replace") : undefined,
        stderr: stderr ? decode(stderr, "replace") : undefined,
      });
    }
    return { stdout: decode(stdout), stderr: decode(stderr), returnCode };
  }

  /** Sends a signal such as `"SIGHUP"`, unless the process has ended. */
  sendSignal(signal: `SIG${string}`): void {
    const names = Object.keys(builtin("node:os").constants.signals);
    assertOneOf("send a signal", "signal", signal, names);
    if (this.#returnCode === null) this.#child.kill(signal);
  }

  /** Asks the process to end, with SIGTERM. */
  terminate(): void {
    this.sendSignal("SIGTERM");
  }

  /** Ends the process, with SIGKILL. */
  kill(): void {
    this.sendSignal("SIGKILL");
  }

  /** Kills the process if it still runs, waits for it, and closes its pipes. */
  async [Symbol.asyncDispose](): Promise<void> {
    await this.#stop();
  }

  async #stop(): Promise<void> {
    if (this.#returnCode === null) killTree(this.#child);
    await this.#exit.catch(() => {});
    this.#abandonPipes();
    // A pipe that is in use refuses, and is its user's to close.
    await Promise.allSettled([
      this.stdin?.abort(),
      this.stdout?.cancel(),
      this.stderr?.cancel(),
    ]);
  }

  /** Stops the process, which settles `work`, if a limit is reached first. */
  async #limit<T>(
    work: Promise<T>,
    { timeout = Infinity, signal }: ProcessLimits,
    since = performance.now(),
  ): Promise<T> {
    const giveUp = (error: (captured?: CapturedOutput) => unknown) => {
      this.#overrun ??= error;
      this.#stop();
    };
    const onAbort = () => giveUp(() => signal!.reason);
    const onTimeout = () =>
      giveUp((output) => new TimeoutExpiredError(timeout, this.args, output));
    const timer = timeout === Infinity
      ? undefined
      : setTimeout(onTimeout, Math.max(0, since + timeout - performance.now()));
    if (signal?.aborted) onAbort();
    signal?.addEventListener("abort", onAbort);
    try {
      return await work;
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", onAbort);
    }
  }
}
