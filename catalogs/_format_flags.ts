// The flag that tells translators' tools to compare a message's placeholders.

import { findDirectives } from "../i18n/find_directives.ts";

/**
 * What GNU gettext takes for a directive under each flag. A message gets the
 * first flag under which GNU reads all its placeholders as `format` does.
 */
const FORMATS: [flag: string, directive: RegExp][] = [
  ["javascript-format", /^%(?:\d+\$)?[-+ 0]*\d*(?:\.\d+)?[csdoxXf]$/],
  [
    "c-format",
    /^%(?:\d+\$)?[-+ #0']*(?:\d*|\*)(?:\.(?:\d*|\*))?(?:hh|ll|[hlLqjzZt])?[^r]$/,
  ],
  [
    "python-format",
    /^%(?:\([^()]*\))?[-+ #0]*\d*(?:\.\d+)?[hlL]?[diuoxXeEfgGcsr]$/,
  ],
];

/** Whether a flag is about placeholders, as `c-format` and `no-c-format` are. */
export function isFormatFlag(flag: string): boolean {
  return flag.endsWith("-format");
}

/** The directives, or undefined if GNU would find the text malformed. */
function directivesOf(text: string): string[] | undefined {
  const found = findDirectives(text);
  const written = found.map(({ start, end }) => text.slice(start, end));
  // GNU knows no percent sign in prose, nor numbered beside unnumbered values.
  const signs = (part: string) => part.replaceAll("%%", "").split("%").length;
  const styles = new Set(
    found.map(({ position, name }) => `${!position} ${name === undefined}`),
  );
  const isPlain = signs(text) - 1 === found.length && styles.size <= 1;
  return isPlain ? written : undefined;
}

/** The flag for a message and its plural, if they have placeholders. */
export function formatFlag(texts: string[]): string | undefined {
  if (!texts.some((text) => text.includes("%"))) return undefined;
  const directives = texts.flatMap((text) => directivesOf(text) ?? [""]);
  if (!directives.length) return undefined;
  return FORMATS.find(([, pattern]) =>
    directives.every((directive) => pattern.test(directive))
  )?.[0];
}
