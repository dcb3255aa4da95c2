/** The most UTF-16 units in a result: a little under V8's longest string. */
export const MAX_LENGTH = 500_000_000;

/** Throws if a result of this length is past the limit. */
export function assertLength(action: string, length: number): void {
  if (length <= MAX_LENGTH) return;
  throw new RangeError(
    `Cannot ${action}: the result would be longer than ${MAX_LENGTH} UTF-16 code units`,
  );
}
