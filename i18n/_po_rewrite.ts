// Checks a .po file's syntax, which gettext-parser hardly does, and rewrites it
// into the part of the format that gettext-parser reads correctly:
//
// - Every entry gets a context that starts with its line and offset: `12 340`
//   if it had none, `12 340:menu` if it had one. So no entry replaces another,
//   an empty context differs from none, and later errors know their place.
// - C escapes become characters, and bytes above 127 become U+DC80 to U+DCFF.
// - Of the comments only flags stay, less those of obsolete entries.

import { describe } from "../_internal/arguments.ts";
import type { PoText } from "./_po_text.ts";
import { damaged } from "./damaged.ts";

const TOKEN = /\s+|#[^\n]*|"|msgstr[ \t]*\[[ \t]*\d+[ \t]*\]|[^\s"#]+/y;
const STRING_PIECE = /[^"\\\n]+|\\(?:[0-7]{1,3}|x[\da-fA-F]+|[^])|"/uy;
const ESCAPES = new Map(Object.entries({
  "a": "\x07",
  "b": "\b",
  "f": "\f",
  "n": "\n",
  "r": "\r",
  "t": "\t",
  "v": "\v",
  '"': '"',
  "\\": "\\",
  "\n": "",
}));

/** Matches a byte that is not yet part of a character. */
export const LOOSE_BYTE = /\p{Surrogate}/u;

function unescape(escape: string, line: number): string {
  const known = ESCAPES.get(escape.slice(1));
  if (known !== undefined) return known;
  // As in GNU gettext, a number of any length gives its lowest byte.
  const byte = escape[1] === "x"
    ? parseInt(escape.slice(2).slice(-2), 16)
    : parseInt(escape.slice(1), 8);
  if (Number.isNaN(byte)) throw damaged(`${escape} is not an escape`, line);
  return String.fromCharCode(byte & 0x80 ? 0xdc00 | byte & 0xff : byte & 0xff);
}

/** The keywords that may come after `keyword`; "" is either end of the file. */
function successors(keyword: string): string[] {
  if (keyword === "msgctxt") return ["msgid"];
  if (keyword === "msgid") return ["msgstr", "msgid_plural"];
  if (keyword === "msgid_plural") return ["msgstr[0]"];
  const next = ["msgid", "msgctxt", "domain", ""];
  if (!keyword.startsWith("msgstr[")) return next;
  return [`msgstr[${parseInt(keyword.slice("msgstr[".length)) + 1}]`, ...next];
}

class Rewriter {
  #po: PoText;
  #at = 0;
  #line = 1;
  #output: string[] = [];
  #flags = "";
  #keyword = "";
  #keywordLine = 1;
  #needsString = false;
  #sawEntry = false;

  constructor(po: PoText) {
    this.#po = po;
  }

  rewrite(): string {
    for (let token; (token = this.#take(TOKEN));) {
      if (token === '"') this.#string();
      else if (token[0] === "#") this.#comment(token);
      else if (token.trim()) this.#advance(token.replace(/[ \t]/g, ""));
      else this.#line += token.split("\n").length - 1;
    }
    this.#advance("");
    if (!this.#sawEntry) throw damaged("it has no entries");
    return this.#output.join("");
  }

  #take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.#at;
    const token = pattern.exec(this.#po.text)?.[0];
    if (token) this.#at += token.length;
    return token;
  }

  #comment(comment: string): void {
    if (comment.startsWith("#,")) this.#flags += `,${comment.slice(2)}`;
    else if (/^#~\s*msg/.test(comment)) {
      this.#flags = "";
      this.#sawEntry = true;
    }
  }

  #advance(keyword: string): void {
    const previous = this.#keyword, expected = successors(previous);
    if (this.#needsString) {
      throw damaged(`${previous} has no string after it`, this.#keywordLine);
    }
    if (!expected.includes(keyword)) {
      const found = keyword ? describe(keyword) : "the end of the file";
      const hint = /^(?:msg|$)/.test(keyword) || !previous
        ? ""
        : ' (a quote inside a string is written \\")';
      throw damaged(
        `expected ${expected.slice(0, 2).join(" or ")}, found ${found}${hint}`,
        keyword ? this.#line : this.#keywordLine,
      );
    }
    if (
      keyword === "msgctxt" || keyword === "msgid" && previous !== "msgctxt"
    ) {
      const label = `${this.#line} ${this.#at}${
        keyword === "msgid" ? "" : ":"
      }`;
      this.#output.push(`\n#,${this.#flags}\nmsgctxt "${label}"`);
      this.#flags = "";
      this.#sawEntry = true;
    }
    if (/^msg(?:id|str)/.test(keyword)) this.#output.push(keyword);
    this.#keyword = keyword;
    this.#keywordLine = this.#line;
    this.#needsString = true;
  }

  #string(): void {
    if (!this.#keyword) throw damaged("a string has no keyword", this.#line);
    let value = "";
    for (let piece; (piece = this.#take(STRING_PIECE)) !== '"';) {
      if (!piece) throw damaged("a string has no closing quote", this.#line);
      if (LOOSE_BYTE.test(piece)) {
        throw damaged(
          `the text is not valid ${this.#po.charset}; ` +
            "name the file's encoding in the header's charset",
          this.#line,
        );
      }
      value += piece[0] === "\\" ? unescape(piece, this.#line) : piece;
      if (piece === "\\\n") this.#line++;
    }
    if (value.includes("\0") || value.includes("\x04")) {
      throw damaged("a string holds NUL or EOT, the separators", this.#line);
    }
    this.#needsString = false;
    // Like `msgfmt -o`, we put every domain's messages into one catalog.
    if (this.#keyword === "domain") return;
    this.#output.push(`"${value.replace(/["\\]/g, "\\$&")}"`);
  }
}

/** The file for gettext-parser, or a `CatalogError` with the line at fault. */
export function rewritePo(po: PoText): string {
  return new Rewriter(po).rewrite();
}
