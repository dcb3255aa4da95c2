// Locale names, POSIX (`sr_RS.UTF-8@latin`) or BCP 47 (`sr-Latn-RS`), and the
// directories that may hold their catalogs.

/** The parts of a name, in their customary case; "" where one is absent. */
export interface LocaleName {
  language: string;
  /** As written, or as the modifier or a Chinese region implies. */
  script: string;
  region: string;
  codeset: string;
  /** A POSIX modifier or a BCP 47 variant, unless it names the script. */
  variant: string;
}

// No slash, and no dot first: a name cannot lead out of a directory.
const NAME = /^([a-z][\w-]*)(?:\.([\w-]+))?(?:@([\w-]+))?$/i;
const MAX_LENGTH = 100;

/** glibc's modifiers for scripts. */
const MODIFIERS = new Map([
  ["Latn", "latin"],
  ["Cyrl", "cyrillic"],
  ["Deva", "devanagari"],
  ["Arab", "arabic"],
  ["Shaw", "shaw"],
]);

/** gettext's Chinese catalogs go by region, the web's by script. */
const CHINESE_REGIONS = new Map([
  ["Hans", ["CN", "SG"]],
  ["Hant", ["TW", "HK", "MO"]],
]);

/** Another code for the same language, as Java and older catalogs have it. */
const OTHER_CODES = new Map([
  ["no", "nb"],
  ["nb", "no"],
  ["iw", "he"],
  ["he", "iw"],
  ["in", "id"],
  ["id", "in"],
  ["tl", "fil"],
  ["fil", "tl"],
  ["ji", "yi"],
  ["yi", "ji"],
  ["jw", "jv"],
  ["jv", "jw"],
  ["cmn", "zh"],
]);

/** Whether two codes, such as `iw` and `he`, name one language. */
export function isSameLanguage(a: string, b: string): boolean {
  return a === b || OTHER_CODES.get(a) === b || OTHER_CODES.get(b) === a;
}

function titleCase(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1).toLowerCase();
}

/** Undefined for what is not a locale's name. */
export function parseLocaleName(name: string): LocaleName | undefined {
  const match = name.length <= MAX_LENGTH && NAME.exec(name);
  if (!match) return undefined;
  const [language, ...subtags] = match[1].toLowerCase().split(/[-_]/);
  const take = (pattern: RegExp) =>
    pattern.test(subtags[0] ?? "") ? subtags.shift()! : "";
  // RFC 5646, section 2.2.2: `zh-cmn` is a kind of `zh`.
  const extended = take(/^[a-z]{3}$/);
  let script = titleCase(take(/^[a-z]{4}$/));
  const region = take(/^(?:[a-z]{2}|\d{3})$/).toUpperCase();
  let variant = match[3]?.toLowerCase() ?? take(/^\w{4,}$/);
  for (const [code, modifier] of MODIFIERS) {
    if (variant === modifier || titleCase(variant) === code) {
      [script, variant] = [code, ""];
    }
  }
  if (isSameLanguage(language, "zh") && !script) {
    if (region) {
      script = CHINESE_REGIONS.get("Hant")!.includes(region) ? "Hant" : "Hans";
    } else if (extended === "yue") script = "Hant";
  }
  return { language, script, region, codeset: match[2] ?? "", variant };
}

/** Each part with its separator before it, and then the part left out. */
function optional(separator: string, ...parts: string[]): string[] {
  return [...parts.filter(Boolean).map((part) => separator + part), ""];
}

function spellings(locale: LocaleName): string[] {
  const { language, script, region, codeset, variant } = locale;
  const normalCodeset = codeset.toLowerCase().replace(/[-_]/g, "");
  const names: string[] = [];
  const add = (subtags: string[], modifier: string) => {
    const tag = [language, ...subtags.filter(Boolean)];
    for (const suffix of optional(".", codeset, normalCodeset)) {
      names.push(tag.join("_") + suffix + (modifier && `@${modifier}`));
    }
    names.push([...tag, modifier].filter(Boolean).join("-"));
  };

  for (const place of variant ? [region, ""] : []) add([place], variant);
  const relatives = language === "zh" && CHINESE_REGIONS.get(script || "Hans");
  if (relatives) {
    if (region) add([script, region], "");
    if (relatives.includes(region)) add([region], "");
    add([script], "");
    if (!script) add(["Hans"], "");
    for (const relative of relatives) add([relative], "");
  } else {
    for (const place of script ? [region, ""] : []) {
      const modifier = MODIFIERS.get(script);
      if (modifier) add([place], modifier);
      add([place], script);
      add([script, place], "");
    }
    add([region], "");
  }
  add([], "");
  return names;
}

/**
 * The directory names to try for a locale, best first. For a POSIX name they
 * are in GNU's order, which gives up the codeset first, then the region, and
 * the modifier last. Other spellings of a name come right after it, and the
 * names with another code for the language after them all.
 */
export function directoryNames(name: string): string[] {
  const locale = parseLocaleName(name);
  if (!locale) return [];
  const language = OTHER_CODES.get(locale.language);
  const others = language ? spellings({ ...locale, language }) : [];
  return [...new Set([name, ...spellings(locale), ...others])];
}
