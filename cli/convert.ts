import { decodingSide, ENCODE_ERRORS } from "../_codecs/encoder.ts";
import type { EncodeOptions } from "../_codecs/error_handling.ts";
import { getCodec } from "../_codecs/registry.ts";
import {
  BOM_CHOICES,
  canHaveMark,
  DECLARATION_CHOICES,
  DocumentEncoder,
  type DocumentOptions,
  NEWLINE_CHOICES,
} from "../converters/document_encoder.ts";
import { listEncodings } from "../converters/list_encodings.ts";
import {
  choiceFlag,
  type Command,
  defineCommand,
  UsageError,
  type Values,
} from "./_command.ts";
import { convertInput } from "./_conversion.ts";
import { openGuarded, type Reading } from "./_guards.ts";
import { FILE_FLAGS, FILE_FLAGS_HELP, type Job } from "./_job.ts";
import { write } from "./_output.ts";
import { rewrite } from "./_rewrite.ts";

const help = `Usage: kitchen convert [OPTION]... [FILE]...

Converts text from one encoding to another. Bad data stops it, unless told.

  -f, --from ENCODING    the input's encoding (default: detect it, and say so)
  -t, --to ENCODING      the output's encoding (default: utf-8); add //TRANSLIT
                         for look-alikes, or //IGNORE to do as -c does
  -c                     drop what cannot be converted
      --errors POLICY    strict (default), replace, ignore, backslashreplace,
                         surrogateescape, xmlcharrefreplace or translit
      --language CODE    the text's language, as a hint for detection
      --mixed            read UTF-8 and UTF-16 where the input has them, and the
                         rest in one other encoding, which -f may name
      --bom CHOICE       drop (default), keep or add a byte-order mark
      --newline CHOICE   keep (default), or make every line end lf or crlf
      --declaration CHOICE
                         update or keep the encoding that XML, HTML and the like
                         declare (default: update, but keep with -f)
  -l, --list             list the encodings
  -V, --version          print the version

Files and folders:
${FILE_FLAGS_HELP}

Examples:
  kitchen convert subtitles.srt > subtitles.utf8.srt
  kitchen convert -f shift_jis --in-place *.csv
  kitchen convert -t ascii//TRANSLIT -o plain.txt letter.txt
  kitchen convert -r --include '*.txt' --in-place --backup archive
  kitchen convert --bom add --newline crlf -o for-excel.csv data.csv
`;

const flags = {
  ...FILE_FLAGS,
  "from": { type: "string", short: "f" },
  "to": { type: "string", short: "t" },
  "from-code": { type: "string" },
  "to-code": { type: "string" },
  "discard": { type: "boolean", short: "c" },
  "errors": { type: "string" },
  "language": { type: "string" },
  "mixed": { type: "boolean" },
  "bom": { type: "string" },
  "newline": { type: "string" },
  "declaration": { type: "string" },
  "list": { type: "boolean", short: "l" },
} as const;

interface Plan {
  input: Reading;
  output: EncodeOptions;
  document: Omit<DocumentOptions, "hadMark">;
}

/** Splits iconv's `NAME//TRANSLIT//IGNORE`, and checks both parts. */
function parseEncoding(value: string = ""): [string | undefined, string[]] {
  const [name, ...rest] = value.split("//");
  const suffixes = rest.flatMap((part) => part.toUpperCase().split(/[,/]/))
    .filter(Boolean)
    .map((suffix) => choiceFlag("//", suffix, ["IGNORE", "TRANSLIT"]));
  return [name ? getCodec(name).name : undefined, suffixes];
}

function planDocument(
  { bom, newline = "keep", declaration }: Values<typeof flags>,
  from: string | undefined,
  to: string,
): Plan["document"] {
  if (bom === "add" && !canHaveMark(to)) {
    throw new UsageError(`--bom add: ${to} has no byte-order mark`);
  }
  return {
    bom: bom === undefined ? bom : choiceFlag("--bom", bom, BOM_CHOICES),
    newline: choiceFlag("--newline", newline, NEWLINE_CHOICES),
    declaration: choiceFlag(
      "--declaration",
      declaration ?? (from ? "keep" : "update"),
      DECLARATION_CHOICES,
    ),
  };
}

function makePlan(values: Values<typeof flags>): Plan {
  const [from, fromSuffixes] = parseEncoding(
    values.from ?? values["from-code"],
  );
  const [to = "utf-8", toSuffixes] = parseEncoding(
    values.to ?? values["to-code"],
  );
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
      mixed: values.mixed,
      language: values.language,
      errors: decodingSide(errors) === errors ? decodingSide(errors) : fallback,
    },
    output: {
      encoding: to,
      errors: suffixes.includes("TRANSLIT") ? "translit" : errors,
    },
    document: planDocument(values, from, to),
  };
}

async function* convert(jobs: Job[], plan: Plan): AsyncGenerator<Uint8Array> {
  const encoder = new DocumentEncoder(plan.output);
  for (const job of jobs) {
    const opened = await openGuarded(job, plan.input, encoder.encoding);
    const bom = plan.document.bom ?? (opened.isConverted ? "keep" : undefined);
    yield* convertInput(job, opened.source, encoder, { ...plan.document, bom });
    // Nothing else says why such a file has changed, and Excel needs the mark.
    const losesOnlyMark = !bom && plan.input.errors !== "surrogateescape" &&
      encoder.encoding === "utf-8" && opened.source.encoding === "utf-8" &&
      opened.source.hadMark();
    if (losesOnlyMark && job.destination === "own file") {
      job.tellOnSuccess("dropped its byte-order mark; --bom keep keeps it");
    }
  }
  yield encoder.finish();
}

export const command: Command = defineCommand({
  help,
  flags,
  run(values, operands) {
    if (values.list) return write(`${listEncodings().join("\n")}\n`);
    const plan = makePlan(values);
    return rewrite(values, operands, {
      transform: (jobs) => convert(jobs, plan),
      done: "converted",
    });
  },
});
