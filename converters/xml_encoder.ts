import { Encoder } from "../_codecs/encoder.ts";
import { getCodec } from "../_codecs/registry.ts";
import { escape, IN_BYTES, IN_UTF_7 } from "./_xml_escape.ts";
import type { UnicodeToXmlOptions } from "./xml_options.ts";

/** Escapes and encodes one stream, whose chunks cut no surrogate pair. */
export function xmlEncoder(
  options: UnicodeToXmlOptions,
): (text: string, final: boolean) => Uint8Array<ArrayBuffer> {
  const { encoding = "utf-8", controlChars = "replace" } = options;
  const encoder = new Encoder({ encoding, errors: "xmlcharrefreplace" }, true);
  const keepsControls = controlChars === "replace" &&
    getCodec(encoding).name === "utf-7";
  const kinds = keepsControls ? IN_UTF_7 : IN_BYTES;
  return (text, final) => encoder.encode(escape(text, options, kinds), final);
}
