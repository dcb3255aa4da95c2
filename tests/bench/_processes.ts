// For rows that time a whole process.

import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";

/** Runs a command with its output thrown away. */
export function running(program, ...args) {
  return () => {
    const { status, stderr, error } = spawnSync(program, args, {
      stdio: ["ignore", "ignore", "pipe"],
    });
    if (status !== 0) throw error ?? new Error(`${program}: ${stderr}`);
  };
}

// Node and Bun find packages only from inside the project.
const dir = mkdtempSync(join(globalThis.Deno ? tmpdir() : ".", "kitchen-"));
process.on("exit", () => rmSync(dir, { recursive: true }));

/** A file that lasts until the benchmarks end. */
export function temporaryFile(name, content) {
  const path = join(dir, name);
  writeFileSync(path, content);
  return path;
}
