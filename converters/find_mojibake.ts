import { assertString } from "../_internal/arguments.ts";
import type { Mojibake, MojibakeStep } from "../_detector/mojibake.ts";
import { findDamage } from "../_detector/repairer.ts";
import { assertLanguage } from "../_detector/verdict.ts";

export type { Mojibake, MojibakeStep };

/** Options for {@linkcode findMojibake} and `repairText`. */
export interface RepairOptions {
  /**
   * The language that the text should be in, such as `"ru"` or `"pt-BR"`. It
   * settles close calls, and clear evidence overrules it. A language that the
   * detector does not know changes nothing.
   */
  language?: string;
}

/**
 * Finds the stretches of a text that were decoded with the wrong encoding.
 *
 * @example Usage
 * ```ts
 * import { findMojibake } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(findMojibake("Zoë’s cafÃ©"), [{
 *   start: 6,
 *   end: 11,
 *   repaired: "café",
 *   steps: [{ writtenAs: "utf-8", readAs: "windows-1252" }],
 * }]);
 * ```
 *
 * @param text The text to examine.
 * @param options A hint at the language.
 * @returns The stretches that `repairText` would change, in order.
 */
export function findMojibake(
  text: string,
  options: RepairOptions = {},
): Mojibake[] {
  const { language } = options;
  assertString("find mojibake", text);
  assertLanguage("find mojibake", language);
  return findDamage(text, language);
}
