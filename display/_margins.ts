// The white space and list markers around a line's text.

import { startsCluster } from "./_clusters.ts";
import { escapeEnd, isControl } from "./_escapes.ts";
import { assertLength, MAX_LENGTH } from "./_length.ts";
import { type Ruler, Scanner } from "./_scanner.ts";

const SPACE = 0x20;
const TAB = 0x09;
const SMALL_O = 0x6f;

/** One list marker and the spaces after it. */
const MARKER = /(?:[-*.o•‣∘]+|\+|\d{1,9}[.)]) +/y;
const MARKER_STARTS = new Set(
  [..."-*.o•‣∘+0123456789"].map((c) => c.charCodeAt(0)),
);

function expandedLength(line: string, ruler: Ruler): number {
  const scanner = new Scanner(line, ruler, true);
  let { length } = line;
  for (let column = 0; scanner.next(); column = scanner.column) {
    if (scanner.codePoint === TAB) length += scanner.column - column - 1;
  }
  return length;
}

/** Replaces each tab by the spaces up to the next stop. */
export function expandTabs(line: string, ruler: Ruler): string {
  if (!ruler.tabWidth || !line.includes("\t")) return line;
  if (line.length * ruler.tabWidth > MAX_LENGTH) {
    assertLength("expand tabs", expandedLength(line, ruler));
  }
  const scanner = new Scanner(line, ruler, true);
  let expanded = "";
  let copied = 0;
  for (let column = 0; scanner.next(); column = scanner.column) {
    if (scanner.codePoint !== TAB) continue;
    expanded += line.slice(copied, scanner.start) +
      " ".repeat(scanner.column - column);
    copied = scanner.end;
  }
  return expanded + line.slice(copied);
}

/** Drops the spaces that end the text, but none before `least`. */
export function trimSpaces(text: string, least: number): string {
  let end = text.length;
  while (end > least && text.charCodeAt(end - 1) === SPACE) end--;
  return text.slice(0, end);
}

/** Whether a mark at `index` makes the space before it part of the text. */
export function sitsOnSpace(text: string, index: number): boolean {
  return index < text.length && !startsCluster(text.codePointAt(index)!);
}

/** Where the spaces from `start` end. */
export function indentOf(text: string, start: number = 0): number {
  let end = start;
  while (end < text.length && text.charCodeAt(end) === SPACE) end++;
  return end > start && sitsOnSpace(text, end) ? end - 1 : end;
}

/** Where the text starts after its list markers: at `indent` if it has none. */
export function skipMarkers(
  text: string,
  indent: number,
  margin: number = 0,
): number {
  if (indent === text.length) return indent;
  // At the margin, "o" is a word in several languages.
  if (indent === margin && text.charCodeAt(margin) === SMALL_O) return indent;
  if (!MARKER_STARTS.has(text.charCodeAt(indent))) return indent;
  let end = MARKER.lastIndex = indent;
  while (MARKER.test(text)) {
    const next = MARKER.lastIndex;
    if (next === text.length || sitsOnSpace(text, next)) break;
    end = next;
  }
  return end;
}

/** The lines of a text, less their LF or CRLF. */
export function splitLines(text: string): string[] {
  if (!text.includes("\n")) return [text];
  return text.split(text.includes("\r") ? /\r?\n/ : "\n");
}

/** Drops the empty lines at the end, but leaves one line. */
export function trimLines(lines: string[]): string[] {
  while (lines.length > 1 && !lines[lines.length - 1]) lines.pop();
  return lines;
}

/** Splits a line at each of the characters `ends` outside escape sequences. */
export function splitAt(line: string, ends: string): string[] {
  const pieces: string[] = [];
  let start = 0;
  for (let index = 0; index < line.length;) {
    const skipTo = isControl(line.charCodeAt(index)) && escapeEnd(line, index);
    if (skipTo) index = skipTo;
    else if (ends.includes(line[index++])) {
      pieces.push(line.slice(start, index - 1));
      start = index;
    }
  }
  if (start < line.length || !start) pieces.push(line.slice(start));
  return pieces;
}
