/**
 * The part of `i18n` that needs no encoding.
 *
 * @module
 */

export {};
