// Puts new content under a file's name, with no change to who may use it.
//
// A new file would lack the old one's owner, access list and attributes, which
// no runtime can read or copy. So the new file only stands in, while the old one
// is rewritten under a hidden name and then renamed back. At every moment the
// name has whole content, old or new.

import * as fs from "node:fs";
import { builtin, IS_DENO } from "../_internal/runtime.ts";
import {
  dirname,
  inFolder,
  IS_WINDOWS,
  listFolder,
  lstatOf,
  statOf,
  systemPath,
} from "./_paths.ts";
import { discard, keptName, keptSizes } from "./_temporary.ts";
import { writeAll } from "./_write_all.ts";

const COPY_BYTES = 1 << 20;
const GROUP_BITS = 0o070;
const STICKY = 0o1000;

/** Runs `use` on an open file. */
export function withFile<T>(
  path: string,
  flags: string,
  use: (fd: number) => T,
): T {
  const fd = fs.openSync(systemPath(path), flags);
  try {
    return use(fd);
  } finally {
    fs.closeSync(fd);
  }
}

/** Whether a program can be started without a permission prompt or refusal. */
function mayRun(command: string): boolean {
  return !IS_DENO ||
    Deno.permissions.querySync({ name: "run", command }).state === "granted";
}

function succeeds(step: () => void): boolean {
  try {
    step();
    return true;
  } catch {
    return false;
  }
}

/** Whether nothing has written to a file, or replaced it, between two looks. */
export function isUntouched(
  before?: fs.BigIntStats,
  after?: fs.BigIntStats,
): boolean {
  return (["dev", "ino", "size", "mtimeNs"] as const)
    .every((field) => before?.[field] === after?.[field]);
}

/** A mode in which the group may do no more than everyone. */
export function withoutGroupRights(mode: number): number {
  return mode & (~GROUP_BITS | mode << 3);
}

/**
 * Whether an access list may give rights that the mode does not show. The mode's
 * group bits are then the most that the list gives anyone.
 */
export function mayHaveAccessList(mode: number, ...paths: string[]): boolean {
  if (IS_WINDOWS || withoutGroupRights(mode) === mode) return false;
  if (!mayRun("ls")) return true;
  const { status, stdout } = builtin("node:child_process")
    .spawnSync("ls", ["-ldnq", "--", ...paths], { encoding: "utf8" });
  return status !== 0 || /^\S{10}\+/m.test(stdout);
}

/** Gives a new file the owner, group and mode of another, as far as allowed. */
export function copyRights(
  from: fs.BigIntStats,
  fd: number,
  mode: number = Number(from.mode),
): void {
  // There a file has its folder's rights, and Deno has no `fchown`.
  if (IS_WINDOWS) return;
  const [uid, gid] = [Number(from.uid), Number(from.gid)];
  // Only root may give a file away, but a member may give it to a group.
  const hasOwner = succeeds(() => fs.fchownSync(fd, uid, gid));
  const hasGroup = hasOwner ||
    succeeds(() => fs.fchownSync(fd, fs.fstatSync(fd).uid, gid));
  const allowed = hasGroup ? mode : withoutGroupRights(mode);
  // A disk with one mode for all files refuses; `install` checks the outcome.
  succeeds(() => fs.fchmodSync(fd, allowed & (hasOwner ? 0o7777 : 0o777)));
}

/** Makes the renames in a folder outlast a power cut, where the system can. */
export function syncFolder(folder: string): void {
  if (!IS_WINDOWS) succeeds(() => withFile(folder, "r", fs.fsyncSync));
}

export function rename(from: string, to: string): void {
  fs.renameSync(systemPath(from), systemPath(to));
}

/** Gives a file a second name, unless that is taken or the disk has no links. */
export function link(from: string, to: string): boolean {
  return succeeds(() => fs.linkSync(systemPath(from), systemPath(to)));
}

/** Rewrites the old file from its stand-in, and gives it its name again. */
function handBack(kept: string, target: string, standIn: fs.BigIntStats): void {
  const mode = Number(statOf(kept)!.mode);
  const buffer = new Uint8Array(Math.min(COPY_BYTES, Number(standIn.size)));
  const isStandingIn = (): boolean => isUntouched(standIn, statOf(target));
  withFile(target, "r", (from) => {
    if (!isStandingIn()) return;
    withFile(kept, "r+", (to) => {
      // With its size set first, what a logger appends from now on is kept.
      fs.ftruncateSync(to, Number(standIn.size));
      for (let length; (length = fs.readSync(from, buffer));) {
        writeAll(to, buffer.subarray(0, length));
      }
      // Writing clears the set-user and set-group bits.
      if (mode & 0o6000) succeeds(() => fs.fchmodSync(to, mode & 0o7777));
      fs.fsyncSync(to);
    });
  });
  // What someone has written to the stand-in since is newer, and stays.
  if (isStandingIn()) rename(kept, target);
}

/** Refuses to rename `fresh` over a file if that would change its rights. */
function assertSameRights(fresh: string, target: string): void {
  const [now, old] = [statOf(fresh)!, statOf(target)!];
  const mode = Number(old.mode);
  const hasLinks = old.nlink > 1;
  const loss = now.uid !== old.uid || now.gid !== old.gid
    ? "its owner or group would change"
    : now.mode !== old.mode
    ? "its mode would change"
    : hasLinks && mayHaveAccessList(mode, target, fresh)
    ? mayRun("ls")
      ? "its access list would be lost"
      : "only --allow-run=ls can show that no access list would be lost"
    : undefined;
  if (!loss) return;
  const cause = hasLinks ? "it has other hard links, and " : "";
  throw new Error(`${cause}${loss}; write to a new file instead`);
}

/** In a sticky folder such as /tmp, others' files cannot be renamed or removed. */
function isHeldByFolder(target: string, old: fs.BigIntStats, uid: bigint) {
  if (uid === old.uid) return false;
  const folder = statOf(dirname(target))!;
  return (Number(folder.mode) & STICKY) !== 0 && folder.uid !== uid;
}

/** Replaces the file `target`, which is `old`, with the content of `fresh`. */
export function install(
  fresh: string,
  target: string,
  old: fs.BigIntStats,
): void {
  const standIn = statOf(fresh)!;
  const kept = inFolder(dirname(target), keptName(standIn, old.size));
  // Another hard link, as in a snapshot, must keep the old content.
  const canKeep = old.nlink <= 1 && !isHeldByFolder(target, old, standIn.uid);
  if (!canKeep || !link(target, kept)) {
    assertSameRights(fresh, target);
    return rename(fresh, target);
  }
  try {
    rename(fresh, target);
  } catch (error) {
    discard(kept);
    throw error;
  }
  syncFolder(dirname(target));
  if (!isUntouched(old, statOf(kept))) {
    rename(kept, target);
    throw new Error("it changed while converting");
  }
  try {
    handBack(kept, target, standIn);
  } catch (cause) {
    throw new Error(
      "it has its new content, but may have lost its owner or access list " +
        `(${(cause as Error).message})`,
      { cause },
    );
  } finally {
    discard(kept);
  }
}

/** Finishes or removes a temporary file that a run killed before `time` left. */
export function recover(path: string, time: number): void {
  const left = lstatOf(path);
  if (!left?.isFile() || !/\.(new|old)$/.test(path)) return;
  if (left.mtimeMs > time) return;
  if (path.endsWith(".old") && left.nlink <= 1) {
    const sizes = keptSizes(path);
    // A program that had the file open, such as a logger, writes to this one.
    if (!sizes.includes(left.size)) {
      throw new Error(
        "it is the old copy of a file, and another program has written to it " +
          "since; save what you need from it, and remove it",
      );
    }
    const folder = dirname(path);
    for (const name of listFolder(folder)) {
      const target = inFolder(folder, name);
      const standIn = lstatOf(target);
      // A file that someone else has put there must not be given the content.
      const isItsStandIn = standIn?.isFile() &&
        path.endsWith(keptName(standIn, sizes[1])) &&
        standIn.uid === left.uid && standIn.gid === left.gid;
      if (isItsStandIn) handBack(path, target, standIn!);
    }
  }
  discard(path);
}
