// Runs one benchmark file on a runtime, and gives what `deno bench --json` does.

import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import tools from "../../_tools/deno.json" with { type: "json" };
import {
  installRuntime,
  ROOT,
  succeed,
  tarballProject,
  TSC,
} from "../package/_project.ts";

export const RUNTIMES = ["deno", "node@20", "node@latest", "bun@latest"];

const HEAP_CAP = "--max-old-space-size=1024";
const BENCH = join(ROOT, "tests/bench");

/** The development packages that the benchmarks import, as npm names them. */
function peers() {
  const source = fs.readdirSync(BENCH)
    .map((name) => fs.readFileSync(join(BENCH, name), "utf8")).join("");
  return Object.entries(tools.imports)
    .filter(([name, to]) =>
      to.startsWith("npm:") && source.includes(`"${name}`)
    )
    .map(([, to]) => to.slice("npm:".length));
}

let project;

/** The npm form, installed beside its peers and the benchmarks as JavaScript. */
function npmForm() {
  if (project) return project;
  project = fs.mkdtempSync(join(tmpdir(), "kitchen-"));
  process.on("exit", () => fs.rmSync(project, { recursive: true }));
  tarballProject(project, ["typescript", "fast-check@4", ...peers()]);
  fs.cpSync(join(ROOT, "tests"), join(project, "tests"), { recursive: true });
  succeed(project, [
    ...TSC,
    ...["--noCheck", "--rewriteRelativeImportExtensions"],
    ...fs.readdirSync(BENCH).filter((name) => name.endsWith("_bench.ts"))
      .map((name) => `tests/bench/${name}`),
  ]);
  return project;
}

/** Installs a runtime if need be. Gives its version, and what runs a file. */
export function prepare(name: string) {
  const isDeno = name === "deno";
  const cwd = isDeno ? ROOT : npmForm();
  const program = isDeno ? process.execPath : installRuntime(cwd, name);
  const flags = isDeno
    ? "bench -Aq --no-check --json -c _tools/deno.json".split(" ")
      .concat(`--v8-flags=${HEAP_CAP}`)
    : name.startsWith("node")
    ? [HEAP_CAP]
    : [];
  const command = [program, join(cwd, "node_modules/.bin/kitchen")];
  const env = isDeno ? {} : { KITCHEN_COMMAND: JSON.stringify(command) };
  return {
    version: succeed(cwd, [program, "--version"]).match(/\d+\.\d+\.\d+/)[0],
    run(file) {
      const path = `tests/bench/${isDeno ? file : file.replace(/ts$/, "js")}`;
      const output = succeed(cwd, [program, ...flags, path], { env });
      return JSON.parse(output).benches;
    },
  };
}
