import { assertString } from "../_internal/arguments.ts";
import { applyChanges, findDamage } from "../_detector/repairer.ts";
import { assertLanguage } from "../_detector/verdict.ts";
import type { RepairOptions } from "./find_mojibake.ts";

/**
 * Restores text that was decoded with the wrong encoding.
 *
 * It changes only what is much likelier as damage than as it stands, and leaves
 * entities, quotes, ligatures, escapes and normalization alone. Repairing twice
 * gives the same as once.
 *
 * @example Usage
 * ```ts
 * import { repairText } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * assert.equal(repairText("CafÃ©"), "Café");
 * assert.equal(repairText("Ïðèâåò, êàê äåëà"), "Привет, как дела");
 * assert.equal(repairText("IRMÃ E MÃE"), "IRMÃ E MÃE");
 * ```
 *
 * @param text The text to repair.
 * @param options A hint at the language.
 * @returns The text, with each stretch that `findMojibake` finds repaired.
 */
export function repairText(text: string, options: RepairOptions = {}): string {
  const { language } = options;
  assertString("repair text", text);
  assertLanguage("repair text", language);
  return applyChanges(text, findDamage(text, language));
}
