import { assertOneOf, assertString } from "../_internal/arguments.ts";
import { codePointName } from "../_internal/notation.ts";
import { ControlCharError } from "./control_char_error.ts";
import { CONTROL_CHAR, CONTROL_CHAR_POLICIES } from "./control_chars.ts";

/** What becomes of a control character: `?`, nothing, or an error. */
export type ControlCharPolicy = "replace" | "ignore" | "strict";

/** Options for {@linkcode processControlChars}. */
export interface ProcessControlCharsOptions {
  /**
   * What becomes of a control character.
   *
   * @default {"replace"}
   */
  strategy?: ControlCharPolicy;
}

/**
 * Rids text of the C0 controls other than tab, LF and CR, of the C1 controls,
 * and of lone surrogates, U+FFFE and U+FFFF.
 *
 * @example Usage
 * ```ts
 * import { processControlChars } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * assert.equal(processControlChars("a\x07\tb"), "a?\tb");
 * assert.equal(processControlChars("a\x07", { strategy: "ignore" }), "a");
 * ```
 *
 * @param text The text.
 * @param options What becomes of a control character.
 * @returns The text without them.
 */
export function processControlChars(
  text: string,
  options: ProcessControlCharsOptions = {},
): string {
  const action = "process control characters";
  const { strategy = "replace" } = options;
  assertString(action, text);
  assertOneOf(action, "strategy", strategy, CONTROL_CHAR_POLICIES);
  if (strategy !== "strict") {
    return text.replace(CONTROL_CHAR, strategy === "replace" ? "?" : "");
  }
  const index = text.search(CONTROL_CHAR);
  if (index < 0) return text;
  const shown = codePointName(text.charCodeAt(index));
  throw new ControlCharError(
    `Cannot accept the text: control character ${shown} at index ${index}`,
  );
}
