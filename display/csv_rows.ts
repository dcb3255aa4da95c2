// Rows from CSV as spreadsheets write it. Only the command loads this.

import { CsvError, parse } from "csv-parse/sync";

/** In the order of preference: a comma may be only a decimal comma. */
const DELIMITERS = ["\t", ";", ","];
const SAMPLE_UNITS = 1 << 16;
/** Excel's way to name the delimiter. */
const SEP_LINE = /^"?sep=(.)"?(?:\r\n?|\n)/i;
const LENIENT = {
  record_delimiter: ["\r\n", "\n", "\r"],
  relax_column_count: true,
  relax_quotes: true,
};

/** How many rows of the sample have the commonest number of cells above one. */
function agreement(sample: string, delimiter: string): number {
  const rows = new Map<number, number>();
  try {
    parse(sample, {
      ...LENIENT,
      delimiter,
      on_record: ({ length }) => {
        if (length > 1) rows.set(length, (rows.get(length) ?? 0) + 1);
        return null;
      },
    });
  } catch (error) {
    // The sample may end inside a quoted cell.
    if (!(error instanceof CsvError)) throw error;
  }
  return Math.max(0, ...rows.values());
}

/** The delimiter that a text names, or that divides its rows most evenly. */
export function detectDelimiter(text: string): string {
  const named = SEP_LINE.exec(text)?.[1];
  if (named) return named;
  // What is inside quotes divides nothing, whichever delimiter is tried.
  const sample = text.slice(0, SAMPLE_UNITS)
    .replace(/(?<=^|[\t;,\r\n])"(?:[^"]|"")*"(?=$|[\t;,\r\n])/g, "q");
  const scores = DELIMITERS.map((delimiter) => agreement(sample, delimiter));
  const best = Math.max(...scores);
  return best ? DELIMITERS[scores.indexOf(best)] : ",";
}

/** The rows of a whole text. A quote that is never closed is a `SyntaxError`. */
export function csvRows(text: string, delimiter: string): string[][] {
  const body = text.replace(SEP_LINE, "");
  const rows: string[][] = [];
  try {
    parse(body, {
      ...LENIENT,
      delimiter,
      on_record: (row) => {
        rows.push(row);
        return null;
      },
    });
    return rows;
  } catch (cause) {
    if (!(cause instanceof CsvError)) throw cause;
    let line = body === text ? 1 : 2;
    for (const row of rows) line += row.join().split(/\r\n?|\n/).length;
    const problem = cause.code === "CSV_QUOTE_NOT_CLOSED"
      ? "a quote in this row is never closed"
      : cause.message;
    throw new SyntaxError(`line ${line}: ${problem}`, { cause });
  }
}
