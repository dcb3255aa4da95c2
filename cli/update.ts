import { basename, dirname } from "node:path";
import { KitchenError } from "../_internal/kitchen_error.ts";
import { ruleOfLanguage } from "../catalogs/language_rule.ts";
import {
  type Merge,
  mergeCatalog,
  readExisting,
  readSingleDomain,
} from "../catalogs/merge_catalog.ts";
import { headerFields } from "../i18n/header.ts";
import { parseLocaleName } from "../i18n/locale_name.ts";
import { parsePluralForms } from "../i18n/plural_rule.ts";
import type { PoFile } from "../i18n/read_po.ts";
import { parseCatalog } from "./_catalog_input.ts";
import { type Command, defineCommand, UsageError } from "./_command.ts";
import { inputs } from "./_input.ts";
import { warn, write } from "./_output.ts";
import { isSameFile } from "./_paths.ts";
import { lookAt, saveCatalog } from "./_save_catalog.ts";

const help = `Usage: kitchen update -t TEMPLATE [-l LANGUAGE] FILE...

Brings gettext .po files up to date with a template, in place and in UTF-8. A
changed message takes a near translation, marked fuzzy, and a removed one is
kept as obsolete. A missing FILE is created, with its language's plural rule.

Options:
  -t, --template FILE    the .pot file; - is standard input
  -l, --language CODE    the language of a new FILE, unless its path says it,
                         as de.po, de/app.po and de/LC_MESSAGES/app.po do

Examples:
  kitchen update -t po/app.pot po/*.po
  kitchen update -t po/app.pot -l pt_BR po/brazil.po
`;

/** A language, with a script, a region or a modifier, and nothing else. */
const CODE =
  /^[a-z]{2,3}(?:[-_][A-Z][a-z]{3})?(?:[-_](?:[A-Za-z]{2}|\d{3}))?(?:@\w+)?$/;

/** The language that a path names, if it names just one. */
function languageOfPath(path: string): string | undefined {
  const folder = dirname(path);
  const names = basename(folder) === "LC_MESSAGES"
    ? [basename(dirname(folder))]
    : [basename(folder), ...basename(path).split(".").slice(-2, -1)];
  const codes = names.filter((name) => CODE.test(name) && ruleOfLanguage(name));
  return new Set(codes).size === 1 ? codes[0] : undefined;
}

function differ(...codes: (string | undefined)[]): boolean {
  const [a, b] = codes.map((code) => parseLocaleName(code ?? "")?.language);
  return !!a && !!b && a !== b;
}

function summary({ entries }: Merge): string {
  const counts = { translated: 0, fuzzy: 0, untranslated: 0, obsolete: 0 };
  for (const { obsolete, flags, forms } of entries) {
    if (obsolete) counts.obsolete++;
    else if (forms[0] && flags.includes("fuzzy")) counts.fuzzy++;
    else counts[forms.every(Boolean) ? "translated" : "untranslated"]++;
  }
  return Object.entries(counts).map(([state, n]) => `${n} ${state}`).join(", ");
}

/** Updates one file, and gives the line that says what became of it. */
async function update(
  path: string,
  template: PoFile,
  given: string | undefined,
): Promise<string> {
  const before = lookAt(path);
  const catalog = before && await parseCatalog(path, readExisting);
  const language = catalog ? given : given ?? languageOfPath(path);
  if (!catalog && !language) {
    throw new UsageError(`${path} is new: name its language with --language`);
  }
  let merge: Merge;
  try {
    merge = mergeCatalog(catalog, template, language, true);
  } catch (cause) {
    const Kind = cause instanceof RangeError ? UsageError : KitchenError;
    throw new Kind(`${path}: ${(cause as Error).message}`, { cause });
  }
  if (merge.hasChanged) await saveCatalog(path, merge.write(), before);

  const [header] = merge.header.forms, named = headerFields(header).language;
  if (differ(named, given)) {
    warn(`${path}: warning: its header's language, ${named}, is kept`);
  }
  const hasPlurals = template.entries.some((e) => e.plural !== undefined);
  if (hasPlurals && !parsePluralForms(header)) {
    warn(`${path}: warning: without a valid Plural-Forms it counts as English`);
  }
  const state = merge.hasChanged ? "updated" : "unchanged";
  return `${path}: ${catalog ? state : `created for ${named}`}, ${
    summary(merge)
  }`;
}

function assertUsage(
  paths: string[],
  template: string,
  language?: string,
): void {
  if (language !== undefined && !parseLocaleName(language)) {
    throw new UsageError(
      `--language takes a code such as de or pt_BR, not "${language}"`,
    );
  }
  const original = template === "-" ? undefined : lookAt(template);
  for (const path of paths) {
    if (path === "-") throw new UsageError("name files, not standard input");
    const stats = lookAt(path);
    if (isSameFile(stats, original)) {
      throw new UsageError(`${path} is the template itself`);
    }
    if (/\.pot$/i.test(path)) {
      throw new UsageError(`${path} is a template: it goes after --template`);
    }
    if (!stats && path.includes("*")) {
      throw new UsageError(`no file matches ${path}`);
    }
    if (!stats && paths.length > 1 && differ(languageOfPath(path), language)) {
      throw new UsageError(`--language ${language} does not fit ${path}`);
    }
  }
}

export const command: Command = defineCommand({
  help,
  flags: {
    template: { type: "string", short: "t" },
    language: { type: "string", short: "l" },
  },
  async run({ template: option, language }, paths) {
    if (option === undefined) throw new UsageError("--template is needed");
    if (!paths.length) throw new UsageError("name a .po file to update");
    const [source] = inputs([option]);
    assertUsage(paths, source, language);
    const template = await parseCatalog(source, readSingleDomain);

    let status = 0;
    const lines: string[] = [];
    for (const path of paths) {
      try {
        lines.push(await update(path, template, language));
      } catch (error) {
        if (paths.length === 1) throw error;
        warn((error as Error).message);
        status = Math.max(status, error instanceof UsageError ? 2 : 1);
      }
    }
    // Last, so that a closed pipe cannot leave some files as they were.
    await write(lines.map((l) => `${l.replace(/\p{Cc}/gu, "?")}\n`).join(""));
    return status;
  },
});
