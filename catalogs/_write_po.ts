// Writes a .po file as GNU gettext lays one out.
//
// gettext-parser breaks the lines, at the places where GNU does. Its `po.compile`
// is not used: it drops `msgctxt ""` and `#=` lines, rewrites the header, and
// loads a package that crashes in an ES module bundle.

import { foldLine } from "gettext-parser/lib/shared.js";
import type { PoEntry, PoMessageId } from "../i18n/read_po.ts";

/** What is written of an entry. */
export type Entry = Omit<PoEntry, "domain" | "line" | "idLine" | "formLines">;

export const PAGE_WIDTH = 79;

// A .mo file ends a context with U+0004 and a message with NUL, and is in UTF-8.
// deno-lint-ignore no-control-regex -- those two are what it looks for
export const UNWRITABLE = /[\0\x04\p{Surrogate}]/u;

const ESCAPES: Readonly<Record<string, string>> = {
  "\x07": "\\a",
  "\b": "\\b",
  "\f": "\\f",
  "\n": "\\n",
  "\r": "\\r",
  "\t": "\\t",
  "\v": "\\v",
  '"': '\\"',
  "\\": "\\\\",
};
// deno-lint-ignore no-control-regex -- the controls that have an escape
const ESCAPED = /[\x07-\r"\\]/g;
/** Latin, Greek, Cyrillic and the like: no character takes two columns. */
const NARROW = /^[ -\u10ff]*$/;

/** An entry with no comments. */
export function newEntry(
  { context, id, plural }: Partial<PoMessageId> & { id: string },
  forms: string[],
): Entry {
  return {
    context,
    id,
    plural,
    forms,
    flags: [],
    equalsFlags: [],
    comments: [],
    extractedComments: [],
    references: [],
    previous: undefined,
    obsolete: false,
  };
}

/** A keyword and its string, each line with `prefix` before it. */
export function field(
  prefix: string,
  name: string,
  text: string,
  wraps = true,
): string {
  const escaped = text.replace(ESCAPED, (character) => ESCAPES[character]);
  const line = `${prefix}${name} "${escaped}"`;
  if (line.length <= PAGE_WIDTH && NARROW.test(text)) return line;
  const width = wraps ? PAGE_WIDTH - prefix.length : 0;
  const lines: string[] = foldLine(escaped, width, { name });
  return `${prefix}${name} "${lines.join(`"\n${prefix}"`)}"`;
}

function idFields(prefix: string, key: PoMessageId, wraps: boolean): string[] {
  const { context: msgctxt, id: msgid, plural: msgid_plural } = key;
  return Object.entries({ msgctxt, msgid, msgid_plural })
    .filter(([, text]) => text !== undefined)
    .map(([name, text]) => field(prefix, name, text!, wraps));
}

/** The name of each `msgstr` of an entry. */
export function formName({ plural }: Entry, index: number): string {
  return plural === undefined ? "msgstr" : `msgstr[${index}]`;
}

function writeEntry(entry: Entry): string {
  const { flags, equalsFlags, previous, obsolete } = entry;
  const comments = (mark: string, lines: string[]) =>
    lines.map((line) => line ? `${mark} ${line}` : mark);
  const flagLine = (mark: string, list: string[]) =>
    list.length ? [`${mark} ${list.join(", ")}`] : [];
  const isEquals = new Set(equalsFlags);
  const wraps = !flags.includes("no-wrap");
  const prefix = obsolete ? "#~ " : "";
  return [
    ...comments("#", entry.comments),
    ...comments("#.", entry.extractedComments),
    ...comments("#:", entry.references),
    ...flagLine("#,", flags.filter((flag) => !isEquals.has(flag))),
    ...flagLine("#=", flags.filter((flag) => isEquals.has(flag))),
    ...previous ? idFields(obsolete ? "#~| " : "#| ", previous, wraps) : [],
    ...idFields(prefix, entry, wraps),
    ...entry.forms.map((text, i) =>
      field(prefix, formName(entry, i), text, wraps)
    ),
  ].join("\n");
}

/** The file's text, with LF. `trailing` is whole comment lines for its end. */
export function writePo(entries: Entry[], trailing: string[] = []): string {
  const blocks = entries.map(writeEntry);
  if (trailing.length) blocks.push(trailing.join("\n"));
  return `${blocks.join("\n\n")}\n`;
}
