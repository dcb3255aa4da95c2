import { builtin, errorCode, getEnv, mayRead } from "../_internal/runtime.ts";

/** Where Node looks if the environment has no `PATH`. */
const DEFAULT_PATH = "/usr/bin:/bin";
const EXECUTE_BITS = 0o111;

/**
 * The file that a command names, as execvp(3) seeks it: the first executable
 * one, or else the first of that name. What we may not read is passed over.
 */
export function findProgram(
  program: string,
  { cwd = ".", env }: { cwd?: string; env?: Record<string, string> },
): { path: string; isExecutable: boolean } | undefined {
  const { delimiter, isAbsolute } = builtin("node:path");
  const searched = (env ? env.PATH : getEnv("PATH")) ?? DEFAULT_PATH;
  let other: string | undefined;
  for (const dir of program.includes("/") ? ["."] : searched.split(delimiter)) {
    // Not joined, which would take `link/..` for the directory of `link`.
    const path = isAbsolute(program) ? program : `${dir || "."}/${program}`;
    const fromHere = isAbsolute(path) ? path : `${cwd}/${path}`;
    if (!mayRead(fromHere)) continue;
    try {
      const file = builtin("node:fs").statSync(fromHere);
      if (file.isFile() && file.mode & EXECUTE_BITS) {
        return { path, isExecutable: true };
      }
      other ??= path;
    } catch (error) {
      if (!errorCode(error)) throw error;
    }
  }
  return other === undefined ? other : { path: other, isExecutable: false };
}
