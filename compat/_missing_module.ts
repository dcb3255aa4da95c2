// A module whose own dependency is missing is broken, yet its error has the same
// code as a missing module's. What differs is who asked: the caller, or the module.

import { builtin, errorCode } from "../_internal/runtime.ts";

const UNKNOWN_BUILTIN = "ERR_UNKNOWN_BUILTIN_MODULE";
const NOT_FOUND_CODES = [
  "ERR_MODULE_NOT_FOUND",
  "ERR_PACKAGE_PATH_NOT_EXPORTED",
  "ERR_UNSUPPORTED_ESM_URL_SCHEME",
  "MODULE_NOT_FOUND",
  UNKNOWN_BUILTIN,
];

const UNPARSABLE = /^The module's source code could not be parsed/;

/** Paths and file URLs in one spelling, without the colours that Deno adds. */
function normalize(text: string): string {
  return builtin("node:util").stripVTControlCharacters(text)
    .replaceAll("\\", "/").replace(/(?:%[\da-f]{2})+/gi, (escape) => {
      try {
        return decodeURIComponent(escape);
      } catch {
        return escape;
      }
    });
}

/** The file that asked for the module, if the runtime says. */
function importerOf(error: Error): string {
  const { referrer, requireStack, message, stack = "" } = error as Error & {
    referrer?: string;
    requireStack?: string[];
  };
  const given = referrer || requireStack?.[0] ||
    / imported from (.+)/.exec(message)?.[1];
  if (given) return normalize(given);
  const frame = /^\s+at (?:async )?(\w+:\/\/.+):\d+:\d+$/m;
  return frame.exec(normalize(stack))?.[1] ?? "";
}

/** Whether `name`, written in `importer`, is the module that the error quotes. */
function isSubject(error: Error, name: string, importer: string): boolean {
  const quoted = /["'](.+?)["']|\b(node:\S+)/.exec(normalize(error.message));
  if (!quoted) return false;
  const missing = quoted[1] ?? quoted[2];
  if (`${name}/`.startsWith(`${missing}/`)) return true;
  const { join } = builtin("node:path").posix;
  return name.startsWith(".") && join(importer, "..", name) === join(missing);
}

/** Whether `loader`, called from the stack `callers`, found no module to load. */
export function isMissing(
  error: Error,
  loader: () => unknown,
  callers: string,
): boolean {
  const code = errorCode(error) ?? "";
  if (!NOT_FOUND_CODES.includes(code)) return false;
  // Deno 2.5 gives that code to a module that does not parse or link, too.
  if (error instanceof SyntaxError || UNPARSABLE.test(error.message)) {
    return false;
  }
  const importer = importerOf(error);
  const literals = /(?:import|require)\(\s*(["'`])([^"'`$]+)\1\s*[,)]/g;
  const names = [...String(loader).matchAll(literals)].map((match) => match[2]);
  if (names.some((name) => isSubject(error, name, importer))) return true;
  if (importer) return normalize(callers).includes(`${importer}:`);
  // Node never says who asked for a built-in, and this loader did not.
  return !(code === UNKNOWN_BUILTIN && names.length > 0);
}
