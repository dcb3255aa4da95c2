// Lists of changes to a text, which are in order and do not overlap.

import type { Mojibake, MojibakeStep } from "./mojibake.ts";

const GAP = /^[ -@[-`{-~]{0,3}$/;

/** The same changes, to a text with `offset` more units at its start. */
export function shifted(changes: Mojibake[], offset: number): Mojibake[] {
  return changes.map(({ start, end, repaired, steps }) => ({
    start: offset + start,
    end: offset + end,
    repaired,
    steps,
  }));
}

/** A text with some changes made. */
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
export function compose(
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
        within.push(change);
      }
    } while (Math.min(outerStart(), innerStart()) < to);
    const repaired = applyChanges(
      middle.slice(from, to),
      shifted(within, -from),
    );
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

/** Joins changes that have the same steps and only punctuation between them. */
export function joinNeighbours(line: string, changes: Mojibake[]): Mojibake[] {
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
