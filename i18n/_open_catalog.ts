import { wrongType } from "../_internal/arguments.ts";
import { toBytes } from "../converters/to_bytes.ts";
import { toUnicode } from "../converters/to_unicode.ts";
import { asLatin1 } from "./_ascii.ts";
import { Catalog, type Search, searchUtf8 } from "./_catalog.ts";
import { catalogBytes } from "./_catalog_bytes.ts";
import { headerCharset } from "./_charset.ts";
import { isMo, MoFile } from "./_mo_file.ts";
import { readMessages } from "./_po_messages.ts";

const EXPECTED = "the bytes of a .mo or .po file, or the text of a .po file";

function searchLegacy(file: MoFile, encoding: string): Search {
  function find(key: string): Uint8Array | undefined {
    // GNU gettext compares bytes, so UTF-8 keys work in any catalog.
    const utf8 = toBytes(key);
    if (utf8.length === key.length) return file.find(utf8);
    const legacy = toBytes(key, { encoding, errors: "ignore" });
    const whole = toUnicode(legacy, { encoding }) === key;
    return (whole ? file.find(legacy) : undefined) ?? file.find(utf8);
  }
  return (key) => {
    const forms = find(`${key}\0`);
    return forms && toUnicode(forms, { encoding, keepBom: true });
  };
}

function openMo(bytes: Uint8Array): Catalog {
  const file = new MoFile(bytes), header = file.header();
  const encoding = headerCharset(asLatin1(header));
  return new Catalog(
    toUnicode(header, { encoding }),
    encoding,
    encoding === "utf-8" ? searchUtf8(file) : searchLegacy(file, encoding),
  );
}

/** Reads a `.mo` or `.po` file, told apart by the magic number. */
export function openCatalog(file: Uint8Array | ArrayBuffer | string): Catalog {
  if (typeof file !== "string") {
    file = catalogBytes(file, EXPECTED);
    if (isMo(file)) return openMo(file);
  } else if (!/["\n]/.test(file)) {
    // Most likely a path.
    throw wrongType("read catalog", EXPECTED, file);
  }
  const { header, charset, table } = readMessages(file);
  return new Catalog(header, charset, searchUtf8(table));
}
