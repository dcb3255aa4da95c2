// The rules of docs/architecture.md for who may import what, types included.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path/posix";
import { test } from "node:test";
import deno from "../deno.json" with { type: "json" };

const ROOT = new URL("../", import.meta.url);

/** Each directory may import those before it in a chain. */
const ENGINES = ["_internal", "_codecs", "_detector", "converters", "display"];
const CHAINS = [
  [...ENGINES, "i18n", "catalogs", "cli"],
  [...ENGINES, "compat", "dialog"],
  ...["iterutils", "collections", "versioning"].map((m) => ["_internal", m]),
];

const filesOf = (dir) =>
  readdirSync(new URL(dir, ROOT), { recursive: true })
    .filter((name) => name.endsWith(".ts")).map((name) => `${dir}/${name}`);

function importsOf(file) {
  const code = readFileSync(new URL(file, ROOT), "utf8")
    .replace(/^\s*\/\*[^]*?\*\//gm, "");
  return [...code.matchAll(/\b(?:from|import)\s*\(?\s*"(\.\.?\/[^"]+)"/g)]
    .map(([, path]) => join(dirname(file), path));
}

const directories = deno.publish.include.filter((name) =>
  !/\.|^(LICENSE|docs)$/.test(name)
);
const source = directories.flatMap(filesOf);
const graph = new Map(
  [...source, ...filesOf("_tools")].map((file) => [file, importsOf(file)]),
);

function importsWhere(files, isWrong) {
  const all = files.flatMap((file) => graph.get(file).map((to) => [file, to]));
  assert.ok(all.length > source.length);
  return all.filter(([from, to]) =>
    dirname(from) !== dirname(to) && isWrong(from, to)
  );
}

test("every published directory is flat, and has its place in the order", () => {
  assert.deepEqual(source.filter((file) => file.split("/").length > 2), []);
  assert.deepEqual(new Set(directories), new Set(CHAINS.flat()));
});

test("no file imports a private file of another directory", () => {
  assert.deepEqual(
    importsWhere([...graph.keys()], (_, to) => basename(to).startsWith("_")),
    [],
  );
});

test("imports between directories point one way", () => {
  const mayImport = (from, to) =>
    to === "version.ts" ||
    CHAINS.some((chain) =>
      chain.slice(0, chain.indexOf(dirname(from)) + 1).includes(dirname(to))
    );
  assert.deepEqual(importsWhere(source, (a, b) => !mayImport(a, b)), []);
});

test("no files import each other in a circle", () => {
  const circles = [], done = new Set();
  function visit(file, path) {
    if (path.includes(file)) circles.push(path.slice(path.indexOf(file)));
    else if (!done.has(file)) {
      for (const next of graph.get(file) ?? []) visit(next, [...path, file]);
      done.add(file);
    }
  }
  for (const file of graph.keys()) visit(file, []);
  assert.deepEqual(circles, []);
});
