// Builds dist/, which package.json exports: `deno pack`'s output and a command.

import { execFileSync } from "node:child_process";
import {
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import manifest from "../../package.json" with { type: "json" };

const TARBALL = "dist/package.tgz";
const COMMAND = '#!/usr/bin/env node\nimport "./command/main.js";\n';
/** Importing the command runs it, so bundlers must keep that directory whole. */
const COMMAND_MANIFEST = '{ "type": "module", "sideEffects": true }\n';
/** For users whose `lib` lacks `await using`. JSR bans this line in source. */
const DISPOSABLE = '/// <reference lib="esnext.disposable" />\n';

rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
execFileSync(
  Deno.execPath(),
  ["pack", "--allow-dirty", "--no-source-maps", "--output", TARBALL],
  // It warns of each private module, which needs no types. A failure shows all.
  { stdio: "pipe" },
);
execFileSync("tar", ["-xzf", TARBALL, "-C", "dist", "--strip-components=1"]);
// npm takes these from the root.
for (
  const name of ["package.tgz", "package.json", "LICENSE", "README.md", "docs"]
) {
  rmSync(`dist/${name}`, { recursive: true, force: true });
}
// Node takes about a millisecond to load a module, so the command gets few.
execFileSync(Deno.execPath(), [
  ...["bundle", "--quiet", "--no-config", "--code-splitting"],
  ...Object.keys(manifest.dependencies).flatMap((
    name,
  ) => [`--external=${name}`, `--external=${name}/*`]),
  ...["--outdir", "dist/command", "dist/cli/main.js"],
], { stdio: "inherit" });
writeFileSync("dist/kitchen.js", COMMAND, { mode: 0o755 });
writeFileSync("dist/cli/package.json", COMMAND_MANIFEST);
for (const name of readdirSync("dist", { recursive: true, encoding: "utf8" })) {
  if (!name.endsWith(".d.ts")) continue;
  const types = readFileSync(`dist/${name}`, "utf8");
  if (/asyncDispos/i.test(types)) {
    writeFileSync(`dist/${name}`, DISPOSABLE + types);
  }
}
