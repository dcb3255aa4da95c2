import { KitchenError } from "../_internal/kitchen_error.ts";
import { codePointName } from "../_internal/notation.ts";
import { decodingSide, ENCODE_ERRORS, Encoder } from "../_codecs/encoder.ts";
import type { EncodeOptions } from "../_codecs/error_handling.ts";
import { UnicodeEncodeError } from "../_codecs/errors.ts";
import { getCodec } from "../_codecs/registry.ts";
import { listEncodings } from "../converters/list_encodings.ts";
import {
  choiceFlag,
  type Command,
  defineCommand,
  UsageError,
  type Values,
} from "./_command.ts";
import { displayName, fileSize, inputs, readBytes } from "./_input.ts";
import { warn, write } from "./_output.ts";
import { withProgress } from "./_progress.ts";
import { replaceFile } from "./_replace_file.ts";
import { misgiving } from "./_text_input.ts";
import { TextSource, type TextSourceOptions } from "./_text_source.ts";

const help = `Usage: kitchen convert [OPTION]... [FILE]...

Converts text from one encoding to another. Bad data stops it, unless told.

  -f, --from ENCODING    the input's encoding (default: detect it, and say so)
  -t, --to ENCODING      the output's encoding (default: utf-8); add //TRANSLIT
                         for look-alikes, or //IGNORE to do as -c does
  -c                     drop what cannot be converted
      --errors POLICY    strict (default), replace, ignore, backslashreplace,
                         surrogateescape, xmlcharrefreplace or translit
      --language CODE    the text's language, as a hint for detection
  -o, --output FILE      write to FILE, which is replaced only on success
      --in-place         replace each FILE in the same way
  -l, --list             list the encodings

Examples:
  kitchen convert subtitles.srt > subtitles.utf8.srt
  kitchen convert -f shift_jis --in-place *.csv
  kitchen convert -t ascii//TRANSLIT -o plain.txt letter.txt
`;

const flags = {
  "from": { type: "string", short: "f" },
  "to": { type: "string", short: "t" },
  "from-code": { type: "string" },
  "to-code": { type: "string" },
  "discard": { type: "boolean", short: "c" },
  "errors": { type: "string" },
  "language": { type: "string" },
  "output": { type: "string", short: "o" },
  "in-place": { type: "boolean" },
  "list": { type: "boolean", short: "l" },
} as const;

const SIGNAL_MS = 100;

interface Plan {
  input: Omit<TextSourceOptions, "onVerdict">;
  output: EncodeOptions;
  /** Where the result goes. */
  target: "standard output" | "file" | "in place";
}

/** Splits iconv's `NAME//TRANSLIT//IGNORE`, and checks both parts. */
function parseEncoding(value: string = ""): [string | undefined, string[]] {
  const [name, ...rest] = value.split("//");
  const suffixes = rest.flatMap((part) => part.toUpperCase().split(/[,/]/))
    .filter(Boolean)
    .map((suffix) => choiceFlag("//", suffix, ["IGNORE", "TRANSLIT"]));
  return [name ? getCodec(name).name : undefined, suffixes];
}

function makePlan(values: Values<typeof flags>, target: Plan["target"]): Plan {
  const [from, fromSuffixes] = parseEncoding(
    values.from ?? values["from-code"],
  );
  const [to, toSuffixes] = parseEncoding(values.to ?? values["to-code"]);
  const suffixes = [...fromSuffixes, ...toSuffixes];
  const fallback = values.discard || suffixes.includes("IGNORE")
    ? "ignore"
    : "strict";
  const errors = choiceFlag(
    "--errors",
    values.errors ?? fallback,
    ENCODE_ERRORS,
  );
  return {
    input: {
      encoding: from,
      language: values.language,
      errors: decodingSide(errors) === errors ? decodingSide(errors) : fallback,
    },
    output: {
      encoding: to,
      errors: suffixes.includes("TRANSLIT") ? "translit" : errors,
    },
    target,
  };
}

function open(path: string, { input, target }: Plan): TextSource {
  const name = displayName(path);
  return new TextSource(path, {
    ...input,
    onVerdict(verdict) {
      const doubt = misgiving(verdict);
      if (doubt && target === "in place") {
        throw new KitchenError(
          `${name}: not changed: ${doubt}; -f names the encoding`,
        );
      }
      const detected = `${name}: detected ${verdict.guesses[0].encoding}`;
      warn(
        doubt
          ? `${detected}; warning: ${doubt}; -f names the encoding`
          : detected,
      );
    },
  });
}

/** The inputs as one output. What comes before bad data is yielded too. */
async function* convert(
  paths: string[],
  plan: Plan,
): AsyncGenerator<Uint8Array> {
  const encoder = new Encoder(plan.output);
  let units = 0;
  for (const path of paths) {
    const source = open(path, plan);
    const toTerminal = plan.target === "standard output";
    const size = fileSize(path);
    const chunks = withProgress(readBytes(path), size, toTerminal);
    for await (const text of source.pieces(chunks)) {
      try {
        yield encoder.encode(text, false);
      } catch (error) {
        if (!(error instanceof UnicodeEncodeError)) throw error;
        const index = error.start - units;
        yield encoder.encode(text.slice(0, index), true);
        const shown = codePointName(error.character.codePointAt(0)!);
        throw source.errorAt(
          index,
          `cannot encode ${shown} as ${error.encoding}; ` +
            "--errors translit or --errors replace goes on",
        );
      }
      units += text.length;
    }
    // Ctrl-C ends a pipe's writer too. Its signal must be seen before that
    // early end of input is taken for success and replaces a file.
    if (plan.target === "file" && size === undefined) {
      await new Promise((resolve) => setTimeout(resolve, SIGNAL_MS));
    }
  }
  yield encoder.encode("", true);
}

/** One file's failure does not stop the others. */
async function convertInPlace(paths: string[], plan: Plan): Promise<number> {
  let status = 0;
  for (const path of paths) {
    try {
      if (fileSize(path) === undefined) {
        throw new KitchenError(
          `Cannot replace ${path}: it is not a regular file`,
        );
      }
      await replaceFile(path, convert([path], plan));
    } catch (error) {
      if (!(error instanceof KitchenError)) throw error;
      warn(error.message);
      status = 1;
    }
  }
  return status;
}

export const command: Command = defineCommand({
  help,
  flags,
  async run(values, operands) {
    if (values.list) return write(`${listEncodings().join("\n")}\n`);
    const paths = inputs(operands);
    const { output = "-" } = values;
    if (values["in-place"]) {
      if (values.output !== undefined || paths.includes("-")) {
        throw new UsageError("--in-place needs files, and takes no -o");
      }
      return convertInPlace(paths, makePlan(values, "in place"));
    }
    if (output !== "-" && output !== "/dev/stdout") {
      return replaceFile(output, convert(paths, makePlan(values, "file")));
    }
    const plan = makePlan(values, "standard output");
    for await (const bytes of convert(paths, plan)) await write(bytes);
  },
});
