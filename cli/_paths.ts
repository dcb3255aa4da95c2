// File names as the system sees them. In a string, a byte of a name that is not
// UTF-8 is a lone surrogate, as under `surrogateescape`.

import type { Buffer } from "node:buffer";
import * as fs from "node:fs";
import { isAbsolute, sep, win32 } from "node:path";
import process from "node:process";
import { asBuffer } from "../_internal/bytes.ts";
import { errorCode, IS_DENO } from "../_internal/runtime.ts";
import { Decoder } from "../_codecs/decoder.ts";
import { Encoder } from "../_codecs/encoder.ts";

export const IS_WINDOWS: boolean = process.platform === "win32";

const NAMES_ARE_BYTES = !IS_WINDOWS && process.platform !== "darwin";
const ESCAPING = { errors: "surrogateescape" } as const;
const ESCAPED_BYTE = /[\udc80-\udcff]/u;
const AS_BYTES = { encoding: "buffer" } as const;
/** Deno gives only strings, with U+FFFD for such a byte. */
const GIVES_BYTES = NAMES_ARE_BYTES && !IS_DENO;

let argumentsAreExact = GIVES_BYTES;

function decodeName(bytes: Uint8Array): string {
  return new Decoder(ESCAPING).decode(bytes, true);
}

/** As in `node:path`, which on Bun puts U+FFFD for a lone surrogate. */
export function dirname(path: string): string {
  if (IS_WINDOWS) return win32.dirname(path);
  return path.replace(/\/*[^/]+\/*$/, "") || (path[0] === "/" ? "/" : ".");
}

/** As in `node:path`, for the same reason. */
export function basename(path: string): string {
  if (IS_WINDOWS) return win32.basename(path);
  return /([^/]+)\/*$/.exec(path)?.[1] ?? "";
}

/** The command's arguments, with the bytes that the runtime replaced put back. */
export function commandLine(): string[] {
  const args = process.argv.slice(2);
  if (!GIVES_BYTES || !args.some((arg) => arg.includes("\ufffd"))) return args;
  let exact: string[] = [];
  try {
    exact = decodeName(fs.readFileSync("/proc/self/cmdline")).split("\0")
      .slice(-args.length - 1, -1);
  } catch {
    // Only Linux has that file.
  }
  const ascii = (list: string[]) => list.join("\0").replace(/[^\0-~]/g, "");
  argumentsAreExact = ascii(exact) === ascii(args);
  return argumentsAreExact ? exact : args;
}

/** Refuses a name in which U+FFFD may stand for a byte that was lost. */
function assertExact(path: string): void {
  const end = path.lastIndexOf("\ufffd");
  if (end < 0 || argumentsAreExact || !NAMES_ARE_BYTES) return;
  const slash = path.indexOf("/", end);
  const doubtful = slash < 0 ? path : path.slice(0, slash);
  if (fs.lstatSync(doubtful, { throwIfNoEntry: false })) return;
  throw new Error(
    "the name is not UTF-8, and this runtime cannot pass it on; " +
      "rename the file, or run kitchen with Node or Bun on Linux",
  );
}

/** Deno cancels `link/..` as text, where the system first follows the link. */
function followParents(path: string): string {
  const [first, ...rest] = path.split(/(?<=\/)\.\.(?=\/|$)/);
  return rest.reduce(
    (before, after) =>
      // A leading `../..` has no link in it, and may be beyond --allow-read.
      /^(\.{0,2}\/)+$/.test(before)
        ? `${before}..${after}`
        : dirname(fs.realpathSync.native(before)) + after,
    first,
  );
}

/** What to give `node:fs` so that the system gets `path`. */
export function systemPath(path: string): string | Buffer {
  assertExact(path);
  if (IS_DENO && !IS_WINDOWS) return followParents(path);
  if (!GIVES_BYTES || !ESCAPED_BYTE.test(path)) return path;
  return asBuffer(new Encoder(ESCAPING).encode(path, true));
}

/** `name` in `folder`. Unlike `join`, this leaves `link/..` to the system. */
export function inFolder(folder: string, name: string): string {
  const needsSeparator = IS_WINDOWS ? /[^\\/:]$/ : /[^/]$/;
  return needsSeparator.test(folder) ? folder + sep + name : folder + name;
}

/** The names in a folder, sorted. */
export function listFolder(folder: string): string[] {
  const path = systemPath(folder);
  return (GIVES_BYTES
    ? fs.readdirSync(path, AS_BYTES).map(decodeName)
    : fs.readdirSync(path)).sort();
}

/** What is at the end of a path's links, if anything. */
export function statOf(path: string): fs.BigIntStats | undefined {
  return fs.statSync(systemPath(path), { bigint: true, throwIfNoEntry: false });
}

/** What is at a path itself, if anything. */
export function lstatOf(path: string): fs.BigIntStats | undefined {
  return fs.lstatSync(systemPath(path), {
    bigint: true,
    throwIfNoEntry: false,
  });
}

function linkTarget(link: string): string {
  const path = systemPath(link);
  return GIVES_BYTES
    ? decodeName(fs.readlinkSync(path, AS_BYTES))
    : fs.readlinkSync(path);
}

/** Where the system takes a path, also to a file that is yet to be made. */
export function realPath(path: string): string {
  try {
    return GIVES_BYTES
      ? decodeName(fs.realpathSync.native(systemPath(path), AS_BYTES))
      : fs.realpathSync.native(systemPath(path));
  } catch (error) {
    // Some drives of Windows cannot name their files' final paths.
    if (IS_WINDOWS && statOf(path)) return fs.realpathSync(path);
    const isName = /[^/.]\.*$/.test(path) && dirname(path) !== path;
    if (errorCode(error) !== "ENOENT" || !isName) throw error;
  }
  const folder = realPath(dirname(path));
  if (!lstatOf(path)?.isSymbolicLink()) return inFolder(folder, basename(path));
  const target = linkTarget(path);
  return realPath(isAbsolute(target) ? target : inFolder(folder, target));
}

/** Whether both are one file, under any names. */
export function isSameFile(a?: fs.BigIntStats, b?: fs.BigIntStats): boolean {
  return !!a?.ino && a.ino === b?.ino && a.dev === b.dev;
}
