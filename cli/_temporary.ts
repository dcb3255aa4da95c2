// The hidden files that stand beside a file while it is replaced.

import * as fs from "node:fs";
import { dirname, inFolder, systemPath } from "./_paths.ts";

/** Whether a name is one that `temporaryBeside` or `keptName` gives. */
export function isTemporary(name: string): boolean {
  return /^\.kitchen-([\da-f-]{36}(\.new)?|\d+(-\d+){3}\.old)$/.test(name);
}

/** A new name. With `isRedoable`, a later run may remove the file. */
export function temporaryBeside(path: string, isRedoable: boolean): string {
  const name = `.kitchen-${crypto.randomUUID()}${isRedoable ? ".new" : ""}`;
  return inFolder(dirname(path), name);
}

/** The name of an old file for as long as `standIn` has taken its place. */
export function keptName(standIn: fs.BigIntStats, oldSize: bigint): string {
  const { ino, mtimeMs, size } = standIn;
  return `.kitchen-${ino}-${mtimeMs}-${size}-${oldSize}.old`;
}

/** The only sizes that this command gives the file with a `keptName`. */
export function keptSizes(path: string): [fresh: bigint, old: bigint] {
  const [, fresh, old] = /(\d+)-(\d+)\.old$/.exec(path)!;
  return [BigInt(fresh), BigInt(old)];
}

/** Removes a temporary file, if that can be done. */
export function discard(path: string): void {
  try {
    fs.unlinkSync(systemPath(path));
  } catch {
    // It is gone already, or the error that left it matters more.
  }
}
