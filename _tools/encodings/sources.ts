// What iconv-lite, Python and glibc know of encodings.

import iconv from "iconv-lite";
import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { nameKey } from "../../_codecs/names.ts";

const ALL_BYTES = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

/** Each of a source's names, with the name that it calls that encoding by. */
export type Names = Map<string, string>;

function python(script: string): string {
  return execFileSync("/usr/bin/python3", ["-c", script]).toString();
}

export function iconvLiteNames(): Names {
  iconv.encodingExists("utf8"); // Loads the definitions.
  const definitions = iconv.encodings as Record<string, unknown>;
  const resolve = (name: string): string => {
    const definition = definitions[name];
    return typeof definition === "string" ? resolve(definition) : name;
  };
  const names = Object.keys(definitions).filter((name) => name[0] !== "_");
  return new Map(names.map((name) => [name, resolve(name)]));
}

export function pythonNames(): Names {
  const pairs: [string, string][] = JSON.parse(python(`
import encodings.aliases, json, pkgutil
names = {m.name: m.name for m in pkgutil.iter_modules(encodings.__path__)}
print(json.dumps(list({**names, **encodings.aliases.aliases}.items())))`));
  return new Map(pairs.map(([name, module]) => [nameKey(name), module]));
}

export function glibcNames(): Names {
  const modules = execFileSync("sh", [
    "-c",
    "cat /usr/lib/*/gconv/gconv-modules /usr/lib/*/gconv/gconv-modules.d/*",
  ]).toString();
  const names: Names = new Map();
  for (const [, name, of] of modules.matchAll(/^alias\s+(\S+)\s+(\S+)/gm)) {
    names.set(nameKey(name), of).set(nameKey(of), of);
  }
  return names;
}

// A table is the characters of all 256 bytes, with U+FFFD where there is none.

export function iconvLiteTable(name: string): string {
  return iconv.decode(ALL_BYTES, name);
}

export function pythonTable(module: string): string {
  return JSON.parse(python(`
import json
print(json.dumps(bytes(range(256)).decode("${module}", "replace")))`));
}

export function glibcTable(name: string): string {
  return execFileSync("iconv", ["-f", name, "-t", "UTF-8"], {
    input: ALL_BYTES,
  })
    .toString();
}
