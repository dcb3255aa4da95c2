// What iconv-lite, Python, glibc and the Encoding Standard know of encodings.

import { TextDecoder as WebDecoder } from "@exodus/bytes/encoding-lite.js";
import iconv from "iconv-lite";
import { Buffer } from "node:buffer";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { nameKey } from "../../_codecs/names.ts";

const ALL_BYTES = Buffer.from(Array.from({ length: 256 }, (_, byte) => byte));

/** Each of a source's names, with the name that it calls that encoding by. */
export type Names = Map<string, string>;

function python(script: string, input = ""): string {
  return execFileSync("/usr/bin/python3", ["-c", script], { input }).toString();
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

/** The Encoding Standard's labels, from a package that has them in a list. */
export async function webNames(): Promise<Names> {
  const entry = import.meta.resolve("@exodus/bytes/encoding-lite.js");
  const file = new URL("fallback/encoding.labels.js", entry);
  const labels: Record<string, string[]> = (await import(file.href)).default;
  return new Map(
    Object.entries(labels).flatMap(([name, others]) =>
      [name, ...others].map((label) => [nameKey(label), name] as const)
    ),
  );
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

export function webTable(name: string): string {
  return new WebDecoder(name).decode(ALL_BYTES);
}

// These give the text of each sequence of bytes, or "" where there is none.

export function iconvLiteTexts(name: string, codes: number[][]): string[] {
  return codes.map((bytes) => iconv.decode(Buffer.from(bytes), name))
    .map((text) => text.includes("\ufffd") ? "" : text);
}

export function pythonTexts(module: string, codes: number[][]): string[] {
  const script = `
import json, sys
texts = [bytes(code).decode("${module}", "replace") for code in json.load(sys.stdin)]
print(json.dumps(["" if "\\ufffd" in text else text for text in texts]))`;
  return JSON.parse(python(script, JSON.stringify(codes)));
}

/** From glibc's list of an encoding's codes, which Debian has in `locales`. */
export function glibcTexts(charmap: string, codes: number[][]): string[] {
  const file = readFileSync(`/usr/share/i18n/charmaps/${charmap}.gz`);
  const lines = gunzipSync(file).toString()
    .matchAll(/^(?:%IRREVERSIBLE%)?<U(\w+)>\s+(\S+)/gm);
  const texts = new Map(Array.from(lines, ([, codePoint, bytes]) => [
    bytes.replaceAll("/x", ""),
    String.fromCodePoint(parseInt(codePoint, 16)),
  ]));
  return codes.map((code) =>
    texts.get(Buffer.from(code).toString("hex")) ?? ""
  );
}
