// One run of the dialog program, from its arguments to its exit status.

import { drain } from "../compat/pipes.ts";
import { Popen } from "../compat/popen.ts";
import { SpawnError } from "../compat/process_errors.ts";
import type { Argument } from "./_box.ts";
import type { Charset } from "./_charset.ts";
import {
  argumentFile,
  directArguments,
  showCommandLine,
} from "./_command_line.ts";
import { dialogEnvironment } from "./_environment.ts";
import type { Scratch } from "./_scratch.ts";
import { noTerminal } from "./_terminal.ts";
import { DialogError } from "./errors.ts";
import type { DialogCode } from "./results.ts";

/** The program, and how to speak to it. */
export interface Backend {
  command: string;
  charset: Charset;
  debug?: (commandLine: string) => void;
}

export interface Invocation {
  /** Completes "Cannot ...". */
  action: string;
  list: readonly Argument[];
  scratch: Scratch;
  fed?: boolean;
  signal?: AbortSignal;
}

export interface Outcome {
  code: DialogCode;
  output: Uint8Array;
}

const CODES = new Map<number, DialogCode>(
  [[0, "ok"], [1, "cancel"], [2, "help"], [3, "extra"], [255, "esc"]],
);

/** What a tailbox gives for its Exit button after a Tab. */
const TAILBOX_EXIT = 254;

/** Milliseconds that dialog has to restore the terminal before it is killed. */
const GRACE = 2000;

/** The error for what dialog wrote to standard error, which it never translates. */
function failure(action: string, status: number, stderr: string): DialogError {
  if (/cannot open tty/.test(stderr)) return noTerminal(action);
  if (/cannot initialize curses|Error opening terminal/.test(stderr)) {
    return new DialogError(
      "no-terminal",
      `Cannot ${action}: the terminal's type is unknown; set TERM, as in TERM=xterm`,
    );
  }
  if (/Can't make (?:new |sub-)window|Window too big/.test(stderr)) {
    return new DialogError(
      "too-small",
      `Cannot ${action}: it does not fit in the terminal; enlarge the window`,
    );
  }
  const end = status < 0
    ? `was ended by signal ${-status}`
    : `exited with status ${status}`;
  const said = stderr.trim().replace(/\s+/g, " ");
  return new DialogError(
    "failed",
    `Cannot ${action}: dialog ${end}${said && `: ${said}`}`,
  );
}

function missing(action: string, cause: SpawnError): DialogError {
  const state = cause.code === "ENOENT" ? "was not found" : "cannot be run";
  return new DialogError(
    "missing",
    `Cannot ${action}: the program ${JSON.stringify(cause.cmd[0])} ${state}; ` +
      'install the package "dialog", or give its path as the command option',
    { cause },
  );
}

function spawn(backend: Backend, { list, scratch, fed }: Invocation): Popen {
  const { command, charset } = backend;
  const env = dialogEnvironment(charset.encoding);
  let stdin: "pipe" | "inherit" | number = fed ? "pipe" : "inherit";
  let args = directArguments(list, charset);
  if (!args) {
    const file = argumentFile(list, charset);
    // Where standard input is no terminal, dialog opens one for the keys.
    if (!fed) stdin = scratch.unnamed(file);
    args = ["--file", fed ? scratch.named(file) : "/dev/stdin"];
  }
  backend.debug?.(showCommandLine([command, ...list]));
  return new Popen([command, ...args], {
    env,
    stdin,
    stdout: "pipe",
    stderr: "pipe",
  });
}

async function finish(
  child: Popen,
  { charset }: Backend,
  { action, list, signal }: Invocation,
): Promise<Outcome> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let abandon!: () => void;
  const abandoned = new Promise<void>((resolve) => abandon = resolve);
  // Popen's own signal kills at once, which would leave the terminal raw.
  const onAbort = () => {
    child.terminate();
    timer = setTimeout(() => (child.kill(), abandon()), GRACE);
  };
  if (signal?.aborted) onAbort();
  signal?.addEventListener("abort", onAbort);
  try {
    const [status, output, errors] = await Promise.all([
      child.wait(),
      drain(child.stdout!, abandoned),
      drain(child.stderr!, abandoned),
    ]);
    signal?.throwIfAborted();
    const code = status === TAILBOX_EXIT && list.includes("--tailbox")
      ? "ok"
      : CODES.get(status);
    const stderr = charset.decode(errors);
    // Curses and wrapper scripts fail with the status of Cancel.
    if (code && (code === "ok" || !/error|cannot/i.test(stderr))) {
      return { code, output };
    }
    throw failure(action, status, stderr);
  } catch (error) {
    throw error instanceof SpawnError ? missing(action, error) : error;
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener("abort", onAbort);
  }
}

/** Starts dialog. The outcome settles only once the process has ended. */
export function startProcess(
  backend: Backend,
  invocation: Invocation,
): { child: Popen; outcome: Promise<Outcome> } {
  invocation.signal?.throwIfAborted();
  const child = spawn(backend, invocation);
  return { child, outcome: finish(child, backend, invocation) };
}
