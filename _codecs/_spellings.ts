// Other ways to write a letter with its marks, for an encoding that lacks one
// way. A cluster here is a letter or a sign, and the marks that follow it.

import { lazy } from "../_internal/lazy.ts";

/** The most marks that stream-safe text has in a row: UAX #15, section 13. */
const MAX_MARKS = 30;
const MAX_REMEMBERED = 4096;

// As literals, these classes would be built when the module is parsed.
const basePattern = lazy(() => new RegExp("[\\p{L}\\p{S}]", "u"));
/** Hangul's vowels and finals, and half-width voicing signs, join like marks. */
const markPattern = lazy(() =>
  new RegExp("[\\p{M}\u1160-\u11ff\uff9e\uff9f]", "u")
);

function isMark(text: string, index: number): boolean {
  return text.charCodeAt(index) >= 0x300 && markPattern().test(text[index]);
}

/** Where the cluster that holds a unit starts, or -1 if it is in none. */
export function clusterStart(text: string, index: number): number {
  let start = index;
  while (index - start < MAX_MARKS && isMark(text, start)) start--;
  return basePattern().test(text.charAt(start)) && !isMark(text, start)
    ? start
    : -1;
}

export function clusterEnd(text: string, start: number): number {
  let end = start + 1;
  while (end - start <= MAX_MARKS && isMark(text, end)) end++;
  return end;
}

/** Adds each way of joining some of `marks` to `base` that keeps the meaning. */
function addJoined(forms: Set<string>, base: string, marks: string[]): void {
  const form = base + marks.join("");
  // Repeated marks lead to the same form in very many ways.
  if (forms.has(form)) return;
  forms.add(form);
  const decomposed = form.normalize("NFD");
  marks.forEach((mark, i) => {
    const joined = (base + mark).normalize("NFC");
    if (joined.length !== 1) return;
    const rest = marks.filter((_, j) => j !== i);
    if ((joined + rest.join("")).normalize("NFD") === decomposed) {
      addJoined(forms, joined, rest);
    }
  });
}

function findEquivalents(cluster: string): string[] {
  const decomposed = cluster.normalize("NFD");
  // Without this the Kelvin sign would pass for K, and a Greek sign for ";".
  if (!markPattern().test(decomposed)) return [];
  const [base, ...marks] = decomposed;
  const forms = new Set<string>();
  addJoined(forms, base, marks);
  forms.delete(cluster);
  return [...forms].sort((a, b) => a.length - b.length);
}

const remembered = new Map<string, readonly string[]>();

/** A cluster's other canonically equivalent forms, the shortest first. */
export function equivalents(cluster: string): readonly string[] {
  let forms = remembered.get(cluster);
  if (!forms) {
    if (remembered.size === MAX_REMEMBERED) remembered.clear();
    // A slice would keep the whole text that it was cut from alive.
    remembered.set([...cluster].join(""), forms = findEquivalents(cluster));
  }
  return forms;
}
