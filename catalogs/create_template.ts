import { assertString, describe, wrongType } from "../_internal/arguments.ts";
import { messageKey, type PoMessageId } from "../i18n/read_po.ts";
import { withUsualFields } from "./_header.ts";
import { mergeFlags } from "./_merge_flags.ts";
import {
  type Entry,
  newEntry,
  PAGE_WIDTH,
  UNWRITABLE,
  writePo,
} from "./_write_po.ts";
import type { ExtractedMessage } from "./extract_messages.ts";

const ACTION = "create a template";

function assertMessage(message: ExtractedMessage): void {
  if (typeof message !== "object" || !message) {
    throw wrongType(ACTION, "a message", message);
  }
  const { id, context, plural, comments, references, flags } = message;
  for (const text of [id, context ?? "", plural ?? ""]) {
    assertString(ACTION, text);
    if (!UNWRITABLE.test(text)) continue;
    throw new RangeError(
      `Cannot ${ACTION}: ${
        describe(text)
      } has NUL, U+0004 or half a surrogate pair`,
    );
  }
  if (!id && context === undefined) {
    throw new RangeError(`Cannot ${ACTION}: a message is empty`);
  }
  for (const list of [comments ?? [], references ?? [], flags ?? []]) {
    if (!Array.isArray(list)) throw wrongType(ACTION, "an array", list);
    for (const item of list) assertString(ACTION, item);
  }
}

/** Text that cannot leave its comment line. */
function oneLine(text: string): string {
  // GNU gettext joins the next line to one that ends in a backslash.
  return text.replace(/[^\P{Cc}\t]|\p{Surrogate}/gu, " ").replace(/\\$/, "\\ ");
}

/** Fills lines with references. GNU isolates a file's name that has spaces. */
function referenceLines(references: string[]): string[] {
  const lines: string[] = [];
  for (const reference of references) {
    const [, path, line] = /^(.*?)((?::\d+)?)$/s.exec(oneLine(reference))!;
    const text = /\s/.test(path) ? `\u2068${path}\u2069${line}` : path + line;
    const joined = `${lines.at(-1)} ${text}`;
    if (lines.length && "#: ".length + joined.length <= PAGE_WIDTH) {
      lines[lines.length - 1] = joined;
    } else lines.push(text);
  }
  return lines;
}

function entryOf(uses: ExtractedMessage[]): Entry {
  const all = (list: "comments" | "references" | "flags") => [
    ...new Set(uses.flatMap((use) => use[list] ?? [])),
  ];
  const message = uses.find(({ plural }) => plural !== undefined) ?? uses[0];
  const flags = all("flags").map(oneLine);
  return {
    ...newEntry(message, message.plural === undefined ? [""] : ["", ""]),
    extractedComments: all("comments")
      .flatMap((comment) => comment.split(/\r\n?|\n/)).map(oneLine),
    references: referenceLines(all("references")),
    flags: mergeFlags(flags.filter((flag) => flag.startsWith("no-")), flags),
  };
}

/**
 * Writes messages as a `.pot` file, the template that translations start from.
 *
 * Uses of one message become one entry, at the place of the first, with the
 * comments and references of all and the first plural. The file holds no date,
 * so the same messages give the same text.
 *
 * @example Usage
 * ```ts
 * import { createTemplate, extractMessages } from "@kitchen/kitchen/catalogs";
 * import assert from "node:assert/strict";
 *
 * const { messages } = extractMessages('_("Save");', { path: "app.ts" });
 * const template = createTemplate(messages);
 * assert.ok(template.endsWith('#: app.ts:1\nmsgid "Save"\nmsgstr ""\n'));
 * ```
 *
 * @param messages What `extractMessages` found, in any number of files.
 * @returns The text of the template, to be saved as UTF-8.
 */
export function createTemplate(messages: Iterable<ExtractedMessage>): string {
  if (typeof messages !== "object" || !messages?.[Symbol.iterator]) {
    throw wrongType(ACTION, "a list of messages", messages);
  }
  const uses = new Map<string, ExtractedMessage[]>();
  for (const message of messages) {
    assertMessage(message);
    const key = messageKey(message as PoMessageId);
    if (!uses.get(key)?.push(message)) uses.set(key, [message]);
  }
  const header = newEntry({ id: "" }, [withUsualFields("")]);
  return writePo([header, ...Array.from(uses.values(), entryOf)]);
}
