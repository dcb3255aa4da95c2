// Comparing the names of encodings.

/** What the spellings of a name share: its letters and digits, in lower case. */
export function nameKey(name: string): string {
  return name.toLowerCase().replace(/[^a-z0-9]/g, "");
}

/** How many insertions, deletions, changes and swaps turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = rows[i] = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        row[j - 1] + 1,
        rows[i - 1][j] + 1,
        rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]),
        swapped ? rows[i - 2][j - 2] + 1 : Infinity,
      );
    }
  }
  return rows[a.length][b.length];
}

/** The first of the nearest `names`, unless half of `name` would change. */
export function nearestName(name: string, names: string[]): string | undefined {
  const key = nameKey(name);
  let nearest: string | undefined;
  let least = key.length / 2;
  for (const candidate of names) {
    const distance = editDistance(key, nameKey(candidate));
    if (distance < least) [nearest, least] = [candidate, distance];
  }
  return nearest;
}
