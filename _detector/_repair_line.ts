// Peels the layers of damage off one line, and tracks where each was.

import type { Damage } from "./_damages.ts";
import {
  type Mended,
  repairAsSuspected,
  repairPassage,
  type Suspicions,
} from "./_repair_passage.ts";
import { looksSound } from "./_repair_screen.ts";
import { NON_ASCII, type TextModel } from "./_text_model.ts";
import type { Mojibake, MojibakeStep } from "./mojibake.ts";

/** A long line is judged in passages of about this length. */
const PASSAGE = 400;
/** A line that is still changing after this many rounds is left as it was. */
const MAX_ROUNDS = 24;
/** Neighbours with the same damage are one finding, across such a gap. */
const GAP = /^[ -@[-`{-~]{0,3}$/;

export interface LineRepair {
  found: Mojibake[];
  /** Each damage that was undone. */
  damages: Set<Damage>;
}

/** Where the passage from `start` ends: at punctuation, or else at a space. */
function passageEnd(text: string, start: number, end: number): number {
  let i = start + PASSAGE;
  if (i + PASSAGE / 4 >= end) return end;
  for (; i < end; i++) {
    const unit = text.charCodeAt(i);
    if (unit >= 0x30) continue;
    if (unit !== 0x20 || i > start + 2 * PASSAGE) return i + 1;
    // After any other character, a space may be a damaged byte.
    if (text.charCodeAt(i - 1) < 0x80) return i + 1;
  }
  return end;
}

/** Whether the line of `text` from `start` to `end` is plainly sound. */
export function lineLooksSound(
  text: string,
  start: number,
  end: number,
): boolean {
  while (start < end) {
    const from = start;
    start = passageEnd(text, from, end);
    if (!looksSound(text, from, start)) return false;
  }
  return true;
}

function stepOf({ writtenAs, readAs }: Damage, token: Mended): MojibakeStep {
  return { writtenAs: token.isCesu ? "cesu-8" : writtenAs, readAs };
}

/** A token's change, less any sound text at its ends. */
function changeOf(token: Mended, offset: number, step: MojibakeStep): Mojibake {
  const { damaged, text, isPartial } = token;
  let head = 0;
  let tail = 0;
  const most = isPartial ? Math.min(damaged.length, text.length) : 0;
  while (head < most && damaged[head] === text[head]) head++;
  while (tail < most - head && damaged.at(-1 - tail) === text.at(-1 - tail)) {
    tail++;
  }
  while (head && /[a-z]/i.test(text[head - 1])) head--;
  while (tail && /[a-z]/i.test(text.at(-tail)!)) tail--;
  const start = offset + token.start;
  return {
    start: start + head,
    end: start + damaged.length - tail,
    repaired: text.slice(head, text.length - tail),
    steps: [step],
  };
}

/** The changes that undo one layer of each passage. */
function peel(
  line: string,
  model: TextModel,
  suspected: Suspicions | undefined,
  damages: Set<Damage>,
): Mojibake[] {
  const changes: Mojibake[] = [];
  for (let start = 0, end; start < line.length; start = end) {
    end = passageEnd(line, start, line.length);
    const passage = line.slice(start, end);
    if (!NON_ASCII.test(passage)) continue;
    const repair = suspected && repairAsSuspected(passage, suspected) ||
      !looksSound(line, start, end) && repairPassage(passage, model);
    if (!repair) continue;
    const { damage, tokens } = repair;
    damages.add(damage);
    // Only Latin-1 makes controls of the bytes that windows-1252 has.
    const isLatin1 = damage.readAs === "windows-1252" &&
      tokens.some(({ damaged }) =>
        /[\x80\x82-\x8c\x8e\x91-\x9c\x9e\x9f]/.test(damaged)
      );
    for (const token of tokens) {
      const step = stepOf(damage, token);
      if (isLatin1) step.readAs = "iso-8859-1";
      changes.push(changeOf(token, start, step));
    }
  }
  return changes;
}

/** A text with some changes made, which are in order and apart. */
export function applyChanges(
  text: string,
  changes: readonly Mojibake[],
): string {
  let result = "";
  let done = 0;
  for (const { start, end, repaired } of changes) {
    result += text.slice(done, start) + repaired;
    done = end;
  }
  return result + text.slice(done);
}

/** The changes to a line that amount to `outer`, and then `inner` on its result. */
function compose(
  outer: Mojibake[],
  middle: string,
  inner: Mojibake[],
): Mojibake[] {
  const composed: Mojibake[] = [];
  // An index in `middle`, less the same place's index in the line.
  let shift = 0;
  let o = 0;
  let n = 0;
  const outerStart = () => o < outer.length ? outer[o].start + shift : Infinity;
  const innerStart = () => n < inner.length ? inner[n].start : Infinity;
  while (o < outer.length || n < inner.length) {
    const from = Math.min(outerStart(), innerStart());
    const start = from - shift;
    let to = from;
    let early: MojibakeStep[] = [];
    let late: MojibakeStep[] = [];
    const within: Mojibake[] = [];
    do {
      if (outerStart() <= innerStart()) {
        const { start, end, repaired, steps } = outer[o++];
        to = Math.max(to, start + shift + repaired.length);
        shift += repaired.length - (end - start);
        if (steps.length > late.length) late = steps;
      } else {
        const change = inner[n++];
        to = Math.max(to, change.end);
        early = change.steps;
        const { start, end } = change;
        within.push({ ...change, start: start - from, end: end - from });
      }
    } while (Math.min(outerStart(), innerStart()) < to);
    const repaired = applyChanges(middle.slice(from, to), within);
    const steps = [...early, ...late];
    composed.push({ start, end: to - shift, repaired, steps });
  }
  return composed;
}

function haveSameSteps({ steps: a }: Mojibake, { steps: b }: Mojibake) {
  return a.length === b.length &&
    a.every(({ writtenAs, readAs }, i) =>
      writtenAs === b[i].writtenAs && readAs === b[i].readAs
    );
}

function joinNeighbours(line: string, changes: Mojibake[]): Mojibake[] {
  const joined: Mojibake[] = [];
  for (const change of changes) {
    const last = joined.at(-1);
    const gap = line.slice(last?.end, last ? change.start : 0);
    if (last && GAP.test(gap) && haveSameSteps(last, change)) {
      last.end = change.end;
      last.repaired += gap + change.repaired;
    } else joined.push(change);
  }
  return joined;
}

/**
 * Repairs a line until nothing is left to repair, so that a second repair
 * changes nothing. The `suspected` damages are tried first, at their own costs.
 */
export function repairLine(
  line: string,
  model: TextModel,
  suspected?: Suspicions,
): LineRepair {
  const damages = new Set<Damage>();
  let found: Mojibake[] = [];
  let text = line;
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const changes = peel(text, model, suspected, damages);
    if (!changes.length) return { found: joinNeighbours(line, found), damages };
    found = compose(found, text, changes);
    text = applyChanges(text, changes);
  }
  return { found: [], damages: new Set() };
}
