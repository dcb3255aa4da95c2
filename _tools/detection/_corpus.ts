// Reads the evaluation text, and splits it: one half is for tuning the
// detector's constants, and the other for reporting.

import { gunzipSync } from "node:zlib";
import { readCatalog } from "./_catalogs.ts";
import { filesOf } from "./_packages.ts";
import {
  CATALOG_PACKAGES,
  NAMES_PACKAGE,
  RARE_SOURCES,
  SOURCES,
} from "./_sources.ts";

const MAX_FILES = 150;
/** Indexes, fortunes in ROT13, and the manual's charts of character sets. */
const NOT_TEXT =
  /\.dat$|\/off\/|\/(iso[_-]8859|koi8|cp125|armscii|ascii|latin\d|tis-620)[^/]*$/;
/** Lines that were encoded as UTF-8 twice before they were packaged. */
const MOJIBAKE = /^.*([ÃÂ][\x80-\xbf]|â[\x80€]).*$/gm;
const BLOCK_LINES = 40;

function readUtf8(path: string): string {
  const bytes = Deno.readFileSync(path);
  const text = new TextDecoder()
    .decode(path.endsWith(".gz") ? gunzipSync(bytes) : bytes);
  return text.includes("\ufffd") ? "" : text.replace(MOJIBAKE, "").normalize();
}

function readAll(name: string, pattern: string): string[] {
  const files = filesOf(name, new RegExp(pattern))
    .filter((file) => !NOT_TEXT.test(file));
  const step = Math.ceil(files.length / MAX_FILES);
  return files.filter((_, i) => i % step === 0).map(readUtf8);
}

function readFortunes([name, path]: [string, string]): string[] {
  return readAll(name, `^/usr/share/games/fortunes/${path}`)
    // deno-lint-ignore no-control-regex -- some fortunes are coloured
    .map((file) => file.replace(/^%\n|\x1b\[[\d;]*m/gm, ""));
}

function readManual([name, locale]: [string, string]): string[] {
  return readAll(name, `^/usr/share/man/${locale}/`).map((page) =>
    page.replace(/^[.'].*\n/gm, "")
      .replace(/\\(f\[\w*\]|f\(..|f.|\*?\(..|\[\w+\]|[&,/|^%:ce])/g, "")
      .replace(/\\(.)/g, "$1")
  );
}

function readCatalogs(locale: string, packages = CATALOG_PACKAGES): string[] {
  const pattern = new RegExp(`/${locale}/LC_MESSAGES/`);
  return packages.flatMap((name) => filesOf(name, pattern))
    .flatMap(readCatalog).map(({ text }) => text);
}

/** ASCII English as a word processor would have it. */
function typeset(text: string): string {
  return text.replace(/(?<=^|[\s(])"/g, "“").replaceAll('"', "”")
    .replace(/(?<=^|[\s(])'/g, "‘").replaceAll("'", "’")
    .replaceAll("--", "—").replaceAll("...", "…").replaceAll("$", "£");
}

/** A language's running text: a half of each kind of source that it has. */
export function textsOf(tag: string, tuning: boolean): string[] {
  const { fortunes, manual, catalogs, packages } = SOURCES[tag] ??
    RARE_SOURCES[tag];
  return [
    fortunes && readFortunes(fortunes),
    manual && readManual(manual),
    catalogs ? readCatalogs(catalogs, packages) : undefined,
  ].filter((parts) => parts !== undefined).map((parts) => {
    const text = parts.join("\n").replace(/[ \t]+/g, " ").split(/\s*\n\s*/)
      .filter((_, i) => Math.floor(i / BLOCK_LINES) % 2 === Number(tuning))
      .join("\n");
    if (!text) throw new Error(`Cannot evaluate ${tag}: a source has no text`);
    return tag === "en" ? typeset(text) : text;
  });
}

/** Half of a language's names of people and places; perhaps none. */
export function namesOf(tag: string, tuning: boolean): string[] {
  const { names } = SOURCES[tag];
  if (!names) return [];
  const code = readAll(NAMES_PACKAGE, `/(person|address)/${names}/.*py$`);
  const literals = code.join("\n").match(
    /(?<=["'])\p{L}[\p{L}\p{M} -]*(?=["'])/gu,
  );
  if (!literals) throw new Error(`Cannot evaluate ${tag}: it has no names`);
  return [...new Set(literals)].filter((_, i) => i % 2 === Number(tuning));
}
