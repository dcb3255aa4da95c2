import { assertString, wrongType } from "../_internal/arguments.ts";
import { attachComments, FLAGS_TAG, type Notes } from "./_attach_comments.ts";
import { type Call, findCalls } from "./_find_calls.ts";
import { formatFlag, isFormatFlag } from "./_format_flags.ts";
import { parseKeywords } from "./_keywords.ts";
import { lineFinder } from "./_offsets.ts";
import { parseSource } from "./_parse_source.ts";
import { readCall } from "./_read_call.ts";

/** Options for {@linkcode extractMessages}. */
export interface ExtractMessagesOptions {
  /** The file's name, for references and errors. Without it, none are given. */
  path?: string;
  /**
   * More functions that take messages, in xgettext's syntax: `"t"`,
   * `"tn:1,2"`, `"i18n.tc:1c,2"`. An empty string drops the default ones.
   */
  keywords?: readonly string[];
  /**
   * The word that starts a comment for translators; `""` takes every comment.
   *
   * @default {"TRANSLATORS"}
   */
  commentTag?: string;
}

/** One use of a message in the source. */
export interface ExtractedMessage {
  /** The `msgctxt`. */
  context?: string;
  /** The `msgid`. */
  id: string;
  /** The `msgid_plural`. */
  plural?: string;
  /** Comments for translators. One may have several lines. */
  comments?: readonly string[];
  /** Places in the source, as `path:line`. */
  references?: readonly string[];
  /** Flags, such as `javascript-format`. */
  flags?: readonly string[];
}

/** A call whose message could not be extracted. */
export interface ExtractionProblem {
  /** The line, from 1. */
  line: number;
  /** Always `"warning"`, since a source that does not parse throws. */
  severity: "warning";
  /** What is wrong. */
  message: string;
}

/** What {@linkcode extractMessages} finds, in the order of the source. */
export interface Extraction {
  /** One message for each call. */
  messages: ExtractedMessage[];
  /** The calls that gave none. */
  problems: ExtractionProblem[];
}

const ACTION = "extract messages";

/**
 * Finds the messages in JavaScript, TypeScript, JSX or TSX source: the literal
 * arguments of `_`, `N_`, `gettext`, `ngettext`, `pgettext`, `npgettext` and
 * their relatives, called as functions or as methods.
 *
 * @example Usage
 * ```ts
 * import { extractMessages } from "@kitchen/kitchen/catalogs";
 * import assert from "node:assert/strict";
 *
 * const source = '<b title={_("Save")}>{_(label)}</b>';
 * const { messages, problems } = extractMessages(source, { path: "a.tsx" });
 * assert.equal(messages[0].id, "Save");
 * assert.deepEqual(messages[0].references, ["a.tsx:1"]);
 * assert.match(problems[0].message, /not a literal/);
 * ```
 *
 * @param source The text of one file.
 * @param options The file's name, more keywords, and the comments to take.
 * @returns The messages, and a warning for each call that gave none.
 * @throws {SyntaxError} If the source does not parse.
 * @throws {RangeError} If a keyword is malformed.
 */
export function extractMessages(
  source: string,
  options: ExtractMessagesOptions = {},
): Extraction {
  const { path, keywords: specs = [], commentTag = "TRANSLATORS" } = options;
  for (const text of [source, path ?? "", commentTag]) {
    assertString(ACTION, text);
  }
  if (!Array.isArray(specs)) throw wrongType(ACTION, "an array", specs);
  for (const spec of specs) assertString(ACTION, spec);
  const keywords = parseKeywords(specs);

  // A byte-order mark would hide a `#!` line.
  if (source.startsWith("\ufeff")) source = source.slice(1);
  const lineOf = lineFinder(source);
  const tag = commentTag.replace(/:$/, "").replace(/[^\w\s]/g, ".");
  const hasNotes = new RegExp(`${tag}|${FLAGS_TAG}`, "i").test(source);
  const parsed = parseSource(source, path ?? "", hasNotes);
  if ("failure" in parsed) {
    const { pos, message } = parsed.failure;
    const place = path ? `${path}:${lineOf(pos)}` : `line ${lineOf(pos)}`;
    const lineStart = Math.max(
      ...["\n", "\r"].map((end) => source.slice(0, pos).lastIndexOf(end)),
    );
    throw new SyntaxError(
      `${place}: Cannot parse the source at column ${
        pos - lineStart
      }: ${message}`,
    );
  }

  const calls = findCalls(parsed.program, source, keywords);
  const notes = hasNotes && calls.length
    ? attachComments(source, parsed.comments, calls, commentTag, lineOf)
    : new Map<Call, Notes>();
  const found: Extraction = { messages: [], problems: [] };
  for (const call of calls) {
    const reading = readCall(call);
    if (!reading) continue;
    const line = lineOf(reading.offset);
    if ("fault" in reading) {
      const message = `${call.name}() is not extracted: ${reading.fault}`;
      found.problems.push({ line, severity: "warning", message });
      continue;
    }
    const { id, plural, context } = reading;
    const { comments = [], flags = [] } = notes.get(call) ?? {};
    const flag = !flags.some(isFormatFlag) && formatFlag([id, plural ?? ""]);
    const message: ExtractedMessage = {
      id,
      comments: [...comments, ...reading.comments],
      references: path ? [`${path}:${line}`] : [],
      flags: flag ? [flag, ...flags] : flags,
    };
    if (plural !== undefined) message.plural = plural;
    if (context !== undefined) message.context = context;
    found.messages.push(message);
  }
  return found;
}
