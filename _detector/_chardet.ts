import { analyse } from "chardet";
import { findCodec } from "../_codecs/registry.ts";

/** chardet's confidence, from 0 to 1, in each encoding that it names. */
export function askChardet(bytes: Uint8Array): Map<string, number> {
  const opinions = new Map<string, number>();
  // The matches come best first, and an encoding may come more than once.
  for (const { name, confidence } of analyse(bytes).reverse()) {
    const codec = findCodec(name);
    if (codec) opinions.set(codec.name, confidence / 100);
  }
  return opinions;
}
