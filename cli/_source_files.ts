// Finds and reads the files that `kitchen extract` takes messages from.

import { relative, sep } from "node:path";
import { KitchenError } from "../_internal/kitchen_error.ts";
import { UnicodeDecodeError } from "../_codecs/errors.ts";
import { toUnicode } from "../converters/to_unicode.ts";
import { displayName } from "./_input.ts";
import { warn } from "./_output.ts";
import { lookAt } from "./_save_catalog.ts";
import { walk } from "./_walk.ts";

export const SOURCE = /\.(?:[cm]?[jt]s|[jt]sx)$/i;
/** These hold types only, and so no call. */
const DECLARATIONS = /\.d\.[cm]?ts$/i;
/** These may hold messages, in a syntax that is not read. */
const COMPONENT = /\.(?:vue|svelte|astro|mdx)$/i;

export interface SourceFile {
  path: string;
  /** For references: the same on every system, however the path was written. */
  name: string;
}

function inFolder(folder: string): string[] {
  const files = walk(folder, {
    skip: (_, name) => name === "node_modules" || DECLARATIONS.test(name),
    onSpecial({ path }) {
      if (!SOURCE.test(path) && !isFolder(path)) return;
      warn(
        `${path}: warning: not a regular file or folder; name it to read it`,
      );
    },
  }).map(({ path }) => path);
  const unread = files.filter((path) => COMPONENT.test(path));
  if (unread.length) {
    const more = unread.length > 1 ? ` and ${unread.length - 1} more` : "";
    warn(`${unread[0]}${more}: warning: only JS, TS, JSX and TSX are read`);
  }
  const sources = files.filter((path) => SOURCE.test(path));
  if (sources.length) return sources;
  throw new KitchenError(
    `Cannot extract from ${folder}: the directory has no JS or TS file`,
  );
}

function isFolder(path: string): boolean {
  try {
    return !!lookAt(path)?.isDirectory();
  } catch {
    // Reading it as a file says what is wrong.
    return false;
  }
}

/** The named files and those in the named folders, each once, sorted. */
export function sourceFiles(paths: string[]): SourceFile[] {
  const files = new Map(
    paths.flatMap((path) =>
      path !== "-" && isFolder(path) ? inFolder(path) : path
    ).map((path) => [
      path === "-"
        ? displayName(path)
        : relative(".", path).split(sep).join("/"),
      path,
    ]),
  );
  return [...files.keys()].sort()
    .map((name) => ({ name, path: files.get(name)! }));
}

/** UTF-8, or UTF-16 with a byte-order mark, as TypeScript's compiler reads. */
export function decodeSource(bytes: Uint8Array, name: string): string {
  const mark = bytes[0] << 8 | bytes[1];
  const encoding = mark === 0xfffe || mark === 0xfeff ? "utf-16" : "utf-8";
  try {
    return toUnicode(bytes, { encoding, errors: "strict" });
  } catch (error) {
    if (!(error instanceof UnicodeDecodeError)) throw error;
    const before = toUnicode(bytes.subarray(0, error.start), { encoding });
    throw new KitchenError(
      `${name}:${before.split(/\r\n?|\n/).length}: Cannot read the source: ` +
        `it is not ${encoding.toUpperCase()}; "kitchen convert" can change that`,
    );
  }
}
