// From operands to files, for the commands that take folders.

import { UsageError, type Values } from "./_command.ts";
import { inputs } from "./_input.ts";
import { basename, statOf } from "./_paths.ts";
import type { Found, WalkOptions } from "./_walk.ts";

export const FOLDER_FLAGS = {
  recursive: { type: "boolean", short: "r" },
  include: { type: "string", multiple: true },
} as const;

export const FOLDER_FLAGS_HELP =
  `  -r, --recursive        take the files in each folder, but not .git or links
      --include GLOB     with -r, only files that match, such as '*.{csv,txt}';
                         it can be repeated`;

export interface Listed extends Found {
  /** Whether it was found in a folder, and not named. */
  isFound: boolean;
}

function isFolder(path: string): boolean {
  try {
    return path !== "-" && !!statOf(path)?.isDirectory();
  } catch {
    // Reading it gives the error.
    return false;
  }
}

/** The operands, with its files for each folder under `-r`. */
export async function listFiles(
  { recursive, include }: Values<typeof FOLDER_FLAGS>,
  operands: string[],
  options: WalkOptions,
): Promise<Listed[]> {
  if (include && !recursive) throw new UsageError("--include needs -r");
  if (recursive && !operands.length) throw new UsageError("-r needs a folder");
  const walk = recursive && (await import("./_walk.ts")).walk;
  try {
    return inputs(operands).flatMap((path): Listed[] =>
      walk && isFolder(path)
        ? walk(path, { ...options, include })
          .map((found) => ({ ...found, isFound: true }))
        : [{ path, relative: basename(path), isFound: false }]
    );
  } catch (error) {
    throw error instanceof SyntaxError ? new UsageError(error.message) : error;
  }
}
