// Cutting text at columns, so that clusters, styles and links stay whole.

import { expandTabs } from "./_margins.ts";
import { isPrintableAscii, measure, type Ruler, Scanner } from "./_scanner.ts";
import { closers, follow } from "./_style.ts";
import type { ChopPosition } from "./options.ts";

/** A place between two clusters. */
interface Cut {
  index: number;
  column: number;
}

/** The end of the longest start that fits in `room`. */
function headEnd(text: string, room: number, ruler: Ruler): Cut {
  const scanner = new Scanner(text, ruler, true);
  scanner.skipFlat(room);
  let { end: index, column } = scanner;
  while (scanner.next() && scanner.column <= room) {
    index = scanner.end;
    column = scanner.column;
  }
  return { index, column };
}

/**
 * Moves the scanner to the first cluster that starts at `column` or later, and
 * gives its start. One of no width at `column` belongs to what comes before.
 */
function seek(scanner: Scanner, column: number): Cut | undefined {
  for (let reached = 0; scanner.next();) {
    if (reached > column || (reached === column && scanner.column > column)) {
      return { index: scanner.start, column: reached };
    }
    reached = Math.max(reached, scanner.column);
  }
}

/** The clusters that lie wholly between two columns, in their styles. */
export function sliceText(
  text: string,
  start: number,
  end: number,
  ruler: Ruler,
): string {
  if (isPrintableAscii(text)) return text.slice(start, end);
  // A control is refused wherever it is.
  if (ruler.controlChars === "strict") measure(text, ruler);
  if (start >= end) return "";
  text = expandTabs(text, ruler);
  const scanner = new Scanner(text, ruler, true);
  const from = start ? seek(scanner, start)?.index : 0;
  if (from === undefined || scanner.column > end) return "";
  let to = end === Infinity ? text.length : scanner.end;
  while (to < text.length) {
    if (!scanner.next()) to = text.length;
    else if (scanner.column > end) break;
    else to = scanner.end;
  }
  const kept = text.slice(from, to);
  const style = follow(text.slice(0, from));
  return (style?.open() ?? "") + kept + (follow(kept, style)?.close() ?? "");
}

/** The head, the ellipsis, and the text from `from` in its own styles. */
function joinEnds(head: string, ellipsis: string, text: string, from: number) {
  const tail = text.slice(from);
  const style = follow(text.slice(0, from));
  const open = style?.open() ?? "";
  // The ellipsis has the style of the text before it, or else after it.
  const start = (head || open) + ellipsis;
  const current = follow(start);
  const change = (current?.open() ?? "") === open
    ? ""
    : (current?.close() ?? "") + open;
  const close = follow(tail, change ? style : current)?.close() ?? "";
  return start + change + tail + close;
}

/** Keeps `room` cells: about `headRoom` from the start, the rest from the end. */
function keepEnds(
  text: string,
  room: number,
  headRoom: number,
  ellipsis: string,
  ruler: Ruler,
): string {
  // A cut moves the tab stops, and takes away what a backspace would erase.
  text = expandTabs(text, ruler);
  ruler = { ...ruler, controlChars: "ignore" };
  const width = measure(text, ruler);
  const used = headRoom && headEnd(text, headRoom, ruler).column;
  const tail = seek(new Scanner(text, ruler, true), width - (room - used));
  // The head takes any cell that a wide character leaves unused.
  const left = room - (tail ? width - tail.column : 0);
  const head = headRoom ? text.slice(0, headEnd(text, left, ruler).index) : "";
  if (tail) return joinEnds(head, ellipsis, text, tail.index);
  return head + ellipsis + closers(head + ellipsis);
}

/** The text if it fits in `limit`, or else what fits beside the ellipsis. */
export function chopText(
  text: string,
  limit: number,
  ellipsis: string,
  position: ChopPosition,
  ruler: Ruler,
): string {
  const width = measure(text, ruler);
  if (width <= limit) return text;
  if (position !== "end") ellipsis = expandTabs(ellipsis, ruler);
  const room = limit - measure(ellipsis, ruler);
  if (room < 0) return chopText(ellipsis, limit, "", "end", ruler);
  const headRoom = position === "end"
    ? room
    : position === "middle"
    ? Math.ceil(room / 2)
    : 0;
  if (width === text.length && isPrintableAscii(text) && !closers(ellipsis)) {
    return text.slice(0, headRoom) + ellipsis +
      text.slice(width - room + headRoom);
  }
  if (position !== "end") {
    return keepEnds(text, room, headRoom, ellipsis, ruler);
  }
  const kept = text.slice(0, headEnd(text, room, ruler).index) + ellipsis;
  return kept + closers(kept);
}
