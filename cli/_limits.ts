// What the commands that hold text in memory refuse, before the runtime aborts.

import process from "node:process";
import { KitchenError } from "../_internal/kitchen_error.ts";
import { lazy } from "../_internal/lazy.ts";

const MEGABYTE = 1 << 20;
/** The heap of a 64-bit runtime by default. Bun has no limit, and counts as this. */
const FULL_HEAP = 4096 * MEGABYTE;
/** So much is within every limit, and the runtime is not asked. */
const SMALL = 100_000;

// The most heap that each takes while it is laid out.
const LINE_UNIT_BYTES = 32;
const CELL_BYTES = 320;
const TABLE_UNIT_BYTES = 16;
/** An escape sequence takes as much as this many characters. */
const ESCAPE_UNITS = 32;
/** What starts one, in its 7-bit and 8-bit forms. */
const INTRODUCERS = [..."\x1b\x90\x98\x9b\x9d\x9e\x9f"];
/** Below this width, the many lines that wrapping makes outweigh their text. */
const NARROW = 16;
/** Well under the length of the longest string. */
const MAX_UNITS = 250_000_000;

const heap = lazy(() =>
  process.versions.bun
    ? FULL_HEAP
    : process.getBuiltinModule("node:v8").getHeapStatistics().heap_size_limit
);

export function occurrences(text: string, part: string): number {
  let count = 0;
  for (let i = 0; (i = text.indexOf(part, i) + 1);) count++;
  return count;
}

/** How a line is to be wrapped, as far as that takes memory. */
export interface Wrapping {
  /** The cells for text on each line that is made. */
  room: number;
  tabWidth: number;
}

/** The wrapping of a line that starts so, whose overflow hangs under its indent. */
export function hanging(start: string, { room, tabWidth }: Wrapping): Wrapping {
  const hang = weight(/^[ \t>]*/.exec(start)![0], { room, tabWidth });
  return { room: hang < room ? room - hang : room, tabWidth };
}

/** How many characters a text counts as. */
export function weight(text: string, wrapping?: Wrapping): number {
  let units = text.length;
  for (const c of INTRODUCERS) units += ESCAPE_UNITS * occurrences(text, c);
  if (wrapping) units += (wrapping.tabWidth - 1) * occurrences(text, "\t");
  return units;
}

/** Throws unless the heap has `cost` bytes for each of `count` things. */
function assertFits(
  count: number,
  cost: number,
  problem: (limit: string) => string,
): void {
  if (count <= SMALL) return;
  const limit = Math.min(Math.floor(heap() / cost / SMALL) * SMALL, MAX_UNITS);
  if (count <= limit) return;
  throw new KitchenError(
    `${problem(limit.toLocaleString("en"))}, which is the limit with a heap ` +
      `of ${Math.round(heap() / MEGABYTE)} MB`,
  );
}

export function assertLineFits(
  units: number,
  name: string,
  line: number,
  wrapping?: Wrapping,
): void {
  const room = Math.max(1, wrapping?.room ?? NARROW);
  assertFits(
    units,
    LINE_UNIT_BYTES * Math.max(1, NARROW / room),
    (limit) => `${name}: line ${line} is longer than ${limit} characters`,
  );
}

export function assertTableFits(cells: number, units: number): void {
  const problem = (things: string) => (limit: string) =>
    `the table has more than ${limit} ${things}`;
  assertFits(cells, CELL_BYTES, problem("cells"));
  assertFits(units, TABLE_UNIT_BYTES, problem("characters"));
}
