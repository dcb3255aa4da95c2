import { getEnv, isNotCapable } from "../_internal/runtime.ts";
import { type Child, failedChild, type Launch, spawnError } from "./_child.ts";

const MODES = { inherit: "inherit", pipe: "piped", ignore: "null" } as const;
/** Deno reports a signal as a shell does: this plus its number. */
const SIGNAL_BASE = 128;

/** Whether `Deno.Command` can do it, which unlike `spawn` needs no --allow-env. */
export function suitsDeno({ stdio }: Launch): boolean {
  return globalThis.Deno !== undefined && stdio.length === 3 &&
    stdio.every((mode) => typeof mode === "string");
}

/** Whether all of these are ours without a prompt, as they are outside Deno. */
export function isAllowed(...needs: Deno.PermissionDescriptor[]): boolean {
  return !globalThis.Deno ||
    needs.every((need) => Deno.permissions.querySync(need).state === "granted");
}

/**
 * The variable to add to a child's environment, if any. Under an `--allow-run`
 * that names programs, Deno starts none that would inherit `LD_LIBRARY_PATH`.
 * The loader takes an empty one for none.
 */
export function libraryPathOverride(
  { env }: Launch,
): Record<string, string> | undefined {
  const variable = "LD_LIBRARY_PATH";
  if (isAllowed({ name: "run" })) return undefined;
  const ours = getEnv(variable);
  const mayInherit = env
    ? ours !== undefined && env[variable] === ours
    : ours !== undefined || !isAllowed({ name: "env", variable });
  return mayInherit ? { [variable]: "" } : undefined;
}

export function spawnDeno(launch: Launch): Child {
  const { argv: [program, ...args], cwd, env } = launch;
  const [stdin, stdout, stderr] = launch.stdio.map((mode) =>
    MODES[mode as keyof typeof MODES]
  );
  let child: Deno.ChildProcess;
  try {
    child = new Deno.Command(program, {
      args,
      cwd,
      env: { ...env, ...libraryPathOverride(launch) },
      clearEnv: env !== undefined,
      stdin,
      stdout,
      stderr,
    }).spawn();
  } catch (error) {
    if (isNotCapable(error)) throw error;
    return failedChild(Promise.reject(spawnError(launch, error as Error)));
  }
  return {
    pid: child.pid,
    status: child.status.then(({ code, signal }) =>
      signal ? SIGNAL_BASE - code : code
    ),
    kill(signal) {
      try {
        child.kill(signal as Deno.Signal);
      } catch {
        // It has ended already.
      }
    },
    writable: () => child.stdin,
    readable: (fd) => fd === 1 ? child.stdout : child.stderr,
  };
}
