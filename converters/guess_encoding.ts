import { assertBytes } from "../_internal/arguments.ts";
import { isUtf8 } from "../_internal/well_formed.ts";
import { Decoder } from "../_codecs/decoder.ts";
import { UnicodeDecodeError } from "../_codecs/errors.ts";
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

/** Decoding goes in steps, since the whole text may be too long for a string. */
const STEP = 1 << 20;

function decodes(bytes: Uint8Array, encoding: string): boolean {
  const decoder = new Decoder({ encoding, errors: "strict" });
  try {
    for (let end = STEP; end - STEP < bytes.length; end += STEP) {
      decoder.decode(bytes.subarray(end - STEP, end), end >= bytes.length);
    }
    return true;
  } catch (error) {
    if (error instanceof UnicodeDecodeError) return false;
    throw error;
  }
}

/**
 * Names the likeliest encoding that decodes some bytes without error.
 *
 * The answer is `"utf-8"` for ASCII and valid UTF-8, unless they are really
 * ISO-2022, UTF-16 or UTF-32, and `"latin1"` when nothing else fits.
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
  const isSound = ({ encoding }: { encoding: string }) => {
    if (encoding === "utf-8") return sample.badUtf8 === 0;
    // A single-byte encoding is guessed only if it has all of the bytes.
    return MODEL.isSingleByte(encoding) || decodes(bytes, encoding);
  };
  const { guesses } = judge(sample, { language, model: MODEL });
  const sound = guesses.find(isSound);
  if (sound) return sound.encoding;
  if (sample.badUtf8 === 0) return "utf-8";
  // A byte-order mark can be wrong about what follows it.
  return MODEL.rank(sample, { language }).find(isSound)?.encoding ?? "latin1";
}
