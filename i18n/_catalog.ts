// One file's messages, behind a cache. This part knows no encoding.

import { type PluralRule, pluralRule } from "./plural_rule.ts";

export interface Catalog {
  header: string;
  /** The canonical name of the file's encoding. */
  charset: string;
  rule: PluralRule;
  /** The forms for a msgid, or for a context, EOT and a msgid. */
  find(key: string): readonly string[] | undefined;
}

/** Messages as bytes. */
export interface ByteTable {
  /** The forms, with NUL between them, for a key that ends in its only NUL. */
  find(key: Uint8Array): Uint8Array | undefined;
}

/** The forms for a key, with NUL between them. */
export type Search = (key: string) => string | undefined;

/**
 * Keys that were not found are remembered up to this many characters in all,
 * since a server may look up whatever it is sent.
 */
const MISS_BUDGET = 1 << 18;

export function searchUtf8(table: ByteTable): Search {
  const encoder = new TextEncoder();
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  return (key) => {
    const forms = table.find(encoder.encode(`${key}\0`));
    return forms && decoder.decode(forms);
  };
}

/** A catalog that searches for each message once. */
export function cachedCatalog(
  header: string,
  charset: string,
  search: Search,
): Catalog {
  const found = new Map<string, string[]>();
  const missed = new Set<string>();
  let missedLength = 0;

  function load(key: string): string[] | undefined {
    if (missed.has(key)) return undefined;
    const forms = key.includes("\0") ? undefined : search(key)?.split("\0");
    if (forms) found.set(key, forms);
    else if ((missedLength += key.length) <= MISS_BUDGET) missed.add(key);
    else {
      missed.clear();
      missedLength = 0;
    }
    return forms;
  }

  return {
    header,
    charset,
    rule: pluralRule(header),
    find: (key) => found.get(key) ?? load(key),
  };
}
