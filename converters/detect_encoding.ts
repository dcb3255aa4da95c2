import { assertBytes } from "../_internal/arguments.ts";
import type { EncodingGuess } from "../_detector/guess.ts";
import { MODEL } from "../_detector/model.ts";
import { Sample } from "../_detector/sample.ts";
import { assertLanguage, judge } from "../_detector/verdict.ts";

export type { EncodingGuess };

/** Options for {@linkcode detectEncoding}. */
export interface DetectEncodingOptions {
  /**
   * The language that the text is probably in, such as `"ru"`, `"pt-BR"` or
   * `"zh_TW.Big5"`. It settles close calls, and clear evidence overrules it.
   * A language that the detector does not know changes nothing.
   */
  language?: string;
}

/**
 * Ranks the encodings that some bytes could be in.
 *
 * Each guess gives a different text. Text with a rare bad byte or a cut-off end
 * keeps its encoding, so that decoding it can report the damage. The confidence is
 * under 0.9 if another guess is close, if the best does not read as any text
 * that the detector knows, or if the input is a mixture of encodings.
 *
 * @example Usage
 * ```ts
 * import { detectEncoding, toBytes } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * const [best] = detectEncoding(toBytes("Привет, мир", { encoding: "koi8-r" }));
 * assert.equal(best.encoding, "koi8-r");
 * assert.equal(best.language, "ru");
 * assert.ok(best.confidence > 0.99);
 * ```
 *
 * @param bytes The bytes to examine.
 * @param options A hint at the language.
 * @returns One to five guesses, best first.
 */
export function detectEncoding(
  bytes: Uint8Array,
  options: DetectEncodingOptions = {},
): EncodingGuess[] {
  const { language } = options;
  assertBytes("detect an encoding", bytes);
  assertLanguage("detect an encoding", language);
  const sample = new Sample().add(bytes, true);
  return judge(sample, { language, model: MODEL }).guesses;
}
