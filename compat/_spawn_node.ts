import type { ChildProcess } from "node:child_process";
import type { Readable, Writable } from "node:stream";
import { builtin, errorCode } from "../_internal/runtime.ts";
import { type Child, failedChild, type Launch, spawnError } from "./_child.ts";
import { isAllowed, libraryPathOverride } from "./_spawn_deno.ts";

// `Readable.toWeb` is not used: on Node 20 it throws when data follows a cancel.
export function toReadable(
  pipe: Readable,
  onCancel?: () => void,
): ReadableStream<Uint8Array> {
  let open = true;
  return new ReadableStream({
    start(stream) {
      const finish = (error?: Error) => {
        if (open && error) stream.error(error);
        else if (open) stream.close();
        open = false;
      };
      pipe.on("data", ({ buffer, byteOffset, length }: Uint8Array) => {
        if (!open) return;
        stream.enqueue(new Uint8Array(buffer, byteOffset, length));
        if (stream.desiredSize! <= 0) pipe.pause();
      });
      pipe.on("error", finish).on("end", finish).on("close", () => finish());
    },
    pull: () => void pipe.resume(),
    cancel() {
      open = false;
      pipe.destroy();
      onCancel?.();
    },
  });
}

function toWritable(pipe: Writable): WritableStream<Uint8Array> {
  // The write that fails reports the error; unheard, the event would be fatal.
  pipe.on("error", () => {});
  return new WritableStream({
    write: (chunk) =>
      new Promise((resolve, reject) => {
        pipe.write(chunk, (error) => error ? reject(error) : resolve());
      }),
    close: () => void pipe.end(),
    abort: () => void pipe.destroy(),
  });
}

function sendSignal(child: ChildProcess, signal: string): void {
  if (!globalThis.Deno) return void child.kill(signal as "SIGTERM");
  if (child.exitCode !== null || child.signalCode !== null) return;
  // Deno's `child.kill` takes every signal for fatal: it closes standard input,
  // sends no second one, and reports the first as the cause of the exit.
  if (isAllowed({ name: "run" })) {
    try {
      Deno.kill(child.pid!, signal as Deno.Signal);
    } catch {
      // It has ended already.
    }
  } else {
    child.kill(signal as "SIGTERM");
    Object.assign(child, { killed: false, signalCode: null });
  }
}

/** Starts a child; `outputs` replaces its standard output and error. */
export function spawnNode(launch: Launch, outputs?: Writable): Child {
  const { argv: [program, ...args], cwd } = launch;
  const override = libraryPathOverride(launch);
  const env = override
    ? { ...launch.env ?? globalThis.process.env, ...override }
    : launch.env;
  const stdio = launch.stdio.map((mode, fd) =>
    outputs && (fd === 1 || fd === 2) ? outputs : mode
  );
  let child: ChildProcess;
  try {
    child = builtin("node:child_process")
      .spawn(program, args, { cwd, env, stdio });
  } catch (error) {
    if (!/^E[\dA-Z]+$/.test(errorCode(error) ?? "")) throw error;
    return failedChild(Promise.reject(spawnError(launch, error as Error)));
  }
  const status = new Promise<number>((resolve, reject) => {
    child.on("error", (error) => {
      if (!child.pid) reject(spawnError(launch, error));
    });
    child.on("exit", (code, signal) => {
      if (!child.pid) return;
      resolve(signal ? -builtin("node:os").constants.signals[signal] : code!);
    });
  });
  if (!child.pid) return failedChild(status);
  return {
    pid: child.pid,
    status,
    kill: (signal) => sendSignal(child, signal),
    writable: (fd) => toWritable(child.stdio[fd] as Writable),
    readable: (fd) => toReadable(child.stdio[fd] as Readable),
  };
}
