// The one adapter for the environment, files and Deno's permissions.

interface Builtins {
  "node:buffer": typeof import("node:buffer");
  "node:child_process": typeof import("node:child_process");
  "node:fs": typeof import("node:fs");
  "node:os": typeof import("node:os");
  "node:path": typeof import("node:path");
  "node:tty": typeof import("node:tty");
  "node:url": typeof import("node:url");
  "node:util": typeof import("node:util");
  "node:zlib": typeof import("node:zlib");
}

const deno: typeof Deno | undefined = globalThis.Deno;

export const IS_DENO: boolean = deno !== undefined;

/** Whether this is a Deno older than `2.minor`. */
export function isDenoBefore(minor: number): boolean {
  const [major, own] = deno?.version.deno.split(".") ?? [];
  return major === "2" && Number(own) < minor;
}

/** Node itself: Deno and Bun imitate its `process`. */
export function isNode(): boolean {
  return !deno && !("Bun" in globalThis) &&
    !!globalThis.process?.versions?.node;
}

/**
 * Loads a built-in module at its first use. Under Deno a static `node:` import
 * adds 10 to 40 ms to every program that imports us.
 */
export function builtin<Name extends keyof Builtins>(
  name: Name,
): Builtins[Name] {
  return globalThis.process.getBuiltinModule(name) as Builtins[Name];
}

/** A built-in module for a fast path; undefined in a browser. */
export function optionalBuiltin<Name extends keyof Builtins>(
  name: Name,
): Builtins[Name] | undefined {
  return globalThis.process?.getBuiltinModule?.(name) as Builtins[Name];
}

function granted(permission: Deno.PermissionDescriptor): boolean {
  return deno?.permissions.querySync(permission).state === "granted";
}

/** A variable's value; undefined if it is unset, empty or not ours to read. */
export function getEnv(variable: string): string | undefined {
  if (!deno) return globalThis.process?.env[variable] || undefined;
  return granted({ name: "env", variable }) && deno.env.get(variable) ||
    undefined;
}

/** Whether `path` can be read without a permission prompt or refusal. */
export function mayRead(path: string): boolean {
  return !deno || granted({ name: "read", path });
}

/** Whether `error` is Deno's refusal for want of an `--allow-*` flag. */
export function isNotCapable(error: unknown): boolean {
  return error instanceof Error && error.name === "NotCapable";
}

/** The `code` of a system error, such as `ENOENT`. */
export function errorCode(error: unknown): string | undefined {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === "string" ? code : undefined;
}

/** A file's bytes, or undefined if there is no such file. */
export function readFileIfExists(path: string): Uint8Array | undefined {
  try {
    return deno
      ? deno.readFileSync(path)
      : builtin("node:fs").readFileSync(path);
  } catch (error) {
    const code = errorCode(error);
    if (code === "ENOENT" || code === "ENOTDIR") return undefined;
    throw error;
  }
}
