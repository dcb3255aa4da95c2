// Repairs a block of lines. A damage that struck many of them is tried first on
// the others, and at a lower cost.

import type { Damage } from "./_damages.ts";
import { shifted } from "./_repair_changes.ts";
import { isGibberish, type Span } from "./_repair_gibberish.ts";
import { lineLooksSound, type LineRepair, repairLine } from "./_repair_line.ts";
import type { Suspicions } from "./_repair_passage.ts";
import { textModel } from "./_text_model.ts";
import type { Mojibake } from "./mojibake.ts";

/** So many lines, evenly spread, show whether most of a block is damaged. */
const SAMPLE = 24;
/** A damage is widespread at this share of the non-ASCII lines... */
const WIDESPREAD = 0.25;
/** ...or at this one, if it struck so many. */
const RECURRING = { share: 0.04, lines: 3 };
/** What a recurring damage costs beyond the logarithm of its share. */
const CAUTION = 4;
const LEAST_COST = 1;
/** The lines are judged again while a cost falls by this much, up to twice. */
const WORTH_ANOTHER_LOOK = 2;
const LOOKS = 3;
/** So many repairs, and so much of each, tell the language of the others. */
const TELLING = { repairs: 20, length: 60 };

const NEXT_NON_ASCII = /[^\0-\x7f]/g;
const NEXT_LINE_END = /[\n\r]/g;

interface Line extends Span {
  repair: LineRepair | undefined;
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
    lines.push({ start, end, repair: undefined });
  }
  return lines;
}

function costsOf(repairs: LineRepair[], lines: number): Map<Damage, number> {
  const counts = new Map<Damage, number>();
  for (const damage of repairs.flatMap(({ damages }) => [...damages])) {
    counts.set(damage, (counts.get(damage) ?? 0) + 1);
  }
  const costs = new Map<Damage, number>();
  for (const [damage, count] of counts) {
    const share = count / (lines + 1);
    const recurs = count >= RECURRING.lines && share >= RECURRING.share;
    if (share < WIDESPREAD && !recurs) continue;
    const cost = Math.min(
      damage.cost * (1 - share) ** 2,
      recurs ? CAUTION - Math.log(share) : Infinity,
    );
    costs.set(damage, Math.max(LEAST_COST, cost));
  }
  return costs;
}

/** What the repairs of some lines suggest for the others, if anything. */
function suspicionsOf(
  lines: Line[],
  language: string | undefined,
): Suspicions | undefined {
  const repairs = lines.filter(({ repair }) => repair?.found.length)
    .map(({ repair }) => repair!);
  const costs = costsOf(repairs, lines.length);
  if (!costs.size) return undefined;
  language ??= textModel(undefined).languageOf(
    repairs.slice(0, TELLING.repairs)
      .map(({ found }) => found[0].repaired.slice(0, TELLING.length)).join(" "),
  );
  return { costs, model: textModel(language) };
}

function hasFallen(costs: Suspicions["costs"], before?: Suspicions): boolean {
  return [...costs].some(([damage, cost]) =>
    cost + WORTH_ANOTHER_LOOK <= (before?.costs.get(damage) ?? damage.cost)
  );
}

/** The damaged stretches of some lines, in order. */
export function repairBlock(
  text: string,
  language: string | undefined,
): Mojibake[] {
  const lines = nonAsciiLines(text);
  if (isGibberish(text, lines, language)) return [];
  const judge = (some: Line[], suspected?: Suspicions) => {
    for (const line of some) {
      const { start, end } = line;
      if (!suspected && lineLooksSound(text, start, end)) continue;
      const model = textModel(language);
      line.repair = repairLine(text.slice(start, end), model, suspected);
    }
    return lines.length > 1 ? suspicionsOf(some, language) : undefined;
  };
  const step = Math.floor(lines.length / SAMPLE);
  let suspected = step > 1
    ? judge(lines.filter((_, i) => i % step === 0))
    : undefined;
  for (let look = 0; look < LOOKS; look++) {
    const next = judge(lines, suspected);
    if (!next || !hasFallen(next.costs, suspected)) break;
    suspected = next;
  }
  return lines.filter(({ repair }) => repair)
    .flatMap(({ start, repair }) => shifted(repair!.found, start));
}
