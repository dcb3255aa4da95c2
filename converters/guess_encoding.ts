import { assertBytes } from "../_internal/arguments.ts";
import { isUtf8 } from "../_internal/well_formed.ts";
import { MODEL } from "../_detector/model.ts";
import { Sample } from "../_detector/sample.ts";
import { assertLanguage, judge } from "../_detector/verdict.ts";
import type { DetectEncodingOptions } from "./detect_encoding.ts";

/** Options for {@linkcode guessEncoding}. */
export interface GuessEncodingOptions extends DetectEncodingOptions {
  /**
   * Leaves out all guesswork: the answer is `"utf-8"` for valid UTF-8 and
   * `"latin1"` for anything else.
   *
   * @default {false}
   */
  disableChardet?: boolean;
}

/**
 * Names the likeliest encoding of some bytes: the best guess of `detectEncoding`.
 *
 * The answer is `"utf-8"` for ASCII and valid UTF-8, unless they are really in
 * another encoding such as ISO-2022 or UTF-16, and `"latin1"` for binary data.
 * Text with a bad byte or a cut-off end keeps its encoding, so a strict decode
 * reports the damage.
 *
 * @example Usage
 * ```ts
 * import { guessEncoding, toUnicode } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * const name = Uint8Array.of(0xbb, 0xe7, 0xc1, 0xf8, 0x2e, 0x70, 0x6e, 0x67);
 * const encoding = guessEncoding(name);
 * assert.equal(encoding, "euc-kr");
 * assert.equal(toUnicode(name, { encoding }), "사진.png");
 * ```
 *
 * @param bytes The bytes to examine.
 * @param options A hint at the language, or no guesswork at all.
 * @returns The name of an encoding.
 */
export function guessEncoding(
  bytes: Uint8Array,
  options: GuessEncodingOptions = {},
): string {
  const { language, disableChardet = false } = options;
  assertBytes("guess an encoding", bytes);
  assertLanguage("guess an encoding", language);
  if (disableChardet) {
    return isUtf8(bytes) ? "utf-8" : "latin1";
  }
  const sample = new Sample().add(bytes, true);
  const { guesses } = judge(sample, { language, model: MODEL, bestOnly: true });
  return guesses[0].encoding;
}
