// The grammar of a .po file, in one pass over its bytes:
// https://www.gnu.org/software/gettext/manual/html_node/PO-Files.html

import { describe } from "../_internal/arguments.ts";
import { toUnicode } from "../converters/to_unicode.ts";
import {
  EOT,
  HASH,
  isSpace,
  LF,
  lineEnd,
  QUOTE,
  SPACE,
  spells,
} from "./_ascii.ts";
import type { PoSource } from "./_po_source.ts";
import { PoStrings } from "./_po_strings.ts";
import { damaged } from "./damaged.ts";

/**
 * An entry, as places in the pool. It lies there as in a `.mo` file: a context
 * and EOT if it has one, then the msgid, any msgid_plural and each form, every
 * one ended by NUL. The parser reuses this object.
 */
export interface RawEntry {
  start: number;
  formsStart: number;
  end: number;
  line: number;
  idLine: number;
  obsolete: boolean;
}

/** What only an editor of catalogs needs. */
export interface PoDetails {
  form(line: number): void;
  /** The `#|` lines, as a context, msgid and msgid_plural in the pool. */
  previous(pool: Uint8Array, start: number, end: number): void;
  domain(pool: Uint8Array, start: number, end: number): void;
}

/** Takes a file's parts in order; comments come before their entry. */
export interface PoVisitor {
  /** A comment in the source, from its `#` to the end of its line. */
  comment(start: number, end: number): void;
  entry(entry: RawEntry, pool: Uint8Array): void;
  /** Without this, `#~` and `#|` lines are comments. */
  details?: PoDetails;
}

const TILDE = 0x7e, BAR = 0x7c;
const COMMON = ["msgid", "msgstr", "msgctxt", "msgid_plural"];
const WORD = /^(?:\s+|msgstr[ \t]*\[[ \t]*\d+[ \t]*\]|[^\s"#]+)/;
const LONGEST_WORD = 256;

/** "" stands for either end of the file. */
const AFTER_ENTRY = [
  "msgid",
  "msgctxt",
  "domain",
  "#| msgid",
  "#| msgctxt",
  "",
];
const SUCCESSORS = new Map([
  ["#| msgctxt", ["#| msgid"]],
  ["#| msgid", ["msgid", "msgctxt", "#| msgid_plural"]],
  ["#| msgid_plural", ["msgid", "msgctxt"]],
  ["msgctxt", ["msgid"]],
  ["msgid", ["msgstr", "msgid_plural"]],
  ["msgid_plural", ["msgstr[0]"]],
]);

class Parser {
  #bytes: Uint8Array;
  #visitor: PoVisitor;
  #strings: PoStrings;
  #entry: RawEntry = {
    start: 0,
    formsStart: 0,
    end: 0,
    line: 1,
    idLine: 1,
    obsolete: false,
  };
  /** Starts and ends of the comments that wait for the open entry to close. */
  #comments: number[] = [];
  #keyword = "";
  #keywordLine = 1;
  #expected = AFTER_ENTRY;
  #forms = 0;
  #needsString = false;
  #sawEntry = false;
  /** The last lines that began with `#~` and with `#|`. */
  #obsoleteLine = 0;
  #previousLine = 0;

  constructor(source: PoSource, visitor: PoVisitor) {
    this.#bytes = source.bytes;
    this.#visitor = visitor;
    this.#strings = new PoStrings(source);
  }

  parse(): Uint8Array {
    const bytes = this.#bytes, strings = this.#strings;
    while (strings.at < bytes.length) {
      const byte = bytes[strings.at];
      if (isSpace(byte)) {
        strings.at++;
        if (byte === LF) strings.line++;
      } else if (byte === QUOTE) this.#string();
      else if (byte === HASH) this.#comment();
      else this.#word();
    }
    this.#advance("");
    if (!this.#sawEntry) throw damaged("it has no entries");
    return strings.pool.subarray(0, strings.length);
  }

  #string(): void {
    const { line } = this.#strings;
    if (!this.#keyword) throw damaged("a string has no keyword", line);
    if (this.#visitor.details) {
      this.#checkObsolete();
      if ((line === this.#previousLine) !== (this.#keyword[0] === "#")) {
        throw damaged("only some lines of a string start with #|", line);
      }
    }
    this.#strings.readString();
    this.#needsString = false;
  }

  #checkObsolete(): void {
    const { line } = this.#strings;
    if ((line === this.#obsoleteLine) === this.#entry.obsolete) return;
    throw damaged("only some lines of an entry start with #~", line);
  }

  #comment(): void {
    const bytes = this.#bytes, strings = this.#strings, start = strings.at;
    const kind = start + 1 < bytes.length ? bytes[start + 1] : LF;
    if (this.#visitor.details && (kind === TILDE || kind === BAR)) {
      strings.at += kind === TILDE && bytes[start + 2] === BAR ? 3 : 2;
      if (kind === TILDE) this.#obsoleteLine = strings.line;
      if (bytes[strings.at - 1] === BAR) this.#previousLine = strings.line;
      return;
    }
    if (kind === TILDE) this.#sawEntry = true;
    strings.at = lineEnd(bytes, start);
    this.#comments.push(start, strings.at);
  }

  #word(): void {
    const bytes = this.#bytes, strings = this.#strings, { at } = strings;
    for (const word of COMMON) {
      if (bytes[at + word.length] !== SPACE) continue;
      if (!spells(bytes, at, word)) continue;
      if (word === "msgstr" && bytes[at + word.length + 1] !== QUOTE) break;
      strings.at += word.length;
      return this.#advance(word);
    }
    let end = at + 1;
    const limit = Math.min(at + LONGEST_WORD, bytes.length);
    while (end < limit && bytes[end] !== QUOTE && bytes[end] !== LF) end++;
    const text = toUnicode(bytes.subarray(at, end), { keepBom: true });
    const [word] = WORD.exec(text)!;
    // Spaces from outside ASCII come with text that was pasted in.
    if (!word.trim()) strings.at += new TextEncoder().encode(word).length;
    else {
      strings.at += word.length;
      this.#advance(word.replace(/[ \t]/g, ""));
    }
  }

  #advance(word: string): void {
    const { line } = this.#strings, before = this.#keyword;
    const keyword = word && line === this.#previousLine ? `#| ${word}` : word;
    const isNextForm = this.#forms > 0 && before !== "msgstr" &&
      keyword === `msgstr[${this.#forms}]`;
    if (this.#needsString) {
      throw damaged(`${before} has no string after it`, this.#keywordLine);
    }
    if (!isNextForm && !this.#expected.includes(keyword)) this.#refuse(keyword);

    const entry = this.#entry, strings = this.#strings;
    if (before) {
      const isContext = before === "msgctxt" || before === "#| msgctxt";
      strings.endField(isContext ? EOT : 0, entry.line);
    }
    const opens = !isNextForm && this.#expected === AFTER_ENTRY;
    if (opens || before[0] === "#" && keyword[0] !== "#") this.#close(before);
    if (opens) entry.obsolete = line === this.#obsoleteLine;
    else this.#checkObsolete();

    this.#expected = SUCCESSORS.get(keyword) ?? AFTER_ENTRY;
    if (keyword === "msgid") entry.idLine = line;
    else if (this.#expected === AFTER_ENTRY && !opens) {
      if (this.#forms++ === 0) entry.formsStart = strings.length;
      this.#visitor.details?.form(line);
    }
    this.#keyword = keyword;
    this.#keywordLine = line;
    this.#needsString = true;
  }

  /** Hands over what ends with the keyword `last`, and starts the next part. */
  #close(last: string): void {
    const entry = this.#entry, visitor = this.#visitor;
    const { pool, length, line } = this.#strings;
    if (this.#forms) {
      entry.end = length;
      visitor.entry(entry, pool);
      this.#sawEntry = true;
      this.#forms = 0;
    } else if (last) {
      // Like `msgfmt -o`, we put every domain's messages into one catalog.
      const part = last === "domain" ? "domain" : "previous";
      visitor.details?.[part](pool, entry.start, length);
      this.#strings.truncate(entry.start);
    }
    const comments = this.#comments;
    for (let i = 0; i < comments.length; i += 2) {
      visitor.comment(comments[i], comments[i + 1]);
    }
    if (comments.length) this.#comments = [];
    entry.start = this.#strings.length;
    entry.line = line;
  }

  #refuse(keyword: string): never {
    const before = this.#keyword;
    const expected = before.startsWith("msgstr[")
      ? [`msgstr[${this.#forms}]`, "msgid"]
      : this.#expected.slice(0, 2);
    const found = keyword ? describe(keyword) : "the end of the file";
    const hint = /^(?:msg|#|$)/.test(keyword) || !before
      ? ""
      : ' (a quote inside a string is written \\")';
    throw damaged(
      `expected ${expected.join(" or ")}, found ${found}${hint}`,
      keyword ? this.#strings.line : this.#keywordLine,
    );
  }
}

/** Returns the pool, or throws a `CatalogError` with the line at fault. */
export function parsePo(source: PoSource, visitor: PoVisitor): Uint8Array {
  return new Parser(source, visitor).parse();
}

/** The error for a second entry with the same context and msgid. */
export function duplicate(id: string, first: number, line: number): Error {
  return damaged(
    `msgid ${describe(id)} was already defined on line ${first}`,
    line,
  );
}
