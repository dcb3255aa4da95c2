import { toUnicode } from "../converters/to_unicode.ts";
import {
  asLatin1,
  declaredCharset,
  headerCharset,
  usableCharset,
} from "./_header.ts";
import { damaged } from "./damaged.ts";

/** A `.po` file, decoded. */
export interface PoText {
  /** Lines end in LF. A byte that did not decode is U+DC80 to U+DCFF. */
  text: string;
  /** The header's charset, which numeric escapes are in. */
  charset: string;
}

// Without a byte-order mark, the first character gives UTF-16 away: it is ASCII.
const SIGNATURES: [string, (start: string) => boolean][] = [
  ["utf-8", (start) => start.startsWith("\xef\xbb\xbf")],
  ["utf-32le", (start) => /^(?:\xff\xfe|[^\0]\0)\0\0/.test(start)],
  ["utf-32be", (start) => /^\0\0(?:\xfe\xff|\0[^\0])/.test(start)],
  ["utf-16le", (start) => /^(?:\xff\xfe|[^\0]\0)/.test(start)],
  ["utf-16be", (start) => /^(?:\xfe\xff|\0[^\0])/.test(start)],
];

/** The line, from 1, that holds the character at `index`. */
function lineAt(text: string, index: number): number {
  return text.slice(0, index).split("\n").length;
}

function withLineFeeds(text: string): string {
  return text.replaceAll(text.includes("\n") ? "\r\n" : "\r", "\n");
}

/**
 * The header entry's strings, joined but still escaped. It goes by lines: until
 * the charset is known, a backslash may be half of a character.
 */
function findHeader(text: string): { header: string; line?: number } {
  const lines = text.split("\n").map((line) => line.trim());
  let keyword = "";
  for (let start = 0; start < lines.length; start++) {
    if (/^msgid\s*""/.test(lines[start]) && !keyword.startsWith("msgctxt")) {
      let end = start + 1;
      while (/^(?:"|msgstr|$)/.test(lines[end] ?? "end")) end++;
      const entry = lines.slice(start, end).join("");
      const header = /^msgid[\s"]*msgstr(.*)/s.exec(entry)?.[1];
      if (header !== undefined) {
        const at = lines.slice(start, end).findIndex((l) => /charset/i.test(l));
        return {
          header: header.replaceAll('""', ""),
          line: start + Math.max(at, 0) + 1,
        };
      }
    }
    if (lines[start].startsWith("msg")) keyword = lines[start];
  }
  return { header: "" };
}

/** Decodes by the byte-order mark, else the header's charset, else as UTF-8. */
export function decodePo(bytes: Uint8Array): PoText {
  const start = asLatin1(bytes.subarray(0, 4));
  const marked = SIGNATURES.find(([, matches]) => matches(start))?.[0];
  const decode = (encoding: string) =>
    withLineFeeds(toUnicode(bytes, {
      encoding,
      errors: ({ start, end }) =>
        Array.from(
          bytes.subarray(start, end),
          (byte) => String.fromCharCode(0xdc80 | byte),
        ).join(""),
    }));

  const draft = marked ? decode(marked) : withLineFeeds(asLatin1(bytes));
  if (draft.includes("\0")) {
    throw damaged(
      "it has no .mo magic number, and a NUL byte, which no .po file has",
      lineAt(draft, draft.indexOf("\0")),
    );
  }
  const { header, line } = findHeader(draft);
  if (marked) {
    // An editor that saves in another encoding leaves the header as it was.
    const charset = usableCharset(declaredCharset(header) ?? "utf-8");
    return { text: draft, charset: charset ?? "utf-8" };
  }
  // msginit declares ASCII if the msgids are, and translators then type UTF-8.
  const declared = headerCharset(header, line);
  const charset = declared === "ascii" ? "utf-8" : declared;
  return { text: decode(charset), charset };
}
