import { isatty } from "node:tty";
import { KitchenError } from "../_internal/kitchen_error.ts";
import { RowSplitter } from "../display/row_splitter.ts";
import { tableLines } from "../display/table.ts";
import {
  choiceFlag,
  type Command,
  defineCommand,
  integerFlag,
  UsageError,
  type Values,
} from "./_command.ts";
import {
  ambiguousWidth,
  DISPLAY_FLAGS,
  DISPLAY_FLAGS_HELP,
  terminalWidth,
  writeLines,
} from "./_display_flags.ts";
import { displayName, inputs } from "./_input.ts";
import { assertTableFits, occurrences, weight } from "./_limits.ts";
import { asWritten, warn } from "./_output.ts";
import { openText, readLines } from "./_text_input.ts";

const help = `Usage: kitchen columns [OPTION]... [FILE]...

Lines up delimited rows in columns, whatever their script, emoji or colour. All
the files make one table. With no FILE, or for -, reads standard input.

Options:
      --csv              read CSV: quoted cells may hold separators and line
                         breaks, and a comma, semicolon or tab is detected
  -s, --separator TEXT   what divides the cells (default: a tab); one space
                         stands for any run of spaces and tabs
  -o, --output-separator TEXT
                         what goes between the columns (default: two spaces)
  -a, --align LIST       left, right, center or decimal for all the columns, or
                         one for each, with commas; a missing one is left
  -w, --width N          wrap cells to fit N (default: the terminal's width,
                         and no limit in a file or pipe)
      --max-widths LIST  the most cells for all the columns, or for each, with
                         commas; an empty or missing one is no limit
      --chop             cut a cell that is too wide, instead of wrapping it
${DISPLAY_FLAGS_HELP}

Examples:
  kitchen columns menu.tsv
  kitchen columns --csv --max-widths ,30 --chop export.csv
  kitchen columns -s : -o ' | ' /etc/group
  kitchen columns --separator , --align left,right --width 60 prices.txt
`;

const flags = {
  ...DISPLAY_FLAGS,
  "csv": { type: "boolean" },
  "separator": { type: "string", short: "s" },
  "output-separator": { type: "string", short: "o" },
  "align": { type: "string", short: "a" },
  "width": { type: "string", short: "w" },
  "max-widths": { type: "string" },
  "chop": { type: "boolean" },
} as const;

/** One value for all the columns, or a list with one for each. */
function perColumn<T>(list: string, parse: (item: string) => T): T | T[] {
  const items = list.split(",").map((item) => parse(item.trim()));
  return items.length === 1 ? items[0] : items;
}

/** The rows of all the inputs. It counts them before it makes their cells. */
class Table {
  readonly rows: string[][] = [];
  readonly #values: Values<typeof flags>;
  readonly #separator: string | undefined;
  readonly #splitter: RowSplitter;
  #cells = 0;
  #units = 0;

  constructor(values: Values<typeof flags>) {
    this.#values = values;
    // A shell passes '\t' on as two characters.
    this.#separator = values.separator === "\\t" ? "\t" : values.separator;
    this.#splitter = new RowSplitter(this.#separator ?? "\t");
  }

  async readPlain(path: string): Promise<void> {
    const separator = this.#separator ?? "\t";
    let mayWarn = /^[,;|]$/.test(separator);
    let number = 0;
    for await (const lines of readLines(path, this.#values)) {
      for (const line of lines) {
        number++;
        // Blanks that align a line are fewer cells than separators.
        const most = separator === " " ? 0 : occurrences(line, separator);
        assertTableFits(this.#cells + most, this.#units += weight(line));
        const row = this.#splitter.split(line);
        this.#cells += row.length + 1;
        this.rows.push(row.map(asWritten));
        if (!mayWarn || !row.some(opensQuote)) continue;
        mayWarn = false;
        warn(
          `${displayName(path)}: line ${number}: a quoted field was cut; ` +
            "--csv keeps it whole",
        );
      }
    }
  }

  async readCsv(path: string): Promise<void> {
    const { csvRows, detectDelimiter } = await import("../display/csv_rows.ts");
    let text = "";
    for await (const piece of openText(path, this.#values).pieces()) {
      assertTableFits(this.#cells, this.#units += weight(piece));
      text += piece;
    }
    const delimiter = this.#separator ?? detectDelimiter(text);
    const lines = Math.max(occurrences(text, "\n"), occurrences(text, "\r"));
    this.#cells += occurrences(text, delimiter) + 2 * lines;
    assertTableFits(this.#cells, this.#units);
    try {
      for (const row of csvRows(text, delimiter)) {
        this.rows.push(row.map(asWritten));
      }
    } catch (error) {
      if (!(error instanceof SyntaxError)) throw error;
      throw new KitchenError(`${displayName(path)}: ${error.message}`);
    }
  }
}

function opensQuote(cell: string): boolean {
  return /^ *"/.test(cell) && occurrences(cell, '"') % 2 === 1;
}

export const command: Command = defineCommand({
  help,
  flags,
  async run(values, operands) {
    const { align = "left", width, "output-separator": between } = values;
    if (values.separator === "") {
      throw new UsageError("--separator must not be empty");
    }
    const options = {
      width: width !== undefined
        ? integerFlag("--width", width, 1)
        : isatty(1)
        ? terminalWidth()
        : undefined,
      align: perColumn(
        align,
        (side) =>
          choiceFlag("--align", side || "left", [
            "left",
            "right",
            "center",
            "decimal",
          ]),
      ),
      maxWidths: perColumn(
        values["max-widths"] ?? "",
        (most) => most ? integerFlag("--max-widths", most, 1) : undefined,
      ),
      overflow: values.chop ? "chop" as const : undefined,
      separator: between && asWritten(between),
      ambiguousWidth: ambiguousWidth(values),
    };
    const table = new Table(values);
    for (const path of inputs(operands)) {
      await (values.csv ? table.readCsv(path) : table.readPlain(path));
    }
    await writeLines(tableLines(table.rows, options));
  },
});
