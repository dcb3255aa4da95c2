import { getEnv } from "../_internal/runtime.ts";
import { findCodec } from "../_codecs/registry.ts";

/**
 * Names the encoding of the user's locale, from the first of `LC_ALL`,
 * `LC_CTYPE` and `LANG` that is set. It is `utf-8` if that names none that we
 * know, as in `C` or `en_US`, or if Deno may not read it; it never prompts.
 *
 * @example Usage
 * ```ts
 * import {
 *   encodingExists,
 *   getPreferredEncoding,
 * } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * assert.ok(encodingExists(getPreferredEncoding()));
 * ```
 *
 * @returns The encoding's canonical name.
 */
export function getPreferredEncoding(): string {
  const locale = getEnv("LC_ALL") ?? getEnv("LC_CTYPE") ?? getEnv("LANG") ?? "";
  const withEuro = locale.startsWith("el_") ? "iso-8859-7" : "iso-8859-15";
  const codeset = /\.([^@]+)/.exec(locale)?.[1] ??
    (locale.endsWith("@euro") ? withEuro : "utf-8");
  return findCodec(codeset)?.name ?? "utf-8";
}
