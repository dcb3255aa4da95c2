import { assertString } from "../_internal/arguments.ts";
import { splitLines } from "./_margins.ts";
import { toLayout } from "./arguments.ts";
import type { LiteOptions, WrapOptions } from "./options.ts";
import { Wrapper } from "./wrapper.ts";

const ACTION = "wrap text";

/**
 * Wraps text to a width, keeping its blank lines, lists, quotes and indented
 * blocks. Each line closes its own styles and links.
 *
 * @example Usage
 * ```ts
 * import { wrap } from "@kitchen/kitchen/display/lite";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(wrap("- eggs and milk", { width: 10 }), ["- eggs and", "  milk"]);
 * ```
 *
 * @param text The text.
 * @param options The width, the indents, and how to break and measure.
 * @returns The lines, without newlines: at least one.
 */
export function wrap(
  text: string,
  options?: LiteOptions<WrapOptions>,
): string[] {
  const wrapper = new Wrapper(toLayout(ACTION, options));
  assertString(ACTION, text);
  for (const line of splitLines(text)) wrapper.push(line);
  wrapper.flush();
  return wrapper.take();
}

/**
 * Wraps text as {@linkcode wrap} does, and joins the lines with newlines.
 *
 * @example Usage
 * ```ts
 * import { fill } from "@kitchen/kitchen/display/lite";
 * import assert from "node:assert/strict";
 *
 * assert.equal(fill("salt and pepper", { width: 10 }), "salt and\npepper");
 * ```
 *
 * @param text The text.
 * @param options The width, the indents, and how to break and measure.
 * @returns The wrapped text.
 */
export function fill(text: string, options?: LiteOptions<WrapOptions>): string {
  return wrap(text, options).join("\n");
}
