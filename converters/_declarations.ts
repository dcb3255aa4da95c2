// The encoding that a document names for itself, while the document is
// converted. Only what its readers would obey counts: not a tag in a comment,
// a script or a text that is no markup.

import { findCodec } from "../_codecs/registry.ts";

/** How far into a document a declaration is looked for. */
const HEAD_UNITS = 1 << 16;
const LONGEST_NAME = 40;
const NAME = /[\w.:-]+/y;
/** A declaration's end, which the next piece may continue. */
const OPEN_END = /(?:coding|charset)["'\s:=]+([\w.:-]+)$/i;

/** Each of these matches up to the name. */
const AT_START = [
  /^\s*<\?xml\s[^>]{0,200}?\bencoding\s*=\s*["']/,
  /^@charset "/,
  // A comment on the first two lines, as Python, Ruby, Emacs and Vim read it.
  /^(?:.*\r?\n)?[ \t]*(?:#|(?:[;%]|\/[/*]|--|<!--|[.']\\")(?=.{0,200}?(?:-\*-|\bvim?:))).{0,200}?coding[:=][ \t]*/,
  // The header of a gettext catalog.
  /^(?:(?:#.*)?\r?\n)*msgid ""\r?\nmsgstr ""\r?\n(?:".*\r?\n)*?"Content-Type:.{0,200}?\bcharset=/,
];
/** An XML declaration, up to where the encoding that it lacks would stand. */
const BARE_XML =
  /^<\?xml\s{1,20}version\s?=\s?["'][\d.]{3}["']\s{0,20}(?=[s?])/;
/** What an XML parser reads without being told. */
const IMPLIED = /^(?:utf-(?:8|16|32)|us-ascii)/;
const MARKUP =
  /<!--[^]*?(?:-->|$)|<!\[CDATA\[[^]*?(?:\]\]>|$)|<(script|style|textarea|title|xmp)\b[^>]*(?<!\/)>[^]*?(?:<\/\1|$)|<meta\s[^<>]*/gi;
const ATTRIBUTE = /([^\s"'=/]+)\s*=\s*(?:"([^"]*)|'([^']*)|([^\s"']*))["']?/dg;
const CONTENT_TYPE = /^\s*[\w-]+\/[\w.+-]+\s*[;,]?\s*charset\s*=\s*["']?/i;

/** The names that the web and XML know, where ours differ. */
const LABELS: Readonly<Record<string, string>> = {
  "ascii": "us-ascii",
  "cp936": "gbk",
  "cp950": "big5",
  "mac-cyrillic": "x-mac-cyrillic",
  "utf-8-sig": "utf-8",
};

/** Where the names in a `<meta>` tag start. */
function* inMeta(tag: string): Generator<number> {
  for (const match of tag.matchAll(ATTRIBUTE)) {
    const group = [2, 3, 4].find((i) => match[i] !== undefined)!;
    const value = match[group];
    const name = match[1].toLowerCase();
    const before = name === "charset"
      ? /^\s*/.exec(value)
      : name === "content" && CONTENT_TYPE.exec(value);
    if (before) yield match.indices![group]![0] + before[0].length;
  }
}

/** Where the declared names in the start of a document begin, in order. */
function findNames(head: string): number[] {
  const starts = new Set(AT_START.map((form) => form.exec(head)?.[0].length));
  if (/^\s*(?:<|\{[%{#])/.test(head)) {
    for (const { 0: tag, index } of head.matchAll(MARKUP)) {
      if (!/^<meta/i.test(tag) || tag.length > 1000) continue;
      for (const start of inMeta(tag)) starts.add(index + start);
    }
  }
  return [...starts].filter((start) => start !== undefined)
    .sort((a, b) => a - b);
}

/** Finds, and may correct, the declarations of one stream of text. */
export class Declarations {
  /** The first name that was not that of the new encoding. */
  stale: string | undefined;
  readonly #label: string;
  readonly #updates: boolean;
  /** What has come out so far, as it went in. */
  #head = "";
  #held = "";

  constructor(encoding: string, updates: boolean) {
    this.#label = LABELS[encoding] ?? encoding;
    this.#updates = updates;
  }

  /** Whether the rest of the text can have no declaration. */
  get isDone(): boolean {
    return this.#head.length >= HEAD_UNITS && !this.#held;
  }

  /** The text so far. It holds back only a name that may be unfinished. */
  pass(piece: string, final: boolean): string {
    if (this.isDone) return piece;
    const from = this.#head.length;
    const text = this.#held + piece;
    const room = HEAD_UNITS + LONGEST_NAME - from;
    const recent = this.#head.slice(-LONGEST_NAME) + text.slice(0, room);
    const open = final || text.length > room
      ? ""
      : OPEN_END.exec(recent.slice(-3 * LONGEST_NAME))?.[1] ?? "";
    this.#held = open.length < Math.min(LONGEST_NAME, text.length + 1)
      ? open
      : "";
    const settled = text.slice(0, text.length - this.#held.length);
    this.#head += settled.slice(0, room);
    const edited = /coding|charset/i.test(recent)
      ? this.#edit(settled, from)
      : settled;
    return this.#complete(edited, from);
  }

  /** Gives a name to an XML declaration that has none, and so means UTF-8. */
  #complete(text: string, from: number): string {
    const bare = BARE_XML.exec(this.#head)?.[0];
    if (!bare || bare.length < from || IMPLIED.test(this.#label)) return text;
    this.stale ??= "utf-8";
    if (!this.#updates) return text;
    const name = `encoding="${this.#label}"`;
    return text.slice(0, bare.length - from) +
      (/\s$/.test(bare) ? `${name} ` : ` ${name}`) +
      text.slice(bare.length - from);
  }

  /** `text` is at `from` in the stream. */
  #edit(text: string, from: number): string {
    let edited = "";
    let copied = 0;
    for (const start of findNames(this.#head)) {
      if (start < from || start >= HEAD_UNITS) continue;
      NAME.lastIndex = start;
      // Emacs adds the line ending to the name.
      const name = NAME.exec(this.#head)?.[0].replace(/-(unix|dos|mac)$/, "");
      if (!name || !this.#isStale(name)) continue;
      this.stale ??= name;
      if (!this.#updates) continue;
      const isUpper = name === name.toUpperCase();
      edited += text.slice(copied, start - from) +
        (isUpper ? this.#label.toUpperCase() : this.#label);
      copied = start - from + name.length;
    }
    return edited + text.slice(copied);
  }

  #isStale(name: string): boolean {
    const declared = findCodec(name)?.name;
    const written = findCodec(this.#label)!.name;
    return declared !== undefined && declared !== written &&
      `${written}-sig` !== declared &&
      written.replace(/[bl]e$/, "") !== declared;
  }
}
