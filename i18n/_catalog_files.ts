import { assertString, describe, wrongType } from "../_internal/arguments.ts";
import {
  builtin,
  isNotCapable,
  mayRead,
  readFileIfExists,
} from "../_internal/runtime.ts";
import { directoryNames } from "./locale_name.ts";
import { userLanguages } from "./_user_languages.ts";
import { CatalogError } from "./errors.ts";
import type { CatalogSearchOptions } from "./types.ts";

const ACTION = "find catalogs";
const SYSTEM_DIRECTORY = "/usr/share/locale";

/** Where a search looks. */
export interface SearchPlan {
  directories: string[];
  languages: string[];
  /** Each catalog's path without its extension, best first. */
  stems: string[];
}

function listOf(value: unknown, option: string): unknown[] {
  if (typeof value === "string" || value instanceof URL) return [value];
  if (Symbol.iterator in Object(value)) return [...value as Iterable<unknown>];
  throw wrongType(ACTION, `a list of ${option}`, value);
}

function toPath(directory: unknown): string {
  const text = directory instanceof URL ? directory.href : directory;
  if (typeof text !== "string" || /^https?:\/\/|\0/i.test(text)) {
    throw wrongType(ACTION, "a path or a file URL", text);
  }
  const isUrl = directory instanceof URL || text.startsWith("file:/");
  return isUrl ? builtin("node:url").fileURLToPath(text) : text || ".";
}

/**
 * Makes Deno ask once for the whole directory, and refuse in every locale, not
 * only in those of the users who need a catalog.
 */
function demandAccess(path: string): void {
  if (mayRead(path)) return;
  try {
    readFileIfExists(path);
  } catch (cause) {
    if (!isNotCapable(cause)) return;
    throw new CatalogError(
      `Cannot read catalogs in ${path}: Deno needs --allow-read for it`,
      { path, cause },
    );
  }
}

/** Checks the arguments of a search and lists the places to try. */
export function planSearch(
  domain: string,
  { localeDirs = [], languages = userLanguages() }: CatalogSearchOptions,
): SearchPlan {
  assertString(ACTION, domain);
  if (!/^[^/\\\0]+$/.test(domain)) {
    throw new RangeError(
      `Cannot ${ACTION}: the domain ${describe(domain)} is not a file name`,
    );
  }
  const names = new Set<string>();
  for (const language of listOf(languages, "languages")) {
    assertString(ACTION, language);
    // The C locale's messages are the msgids, so nothing after it is needed.
    if (/^(?:C|POSIX)(?:\.|$)/.test(language)) break;
    for (const name of directoryNames(language)) names.add(name);
  }

  const named = [...new Set(listOf(localeDirs, "directories").map(toPath))];
  named.forEach(demandAccess);
  const system = !named.includes(SYSTEM_DIRECTORY) && mayRead(SYSTEM_DIRECTORY)
    ? [SYSTEM_DIRECTORY]
    : [];
  const under = (directories: string[], ...paths: string[]) =>
    directories.flatMap((directory) =>
      paths.map((path) => `${directory.replace(/\/$/, "")}/${path}`)
    );
  const stems = [...names].flatMap((name) => {
    const standard = `${name}/LC_MESSAGES/${domain}`;
    return [
      ...under(named, standard),
      // The layouts of web projects.
      ...under(named, `${name}/${domain}`, name),
      ...under(system, standard),
    ];
  });
  return { directories: [...named, ...system], languages: [...names], stems };
}
