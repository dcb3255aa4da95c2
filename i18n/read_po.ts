// All that a .po file holds, for the tools that check or rewrite one.

import { toUnicode } from "../converters/to_unicode.ts";
import { catalogBytes } from "./_catalog_bytes.ts";
import { MessageTable } from "./_message_table.ts";
import { isMo } from "./_mo_file.ts";
import {
  duplicate,
  parsePo,
  type PoDetails,
  type PoVisitor,
  type RawEntry,
} from "./_po_parser.ts";
import { headerLine, type PoFormat, poSource } from "./_po_source.ts";
import { damaged } from "./damaged.ts";

/** What names a message. */
export interface PoMessageId {
  context: string | undefined;
  id: string;
  plural: string | undefined;
}

/** A message with its comments. A comment's bad bytes are U+DC80 to U+DCFF. */
export interface PoEntry extends PoMessageId {
  /** The msgstr, or each `msgstr[n]`. */
  forms: string[];
  /** Of `#,` and `#=` lines, each once. `range: 1..5` is one flag. */
  flags: string[];
  /** Those of the flags that stood on `#=` lines. */
  equalsFlags: string[];
  /** The translator's `#` lines. */
  comments: string[];
  /** The `#.` lines. */
  extractedComments: string[];
  /** The `#:` lines, each of which may name several places. */
  references: string[];
  /** The `#|` lines. */
  previous: PoMessageId | undefined;
  /** Whether its lines start with `#~`. */
  obsolete: boolean;
  domain: string | undefined;
  /** The line of the msgctxt, or else of the msgid, from 1. */
  line: number;
  idLine: number;
  formLines: number[];
}

/** A `.po` or `.pot` file. */
export interface PoFile extends PoFormat {
  header: PoEntry | undefined;
  /** All but the header, in order, with the obsolete ones. */
  entries: PoEntry[];
  /** The comment lines after the last entry, each with its `#`. */
  trailingComments: string[];
}

/** What {@linkcode scanPo} knows of a file beside its entries. */
export interface ScannedPo extends PoFormat {
  trailingComments: string[];
  /** The first of the header's lines that matches, or else its msgstr's. */
  lineInHeader(header: PoEntry, pattern: RegExp): number;
}

/** Takes an entry, and the line of any earlier one with the same key. */
export type EntryVisitor = (entry: PoEntry, firstLine?: number) => void;

const FLAG = /range:[ \t]*[^\s,]*|[^\s,]+/g;

/** The fields that lie in the pool, each ended by NUL. */
function fields(pool: Uint8Array, start: number, end: number): string[] {
  const bytes = pool.subarray(start, end - 1);
  return toUnicode(bytes, { keepBom: true }).split("\0");
}

function messageId([key, plural]: string[]): PoMessageId {
  const mark = key.indexOf("\x04");
  const context = mark < 0 ? undefined : key.slice(0, mark);
  return { context, id: key.slice(mark + 1), plural };
}

/** What tells a message from all others in its catalog. */
export function messageKey({ context, id }: PoMessageId): string {
  return context === undefined ? id : `${context}\x04${id}`;
}

function addComments(entry: PoEntry, comments: string[]): void {
  const flags: string[] = [], equalsFlags: string[] = [];
  for (const comment of comments) {
    const kind = comment[1];
    const start = kind && ".:,=".includes(kind) ? 2 : 1;
    const text = comment.slice(comment[start] === " " ? start + 1 : start);
    if (start === 1) entry.comments.push(text);
    else if (kind === ".") entry.extractedComments.push(text);
    else if (kind === ":") entry.references.push(text);
    else {
      for (const flag of text.match(FLAG) ?? []) {
        flags.push(flag);
        if (kind === "=") equalsFlags.push(flag);
      }
    }
  }
  if (flags.length) entry.flags = [...new Set(flags)];
  if (equalsFlags.length) entry.equalsFlags = [...new Set(equalsFlags)];
}

class Collector implements PoVisitor, PoDetails {
  details: PoDetails = this;
  /** The comments that no entry has taken yet. */
  comments: string[] = [];
  #source: Uint8Array;
  #visit: EntryVisitor;
  #keys = new MessageTable();
  #formLines: number[] = [];
  #previous: PoMessageId | undefined;
  #domain: string | undefined;

  constructor(source: Uint8Array, visit: EntryVisitor) {
    this.#visit = visit;
    this.#source = source;
  }

  comment(start: number, end: number): void {
    const bytes = this.#source.subarray(start, end);
    let text = toUnicode(bytes);
    if (text.includes("\ufffd")) {
      text = toUnicode(bytes, { errors: "surrogateescape" });
    }
    this.comments.push(text.endsWith("\r") ? text.slice(0, -1) : text);
  }

  form(line: number): void {
    this.#formLines.push(line);
  }

  previous(pool: Uint8Array, start: number, end: number): void {
    this.#previous = messageId(fields(pool, start, end));
  }

  domain(pool: Uint8Array, start: number, end: number): void {
    [this.#domain] = fields(pool, start, end);
  }

  entry(raw: RawEntry, pool: Uint8Array): void {
    const texts = fields(pool, raw.start, raw.end);
    const forms = texts.splice(-this.#formLines.length);
    const { context, id, plural } = messageId(texts);
    const entry: PoEntry = {
      context,
      id,
      plural,
      forms,
      flags: [],
      equalsFlags: [],
      comments: [],
      extractedComments: [],
      references: [],
      previous: this.#previous,
      obsolete: raw.obsolete,
      domain: this.#domain,
      line: raw.line,
      idLine: raw.idLine,
      formLines: this.#formLines,
    };
    addComments(entry, this.comments);
    const keys = this.#keys, known = keys.size;
    keys.pool = pool;
    const row = keys.rowFor(raw.start, raw.line);
    this.#visit(entry, row < known ? keys.line(row) : undefined);
    this.comments = [];
    this.#formLines = [];
    this.#previous = undefined;
  }
}

/**
 * Visits each entry of a `.po` file, the header too, and keeps none of them.
 * With `detectUtf8`, a file in UTF-8 is read as such whatever its header says.
 * As in GNU gettext, `#~` and `#|` lines must parse too.
 */
export function scanPo(
  file: Uint8Array | ArrayBuffer | string,
  visit: EntryVisitor,
  { detectUtf8 = false }: { detectUtf8?: boolean } = {},
): ScannedPo {
  if (typeof file !== "string") {
    file = catalogBytes(file);
    if (isMo(file)) throw damaged("it is a .mo file, not a .po file");
  }
  const source = poSource(file, detectUtf8), { bytes, ...format } = source;
  const collector = new Collector(bytes, visit);
  parsePo(source, collector);
  return {
    ...format,
    trailingComments: collector.comments,
    lineInHeader: (header, pattern) =>
      headerLine(source, header.idLine, pattern) ?? header.formLines[0],
  };
}

/** Reads a `.po` file whole, or throws a `CatalogError` with the faulty line. */
export function readPo(file: Uint8Array | ArrayBuffer | string): PoFile {
  const entries: PoEntry[] = [], lines = new Map<string, number>();
  let header: PoEntry | undefined;
  const { lineInHeader: _, ...rest } = scanPo(file, (entry) => {
    if (entry.obsolete) return entries.push(entry);
    const key = messageKey(entry), first = lines.get(key);
    if (first) throw duplicate(entry.id, first, entry.line);
    lines.set(key, entry.line);
    if (key) entries.push(entry);
    else header = entry;
  });
  return { header, entries, ...rest };
}
