import {
  type CatalogReport,
  inspectCatalog,
  type Inspection,
} from "../catalogs/inspect_catalog.ts";
import { readPo } from "../i18n/read_po.ts";
import { parseCatalog, problemLine, readCatalog } from "./_catalog_input.ts";
import { type Command, defineCommand, UsageError } from "./_command.ts";
import { displayName, inputs } from "./_input.ts";
import { ClosedPipe, printable, warn, write } from "./_output.ts";

const help = `Usage: kitchen check [options] FILE...

Checks gettext .po files: their syntax, charset, plural rule, placeholders and
newlines. Prints each problem as FILE:LINE: MESSAGE, and how much is translated.
The exit status is 1 if there is an error; warnings leave it 0. A FILE of - is
standard input.

Options:
  -t, --template FILE    compare with the messages of this .pot file
      --complete         fail on untranslated and fuzzy messages too
      --json             print an array with an object for each FILE

Examples:
  kitchen check po/*.po
  kitchen check --complete -t po/app.pot po/de.po
`;

type Counts = Omit<CatalogReport, "problems">;

function total({ translated, fuzzy, untranslated }: Counts): number {
  return translated + fuzzy + untranslated;
}

/** Rounded down, so that 100 means all. */
function percent(counts: Counts): number {
  const all = total(counts);
  return all ? Math.floor(100 * counts.translated / all) : 100;
}

function progress(counts: Counts): string {
  return `${counts.translated} translated, ${counts.fuzzy} fuzzy, ` +
    `${counts.untranslated} untranslated (${percent(counts)}%)`;
}

/** The exit status is the verdict, so it must outlast a reader that stops. */
function send(data: string | Uint8Array): Promise<void> {
  return write(data).catch((error) => {
    if (!(error instanceof ClosedPipe)) throw error;
  });
}

function print(lines: string[]): Promise<void> {
  return send(lines.map((line) => `${printable(line)}\n`).join(""));
}

function asLines(path: string, report: Inspection): string[] {
  const lines = report.problems.map((problem) => problemLine(path, problem));
  const language = report.language ? ` (${report.language})` : "";
  if (report.isParsed) {
    lines.push(`${displayName(path)}${language}: ${progress(report)}`);
  }
  return lines;
}

/** A line for each language that has several files. */
function languageTotals(reports: Inspection[]): string[] {
  const languages = new Set(reports.map(({ language }) => language));
  return [...languages].flatMap((language) => {
    const own = reports.filter((report) => report.language === language);
    if (!language || own.length < 2) return [];
    const sum = (key: keyof Counts) => own.reduce((n, r) => n + r[key], 0);
    const counts = {
      translated: sum("translated"),
      fuzzy: sum("fuzzy"),
      untranslated: sum("untranslated"),
    };
    return `${language} in ${own.length} files: ${progress(counts)}`;
  });
}

function asRecord(file: string, report: Inspection): object {
  const { language = null, problems, translated, fuzzy, untranslated } = report;
  return {
    file,
    language,
    problems,
    translated,
    fuzzy,
    untranslated,
    percent: report.isParsed ? percent(report) : 0,
  };
}

export const command: Command = defineCommand({
  help,
  flags: {
    template: { type: "string", short: "t" },
    complete: { type: "boolean" },
    json: { type: "boolean" },
  },
  async run({ template: templatePath, complete, json }, operands) {
    if (!operands.length) throw new UsageError("name a .po file to check");
    const paths = inputs(operands);
    if ([templatePath, ...paths].filter((path) => path === "-").length > 1) {
      throw new UsageError("standard input can be read only once");
    }
    const template = templatePath === undefined
      ? undefined
      : await parseCatalog(templatePath, readPo);

    const reports: Inspection[] = [], records: object[] = [];
    let status = 0;
    for (const path of paths) {
      const bytes = await readCatalog(path).catch((e) => warn(e.message));
      const report = bytes && inspectCatalog(bytes, { template, complete });
      if (!report || report.problems.some((p) => p.severity === "error")) {
        status = 1;
      }
      if (!report) continue;
      reports.push(report);
      if (json) records.push(asRecord(path, report));
      else await print(asLines(path, report));
    }
    if (!json) await print(languageTotals(reports));
    // JSON is UTF-8 in every locale.
    else await send(new TextEncoder().encode(`${JSON.stringify(records)}\n`));
    return status;
  },
});
