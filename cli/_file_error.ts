import { KitchenError } from "../_internal/kitchen_error.ts";
import { errorCode } from "../_internal/runtime.ts";

const CAUSES: Readonly<Record<string, string>> = {
  EACCES: "permission denied",
  EBUSY: "another program is using it",
  EDQUOT: "the disk quota is used up",
  EEXIST: "a file is in the way",
  EFBIG: "the file is too large",
  EISDIR: "it is a directory",
  ELOOP: "too many symbolic links",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "no such file or directory",
  ENOSPC: "no space left on the device",
  ENOTDIR: "a part of the path is not a directory",
  EPERM: "operation not permitted",
  EROFS: "read-only file system",
};

/** A system error in the same plain words on every runtime. */
export function fileError(action: string, cause: unknown): KitchenError {
  if (cause instanceof KitchenError) return cause;
  const state = CAUSES[errorCode(cause) ?? ""] ?? (cause as Error).message;
  return new KitchenError(`Cannot ${action}: ${state}`, { cause });
}
