// Peels the layers of damage off one line, and tracks where each was.

import {
  applyChanges,
  compose,
  joinNeighbours,
  shifted,
} from "./_repair_changes.ts";
import { LATIN1_CONTROL } from "./_damage_utf8.ts";
import type { Damage } from "./_damages.ts";
import {
  type Mended,
  type Repair,
  repairAsSuspected,
  repairPassage,
  type Suspicions,
} from "./_repair_passage.ts";
import { isNoise } from "./_repair_noise.ts";
import { looksSound } from "./_repair_screen.ts";
import { NON_ASCII, type TextModel } from "./_text_model.ts";
import type { Mojibake, MojibakeStep } from "./mojibake.ts";

/** A long line is judged in passages of about this length. */
const PASSAGE = 400;
/** Text that still changes after this many rounds is noise, and is left as it was. */
const MAX_ROUNDS = 7;

export interface LineRepair {
  found: Mojibake[];
  /** Each damage that was undone. */
  damages: Set<Damage>;
}

/** Where the passage from `start` ends: at punctuation, or else at a space. */
export function passageEnd(text: string, start: number, end: number): number {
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

/** A token's change, less any sound text at its ends. */
function changeOf(token: Mended, step: MojibakeStep): Mojibake {
  const { start, damaged, text, isPartial } = token;
  let head = 0;
  let tail = 0;
  const most = isPartial ? Math.min(damaged.length, text.length) : 0;
  while (head < most && damaged[head] === text[head]) head++;
  while (tail < most - head && damaged.at(-1 - tail) === text.at(-1 - tail)) {
    tail++;
  }
  while (head && /[a-z]/i.test(text[head - 1])) head--;
  while (tail && /[a-z]/i.test(text.at(-tail)!)) tail--;
  return {
    start: start + head,
    end: start + damaged.length - tail,
    repaired: text.slice(head, text.length - tail),
    steps: [step],
  };
}

function changesOf({ damage, tokens }: Repair): Mojibake[] {
  // Only Latin-1 makes controls of the bytes that windows-1252 has.
  const isLatin1 = damage.readAs === "windows-1252" &&
    tokens.some(({ damaged }) => LATIN1_CONTROL.test(damaged));
  const readAs = isLatin1 ? "iso-8859-1" : damage.readAs;
  return tokens.map((token) => {
    const writtenAs = token.isCesu ? "cesu-8" : damage.writtenAs;
    return changeOf(token, { writtenAs, readAs });
  });
}

/** Makes changes until `next` finds none, so that a second repair does nothing. */
function settle(
  text: string,
  next: (text: string, round: number) => Mojibake[],
): Mojibake[] {
  let found: Mojibake[] = [];
  for (let round = 0; round < MAX_ROUNDS; round++) {
    const changes = next(text, round);
    if (!changes.length) return found;
    found = round ? compose(found, text, changes) : changes;
    text = applyChanges(text, changes);
  }
  return [];
}

function isSound(passage: string): boolean {
  return looksSound(passage, 0, passage.length);
}

/** A suspected repair stands if its result looks sound; else all others compete. */
function likelyRepair(
  passage: string,
  suspected: Suspicions,
): Repair | undefined {
  const repair = repairAsSuspected(passage, suspected);
  return !repair || isSound(applyChanges(passage, changesOf(repair)))
    ? repair
    : repairPassage(passage, suspected.model, suspected.costs);
}

function peel(
  passage: string,
  model: TextModel,
  suspected: Suspicions | undefined,
  damages: Set<Damage>,
): Mojibake[] {
  if (isNoise(passage)) return [];
  // That a damage struck once is no reason to think that it struck twice.
  const costs = new Map(suspected?.costs);
  const undone: Damage[] = [];
  const found = settle(passage, (text) => {
    if (!NON_ASCII.test(text)) return [];
    const repair = costs.size && likelyRepair(text, { ...suspected!, costs }) ||
      !isSound(text) && repairPassage(text, model);
    if (!repair) return [];
    undone.push(repair.damage);
    costs.delete(repair.damage);
    return changesOf(repair);
  });
  if (found.length) { for (const damage of undone) damages.add(damage); }
  return found;
}

/** Repairs a line. The `suspected` damages are tried first, at their own costs. */
export function repairLine(
  line: string,
  model: TextModel,
  suspected?: Suspicions,
): LineRepair {
  const damages = new Set<Damage>();
  // Repairs move the ends of a long line's passages, which may show new damage.
  const inPassages = (text: string, round: number) => {
    const passages: Mojibake[][] = [];
    for (let start = 0, end; start < text.length; start = end) {
      end = passageEnd(text, start, text.length);
      const passage = text.slice(start, end);
      const found = peel(
        passage,
        model,
        round ? undefined : suspected,
        damages,
      );
      passages.push(shifted(found, start));
    }
    return passages.flat();
  };
  const found = line.length <= PASSAGE
    ? peel(line, model, suspected, damages)
    : settle(line, inPassages);
  return { found: joinNeighbours(line, found), damages };
}
