import { CatalogError } from "./errors.ts";

const ACTION = "Cannot read catalog";

/** The error for a fault in a catalog's content. */
export function damaged(state: string, line?: number): CatalogError {
  const place = line === undefined ? "" : `line ${line}: `;
  return new CatalogError(`${ACTION}: ${place}${state}`, { line });
}

/** What {@linkcode damaged} was told, without the action and the line. */
export function faultOf(error: CatalogError): string {
  return error.message.replace(`${ACTION}: `, "").replace(/^line \d+: /, "");
}

/** An error from reading or parsing the file at `path`, with its name added. */
export function inFile(path: string, cause: Error): CatalogError {
  const state = cause.message.replace(`${ACTION}: `, "");
  const line = cause instanceof CatalogError ? cause.line : undefined;
  return new CatalogError(`${ACTION} ${path}: ${state}`, { line, path, cause });
}
