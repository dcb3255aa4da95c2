import { type BigIntStats, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { toBytes } from "../converters/to_bytes.ts";
import { fileError } from "./_file_error.ts";
import { statOf, systemPath } from "./_paths.ts";
import { replaceFile } from "./_replace_file.ts";

/** What is at a path, if anything. */
export function lookAt(path: string): BigIntStats | undefined {
  try {
    return statOf(path);
  } catch (error) {
    throw fileError(`read ${path}`, error);
  }
}

/** UTF-8 in every locale. A comment's bad bytes go out as they came in. */
export function catalogBytes(text: string): Uint8Array {
  return toBytes(text, { errors: "surrogateescape" });
}

/** Replaces the file that was `before`, or makes it and its folders. */
export function saveCatalog(
  path: string,
  text: string,
  before: BigIntStats | undefined,
): Promise<void> {
  try {
    if (!before && !statOf(dirname(path))) {
      mkdirSync(systemPath(dirname(path)), { recursive: true });
    }
  } catch (error) {
    throw fileError(`write ${path}`, error);
  }
  return replaceFile(path, [catalogBytes(text)], { before });
}
