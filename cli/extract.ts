import { describe } from "../_internal/arguments.ts";
import { KitchenError } from "../_internal/kitchen_error.ts";
import { createTemplate } from "../catalogs/create_template.ts";
import {
  type ExtractedMessage,
  extractMessages,
} from "../catalogs/extract_messages.ts";
import { toUnicode } from "../converters/to_unicode.ts";
import { CatalogError } from "../i18n/errors.ts";
import { headerFields } from "../i18n/header.ts";
import {
  messageKey,
  type PoFile,
  type PoMessageId,
  readPo,
} from "../i18n/read_po.ts";
import { problemLine, readCatalog } from "./_catalog_input.ts";
import { type Command, defineCommand, UsageError } from "./_command.ts";
import { inputs } from "./_input.ts";
import { warn, write } from "./_output.ts";
import { isSameFile } from "./_paths.ts";
import { catalogBytes, lookAt, saveCatalog } from "./_save_catalog.ts";
import {
  decodeSource,
  SOURCE,
  type SourceFile,
  sourceFiles,
} from "./_source_files.ts";

const help = `Usage: kitchen extract [options] PATH...

Writes the messages of JS, TS, JSX and TSX files as a gettext template. A folder
is searched, but not its node_modules; - is standard input. It knows _, N_,
gettext, ngettext, pgettext and npgettext, and takes the comments that start
with TRANSLATORS. If a file does not parse, nothing is written.

Options:
  -o, --output FILE      write to FILE, not to standard output
  -k, --keyword SPEC     also take this function, in xgettext's syntax: t, or
                         tn:1,2 with a plural, or tc:1c,2 with a context;
                         -k "" drops the known ones
      --check            write nothing, and fail if the output is out of date

Examples:
  kitchen extract -o po/app.pot src
  kitchen extract --check -o po/app.pot -k t -k tn:1,2 src
`;

/** An entry has one plural, so a use with another would not be shown. */
function warnOfRivalPlurals(messages: ExtractedMessage[]): void {
  const firsts = new Map<string, ExtractedMessage>();
  for (const message of messages) {
    if (message.plural === undefined) continue;
    const key = messageKey(message as PoMessageId);
    const first = firsts.get(key) ?? message;
    firsts.set(key, first);
    if (first.plural === message.plural) continue;
    warn(
      `${message.references}: warning: ${describe(message.id)} has another ` +
        `plural at ${first.references}; give one of them a context`,
    );
  }
}

/** Undefined if a file failed. All are read, so that one run names each fault. */
async function extractAll(
  files: SourceFile[],
  keywords: string[],
): Promise<ExtractedMessage[] | undefined> {
  const found: ExtractedMessage[][] = [];
  for (const { path, name } of files) {
    try {
      const source = decodeSource(await readCatalog(path), name);
      const result = extractMessages(source, { path: name, keywords });
      for (const problem of result.problems) warn(problemLine(name, problem));
      found.push(result.messages);
    } catch (error) {
      warn((error as Error).message);
    }
  }
  return found.length === files.length ? found.flat() : undefined;
}

/** Undefined for a damaged file, such as one with the marks of a merge conflict. */
function tryToRead(template: Uint8Array | string): PoFile | undefined {
  try {
    return readPo(template);
  } catch (error) {
    if (error instanceof CatalogError) return undefined;
    throw error;
  }
}

/** A catalog that no one has begun still has its language and plural rule. */
function isCatalog(path: string, file: Uint8Array): boolean {
  const po = tryToRead(file);
  if (!po) return /\.[pm]o$/i.test(path);
  return po.entries.some(({ forms }) => forms.some(Boolean)) ||
    /\.po$/i.test(path) && !!headerFields(po.header?.forms[0] ?? "").language;
}

function difference(old: Uint8Array | undefined, template: string): string {
  if (!old) return "it does not exist";
  const [before, after] = [old, template]
    .map((file) => new Set(tryToRead(file)?.entries.map(messageKey)));
  const added = [...after].filter((key) => !before.has(key)).length;
  const removed = before.size + added - after.size;
  return added || removed
    ? `messages: ${added} new, ${removed} gone`
    : "places, comments or plurals differ";
}

export const command: Command = defineCommand({
  help,
  flags: {
    output: { type: "string", short: "o" },
    keyword: { type: "string", short: "k", multiple: true },
    check: { type: "boolean" },
  },
  async run({ output = "-", keyword: keywords = [], check }, operands) {
    if (!operands.length) throw new UsageError("name a file or a folder");
    if (check && output === "-") {
      throw new UsageError("--check needs the template: add --output FILE");
    }
    try {
      extractMessages("", { keywords });
    } catch (error) {
      throw new UsageError((error as Error).message);
    }
    const before = output === "-" ? undefined : lookAt(output);
    const paths = inputs(operands);
    const isInput = (path: string) =>
      path !== "-" && isSameFile(before, lookAt(path));
    if (SOURCE.test(output) || before && paths.some(isInput)) {
      throw new UsageError(`--output would overwrite a source, ${output}`);
    }
    const old = before?.isFile() ? await readCatalog(output) : undefined;
    if (old?.length && isCatalog(output, old)) {
      throw new KitchenError(
        `Cannot use ${output} as the template: it holds translations, or is ` +
          'meant to; write a .pot file, and run "kitchen update"',
      );
    }

    const messages = await extractAll(sourceFiles(paths), keywords);
    if (!messages) return 1;
    warnOfRivalPlurals(messages);
    if (!messages.length) {
      warn("warning: no message was found; --keyword names other functions");
    }
    const template = createTemplate(messages);
    if (output === "-") return write(catalogBytes(template));
    // Git may check a file out with CRLF.
    if (old && toUnicode(old).replaceAll("\r\n", "\n") === template) return;
    if (!check) return saveCatalog(output, template, before);
    warn(
      `${output} is out of date (${difference(old, template)}): ` +
        "run this again without --check",
    );
    return 1;
  },
});
