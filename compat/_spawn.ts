import { builtin } from "../_internal/runtime.ts";
import type { Child, Launch } from "./_child.ts";
import { findProgram } from "./_find_program.ts";
import { isAllowed, spawnDeno, suitsDeno } from "./_spawn_deno.ts";
import { spawnNode, toReadable } from "./_spawn_node.ts";

const RELAY = "/bin/cat";
/** These give a child our own output when asked to give it a stream. */
const DENO_WITHOUT_RELAY = /^2\.[0-7]\./;

export function spawn(launch: Launch): Child {
  return suitsDeno(launch) ? spawnDeno(launch) : spawnNode(launch);
}

/** The chunks of several streams, in the order in which they arrive. */
function interleave(
  sources: ReadableStream<Uint8Array>[],
): ReadableStream<Uint8Array> {
  const { readable, writable } = new TransformStream<Uint8Array, Uint8Array>();
  const writer = writable.getWriter();
  const readers = sources.map((source) => source.getReader());
  writer.closed.catch(() => Promise.allSettled(readers.map((r) => r.cancel())));
  Promise.all(readers.map(async (reader) => {
    for (let next; !(next = await reader.read()).done;) {
      await writer.write(next.value);
    }
  })).then(() => writer.close()).catch((error) => writer.abort(error));
  return readable;
}

/**
 * Only a pipe that the two outputs share keeps their order, and no runtime can
 * make a bare pipe. The standard input of a `cat` is one.
 */
function startRelay() {
  if (!isAllowed({ name: "run", command: RELAY }, { name: "env" })) return;
  try {
    const relay = builtin("node:child_process").spawn(RELAY, [], {
      stdio: ["pipe", "pipe", "ignore"],
      // Ctrl-C must not end it before the child has had its say.
      detached: true,
      env: {},
    }).on("error", () => {});
    return relay.pid ? relay : undefined;
  } catch {
    return undefined;
  }
}

/** The same launch through a shell that joins the outputs, if that may run. */
function throughShell(launch: Launch): Launch | undefined {
  if (!isAllowed({ name: "run" }, { name: "env" })) return;
  const [program, ...args] = launch.argv;
  // The shell would turn a failure to start into an exit status.
  const found = findProgram(program, launch);
  if (!found?.isExecutable) return;
  return {
    ...launch,
    argv: ["/bin/sh", "-c", 'exec "$0" "$@" 2>&1', found.path, ...args],
    stdio: [launch.stdio[0], "pipe", "ignore"],
  };
}

/** Starts a child whose standard error goes where its standard output does. */
export function spawnMerged(launch: Launch): Child {
  const [stdin, stdout] = launch.stdio;
  const stderr = stdout === "inherit" ? 1 : stdout;
  launch = { ...launch, stdio: [stdin, stdout, stderr] };
  if (stdout !== "pipe") return spawn(launch);

  const canRelay = !DENO_WITHOUT_RELAY.test(
    globalThis.Deno?.version.deno ?? "",
  );
  const joined = canRelay ? undefined : throughShell(launch);
  if (joined) return spawn(joined);
  const relay = canRelay ? startRelay() : undefined;
  if (!relay) {
    const child = spawn(launch);
    const readable = () => interleave([child.readable(1), child.readable(2)]);
    return { ...child, readable };
  }
  try {
    const readable = () => toReadable(relay.stdout, () => relay.kill());
    return { ...spawnNode(launch, relay.stdin), readable };
  } finally {
    relay.stdin.destroy();
  }
}
