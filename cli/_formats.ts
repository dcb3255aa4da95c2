// Formats that look like text, but that their programs misread once converted.

import { findCodec } from "../_codecs/registry.ts";
import { asBuffer } from "../_internal/bytes.ts";
import { readBytes } from "./_input.ts";

const HEAD_BYTES = 1 << 16;

/** These count their own bytes, or hold bytes that are no characters. */
const BINARY_FORMAT = /^%(?:PDF-\d|!PS)/;

/**
 * The declarations that `--declaration` cannot update, since they have names of
 * their own or also cover escaped text. A group has the encoding's name.
 */
const FIXED_DECLARATIONS: [place: string, start: RegExp, name: RegExp][] = [
  ["RTF header", /^\{\\rtf/, /\\ansicpg(\d+)|$/],
  [
    "mail header",
    /^(?:From .*\r?\n)?[\w-]+:.*\r?\n(?:[ \t]|[\w-]+:)/,
    /^content-type:.{0,200}?(?:\r?\n[ \t]+)?\bcharset="?([\w-]+)/im,
  ],
  ["CHARSET parameter", /^BEGIN:VCA/i, /;CHARSET=([\w-]+)/i],
  ["CHAR line", /^0 HEAD/, /^1 CHAR (\S+)/m],
  ["inputenc line", /^/, /^[ \t]*\\usepackage\[([\w-]+)\]\{inputenc\}/m],
  [
    "SET statement",
    /^/,
    /^(?:\/\*!\d+ )?SET (?:NAMES|client_encoding (?:=|TO)) '?([\w-]+)'? ?[;*C]/im,
  ],
];

/** The start of a file, with a character for each byte. */
export async function readHead(path: string): Promise<string> {
  let head = "";
  for await (const chunk of readBytes(path)) {
    head += asBuffer(chunk.subarray(0, HEAD_BYTES)).toString("latin1");
    if (head.length >= HEAD_BYTES) break;
  }
  return head;
}

export function isBinaryFormat(head: string): boolean {
  return BINARY_FORMAT.test(head);
}

/** Where a file names another encoding than `to`, in a way that must stay. */
export function fixedDeclaration(head: string, to: string): string | undefined {
  return FIXED_DECLARATIONS.find(([, start, form]) => {
    const match = start.test(head) && form.exec(head);
    if (!match) return false;
    // MySQL has utf8mb4, and TeX has utf8x.
    const name = match[1]?.replace(/^utf8.*/i, "utf-8");
    return !name || findCodec(name)?.name !== to;
  })?.[0];
}
