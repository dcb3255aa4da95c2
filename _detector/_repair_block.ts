// Repairs a block of lines. Each is judged alone; then a damage that struck many
// of them is tried on the others at a lower cost.

import type { Damage } from "./_damages.ts";
import { lineLooksSound, type LineRepair, repairLine } from "./_repair_line.ts";
import type { Suspicions } from "./_repair_passage.ts";
import { textModel } from "./_text_model.ts";
import type { Mojibake } from "./mojibake.ts";

/** The share of the non-ASCII lines that a damage must have struck. */
const WIDESPREAD = 0.25;
const LEAST_COST = 1;
/** So many repairs, and so much of each, tell the language of the others. */
const TELLING_REPAIRS = 20;
const TELLING_LENGTH = 60;

const NEXT_NON_ASCII = /[^\0-\x7f]/g;
const NEXT_LINE_END = /[\n\r]/g;

interface Line extends Partial<LineRepair> {
  start: number;
  end: number;
}

function search(pattern: RegExp, text: string, from: number): number {
  pattern.lastIndex = from;
  return pattern.test(text) ? pattern.lastIndex - 1 : text.length;
}

function nonAsciiLines(text: string): Line[] {
  const lines: Line[] = [];
  let start = 0;
  let end = 0;
  while ((start = search(NEXT_NON_ASCII, text, end)) < text.length) {
    end = search(NEXT_LINE_END, text, start);
    for (; start > 0; start--) {
      const unit = text.charCodeAt(start - 1);
      if (unit === 0x0a || unit === 0x0d) break;
    }
    lines.push({ start, end });
  }
  return lines;
}

function widespreadDamages(lines: Line[]): Map<Damage, number> {
  const counts = new Map<Damage, number>();
  for (const { damages } of lines) {
    for (const damage of damages ?? []) {
      counts.set(damage, (counts.get(damage) ?? 0) + 1);
    }
  }
  const costs = new Map<Damage, number>();
  for (const [damage, count] of counts) {
    const share = count / (lines.length + 1);
    if (share < WIDESPREAD) continue;
    costs.set(damage, Math.max(LEAST_COST, damage.cost * (1 - share) ** 2));
  }
  return costs;
}

function languageOfRepairs(lines: Line[]): string | undefined {
  const repairs = lines.flatMap(({ found = [] }) => found).slice(
    0,
    TELLING_REPAIRS,
  );
  return textModel(undefined).languageOf(
    repairs.map(({ repaired }) => repaired.slice(0, TELLING_LENGTH)).join(" "),
  );
}

/** The damaged stretches of some lines, in order. */
export function repairBlock(
  text: string,
  language: string | undefined,
): Mojibake[] {
  const lines = nonAsciiLines(text);
  const repair = (line: Line, suspected?: Suspicions) =>
    Object.assign(
      line,
      repairLine(
        text.slice(line.start, line.end),
        textModel(language),
        suspected,
      ),
    );
  for (const line of lines) {
    if (!lineLooksSound(text, line.start, line.end)) repair(line);
  }
  const costs = widespreadDamages(lines);
  if (costs.size && lines.length > 1) {
    const model = textModel(language ?? languageOfRepairs(lines));
    for (const line of lines) repair(line, { costs, model });
  }
  return lines.flatMap(({ start, found = [] }) =>
    found.map((change) => ({
      ...change,
      start: start + change.start,
      end: start + change.end,
    }))
  );
}
