import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import process from "node:process";
import { setTimeout } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { runSync } from "../_run.ts";

/** The command under test: the source, or the JSON array in KITCHEN_COMMAND. */
export const KITCHEN: string[] = process.env.KITCHEN_COMMAND
  ? JSON.parse(process.env.KITCHEN_COMMAND)
  : [
    process.execPath,
    "run",
    "--quiet",
    "--allow-read",
    "--allow-write",
    "--allow-env",
    fileURLToPath(new URL("../../cli/main.ts", import.meta.url)),
  ];

/** Runs `kitchen` in a UTF-8 locale; `bytes` is standard output undecoded. */
export function kitchen(args: string[], options = {}) {
  const result = runSync([...KITCHEN, ...args], options);
  return {
    status: result.status,
    bytes: new Uint8Array(result.stdout),
    stdout: result.stdout.toString(),
    stderr: result.stderr.toString(),
  };
}

/** Starts `kitchen`, after the words of `before`; `ended` gives its outcome. */
export function start(args: string[], { before = [], ...options } = {}) {
  const [program, ...rest] = [...before, ...KITCHEN, ...args];
  const env = { ...process.env, LC_ALL: "C.UTF-8" };
  const child = spawn(program, rest, { env, ...options });
  const seen = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) {
    child[name]?.setEncoding("utf8").on("data", (text) => seen[name] += text);
  }
  // It may refuse before it has read all of its input.
  child.stdin?.on("error", () => {});
  const ended = once(child, "close")
    .then(([status, signal]) => ({ status, signal, ...seen }));
  return { child, seen, ended };
}

/** Waits for a condition, and fails if it has not come in a minute. */
export async function until(condition) {
  for (const end = Date.now() + 60_000; !condition(); await setTimeout(2)) {
    assert.ok(Date.now() < end, `never true: ${condition}`);
  }
}

/** Runs a shell script in which `"$@"` is the command. */
export function script(text: string, options = {}) {
  const result = runSync(["bash", "-c", text, "bash", ...KITCHEN], options);
  return {
    status: result.status,
    stdout: result.stdout.toString(),
    stderr: result.stderr.toString(),
  };
}

/** Whether the command under test runs on Deno. */
export const ON_DENO = KITCHEN[1] === "run";
