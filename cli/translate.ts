import { getEnv } from "../_internal/runtime.ts";
import { DummyTranslations } from "../i18n/dummy_translations.ts";
import { CatalogError, CatalogNotFoundError } from "../i18n/errors.ts";
import { getTranslationObject } from "../i18n/get_translation_object.ts";
import { type Command, defineCommand, UsageError } from "./_command.ts";
import { write } from "./_output.ts";
import { statOf } from "./_paths.ts";
import { readLines, TEXT_FLAGS, TEXT_FLAGS_HELP } from "./_text_input.ts";

const help = `Usage: kitchen translate -d DOMAIN [options] [MESSAGE...]

Prints the translation of each MESSAGE on a line, or with no MESSAGE of each
line of standard input. A message that has no translation is printed as it is.

A catalog is the .mo or .po file DIR/LANGUAGE/LC_MESSAGES/DOMAIN,
DIR/LANGUAGE/DOMAIN or DIR/LANGUAGE.

Options:
  -d, --domain NAME      the catalogs' name (default: $TEXTDOMAIN)
  -D, --directory DIR    look in DIR before the system's directory; may be
                         repeated (default: $TEXTDOMAINDIR)
  -l, --language NAME    such as de, pt_BR or zh-Hant; may be repeated
                         (default: by LANGUAGE, LC_ALL, LC_MESSAGES and LANG)
  -c, --context TEXT     the messages' context
  -p, --plural TEXT      the plural of the one MESSAGE; needs --count
  -n, --count N          the number that chooses the form, such as 5 or 1.5
      --strict           fail if there is no catalog
${TEXT_FLAGS_HELP}

Examples:
  kitchen translate -d coreutils -l de "write error"
  kitchen translate -d app -D locale -l ru -p "%d files" -n 5 "%d file"
`;

/** A whole number is a bigint, so that its last digits choose the form. */
function parseCount(text: string): number | bigint {
  if (/^-?\d+$/.test(text)) return BigInt(text);
  if (/^-?\d*\.\d+$/.test(text)) return Number(text);
  throw new UsageError(
    `--count needs a whole number or a decimal such as 1.5, not "${text}"`,
  );
}

function open(
  domain: string,
  localeDirs: string[],
  languages: string[] | undefined,
  strict: boolean | undefined,
): DummyTranslations {
  try {
    const options = { localeDirs, languages, fallback: false };
    return getTranslationObject(domain, options);
  } catch (error) {
    if (error instanceof RangeError) throw new UsageError(error.message);
    if (strict || !(error instanceof CatalogNotFoundError)) throw error;
    return new DummyTranslations();
  }
}

export const command: Command = defineCommand({
  help,
  takesText: true,
  flags: {
    domain: { type: "string", short: "d" },
    directory: { type: "string", short: "D", multiple: true },
    language: { type: "string", short: "l", multiple: true },
    context: { type: "string", short: "c" },
    plural: { type: "string", short: "p" },
    count: { type: "string", short: "n" },
    strict: { type: "boolean" },
    ...TEXT_FLAGS,
  },
  async run(values, messages) {
    const { domain = getEnv("TEXTDOMAIN"), context, plural, count } = values;
    if (!domain) throw new UsageError("--domain is needed");
    if ((plural === undefined) !== (count === undefined)) {
      throw new UsageError("--plural and --count go together");
    }
    if (plural !== undefined && messages.length !== 1) {
      throw new UsageError("--plural needs exactly one message");
    }
    const n = parseCount(count ?? "1");
    for (const path of values.directory ?? []) {
      if (statOf(path)?.isDirectory()) continue;
      throw new CatalogError(
        `Cannot read catalogs in ${path}: there is no such directory`,
      );
    }

    const inherited = getEnv("TEXTDOMAINDIR");
    const directories = values.directory ?? (inherited ? [inherited] : []);
    const t = open(domain, directories, values.language, values.strict);
    const translate = (id: string) => {
      if (context === undefined) {
        return plural === undefined ? t.gettext(id) : t.ngettext(id, plural, n);
      }
      return plural === undefined
        ? t.pgettext(context, id)
        : t.npgettext(context, id, plural, n);
    };
    const batches = messages.length ? [messages] : readLines("-", values);
    for await (const batch of batches) {
      await write(batch.map((id) => `${translate(id)}\n`).join(""));
    }
  },
});
