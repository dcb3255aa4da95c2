// What a .po file translates: all that lookups and compiling need of it.

import { toUnicode } from "../converters/to_unicode.ts";
import { isSpace, spells } from "./_ascii.ts";
import { MessageTable, type Span } from "./_message_table.ts";
import {
  duplicate,
  parsePo,
  type PoVisitor,
  type RawEntry,
} from "./_po_parser.ts";
import { poSource } from "./_po_source.ts";
import { expandDirectives, mayExpand } from "./_system_dependent.ts";

export interface PoMessages {
  header: string;
  charset: string;
  /** In UTF-8. The header, and what is fuzzy or empty, has no translation. */
  table: MessageTable;
}

const COMMA = 0x2c, EQUALS = 0x3d, TILDE = 0x7e;
const C_FORMATS = [
  "c-format",
  "objc-format",
  "possible-c-format",
  "possible-objc-format",
];

function textOf(pool: Uint8Array, start: number, end: number): string {
  return toUnicode(pool.subarray(start, end), { keepBom: true });
}

class Collector implements PoVisitor {
  table = new MessageTable();
  header = "";
  /** The c-format entries that may hold the likes of `%<PRIu64>`. */
  dependent: Span[] = [];
  #source: Uint8Array;
  #isFuzzy = false;
  #isC = false;

  constructor(source: Uint8Array) {
    this.#source = source;
  }

  comment(start: number, end: number): void {
    const bytes = this.#source, kind = bytes[start + 1];
    let at = start + 2;
    if (kind === TILDE) {
      // The flags so far were those of an obsolete entry.
      while (at < end && isSpace(bytes[at])) at++;
      if (spells(bytes, at, "msg")) this.#isFuzzy = this.#isC = false;
    } else if (kind === COMMA || kind === EQUALS) {
      for (; at < end; at++) {
        const flag = at;
        while (at < end && bytes[at] !== COMMA && !isSpace(bytes[at])) at++;
        if (at > flag) this.#flag(flag, at - flag);
      }
    }
  }

  #flag(at: number, length: number): void {
    const is = (flag: string) =>
      flag.length === length && spells(this.#source, at, flag);
    this.#isFuzzy ||= is("fuzzy");
    this.#isC ||= C_FORMATS.some(is);
  }

  entry(entry: RawEntry, pool: Uint8Array): void {
    const { table } = this, { start, formsStart, end, line } = entry;
    table.pool = pool;
    const known = table.size, row = table.rowFor(start, line);
    if (row < known) {
      const key = textOf(pool, start, pool.indexOf(0, start));
      const id = key.slice(key.indexOf("\x04") + 1);
      throw duplicate(id, table.line(row), line);
    }
    if (!pool[start]) {
      this.header = textOf(pool, formsStart, pool.indexOf(0, formsStart));
    } else if (pool[formsStart] && !this.#isFuzzy) {
      if (this.#isC && mayExpand(pool, start, end)) {
        this.dependent.push({ start, formsStart, end });
      } else table.fill(row, entry);
    }
    this.#isFuzzy = this.#isC = false;
  }
}

/** Adds an entry as it reads after compiling, which is never longer. */
function addExpanded(table: MessageTable, span: Span): void {
  const { pool } = table, { start } = span, encoder = new TextEncoder();
  const spelled = textOf(pool, start, span.formsStart);
  const idStart = spelled.indexOf("\x04") + 1;
  const original = spelled.slice(0, idStart) +
    expandDirectives(spelled.slice(idStart));
  const forms = expandDirectives(textOf(pool, span.formsStart, span.end));
  const write = (text: string, at: number) =>
    at + encoder.encodeInto(text, pool.subarray(at, span.end)).written;
  const formsStart = write(original, start), end = write(forms, formsStart);

  // A message that is spelled out wins over one that expands to the same.
  const row = table.rowFor(start, 0);
  const isSpelledOut = original.split("\0", 1)[0] === spelled.split("\0", 1)[0];
  if (isSpelledOut || !table.span(row)) {
    table.fill(row, { start, formsStart, end });
  }
}

/** Reads the header, and the entries that are translated and not fuzzy. */
export function readMessages(file: Uint8Array | string): PoMessages {
  const source = poSource(file), collector = new Collector(source.bytes);
  const { table, dependent } = collector;
  // A copy, which lets go of the room that comments and keywords took.
  table.pool = parsePo(source, collector).slice();
  for (const span of dependent) addExpanded(table, span);
  return { header: collector.header, charset: source.charset, table };
}
