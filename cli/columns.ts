import { isatty } from "node:tty";
import { formatColumns } from "../display/format_columns.ts";
import { RowSplitter } from "../display/row_splitter.ts";
import {
  choiceFlag,
  type Command,
  defineCommand,
  integerFlag,
  UsageError,
} from "./_command.ts";
import {
  ambiguousWidth,
  DISPLAY_FLAGS,
  DISPLAY_FLAGS_HELP,
  terminalWidth,
  writeLines,
} from "./_display_flags.ts";
import { inputs } from "./_input.ts";
import { readLines } from "./_text_input.ts";

const help = `Usage: kitchen columns [OPTION]... [FILE]...

Lines up delimited rows in columns, whatever their script, emoji or colour. All
the files make one table. Quotes are ordinary text: this does not parse CSV.
With no FILE, or for -, reads standard input.

Options:
  -s, --separator TEXT   what divides the cells (default: a tab); one space
                         stands for any run of spaces and tabs
  -o, --output-separator TEXT
                         what goes between the columns (default: two spaces)
  -a, --align LIST       left, right or center for all the columns, or one for
                         each, with commas; an empty or missing one is left
  -w, --width N          wrap cells to fit N (default: the terminal's width,
                         and no limit in a file or pipe)
${DISPLAY_FLAGS_HELP}

Examples:
  kitchen columns menu.tsv
  kitchen columns -s : -o ' | ' /etc/group
  kitchen columns --separator , --align left,right --width 60 prices.txt
`;

export const command: Command = defineCommand({
  help,
  flags: {
    ...DISPLAY_FLAGS,
    separator: { type: "string", short: "s" },
    "output-separator": { type: "string", short: "o" },
    align: { type: "string", short: "a" },
    width: { type: "string", short: "w" },
  },
  async run(values, operands) {
    const { separator = "\t", align = "left", width } = values;
    if (!separator) throw new UsageError("--separator must not be empty");
    const sides = align.split(",").map((side) =>
      choiceFlag("--align", side.trim() || "left", ["left", "right", "center"])
    );
    const options = {
      width: width !== undefined
        ? integerFlag("--width", width, 1)
        : isatty(1)
        ? terminalWidth()
        : undefined,
      align: sides.length === 1 ? sides[0] : sides,
      separator: values["output-separator"],
      ambiguousWidth: ambiguousWidth(values),
    };
    // A shell passes '\t' on as two characters.
    const splitter = new RowSplitter(separator === "\\t" ? "\t" : separator);
    const rows: string[][] = [];
    for (const path of inputs(operands)) {
      for await (const lines of readLines(path, values)) {
        for (const line of lines) rows.push(splitter.split(line));
      }
    }
    await writeLines(formatColumns(rows, options));
  },
});
