// All that the full module adds to display/lite: bytes become text.

import { wrongType } from "../_internal/arguments.ts";
import { isBytes } from "../_internal/bytes.ts";
import { toUnicode } from "../converters/to_unicode.ts";
import type { LiteOptions, MeasureOptions, WrapOptions } from "./options.ts";

/** A string as it is, or bytes decoded. */
export function toText(
  action: string,
  value: unknown,
  options: MeasureOptions | undefined,
): string {
  if (typeof value === "string") return value;
  if (!isBytes(value)) throw wrongType(action, "a string or bytes", value);
  const { encoding, errors } = options ?? {};
  return toUnicode(value, { encoding, errors });
}

/** `decodeOptions()` for the indents, which are seldom given. */
export function decodeIndents(
  options: WrapOptions | undefined,
): LiteOptions<WrapOptions> | undefined {
  return options?.initialIndent || options?.subsequentIndent
    ? decodeOptions("wrap text", options, ["initialIndent", "subsequentIndent"])
    : options as LiteOptions<WrapOptions> | undefined;
}

/** The options with text in place of the bytes in those that `names` lists. */
export function decodeOptions<Options extends MeasureOptions>(
  action: string,
  options: Options | undefined,
  names: readonly (keyof Options)[],
): LiteOptions<Options> | undefined {
  let decoded = options;
  for (let i = 0; i < names.length; i++) {
    const value = options?.[names[i]];
    if (typeof value !== "object" || !value) continue;
    // Unlike a copy, this keeps the options that the caller's object inherits.
    decoded = Object.create(decoded!, {
      [names[i]]: { value: toText(action, value, options) },
    });
  }
  return decoded as LiteOptions<Options> | undefined;
}
