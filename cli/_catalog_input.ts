// What the commands that check a catalog share.

import { concatBytes } from "../_internal/bytes.ts";
import type { CatalogProblem } from "../catalogs/inspect_catalog.ts";
import { inFile } from "../i18n/damaged.ts";
import { CatalogError } from "../i18n/errors.ts";
import { displayName, readBytes } from "./_input.ts";

/** A catalog is parsed whole, since its header may stand anywhere. */
export async function readCatalog(path: string): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  for await (const chunk of readBytes(path)) chunks.push(chunk);
  return concatBytes(chunks);
}

/** Runs `parse` on a file's bytes, and names the file in a `CatalogError`. */
export async function parseCatalog<T>(
  path: string,
  parse: (bytes: Uint8Array) => T,
): Promise<T> {
  const bytes = await readCatalog(path);
  try {
    return parse(bytes);
  } catch (error) {
    throw error instanceof CatalogError
      ? inFile(displayName(path), error)
      : error;
  }
}

/** `file:line: message`, as editors and CI logs read it. */
export function problemLine(
  path: string,
  { line, severity, message }: CatalogProblem,
): string {
  const label = severity === "warning" ? "warning: " : "";
  return `${displayName(path)}:${line}: ${label}${message}`;
}
