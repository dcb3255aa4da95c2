import { toBytes, toUnicode } from "@kitchen/kitchen/converters";
import { messages } from "../oracles/_programs.ts";

/** Whole characters from the start of `text`, in at most `size` bytes. */
export function prefix(text, encoding, size) {
  const bytes = toBytes(text, { encoding, errors: "ignore" }).subarray(0, size);
  return toUnicode(bytes, { encoding, errors: "ignore" });
}

/** Real text in `language` that takes `size` bytes in `encoding`, up to 1 MB. */
export function realText(language, encoding, size) {
  return prefix(messages(language).join("\n").repeat(12), encoding, size);
}
