/** What a flag decides: `c-format` and `no-c-format` decide the same thing. */
function subjectOf(flag: string): string {
  return flag.replace(/^(?:no|possible|impossible)-|:.*/gs, "");
}

/** `flags`, and those of `others` that are about something else. */
export function mergeFlags(
  flags: readonly string[],
  others: readonly string[],
): string[] {
  const decided = new Set(flags.map(subjectOf));
  const rest = others.filter((flag) => !decided.has(subjectOf(flag)));
  return [...new Set([...flags, ...rest])];
}
