import assert from "node:assert/strict";
import { cpSync, mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { runSync } from "../_run.ts";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));

/** The standard output of a command that must succeed. */
export function succeed(cwd: string, command: string[], options = {}) {
  const { status, stdout, stderr } = runSync(command, { cwd, ...options });
  assert.equal(status, 0, `${command.join(" ")}\n${stdout}\n${stderr}`);
  return stdout.toString();
}

/** A new npm project in `dir`, with `packages` installed. */
export function npmProject(dir: string, packages: string[]) {
  mkdirSync(dir, { recursive: true });
  writeFileSync(join(dir, "package.json"), '{ "type": "module" }');
  succeed(dir, ["npm", "install", "--no-audit", "--no-fund", ...packages]);
  return dir;
}

/** A new project in `dir` with the checkout's tarball and `packages` installed. */
export function tarballProject(dir: string, packages: string[] = []) {
  mkdirSync(dir, { recursive: true });
  succeed(ROOT, ["npm", "pack", "--pack-destination", dir]);
  const tarball = readdirSync(dir).find((name) => name.endsWith(".tgz"));
  return npmProject(dir, [join(dir, tarball), ...packages]);
}

/** Installs a runtime such as `bun@latest` in `dir`, and gives its program. */
export function installRuntime(dir: string, name: string) {
  const project = npmProject(join(dir, name), [name]);
  return join(project, "node_modules/.bin", name.split("@")[0]);
}

/** What `compileTests` and `TSC` need in a project. */
export const TEST_TOOLS = ["fast-check@4", "typescript", "@types/node@20"];
export const TSC = [
  ...["node", "node_modules/typescript/bin/tsc"],
  ...["--module", "nodenext", "--target", "es2022"],
];

/**
 * Copies into `project`, as JavaScript, the tests that need neither Deno nor an
 * outside program. Gives their paths, such as `./tests/cli/xml_test.js`.
 */
export function compileTests(project: string) {
  const portable = readdirSync(join(ROOT, "tests"), { recursive: true })
    .filter((path) =>
      path.endsWith(".ts") &&
      !/^(oracles|bench|package)\/|_deno_test/.test(path)
    )
    .map((path) => `./tests/${path}`);
  cpSync(join(ROOT, "tests"), join(project, "tests"), { recursive: true });
  succeed(project, [
    ...TSC,
    ...["--types", "node", "--noCheck", "--rewriteRelativeImportExtensions"],
    ...portable,
  ]);
  return portable.filter((path) => path.endsWith("_test.ts"))
    .map((path) => path.replace(/ts$/, "js"));
}
