// Wildcards, for --include and for Windows, where no shell expands them.

import { parse } from "node:path";
import { inFolder, IS_WINDOWS, listFolder, lstatOf } from "./_paths.ts";

const TOKEN = /\*\*\/|\*+|\[[!^]?[^\]]+\]|\{[^{}]*,[^{}]*\}|[^]/gu;

function literal(text: string): string {
  return text.replace(/[$()*+.?[\\\]^{|}]/g, "\\$&");
}

function translate(glob: string): string {
  return glob.replace(TOKEN, (token) => {
    if (token === "**/") return "(?:[^/]*/)*";
    if (token[0] === "*") return token === "*" ? "[^/]*" : "[^]*";
    if (token === "?") return "[^/]";
    if (token.length < 3) return literal(token);
    const inside = token.slice(1, -1);
    return token[0] === "{"
      ? `(?:${inside.split(",").map(translate).join("|")})`
      : `[${inside.replace(/^!/, "^").replace(/[[\\]/g, "\\$&")}]`;
  });
}

/**
 * A test of a path below a folder, written with `/`. A glob that has no `/`
 * is for the name alone. Case does not count: old archives are full of `.TXT`.
 */
export function globTest(glob: string): (relative: string) => boolean {
  const slashed = IS_WINDOWS ? glob.replaceAll("\\", "/") : glob;
  const start = slashed.includes("/") ? "^" : "(?:^|/)";
  const source = translate(slashed.replace(/^\.?\//, ""));
  try {
    const pattern = new RegExp(`${start}${source}$`, "iu");
    return (relative) => pattern.test(relative);
  } catch {
    throw new SyntaxError(`the glob "${glob}" has a range out of order`);
  }
}

function matchesIn(folder: string, part: string): string[] {
  // Brackets and braces are ordinary in the names of Windows.
  const source = literal(part === "*.*" ? "*" : part)
    .replace(/(\\\*)+/g, ".*").replaceAll("\\?", ".");
  const pattern = new RegExp(`^${source}$`, "iu");
  try {
    return listFolder(folder || ".").filter((name) =>
      pattern.test(name) && (name[0] !== "." || part[0] === ".")
    );
  } catch {
    // As in a shell, what is no readable folder has no matches.
    return [];
  }
}

/** The paths that `*` and `?` stand for, or else the operand as it is. */
export function expandWildcards(operand: string): string[] {
  const { root } = parse(operand);
  const rest = operand.slice(root.length);
  if (!/[*?]/.test(rest)) return [operand];
  let paths = [root];
  for (const part of rest.split(/[\\/]+/)) {
    paths = paths.flatMap((folder) =>
      (/[*?]/.test(part) ? matchesIn(folder, part) : [part])
        .map((name) => inFolder(folder, name))
    );
  }
  paths = paths.filter((path) => lstatOf(path));
  return paths.length ? paths : [operand];
}
