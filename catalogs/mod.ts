/**
 * Extract, update and check gettext catalogs.
 *
 * @module
 */

export {};
