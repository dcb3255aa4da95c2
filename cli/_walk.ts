import type { KitchenError } from "../_internal/kitchen_error.ts";
import { fileError } from "./_file_error.ts";
import { globTest } from "./_glob.ts";
import { inFolder, listFolder, lstatOf } from "./_paths.ts";
import { isTemporary } from "./_temporary.ts";

const VERSION_CONTROL = new Set([".git", ".hg", ".svn"]);

export interface Found {
  /** The folder's path as it was given, and then `relative`. */
  path: string;
  /** The path below the folder, with `/` on every system. */
  relative: string;
}

export interface WalkOptions {
  /** Globs, of which a file must match one. Without any, all files do. */
  include?: readonly string[];
  /** Leaves out a file, or a folder with all that is in it. */
  skip?(found: Found, name: string, isFolder: boolean): boolean;
  /** Hears of each link, device, pipe or socket that `include` matches. */
  onSpecial?(found: Found): void;
  /** Hears of each temporary file that a run of this command has made. */
  onTemporary?(found: Found): void;
  /** Hears of what cannot be read, and the walk goes on. Otherwise it throws. */
  onError?(error: KitchenError): void;
}

/**
 * The regular files below a folder, sorted by name, but for version control's.
 * It follows no link: a target inside the folder is found under its own name.
 */
export function walk(root: string, options: WalkOptions = {}): Found[] {
  const tests = options.include?.map(globTest) ?? [];
  const files: Found[] = [];

  function attempt<T>(path: string, step: (path: string) => T): T | undefined {
    try {
      return step(path);
    } catch (cause) {
      const error = fileError(`read ${path}`, cause);
      if (!options.onError) throw error;
      options.onError(error);
    }
  }

  function visit(folder: string, prefix: string): void {
    for (const name of attempt(folder, listFolder) ?? []) {
      if (VERSION_CONTROL.has(name)) continue;
      const found = { path: inFolder(folder, name), relative: prefix + name };
      if (isTemporary(name)) {
        options.onTemporary?.(found);
        continue;
      }
      const stats = attempt(found.path, lstatOf);
      if (!stats || options.skip?.(found, name, stats.isDirectory())) continue;
      if (stats.isDirectory()) visit(found.path, `${found.relative}/`);
      else if (!tests.length || tests.some((test) => test(found.relative))) {
        if (stats.isFile()) files.push(found);
        else options.onSpecial?.(found);
      }
    }
  }

  visit(root, "");
  return files;
}
