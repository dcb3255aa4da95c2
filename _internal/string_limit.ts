// The longest string that the runtime can make.

import { optionalBuiltin } from "./runtime.ts";

/** V8's limit, which is the lowest of the engines that we run on. */
export const LEAST_STRING_LIMIT = 0x1fffffe8;

/** In UTF-16 units. A browser does not tell, so it gets the lowest. */
export function stringLimit(): number {
  return optionalBuiltin("node:buffer")?.constants.MAX_STRING_LENGTH ??
    LEAST_STRING_LIMIT;
}

/** Throws a `RangeError` that names the limit, if a text would pass it. */
export function assertFitsString(
  action: string,
  length: number,
  advice: string,
): void {
  if (length <= LEAST_STRING_LIMIT || length <= stringLimit()) return;
  throw new RangeError(
    `Cannot ${action}: the text is longer than the limit of ${stringLimit()} ` +
      `UTF-16 units for a string; ${advice}`,
  );
}
