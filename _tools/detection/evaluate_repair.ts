// Measures `repairText` on text that the model was not trained on, and counts
// what it changes in the installed catalogs.
//
//   --misses   prints each text that was not restored
//   --tuning   uses the half of the text that the constants were tuned on

import { mo } from "gettext-parser";
import { readdirSync, readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { findMojibake } from "../../converters/find_mojibake.ts";
import { repairText } from "../../converters/repair_text.ts";
import { namesOf, textsOf } from "./_corpus.ts";
import { DAMAGES } from "./_repair_damage.ts";
import { SOURCES } from "./_sources.ts";
import { Table } from "./_table.ts";

interface Options {
  tuning?: boolean;
  misses?: boolean;
}

const LOCALES = "/usr/share/locale";
/** For each language and form, how many samples are damaged, and left clean. */
const DAMAGED_SAMPLES = 100;
const CLEAN_SAMPLES = 1000;
const FORMS = ["Lines", "Words", "Names", "Upper case"];
const MISREPAIRED = "Changed, not restored";

/** A text in quotes, with its invisible characters as escapes. */
function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[\x80-\xa0\xad]/g,
    (c) => `\\x${c.charCodeAt(0).toString(16)}`,
  );
}

/** Up to `count` different non-ASCII items, evenly spread. */
function spread(items: string[], count: number): string[] {
  const all = [...new Set(items)].filter((item) => /[^\0-\x7f]/.test(item));
  const step = Math.max(1, all.length / count);
  return all.filter((_, i) => i % step < 1);
}

/** A language's samples in each of `FORMS`. */
function formsOf(tag: string, tuning: boolean): string[][] {
  const text = textsOf(tag, tuning).join("\n");
  const lines = text.split("\n").filter((line) => line.length >= 20);
  return [
    lines,
    text.match(/[\p{L}\p{M}]{2,}/gu)!,
    namesOf(tag, tuning),
    lines.map((line) => line.toLocaleUpperCase(tag)),
  ];
}

/** Prints a change, since only a reader can tell true mojibake from a fault. */
function isChanged(label: string, text: string): boolean {
  const found = findMojibake(text);
  for (const { start, end, repaired } of found.slice(0, 1)) {
    const damaged = text.slice(start, end);
    console.log("Changed:", label, quote(damaged), quote(repaired));
  }
  return found.length > 0;
}

function printTable({ tuning = false, misses }: Options): void {
  const table = new Table();
  let clean = 0;
  let changed = 0;
  for (const tag of Object.keys(SOURCES)) {
    formsOf(tag, tuning).forEach((items, form) => {
      for (const text of spread(items, CLEAN_SAMPLES)) {
        clean++;
        if (isChanged(tag, text)) changed++;
      }
      const samples = spread(items, DAMAGED_SAMPLES);
      for (const [row, garble] of Object.entries(DAMAGES)) {
        for (const pair of samples.flatMap((text) => garble(text, tag))) {
          const [original, damaged] = pair;
          if (damaged === original) continue;
          const repaired = repairText(damaged);
          const isRestored = repaired === original;
          table.add(row, FORMS[form], isRestored);
          table.add(row, MISREPAIRED, !isRestored && repaired !== damaged);
          if (misses && !isRestored) {
            console.log(tag, ...[...pair, repaired].map(quote));
          }
        }
      }
    });
  }
  table.print("Damage", [...FORMS, MISREPAIRED], Object.keys(DAMAGES));
  console.log(`Changed ${changed} of ${clean} clean samples.\n`);
}

/** Every translation in the catalogs of a locale, as it stands. */
function messagesOf(locale: string): Set<string> {
  const folder = `${LOCALES}/${locale}`;
  return new Set(
    readdirSync(folder, { recursive: true, encoding: "utf8" })
      .filter((name) => name.endsWith(".mo"))
      .flatMap((name): Record<string, { msgid: string; msgstr: string[] }>[] =>
        Object.values(mo.parse(readFileSync(`${folder}/${name}`)).translations)
      )
      .flatMap((context) => Object.values(context))
      .flatMap(({ msgid, msgstr }) => msgid ? msgstr : []),
  );
}

function printCatalogChanges(): void {
  const locales = readdirSync(LOCALES, { withFileTypes: true })
    .filter((entry) => entry.isDirectory()).map(({ name }) => name);
  let messages = 0;
  let nonAscii = 0;
  let changed = 0;
  for (const locale of locales) {
    for (const text of messagesOf(locale)) {
      messages++;
      if (/[^\0-\x7f]/.test(text)) nonAscii++;
      if (isChanged(locale, text)) changed++;
    }
  }
  if (!nonAscii) throw new Error(`Cannot evaluate: ${LOCALES} has no catalogs`);
  console.log(
    `Changed ${changed} of ${messages} installed messages (${nonAscii} not ` +
      `ASCII) in ${locales.length} locales, true mojibake included.\n`,
  );
}

/** Prints the table of repairs, and then the changes to the installed catalogs. */
export function evaluateRepair(options: Options = {}): void {
  printTable(options);
  printCatalogChanges();
}

if (import.meta.main) {
  const options = {
    misses: { type: "boolean" },
    tuning: { type: "boolean" },
  } as const;
  evaluateRepair(parseArgs({ args: Deno.args, options }).values);
}
