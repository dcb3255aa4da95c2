import * as fs from "node:fs";
import { KitchenError } from "../_internal/kitchen_error.ts";
import { fileError } from "./_file_error.ts";
import { type Chunks, readBytes } from "./_input.ts";
import {
  copyRights,
  install,
  isUntouched,
  link,
  mayHaveAccessList,
  rename,
  syncFolder,
  withFile,
  withoutGroupRights,
} from "./_install.ts";
import { dirname, lstatOf, realPath, statOf, systemPath } from "./_paths.ts";
import { hearSignals, onSignal } from "./_signals.ts";
import { discard, temporaryBeside } from "./_temporary.ts";
import { unlessSame } from "./_compare.ts";
import { writeAll } from "./_write_all.ts";

export interface ReplaceOptions {
  /** The file as it was before it was read to make the chunks. */
  before?: fs.BigIntStats;
  /** Whether the old content is kept, as NAME.bak. */
  backup?: boolean;
  /** The most that a new file allows. */
  mode?: number;
  /** Whether running the command again would make the same chunks. */
  isRedoable?: boolean;
}

function attempt<T>(path: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw fileError(`write ${path}`, error);
  }
}

async function fill(
  path: string,
  fd: number,
  chunks: Chunks,
  finish?: (fd: number) => void,
): Promise<void> {
  try {
    for await (const chunk of chunks) {
      attempt(path, () => writeAll(fd, chunk));
      await hearSignals();
    }
    attempt(path, () => finish?.(fd));
  } finally {
    attempt(path, () => fs.closeSync(fd));
  }
}

/** Runs `use` with the name of a hidden file that holds `chunks` on the disk. */
async function withTemporary(
  path: string,
  temporary: string,
  content: { chunks: Chunks; mode: number; finish(fd: number): void },
  use: () => void | Promise<void>,
): Promise<void> {
  const cancel = onSignal(() => discard(temporary));
  try {
    const fd = attempt(
      path,
      () => fs.openSync(systemPath(temporary), "wx", content.mode),
    );
    await fill(path, fd, content.chunks, () => {
      content.finish(fd);
      fs.fsyncSync(fd);
    });
    await use();
  } finally {
    cancel();
    discard(temporary);
  }
}

/** Throws if another program has changed a file since it was `before`. */
export function assertUnchanged(path: string, before?: fs.BigIntStats): void {
  const now = attempt(path, () => statOf(path));
  if (isUntouched(before, now) && before?.ctimeNs === now?.ctimeNs) return;
  throw new KitchenError(`${path}: not replaced: it changed while converting`);
}

/** Whether a backup is yet to be made. It throws if an older one is in the way. */
async function needsBackup(path: string, backup: string): Promise<boolean> {
  const older = attempt(backup, () => lstatOf(backup));
  if (!older) return true;
  if (older.isFile() && !await unlessSame(backup, readBytes(path))) {
    return false;
  }
  throw new KitchenError(
    `${path}: not replaced: the older backup ${backup} is in the way; ` +
      "move it, or leave out --backup",
  );
}

async function backUp(path: string, old: fs.BigIntStats): Promise<void> {
  const backup = `${path}.bak`;
  if (!await needsBackup(path, backup)) return;
  const temporary = temporaryBeside(backup, true);
  function finish(fd: number): void {
    const mode = Number(old.mode);
    const isPlain = !mayHaveAccessList(mode, realPath(path), temporary);
    copyRights(old, fd, isPlain ? mode : withoutGroupRights(mode));
    fs.futimesSync(fd, old.atime, old.mtime);
  }
  const content = { chunks: readBytes(path), mode: 0o600, finish };
  await withTemporary(backup, temporary, content, () => {
    assertUnchanged(path, old);
    attempt(backup, () => {
      // Unlike a rename, a link cannot take the place of another file.
      if (!link(temporary, backup)) {
        if (lstatOf(backup)) throw new Error("it exists already");
        rename(temporary, backup);
      }
      syncFolder(dirname(backup));
    });
  });
}

/** Throws what `replaceFile` would, as far as that is known without writing. */
export async function assertReplaceable(
  path: string,
  { backup }: ReplaceOptions,
): Promise<void> {
  if (!attempt(path, () => statOf(path))?.isFile()) return;
  // Renaming needs no right to the file itself, but a read-only one is meant so.
  attempt(path, () => withFile(path, "r+", () => {}));
  if (backup) await needsBackup(path, `${path}.bak`);
}

/**
 * Writes beside `path` and renames over it, so that after an error or a kill
 * the file is whole. A device or a pipe is written to directly.
 */
export async function replaceFile(
  path: string,
  chunks: Chunks,
  options: ReplaceOptions = {},
): Promise<void> {
  const old = options.before ?? attempt(path, () => statOf(path));
  if (old && !old.isFile()) {
    const fd = attempt(path, () => fs.openSync(systemPath(path), "w"));
    return fill(path, fd, chunks);
  }
  await assertReplaceable(path, options);
  const target = attempt(path, () => realPath(path));
  const temporary = temporaryBeside(target, options.isRedoable ?? false);
  await withTemporary(path, temporary, {
    chunks,
    mode: old ? 0o600 : options.mode ?? 0o666,
    finish: (fd) => old && copyRights(old, fd),
  }, async () => {
    if (old && options.backup) await backUp(path, old);
    assertUnchanged(path, old);
    attempt(
      path,
      () => old ? install(temporary, target, old) : rename(temporary, target),
    );
  });
}
