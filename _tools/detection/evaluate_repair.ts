// Measures `repairText` on text that the model was not trained on, and counts
// what it changes in the installed catalogs.
//
//   --misses   prints each text that was not restored
//   --tuning   uses the half of the text that the constants were tuned on

import { mo } from "gettext-parser";
import { readdirSync, readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { repairText } from "../../converters/repair_text.ts";
import { namesOf, textsOf } from "./_corpus.ts";
import { DAMAGES } from "./_repair_damage.ts";
import { SOURCES } from "./_sources.ts";

interface Options {
  tuning?: boolean;
  misses?: boolean;
}

const LOCALES = "/usr/share/locale";
/** For each language and form, how many samples are damaged, and left clean. */
const DAMAGED_SAMPLES = 100;
const CLEAN_SAMPLES = 1000;
const FORMS = ["Lines", "Words", "Names", "Upper-case lines"];

const quote = (text: string) =>
  JSON.stringify(text).replace(/[\x80-\x9f]/g, (c) => escape(c));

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

function printRow(cells: string[]): void {
  console.log(`| ${cells.join(" | ")} |`);
}

function percent(part: number, whole: number): string {
  return `${(100 * part / whole).toFixed(2)}%`;
}

function printTable({ tuning = false, misses }: Options): void {
  const rows = Object.entries(DAMAGES).map(([name, garble]) => ({
    name,
    garble,
    cells: FORMS.map(() => ({ samples: 0, restored: 0 })),
    wrong: 0,
  }));
  const clean = FORMS.map(() => ({ samples: 0, changed: 0 }));
  for (const tag of Object.keys(SOURCES)) {
    formsOf(tag, tuning).forEach((items, form) => {
      for (const text of spread(items, CLEAN_SAMPLES)) {
        const repaired = repairText(text);
        clean[form].samples++;
        if (repaired === text) continue;
        clean[form].changed++;
        console.log("Changed:", tag, quote(text), quote(repaired));
      }
      const samples = spread(items, DAMAGED_SAMPLES);
      rows.forEach((row, index) => {
        for (const pair of samples.flatMap((text) => row.garble(text, tag))) {
          const [original, damaged] = pair;
          if (damaged === original) continue;
          const repaired = repairText(damaged);
          const outcome = repaired === damaged ? "left" : "wrong";
          row.cells[form].samples++;
          if (repaired === original) row.cells[form].restored++;
          else {
            if (outcome === "wrong") row.wrong++;
            const texts = [...pair, repaired].map(quote);
            if (misses) console.log(index, FORMS[form], outcome, tag, ...texts);
          }
        }
      });
    });
  }
  const heading = ["Damage", ...FORMS, "Changed, but not restored", "Samples"];
  printRow(heading);
  printRow(heading.map(() => "---"));
  for (const { name, cells, wrong } of rows) {
    const total = cells.reduce((sum, { samples }) => sum + samples, 0);
    const shares = cells.map((cell) => percent(cell.restored, cell.samples));
    printRow([name, ...shares, percent(wrong, total), String(total)]);
  }
  const counts = clean.map(({ changed, samples }) =>
    `${changed} of ${samples}`
  );
  printRow(["Clean text changed", ...counts, "", ""]);
  console.log();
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

/** Prints each change, since only a reader can tell true mojibake from a fault. */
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
      const repaired = repairText(text);
      if (repaired === text) continue;
      changed++;
      const at = Math.max(
        0,
        text.split("").findIndex((c, i) => c !== repaired[i]) - 20,
      );
      const [before, after] = [text, repaired].map((t) => t.slice(at, at + 60));
      console.log("Changed:", locale, quote(before), quote(after));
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
