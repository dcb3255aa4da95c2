import { ControlCharError } from "../converters/control_char_error.ts";
import type { TextualWidthOptions } from "../display/options.ts";
import { textualWidth } from "../display/textual_width.ts";
import { choiceFlag, type Command, defineCommand } from "./_command.ts";
import {
  ambiguousWidth,
  DISPLAY_FLAGS,
  DISPLAY_FLAGS_HELP,
  tabWidth,
  writeLines,
} from "./_display_flags.ts";
import { displayName, inputs } from "./_input.ts";
import { readLines } from "./_text_input.ts";

const help = `Usage: kitchen width [OPTION]... [FILE]...

Prints the number of terminal cells that each line takes. Colours and links take
none. With no FILE, or for -, reads standard input.

Options:
  -L, --max              print only the width of the widest line
  -s, --show             print a tab and the line after each width
      --tab-width N      cells between tab stops (default: 8)
      --control-chars POLICY
                         guess (default: a backspace is -1), ignore or strict
${DISPLAY_FLAGS_HELP}

Examples:
  echo '漢字 and 👩‍🍳' | kitchen width
  kitchen width --max README.md
  kitchen width --show names.txt | sort -n
`;

function measureLine(
  line: string,
  options: TextualWidthOptions,
  path: string,
  number: number,
): number {
  try {
    return textualWidth(line, options);
  } catch (cause) {
    if (!(cause instanceof ControlCharError)) throw cause;
    const message = `${displayName(path)}: line ${number}: ${cause.message}`;
    throw new ControlCharError(message, { cause });
  }
}

export const command: Command = defineCommand({
  help,
  flags: {
    ...DISPLAY_FLAGS,
    max: { type: "boolean", short: "L" },
    show: { type: "boolean", short: "s" },
    "tab-width": { type: "string" },
    "control-chars": { type: "string" },
  },
  async run(values, operands) {
    const options = {
      ambiguousWidth: ambiguousWidth(values),
      tabWidth: tabWidth(values["tab-width"]),
      controlChars: choiceFlag(
        "--control-chars",
        values["control-chars"] ?? "guess",
        ["guess", "ignore", "strict"],
      ),
    };
    const report = (width: number, line: string) =>
      values.show ? `${width}\t${line}` : width;
    let widest = { width: 0, line: "" };
    for (const path of inputs(operands)) {
      let number = 0;
      for await (const lines of readLines(path, values)) {
        const reports: (string | number)[] = [];
        try {
          for (const line of lines) {
            const width = measureLine(line, options, path, ++number);
            if (width > widest.width) widest = { width, line };
            if (!values.max) reports.push(report(width, line));
          }
        } finally {
          // The lines before a control character are still reported.
          await writeLines(reports);
        }
      }
    }
    if (values.max) await writeLines([report(widest.width, widest.line)]);
  },
});
