import { assertString } from "../_internal/arguments.ts";
import { assertLength } from "./_length.ts";
import { splitLines, trimLines } from "./_margins.ts";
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
  const layout = toLayout(ACTION, options);
  assertString(ACTION, text);
  const input = splitLines(text);
  // What follows a final newline is no line, and so gets no indent.
  const endsLine = !layout.trim && text.endsWith("\n");
  if (endsLine) input.pop();
  const wrapper = new Wrapper(layout);
  for (const line of layout.trim ? trimLines(input) : input) wrapper.push(line);
  wrapper.flush();
  const lines = wrapper.take();
  if (endsLine) lines.push("");
  return lines;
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
  const lines = wrap(text, options);
  assertLength(ACTION, lines.reduce((sum, line) => sum + line.length + 1, -1));
  return lines.join("\n");
}
