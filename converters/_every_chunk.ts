import { assertBytes } from "../_internal/arguments.ts";
import { Decoder } from "../_codecs/decoder.ts";
import { UnicodeDecodeError } from "../_codecs/errors.ts";

const CHUNK_BYTES = 1 << 16;

/** Whether all of `bytes` decodes to text that passes `test`, piece by piece. */
export function everyChunk(
  bytes: Uint8Array,
  encoding: string | undefined,
  test: (text: string) => boolean,
): boolean {
  assertBytes("check an encoding", bytes);
  const decoder = new Decoder({ encoding, errors: "strict" });
  try {
    for (let start = 0; start < bytes.length; start += CHUNK_BYTES) {
      const end = start + CHUNK_BYTES;
      const text = decoder.decode(
        bytes.subarray(start, end),
        end >= bytes.length,
      );
      if (!test(text)) return false;
    }
    return true;
  } catch (error) {
    if (error instanceof UnicodeDecodeError) return false;
    throw error;
  }
}
