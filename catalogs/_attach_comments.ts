// Which call a comment for translators belongs to.

import type { Call } from "./_find_calls.ts";
import { isFormatFlag } from "./_format_flags.ts";
import { countBelow } from "./_offsets.ts";
import type { Comment } from "./_parse_source.ts";

/** What comments say about a call. */
export interface Notes {
  comments: string[];
  flags: string[];
}

/** A block comment, or line comments that read as one. */
interface Paragraph {
  lines: string[];
  start: number;
  end: number;
}

/** xgettext's comment that sets flags, as in `xgettext: no-c-format`. */
export const FLAGS_TAG = "xgettext:";

/** The rest of a line that has no more code; JSX puts a comment in braces. */
const LINE_END = /[ \t})\],;]*(?:[\r\n]|$)/y;

function linesOf({ isBlock, text }: Comment): string[] {
  return text.split(/\r\n?|[\n\u2028\u2029]/).map((line) =>
    line.replace(isBlock ? /^\s*\*+(?=\s|$)/ : /^\/+/, "").trim()
  );
}

function startsLine(source: string, offset: number): boolean {
  while (offset > 0 && " \t{".includes(source[offset - 1])) offset--;
  return offset === 0 || "\r\n".includes(source[offset - 1]);
}

function paragraphs(source: string, comments: Comment[]): Paragraph[] {
  const found: Paragraph[] = [];
  let open: Paragraph | undefined;
  for (const comment of comments) {
    const { start, end, isBlock } = comment;
    const continues = open && !isBlock &&
      /^\r?\n?[ \t]*$/.test(source.slice(open.end, start));
    if (open && continues) {
      open.lines.push(...linesOf(comment));
      open.end = end;
      continue;
    }
    found.push({ lines: linesOf(comment), start, end });
    open = !isBlock && startsLine(source, start) ? found.at(-1) : undefined;
  }
  return found;
}

/** Comments for tools, which may stand between a note and its message. */
const PRAGMA =
  /^(?:@ts-|(?:eslint|biome|oxlint|prettier|deno-lint|deno-fmt)-(?:ignore|disable))/;

function notesOf(lines: string[], tag: string): Notes {
  const label = `${tag.replace(/:$/, "")}:`.toLowerCase();
  const notes: Notes = { comments: [], flags: [] };
  for (const line of lines) {
    if (line.startsWith(FLAGS_TAG)) {
      const words = line.split(/[\s,:]+/);
      notes.flags.push(
        ...words.filter((w) => isFormatFlag(w) || w === "no-wrap"),
      );
    } else if (
      notes.comments.length ||
      line && line.startsWith(tag) || line.toLowerCase().startsWith(label)
    ) {
      if (!PRAGMA.test(line)) notes.comments.push(line);
    }
  }
  while (notes.comments.at(-1) === "") notes.comments.pop();
  return notes;
}

/** Gives each note to the calls that it is about; see docs/catalogs.md. */
export function attachComments(
  source: string,
  comments: Comment[],
  calls: Call[],
  tag: string,
  lineOf: (offset: number) => number,
): Map<Call, Notes> {
  const starts = calls.map(({ start }) => start);
  const all = paragraphs(source, comments);
  const onLine = callsByLine(calls, lineOf);

  /** Where the code after each paragraph starts. */
  const codeAfter: number[] = [];
  const gap = /\s*/y;
  for (let i = all.length - 1; i >= 0; i--) {
    gap.lastIndex = all[i].end;
    gap.test(source);
    codeAfter[i] = all[i + 1]?.start === gap.lastIndex
      ? codeAfter[i + 1]
      : gap.lastIndex;
  }

  function owners({ start, end }: Paragraph, code: number): Call[] {
    const index = countBelow(starts, start);
    const [before, after] = [calls[index - 1], calls[index]];
    if (before && end < before.end) return [before];
    LINE_END.lastIndex = end;
    if (LINE_END.test(source) && !startsLine(source, start)) {
      const behind = onLine.get(lineOf(start));
      if (behind) return behind;
      const last = before && before.statement.end - 1;
      if (before && last < start && lineOf(last) === lineOf(start)) {
        return [before];
      }
    }
    const isNext = after &&
      (after.statement.start <= code || lineOf(after.start) === lineOf(code));
    return isNext ? [after] : [];
  }

  const attached = new Map<Call, Notes>();
  all.forEach((paragraph, i) => {
    const { comments, flags } = notesOf(paragraph.lines, tag);
    if (!comments.length && !flags.length) return;
    for (const call of owners(paragraph, codeAfter[i])) {
      const notes = attached.get(call) ?? { comments: [], flags: [] };
      if (comments.length) notes.comments.push(comments.join("\n"));
      notes.flags.push(...flags);
      attached.set(call, notes);
    }
  });
  return attached;
}

/** The calls that start or end on each line. */
function callsByLine(
  calls: Call[],
  lineOf: (offset: number) => number,
): Map<number, Call[]> {
  const lines = new Map<number, Call[]>();
  for (const call of calls) {
    for (const line of new Set([lineOf(call.start), lineOf(call.end - 1)])) {
      if (!lines.has(line)) lines.set(line, []);
      lines.get(line)!.push(call);
    }
  }
  return lines;
}
