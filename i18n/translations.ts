import { describe } from "../_internal/arguments.ts";
import { isBytes } from "../_internal/bytes.ts";
import { Catalog, searchUtf8 } from "./_catalog.ts";
import { catalogBytes } from "./_catalog_bytes.ts";
import { isMo, MoFile } from "./_mo_file.ts";
import { valueText } from "./_value_text.ts";
import { damaged } from "./damaged.ts";
import { declaredCharset } from "./header.ts";
import { toCount } from "./plural_rule.ts";
import type { Count } from "./types.ts";

const UTF_8 = /^(?:utf[-_]?8|(?:us-)?ascii|ansi_x3\.4-1968)$/i;
const ADVICE = 'compile its .po file with "kitchen compile"';

function open(moFile: unknown): Catalog {
  const bytes = catalogBytes(moFile, "a Uint8Array or an ArrayBuffer");
  if (!isMo(bytes)) throw damaged(`it is not a .mo file; ${ADVICE}`);
  const file = new MoFile(bytes), header = valueText(file.header());
  const charset = declaredCharset(header) ?? "utf-8";
  if (!UTF_8.test(charset)) {
    throw damaged(`its charset is ${describe(charset)}, not UTF-8; ${ADVICE}`);
  }
  return new Catalog(header, "utf-8", searchUtf8(file));
}

/** As in the full module, a lookup does not throw whatever it is given. */
function textOf(message: unknown): string {
  if (typeof message === "string") return message;
  return isBytes(message) ? valueText(message) : "";
}

/**
 * The translations in `.mo` files in UTF-8. A message is looked up in each file
 * in turn. No lookup throws, and each works detached from its object.
 *
 * @example Usage
 * ```ts
 * import { compileCatalog } from "@kitchen/kitchen/i18n";
 * import { Translations } from "@kitchen/kitchen/i18n/lite";
 * import assert from "node:assert/strict";
 *
 * const mo = compileCatalog(new TextEncoder().encode('msgid "Yes" msgstr "Ja"'));
 * const { gettext } = new Translations(mo);
 * assert.equal(gettext("Yes"), "Ja");
 * assert.equal(gettext("No"), "No");
 * ```
 */
export class Translations {
  #catalogs: Catalog[];

  /**
   * Opens catalogs. With none, every message is given back.
   *
   * @param moFiles The content of each `.mo` file, the most wanted first.
   * @throws {CatalogError} If one is damaged, or is not a `.mo` file in UTF-8.
   */
  constructor(...moFiles: (Uint8Array | ArrayBuffer)[]) {
    this.#catalogs = moFiles.map(open);
    this.gettext = this.gettext.bind(this);
    this.ngettext = this.ngettext.bind(this);
    this.pgettext = this.pgettext.bind(this);
    this.npgettext = this.npgettext.bind(this);
  }

  /**
   * Translates a message.
   *
   * @param message The msgid.
   * @returns The translation, or else the message.
   */
  gettext(message: string): string {
    return this.#singular("", message);
  }

  /**
   * Translates a message whose form depends on a count.
   *
   * @param singular The msgid.
   * @param plural The msgid_plural.
   * @param n The count.
   * @returns The form for `n`, or else `singular` for 1 and `plural` otherwise.
   */
  ngettext(singular: string, plural: string, n: Count): string {
    return this.#plural("", singular, plural, n);
  }

  /**
   * Translates a message in a context.
   *
   * @param context The msgctxt.
   * @param message The msgid.
   * @returns The translation, or else the message.
   */
  pgettext(context: string, message: string): string {
    return this.#singular(`${textOf(context)}\x04`, message);
  }

  /**
   * Translates a message in a context, in the form for a count.
   *
   * @param context The msgctxt.
   * @param singular The msgid.
   * @param plural The msgid_plural.
   * @param n The count.
   * @returns The form for `n`, or else `singular` for 1 and `plural` otherwise.
   */
  npgettext(
    context: string,
    singular: string,
    plural: string,
    n: Count,
  ): string {
    return this.#plural(`${textOf(context)}\x04`, singular, plural, n);
  }

  #singular(prefix: string, message: string): string {
    const id = textOf(message), key = prefix + id;
    for (const catalog of this.#catalogs) {
      const text = catalog.singular(key);
      if (text) return text;
    }
    return id;
  }

  #plural(prefix: string, singular: string, plural: string, n: Count): string {
    const id = textOf(singular), key = prefix + id;
    for (const catalog of this.#catalogs) {
      const text = catalog.plural(key, n);
      if (text) return text;
    }
    return toCount(n) === 1 ? id : textOf(plural);
  }
}
