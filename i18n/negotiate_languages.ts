import { assertString, wrongType } from "../_internal/arguments.ts";
import {
  isSameLanguage,
  type LocaleName,
  parseLocaleName,
} from "./locale_name.ts";

const ACTION = "negotiate languages";
const QUALITY = /^q\s*=\s*(\d+(?:\.\d*)?|\.\d+)$/i;

/** More than any closeness: `nb` takes `nb_NO` before `no`. */
const SAME_CODE = 100;

interface Range {
  /** Undefined for `*`. */
  locale: LocaleName | undefined;
  quality: number;
}

/** RFC 9110, section 12.5.4. Best first; what does not parse is left out. */
function parseRanges(header: string): Range[] {
  return header.split(",").flatMap((item) => {
    const [name, ...parameters] = item.split(";").map((part) => part.trim());
    const weight = parameters.find((part) => /^q\b/i.test(part)) ?? "q=1";
    const quality = Math.min(Number(QUALITY.exec(weight)?.[1]), 1);
    const locale = parseLocaleName(name);
    return quality >= 0 && (locale || name === "*") ? { locale, quality } : [];
  }).sort((a, b) => b.quality - a.quality);
}

/** Whether `narrow` is `wide` or a kind of it, as `de-AT` is of `de`. */
function covers(wide: LocaleName, narrow: LocaleName): boolean {
  return isSameLanguage(wide.language, narrow.language) &&
    (["script", "region", "variant"] as const)
      .every((part) => !wide[part] || wide[part] === narrow[part]);
}

function detail({ script, region, variant }: LocaleName): number {
  return (script ? 4 : 0) + (variant ? 2 : 0) + (region ? 1 : 0);
}

/** The better `offer` suits `wanted`, the higher; 0 if it does not. */
function closeness(offer: LocaleName, wanted: LocaleName): number {
  const anywhere = { ...offer, region: "" };
  if (!covers(anywhere, wanted)) {
    // `sr` takes `sr@latin` after plain Serbian; `zh` takes Simplified first.
    return !covers(wanted, offer) ? 0 : offer.script === "Hans" ? 2 : 1;
  }
  const region = offer.region === wanted.region ? 2 : offer.region ? 0 : 1;
  return 3 + detail(anywhere) * 2 + region;
}

/** The first range that accepts `offer`, and how well the two fit. */
function rank(
  offer: LocaleName,
  ranges: Range[],
): { index: number; fit: number } | undefined {
  // The most detailed range that covers the offer speaks for it.
  const weight = (locale: LocaleName) =>
    detail(locale) * 2 + Number(locale.language === offer.language);
  let own: Range | undefined;
  for (const range of ranges) {
    if (!range.locale || !covers(range.locale, offer)) continue;
    if (!own || weight(range.locale) > weight(own.locale!)) own = range;
  }
  if (own?.quality === 0) return undefined;
  for (const [index, range] of ranges.entries()) {
    const { locale, quality } = range;
    if (quality === 0) break;
    if (!locale) {
      if (own) continue;
      return { index, fit: 0 };
    }
    // An offer with a range of its own waits for it, unless it is a parent.
    const waits = own && own !== range && !covers(offer, locale) &&
      covers(offer, own.locale!);
    const fit = waits ? 0 : closeness(offer, locale);
    if (!fit) continue;
    return {
      index,
      fit: locale.language === offer.language ? fit + SAME_CODE : fit,
    };
  }
}

/**
 * Chooses among a program's languages by an Accept-Language header.
 *
 * Each language in the header, in order of quality, takes its exact match, then
 * a more general one (`de` for `de-AT`), then another region's in the same
 * script. `q=0` rules a language out, and `*` takes the rest.
 *
 * @example Usage
 * ```ts
 * import { negotiateLanguages } from "@kitchen/kitchen/i18n";
 * import assert from "node:assert/strict";
 *
 * assert.deepEqual(
 *   negotiateLanguages("de;q=0.5, pt-BR", ["en", "de", "pt_BR"]),
 *   ["pt_BR", "de"],
 * );
 * ```
 *
 * @param acceptLanguage The header's value, or nothing if it is absent.
 * @param available The POSIX or BCP 47 names of the languages on offer.
 * @returns The acceptable ones as `available` spells them, best first.
 */
export function negotiateLanguages(
  acceptLanguage: string | null | undefined,
  available: Iterable<string>,
): string[] {
  const header = acceptLanguage ?? "";
  if (Array.isArray(header)) {
    throw wrongType(ACTION, 'a string, such as languages.join(",")', header);
  }
  assertString(ACTION, header);
  if (typeof available !== "object" || !available?.[Symbol.iterator]) {
    throw wrongType(ACTION, "a list of languages", available);
  }
  const ranges = parseRanges(header);
  const ranked = [...new Set(available)].flatMap((name) => {
    assertString(ACTION, name);
    const offer = parseLocaleName(name);
    const place = offer && rank(offer, ranges);
    return place ? { name, ...place } : [];
  });
  return ranked.sort((a, b) => a.index - b.index || b.fit - a.fit)
    .map(({ name }) => name);
}
