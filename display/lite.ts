/**
 * The part of `display` that needs no encoding.
 *
 * @module
 */

export {};
