import { describe } from "../_internal/arguments.ts";
import { findCodec } from "../_codecs/registry.ts";
import { toUnicode } from "../converters/to_unicode.ts";
import { damaged } from "./damaged.ts";

const PROBE = Uint8Array.of(0x6d, 0x22, 0x0a);

/** Bytes as text in which ASCII can be searched, whatever their charset. */
export function asLatin1(bytes: Uint8Array): string {
  return toUnicode(bytes, { encoding: "latin1" });
}

/** The name after `charset=`, unless it is a template's placeholder. */
export function declaredCharset(header: string): string | undefined {
  const name = /charset[ \t]*=[ \t]*["']?([^\s;"'\\]*)/i.exec(header)?.[1];
  return name && name.toUpperCase() !== "CHARSET" ? name : undefined;
}

/** The canonical name of a charset that a catalog can be written in. */
export function usableCharset(name: string): string | undefined {
  const encoding = findCodec(name)?.name;
  if (encoding === "utf-8" || encoding === "utf-8-sig") return "utf-8";
  const extendsAscii = encoding && toUnicode(PROBE, { encoding }) === 'm"\n';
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

/** A header's fields by lower-case name. Of two with one name, the first. */
export function headerFields(header: string): Readonly<Record<string, string>> {
  const fields = new Map<string, string>();
  let open: string | undefined;
  for (const line of header.split("\n")) {
    const field = /^([\w-]+)[ \t]*:(.*)/s.exec(line.trim());
    if (field) {
      const name = field[1].toLowerCase();
      open = fields.has(name) ? undefined : name;
      if (open) fields.set(open, field[2].trim());
    } else if (open && line.trim() && !line.startsWith("#-#-#-#-#")) {
      // msgcat writes that mark between the headers that it merges.
      fields.set(open, `${fields.get(open)}\n${line.trim()}`);
    }
  }
  return Object.freeze(Object.fromEntries(fields));
}
