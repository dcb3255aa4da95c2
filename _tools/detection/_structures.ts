// What the bytes' structure must show of each sample: mixtures where there are
// any, and none where there are not.

import { concatBytes } from "../../_internal/bytes.ts";
import { MODEL } from "../../_detector/model.ts";
import { Sample as Evidence } from "../../_detector/sample.ts";
import { judge, type Verdict } from "../../_detector/verdict.ts";
import { toBytes } from "../../converters/to_bytes.ts";
import type { Sample } from "./_samples.ts";

const CRLF = Uint8Array.of(0x0d, 0x0a);

function verdictOn(parts: Uint8Array[], language?: string): Verdict {
  const evidence = new Evidence().add(concatBytes(parts), true);
  return judge(evidence, { model: MODEL, language, bestOnly: true });
}

function staysUtf8(text: string, language: string): boolean {
  return verdictOn([toBytes(text)], language).guesses[0].encoding === "utf-8";
}

function wideLine(text: string, encoding = "utf-16le"): Uint8Array {
  return toBytes(`${text}\r\n`, { encoding });
}

export const STRUCTURES: Record<string, (sample: Sample) => boolean> = {
  "Legacy text is not called mixed": ({ bytes }) => !verdictOn([bytes]).mixed,
  "UTF-16 is not called mixed": ({ text }) =>
    !verdictOn([wideLine(text)]).mixed &&
    !verdictOn([wideLine(`\ufeff${text}`, "utf-16be")]).mixed,
  "UTF-8, then legacy, is mixed": ({ text, bytes }) =>
    verdictOn([toBytes(text), CRLF, bytes, CRLF]).mixed === "UTF-8 and legacy",
  "8-bit, then UTF-16, is mixed": ({ text, bytes }) =>
    verdictOn([bytes, CRLF, wideLine(text)]).mixed === "8-bit and UTF-16",
  "UTF-16, then 8-bit, is mixed": ({ text, bytes }) =>
    verdictOn([wideLine(`\ufeff${text}`), bytes, CRLF]).mixed ===
      "8-bit and UTF-16",
  "UTF-8 stays, with its language as the hint": ({ text, tag }) =>
    staysUtf8(text, tag),
  "UTF-8 stays, with a wrong hint": ({ text }) =>
    ["zh", "ko", "ja", "ru", "fr"].every((tag) => staysUtf8(text, tag)),
};
