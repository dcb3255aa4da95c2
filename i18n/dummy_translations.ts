import { wrongType } from "../_internal/arguments.ts";
import { isBytes } from "../_internal/bytes.ts";
import { getPreferredEncoding } from "../converters/get_preferred_encoding.ts";
import { toBytes } from "../converters/to_bytes.ts";
import { toUnicode } from "../converters/to_unicode.ts";
import { Catalog } from "./_catalog.ts";
import { headerFields } from "./header.ts";
import { toCount } from "./plural_rule.ts";
import type {
  Count,
  Gettext,
  GettextResult,
  Message,
  NGettext,
  TranslationsOptions,
} from "./types.ts";

const LOOKUPS = [
  "gettext",
  "ngettext",
  "pgettext",
  "npgettext",
  "lgettext",
  "lngettext",
] as const;

/** Refuses an unknown charset when it is set, so that no lookup has to. */
function checked(encoding: string | null | undefined): string | undefined {
  if (encoding === undefined || encoding === null) return undefined;
  toBytes("", { encoding });
  return encoding;
}

/**
 * Translations with no messages of their own: a lookup asks the fallback, if
 * there is one, or else gives the message back. No lookup throws, and each
 * works detached from its object.
 *
 * @example Usage
 * ```ts
 * import { DummyTranslations } from "@kitchen/kitchen/i18n";
 * import assert from "node:assert/strict";
 *
 * const { gettext, ngettext } = new DummyTranslations();
 * assert.equal(gettext("Yes"), "Yes");
 * assert.equal(ngettext("file", "files", 2), "files");
 * ```
 *
 * @typeParam Python2 Whether `gettext` and `ngettext` return bytes.
 */
export class DummyTranslations<Python2 extends boolean = false> {
  #catalog: Catalog | undefined;
  #fallback: DummyTranslations<boolean> | undefined;
  #python2Api: boolean;
  #info: Readonly<Record<string, string>> | undefined;
  #inputCharset = "utf-8";
  #outputCharset: string | undefined;

  /** With `python2Api`, the `gettext` that returns a string. */
  declare readonly ugettext: Python2 extends true ? Gettext : undefined;
  /** With `python2Api`, the `ngettext` that returns a string. */
  declare readonly ungettext: Python2 extends true ? NGettext : undefined;

  /**
   * Makes empty translations.
   *
   * @param options Which API to offer.
   */
  constructor(options?: TranslationsOptions<Python2>);
  /**
   * Makes empty translations, in the form that `translationsClass` is called.
   *
   * @param catalog Ignored, unless `NewGNUTranslations` has opened it.
   * @param options Which API to offer.
   */
  constructor(catalog?: object, options?: TranslationsOptions<Python2>);
  constructor(
    first?: object,
    options: TranslationsOptions<Python2> | undefined = first,
  ) {
    if (first instanceof Catalog) this.#catalog = first;
    this.#python2Api = options?.python2Api ?? false;
    const lookups = LOOKUPS.map((name) => [name, this[name].bind(this)]);
    Object.assign(this, Object.fromEntries(lookups));
    if (!this.#python2Api) return;
    Object.assign(this, {
      ugettext: this.#singular.bind(this),
      ungettext: this.#plural.bind(this),
    });
  }

  /** The fields of the catalog's header, by their names in lower case. */
  get info(): Readonly<Record<string, string>> {
    return this.#info ??= headerFields(this.#catalog?.header ?? "");
  }

  /** The canonical name of the catalog's encoding, if there is a catalog. */
  get charset(): string | undefined {
    return this.#catalog?.charset;
  }

  /**
   * The encoding of messages that are given as bytes, at first UTF-8. Setting
   * it sets it on every fallback too.
   */
  get inputCharset(): string {
    return this.#inputCharset;
  }

  set inputCharset(charset: string) {
    this.#inputCharset = checked(charset) ?? "utf-8";
    if (this.#fallback) this.#fallback.inputCharset = charset;
  }

  /**
   * The encoding of results that are bytes, if one was chosen. Setting it sets
   * it on every fallback too.
   */
  get outputCharset(): string | undefined {
    return this.#outputCharset;
  }

  set outputCharset(charset: string | null | undefined) {
    this.#outputCharset = checked(charset);
    if (this.#fallback) this.#fallback.outputCharset = charset;
  }

  /**
   * Sets `outputCharset`.
   *
   * @param charset An encoding, or null or undefined for the default.
   */
  setOutputCharset(charset: string | null | undefined): void {
    this.outputCharset = charset;
  }

  /**
   * Adds translations to the end of the chain that a missing message goes down,
   * and passes on the charsets that have been set.
   *
   * @param fallback The translations to ask last.
   */
  addFallback(fallback: DummyTranslations<boolean>): void {
    if (!(fallback instanceof DummyTranslations)) {
      throw wrongType("add fallback", "a translations object", fallback);
    }
    const last = this.#last();
    if (fallback.#last() === last) {
      throw new RangeError("Cannot add fallback: the chain would be a loop");
    }
    last.#fallback = fallback;
    if (this.#inputCharset !== "utf-8") {
      fallback.inputCharset = this.#inputCharset;
    }
    if (this.#outputCharset) fallback.outputCharset = this.#outputCharset;
  }

  /**
   * Translates a message.
   *
   * @param message The msgid.
   * @returns The translation, or else the message.
   */
  gettext(message: Message): GettextResult<Python2> {
    const text = this.#singular(message);
    return (this.#python2Api
      ? this.#encode(text, this.charset, message)
      : text) as GettextResult<Python2>;
  }

  /**
   * Translates a message whose form depends on a count.
   *
   * @param singular The msgid.
   * @param plural The msgid_plural.
   * @param n The count.
   * @returns The form for `n`, or else `singular` for 1 and `plural` otherwise.
   */
  ngettext(
    singular: Message,
    plural: Message,
    n: Count,
  ): GettextResult<Python2> {
    const text = this.#plural(singular, plural, n);
    return (this.#python2Api
      ? this.#encode(text, this.charset, singular, plural, n)
      : text) as GettextResult<Python2>;
  }

  /**
   * Translates a message in a context.
   *
   * @param context The msgctxt.
   * @param message The msgid.
   * @returns The translation, or else the message.
   */
  pgettext(context: Message, message: Message): string {
    const scope = this.#decode(context), id = this.#decode(message);
    return this.#catalog?.singular(`${scope}\x04${id}`) ||
      (this.#fallback?.pgettext(scope, id) ?? id);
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
    context: Message,
    singular: Message,
    plural: Message,
    n: Count,
  ): string {
    const scope = this.#decode(context), id = this.#decode(singular);
    return this.#catalog?.plural(`${scope}\x04${id}`, n) ||
      (this.#fallback?.npgettext(scope, id, this.#decode(plural), n) ??
        (toCount(n) === 1 ? id : this.#decode(plural)));
  }

  /**
   * Like `gettext`, but gives bytes in `outputCharset` or else in the locale's
   * encoding.
   *
   * @param message The msgid.
   * @returns The translation, or else the message.
   */
  lgettext(message: Message): Uint8Array {
    const text = this.#singular(message);
    return this.#encode(text, getPreferredEncoding(), message);
  }

  /**
   * Like `ngettext`, but gives bytes in `outputCharset` or else in the locale's
   * encoding.
   *
   * @param singular The msgid.
   * @param plural The msgid_plural.
   * @param n The count.
   * @returns The form for `n`, or else `singular` for 1 and `plural` otherwise.
   */
  lngettext(singular: Message, plural: Message, n: Count): Uint8Array {
    const text = this.#plural(singular, plural, n);
    return this.#encode(text, getPreferredEncoding(), singular, plural, n);
  }

  #last(): DummyTranslations<boolean> {
    return this.#fallback ? this.#fallback.#last() : this;
  }

  #decode(message: Message): string {
    if (typeof message === "string") return message;
    const encoding = this.#inputCharset;
    return toUnicode(message, { encoding, nonstring: "empty" });
  }

  // Fallbacks are asked through their public methods, which may be overridden.
  #singular(message: Message): string {
    const id = this.#decode(message), next = this.#fallback;
    const own = this.#catalog?.singular(id);
    if (own || !next) return own || id;
    return this.#decode((next.ugettext ?? next.gettext)(id));
  }

  #plural(singular: Message, plural: Message, n: Count): string {
    const id = this.#decode(singular), next = this.#fallback;
    const own = this.#catalog?.plural(id, n);
    if (own) return own;
    const other = this.#decode(plural);
    if (!next) return toCount(n) === 1 ? id : other;
    return this.#decode((next.ungettext ?? next.ngettext)(id, other, n));
  }

  #translates(id: string): boolean {
    if (this.#catalog?.singular(id)) return true;
    return this.#fallback ? this.#fallback.#translates(id) : false;
  }

  /** Bytes that nothing translates come back as they were given. */
  #encode(
    text: string,
    charset: string | undefined,
    singular: Message,
    plural?: Message,
    n: Count = 1,
  ): Uint8Array {
    const given = toCount(n) === 1 ? singular : plural;
    if (
      isBytes(given) && this.#decode(given) === text &&
      !this.#translates(this.#decode(singular))
    ) return given;
    return toBytes(text, { encoding: this.#outputCharset ?? charset });
  }
}
