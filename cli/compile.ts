import { isatty } from "node:tty";
import { inspectCatalog } from "../catalogs/inspect_catalog.ts";
import { compileCatalog } from "../i18n/compile_catalog.ts";
import { parseCatalog, problemLine } from "./_catalog_input.ts";
import { type Command, defineCommand, UsageError } from "./_command.ts";
import { inputs } from "./_input.ts";
import { warn, write } from "./_output.ts";
import { isSameFile, statOf } from "./_paths.ts";
import { replaceFile } from "./_replace_file.ts";

const help = `Usage: kitchen compile [options] [FILE...]

Compiles a gettext .po file to a .mo file in UTF-8, on standard output unless
told otherwise. Fuzzy, untranslated and obsolete entries are left out. With no
FILE, or for -, reads standard input. The mistakes that "kitchen check" finds are
printed as warnings, and leave the exit status 0.

Options:
  -o, --output FILE      write to FILE
  -w, --write            write each NAME.po to NAME.mo beside it
      --check            only report errors and warnings

Examples:
  kitchen compile -o locale/de/LC_MESSAGES/app.mo po/de.po
  kitchen compile --write locale/*/LC_MESSAGES/app.po
`;

function compile(path: string): Promise<Uint8Array> {
  return parseCatalog(path, (po) => {
    const mo = compileCatalog(po);
    for (const problem of inspectCatalog(po).problems) {
      warn(problemLine(path, { ...problem, severity: "warning" }));
    }
    return mo;
  });
}

export const command: Command = defineCommand({
  help,
  flags: {
    output: { type: "string", short: "o" },
    write: { type: "boolean", short: "w" },
    check: { type: "boolean" },
  },
  async run(values, operands) {
    const { output = "-", write: beside, check } = values;
    const paths = inputs(operands);
    if (Object.keys(values).length > 1) {
      throw new UsageError("give only one of --output, --write and --check");
    }
    if (beside && paths.includes("-")) {
      throw new UsageError("--write needs a file, not standard input");
    }
    if (!beside && !check) {
      if (paths.length > 1) {
        throw new UsageError("several files need --write or --check");
      }
      if (values.output === undefined && isatty(1)) {
        throw new UsageError("a .mo file is binary: use --output or --write");
      }
      if (output !== "-" && isSameFile(statOf(paths[0]), statOf(output))) {
        throw new UsageError(`--output would overwrite the input, ${output}`);
      }
      // As in `-o po/*.po`, where the shell puts a second catalog after it.
      if (/\.pot?$/i.test(output) && statOf(output)?.size) {
        throw new UsageError(
          `--output would overwrite the catalog ${output}: name a .mo file`,
        );
      }
    }

    let status = 0;
    for (const path of paths) {
      const target = beside ? `${path.replace(/\.po$/i, "")}.mo` : output;
      try {
        const mo = await compile(path);
        if (check) continue;
        await (target === "-" ? write(mo) : replaceFile(target, [mo]));
      } catch (error) {
        if (paths.length === 1) throw error;
        warn((error as Error).message);
        status = 1;
      }
    }
    return status;
  },
});
