// The one adapter for gettext-parser: what goes in and comes out is mended here.

import * as untyped from "gettext-parser";
import { describe } from "../_internal/arguments.ts";
import { UnicodeError } from "../_codecs/errors.ts";
import { toBytes } from "../converters/to_bytes.ts";
import { toUnicode } from "../converters/to_unicode.ts";
import * as layout from "./_mo_layout.ts";
import { type PluralRule, pluralRule } from "./_plural_rule.ts";
import { LOOSE_BYTE, rewritePo } from "./_po_rewrite.ts";
import { decodePo } from "./_po_text.ts";
import { expandDirectives } from "./_system_dependent.ts";
import { damaged } from "./damaged.ts";

interface Entry {
  msgid: string;
  msgid_plural?: string;
  msgstr: string[];
  comments?: { flag?: string };
}

interface Table<E> {
  charset?: string;
  headers?: Record<string, string>;
  /** By context, then by msgid. */
  translations: Record<string, Record<string, E>>;
}

const { po, mo } = untyped as unknown as {
  po: { parse(text: string): Table<Entry> };
  mo: { compile(table: Table<Pick<Entry, "msgstr">>): Uint8Array };
};

interface Message {
  plural: string | undefined;
  forms: string[];
}

/** What a `.po` file translates. */
export interface PoFile {
  header: string;
  charset: string;
  rule: PluralRule;
  /** By msgid, or by context, EOT and msgid. */
  messages: Map<string, Message>;
}

const C_FORMAT = /^(?:possible-)?(?:c|objc)-format$/;

/** Decodes numeric escapes with the text around them, which may complete them. */
function joinBytes(text: string, encoding: string, line: number): string {
  if (!LOOSE_BYTE.test(text)) return text;
  try {
    const bytes = toBytes(text, { encoding, errors: "surrogateescape" });
    return toUnicode(bytes, { encoding, errors: "strict", keepBom: true });
  } catch (error) {
    if (!(error instanceof UnicodeError)) throw error;
    throw damaged(`the entry's escaped bytes are not valid ${encoding}`, line);
  }
}

/** Reads the header and the entries that are translated and not fuzzy. */
export function readPo(bytes: Uint8Array): PoFile {
  const source = decodePo(bytes), { charset } = source;
  const { translations } = po.parse(rewritePo(source));
  const messages = new Map<string, Message>();
  const lines = new Map<string, number>();
  let header = "";
  for (const [label, entries] of Object.entries(translations)) {
    const [, line, context] = /^(\d+) \d+(?::(.*))?/s.exec(label)!;
    const decode = (text: string) => joinBytes(text, charset, Number(line));
    const [entry] = Object.values(entries);
    const prefix = context === undefined ? "" : `${decode(context)}\x04`;
    const id = decode(entry.msgid), key = prefix + id;
    if (lines.has(key)) {
      throw damaged(
        `msgid ${describe(id)} was already defined on line ${lines.get(key)}`,
        Number(line),
      );
    }
    lines.set(key, Number(line));

    const forms = entry.msgstr.map(decode);
    const plural = entry.msgid_plural && decode(entry.msgid_plural);
    const flags = entry.comments?.flag?.split(/[\s,]+/) ?? [];
    if (!key) header = forms[0];
    if (!key || !forms[0] || flags.includes("fuzzy")) continue;
    if (!flags.some((flag) => C_FORMAT.test(flag))) {
      messages.set(key, { plural, forms });
      continue;
    }
    // A message that is spelled out wins over one that expands to the same.
    const expanded = prefix + expandDirectives(id);
    if (expanded !== key && messages.has(expanded)) continue;
    messages.set(expanded, {
      plural: plural && expandDirectives(plural),
      forms: forms.map(expandDirectives),
    });
  }
  return { header, charset, rule: pluralRule(header), messages };
}

/**
 * gettext-parser would reorder, merge and refuse header fields, so all but
 * Content-Type pass as one. Like msgfmt, we leave out the template's date,
 * which would make builds differ.
 */
function headersOf(header: string): Record<string, string> {
  const kept = header.split("\n")
    .filter((line) => !/^(?:content-type|pot-creation-date)\s*:/i.test(line))
    .join("\n").replace(/(charset\s*=\s*)[\w.:-]*/gi, "$1UTF-8");
  const [name, ...value] = kept.trim().split(":");
  return {
    [name]: value.join(":"),
    "Content-Type": "text/plain; charset=UTF-8",
  };
}

/**
 * Takes the padding off each key, and sorts the rows by bytes, as GNU gettext's
 * binary search needs: gettext-parser sorts by UTF-16 units.
 */
function mendTables(file: Uint8Array): void {
  const view = new DataView(file.buffer);
  const word = (offset: number) => view.getUint32(offset, true);
  const tables = [word(layout.ORIGINALS), word(layout.TRANSLATIONS)];
  const cells = tables.flatMap((table) => [table, table + 4]);
  const rows = Array.from(
    { length: word(layout.COUNT) },
    (_, row) => cells.map((cell) => word(cell + row * layout.ROW)),
  );
  rows.sort((a, b) => layout.compareStrings(file, a[1], file, b[1]));
  rows.forEach((words, row) => {
    if (words[0]) words[0]--;
    cells.forEach((cell, i) => {
      view.setUint32(cell + row * layout.ROW, words[i], true);
    });
  });
}

/** Writes a little-endian `.mo` file in UTF-8. */
export function writeMo({ header, messages }: PoFile): Uint8Array<ArrayBuffer> {
  const entries: Record<string, Pick<Entry, "msgstr">> = {};
  for (const [key, { plural, forms }] of messages) {
    // Padded with a NUL, or gettext-parser would lose the key `__proto__`.
    const original = plural === undefined ? key : `${key}\0${plural}`;
    entries[`${original}\0`] = { msgstr: forms };
  }
  const file = new Uint8Array(mo.compile({
    charset: "utf-8",
    headers: headersOf(header),
    translations: { "": entries },
  }));
  mendTables(file);
  return file;
}
