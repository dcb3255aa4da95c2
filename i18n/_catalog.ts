// One file's messages, behind a cache. This part knows no encoding.

import { FRACTION, PluralRule } from "./plural_rule.ts";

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

/**
 * A key is a msgid, or a context, EOT and a msgid. A result is "" for a message
 * that has no translation.
 */
export class Catalog {
  readonly header: string;
  /** The canonical name of the file's encoding. */
  readonly charset: string;
  #search: Search;
  #rule: PluralRule;
  #found = new Map<string, string[]>();
  #missed = new Set<string>();
  #missedLength = 0;

  constructor(header: string, charset: string, search: Search) {
    this.header = header;
    this.charset = charset;
    this.#search = search;
    this.#rule = new PluralRule(header);
  }

  singular(key: string): string {
    return (this.#found.get(key) ?? this.#load(key))?.[0] ?? "";
  }

  plural(key: string, n: unknown): string {
    const forms = this.#found.get(key) ?? this.#load(key);
    if (!forms) return "";
    const index = this.#rule.formOf(n);
    if (forms[index]) return forms[index];
    // Translators often skip a form that only fractions take.
    return this.#rule.isForFractions(index)
      ? this.plural(key, FRACTION)
      : forms[index] ?? forms[0];
  }

  #load(key: string): string[] | undefined {
    // The empty key is the header's.
    if (!key || this.#missed.has(key) || key.includes("\0")) return undefined;
    const forms = this.#search(key)?.split("\0");
    if (forms) this.#found.set(key, forms);
    else if ((this.#missedLength += key.length) <= MISS_BUDGET) {
      this.#missed.add(key);
    } else {
      this.#missed.clear();
      this.#missedLength = 0;
    }
    return forms;
  }
}
