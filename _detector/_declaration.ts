// The encoding that a document names for itself.

import { findCodec } from "../_codecs/registry.ts";

const DECLARATIONS = [
  /^\s*<\?xml\s[^>]{0,200}?\bencoding\s*=\s*["']([\w.:-]+)/,
  /<meta\s[^<>]{0,200}?\bcharset\s*=\s*["']?\s*([\w.:-]+)/i,
  // A comment on the first two lines, as Python, Ruby, Emacs and Vim read it.
  /^(?:.*\n)?[ \t]*(?:[#;%]|\/[/*]|--|<!--|[.']\\").{0,200}?coding[:=][ \t]*([\w.-]+)/,
  /^@charset "([\w.:-]+)"/,
  // Mail, saved HTTP responses and gettext catalogs.
  /^"?Content-Type:[^\n]{0,200}?\bcharset="?([\w.:-]+)/im,
];

/** The canonical name of the encoding that `head` declares, if it is known. */
export function declaredEncoding(head: Uint8Array): string | undefined {
  if (!mentionsEncoding(head)) return undefined;
  const text = String.fromCharCode(...head).replaceAll("\r", "")
    .replace(/<!--(?![^\n]*coding[:=]).*?-->/gs, "");
  for (const declaration of DECLARATIONS) {
    const name = declaration.exec(text)?.[1];
    // Emacs adds the line ending to the name.
    if (name) return findCodec(name.replace(/-(unix|dos|mac)$/, ""))?.name;
  }
  return undefined;
}

/** A quick test for "coding" or "charset", in either case. */
function mentionsEncoding(head: Uint8Array): boolean {
  for (let i = 0, last = 0; i < head.length; i++) {
    last = last << 8 | head[i] | 0x20;
    if (last === CODI || last === RSET) return true;
  }
  return false;
}

const CODI = 0x636f6469;
const RSET = 0x72736574;
