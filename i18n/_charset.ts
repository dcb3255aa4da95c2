import { describe } from "../_internal/arguments.ts";
import { findCodec } from "../_codecs/registry.ts";
import { toUnicode } from "../converters/to_unicode.ts";
import { damaged } from "./damaged.ts";
import { declaredCharset } from "./header.ts";

const PROBE = [0x6d, 0x22, 0x0a];

/** The canonical name of a charset that a catalog can be written in. */
export function usableCharset(name: string): string | undefined {
  const encoding = findCodec(name)?.name;
  if (encoding === "utf-8" || encoding === "utf-8-sig") return "utf-8";
  const extendsAscii = encoding &&
    toUnicode(Uint8Array.from(PROBE), { encoding }) === 'm"\n';
  return extendsAscii ? encoding : undefined;
}

/** The canonical name of the charset that a header declares, or UTF-8. */
export function headerCharset(header: string, line?: number): string {
  const name = declaredCharset(header) ?? "utf-8";
  const charset = usableCharset(name);
  if (charset) return charset;
  const fault = findCodec(name) ? "does not extend ASCII" : "is unknown";
  throw damaged(`the header's charset ${describe(name)} ${fault}`, line);
}
