import type { Verdict } from "../_detector/verdict.ts";
import type { EncodingGuess } from "../converters/detect_encoding.ts";
import { type Command, defineCommand } from "./_command.ts";
import { FOLDER_FLAGS, FOLDER_FLAGS_HELP, listFiles } from "./_file_list.ts";
import { displayName } from "./_input.ts";
import { warn, write } from "./_output.ts";
import { examine } from "./_sniff.ts";

const help = `Usage: kitchen detect [OPTION]... [FILE]...

Names the encoding of each file, with the chance that it is right and, for a
legacy encoding, the likeliest language. A file that is not text is called
binary. With no FILE, or for -, reads standard input.

Options:
  -a, --all              list the runners-up too, best first
      --json             print one JSON array, with an object for each file
      --language CODE    the text's language, as a hint, such as ru or pt-BR
${FOLDER_FLAGS_HELP}

Examples:
  kitchen detect subtitles/*.srt
  kitchen detect -r --include '*.csv' archive
  kitchen detect --all --language pl names.csv
  kitchen detect --json notes.txt | jq -r '.[0].encoding'
`;

function describe({ encoding, confidence, language }: EncodingGuess): string {
  const percent = `${Math.round(confidence * 100)}%`;
  return `${encoding} (${language ? `${percent}, ${language}` : percent})`;
}

function toLines(path: string, verdict: Verdict, all?: boolean): string {
  const { guesses, binary } = verdict;
  // A file name must not be able to break the line or drive the terminal.
  const name = displayName(path).replace(/\p{Cc}/gu, "?");
  if (binary) return `${name}: binary\n`;
  if (verdict.mixed && !all) {
    const parts = guesses.map(({ encoding }) => encoding).join(", ");
    return `${name}: mixed ${verdict.mixed} (${parts})\n`;
  }
  if (all) {
    return guesses.map((guess) => `${name}: ${describe(guess)}\n`).join("");
  }
  const rival = verdict.rival ? `, or ${describe(verdict.rival)}` : "";
  return `${name}: ${describe(guesses[0])}${rival}\n`;
}

function toRecord(file: string, verdict: Verdict, all?: boolean): object {
  const { doubtful, binary, mixed } = verdict;
  const guesses = verdict.guesses.map((guess) => ({
    ...guess,
    confidence: Number(guess.confidence.toFixed(4)),
  }));
  return {
    file,
    ...guesses[0],
    doubtful,
    binary,
    mixed,
    ...all && { guesses },
  };
}

export const command: Command = defineCommand({
  help,
  flags: {
    ...FOLDER_FLAGS,
    all: { type: "boolean", short: "a" },
    json: { type: "boolean" },
    language: { type: "string" },
  },
  async run(values, operands) {
    const { all, json, language } = values;
    const records: object[] = [];
    let status = 0;
    const onError = (error: Error): void => {
      warn(error.message);
      status = 1;
    };
    for (const { path } of await listFiles(values, operands, { onError })) {
      const verdict = await examine(path, language).catch(onError);
      if (!verdict) continue;
      if (json) records.push(toRecord(path, verdict, all));
      else await write(toLines(path, verdict, all));
    }
    // JSON is UTF-8 in any locale.
    const text = `${JSON.stringify(records, null, 2)}\n`;
    if (json) await write(new TextEncoder().encode(text));
    return status;
  },
});
