/** A message: text, or bytes in the translations' `inputCharset`. */
export type Message = string | Uint8Array;

/**
 * What chooses a plural form. Its sign is ignored. A fraction takes the form
 * that the catalog's language gives it, or else the form that 3 takes.
 */
export type Count = number | bigint;

/** A function that translates a message, known by custom as `_`. */
export type Gettext<Result = string> = (message: Message) => Result;

/** A function that translates a message for a count, known as `N_`. */
export type NGettext<Result = string> = (
  singular: Message,
  plural: Message,
  n: Count,
) => Result;

/** What `gettext` and `ngettext` return: bytes under `python2Api`. */
export type GettextResult<Python2 extends boolean> = Python2 extends true
  ? Uint8Array
  : string;

/** Options of the translations classes. */
export interface TranslationsOptions<Python2 extends boolean = false> {
  /**
   * Whether `gettext` and `ngettext` return bytes, and `ugettext` and
   * `ungettext` exist to return strings.
   *
   * @default {false}
   */
  python2Api?: Python2;
}

/** Where to look for catalogs. */
export interface CatalogSearchOptions {
  /**
   * Paths or file URLs of directories that hold a `.mo` or `.po` file named
   * `<language>/LC_MESSAGES/<domain>`, `<language>/<domain>` or `<language>`.
   * The system's directory is searched after them.
   */
  localeDirs?: string | URL | Iterable<string | URL>;
  /**
   * POSIX or BCP 47 names, the most wanted first. The default is the user's, by
   * `LANGUAGE`, `LC_ALL`, `LC_MESSAGES` and `LANG`.
   */
  languages?: string | Iterable<string>;
}
