import { toLayout } from "../display/arguments.ts";
import { Wrapper } from "../display/wrapper.ts";
import {
  choiceFlag,
  type Command,
  defineCommand,
  integerFlag,
} from "./_command.ts";
import {
  ambiguousWidth,
  DISPLAY_FLAGS,
  DISPLAY_FLAGS_HELP,
  tabWidth,
  terminalWidth,
  writeLines,
} from "./_display_flags.ts";
import { inputs } from "./_input.ts";
import { readLines } from "./_text_input.ts";

const help = `Usage: kitchen wrap [OPTION]... [FILE]...

Wraps long lines, keeping blank lines, lists, indented blocks, colours and
links. What overflows a line flows into the next line of its paragraph. With no
FILE, or for -, reads standard input.

Options:
  -w, --width N          cells on a line (default: COLUMNS, the terminal's
                         width, or 80)
  -i, --indent TEXT      start every line with TEXT
      --initial-indent TEXT
                         start the first line with TEXT
      --subsequent-indent TEXT
                         start every other line with TEXT
  -b, --break-long-words cut a word that is too long for a line
      --keep-lines       let nothing flow into the next line, as for logs
      --no-hang          do not indent under bullets, indents and quote marks
      --line-breaks RULE words (default), or unicode to break wherever UAX #14
                         allows
      --tab-width N      cells between tab stops (default: 8)
${DISPLAY_FLAGS_HELP}

Examples:
  kitchen wrap notes.txt
  kitchen wrap --width 72 --indent '> ' reply.txt
  ls --help | kitchen wrap --keep-lines -w 60
  git log --color | kitchen wrap -w 60
`;

const WIDTH_WITHOUT_TERMINAL = 80;

export const command: Command = defineCommand({
  help,
  flags: {
    ...DISPLAY_FLAGS,
    width: { type: "string", short: "w" },
    indent: { type: "string", short: "i" },
    "initial-indent": { type: "string" },
    "subsequent-indent": { type: "string" },
    "break-long-words": { type: "boolean", short: "b" },
    "keep-lines": { type: "boolean" },
    "no-hang": { type: "boolean" },
    "line-breaks": { type: "string" },
    "tab-width": { type: "string" },
  },
  async run(values, operands) {
    const layout = toLayout("wrap text", {
      width: values.width === undefined
        ? terminalWidth() ?? WIDTH_WITHOUT_TERMINAL
        : integerFlag("--width", values.width, 1),
      initialIndent: values["initial-indent"] ?? values.indent,
      subsequentIndent: values["subsequent-indent"] ?? values.indent,
      breakLongWords: values["break-long-words"],
      keepLines: values["keep-lines"],
      hang: !values["no-hang"],
      lineBreaks: choiceFlag(
        "--line-breaks",
        values["line-breaks"] ?? "words",
        [
          "words",
          "unicode",
        ],
      ),
      tabWidth: tabWidth(values["tab-width"]),
      ambiguousWidth: ambiguousWidth(values),
    });
    const wrapper = new Wrapper(layout);
    const wrapping = {
      room: layout.width - layout.subsequentIndent.length,
      tabWidth: tabWidth(values["tab-width"]),
    };
    for (const path of inputs(operands)) {
      try {
        for await (const lines of readLines(path, values, wrapping)) {
          for (const line of lines) wrapper.push(line);
          await writeLines(wrapper.take());
        }
      } finally {
        // Even before a bad byte, all that was read is shown.
        wrapper.flush();
        await writeLines(wrapper.take());
      }
    }
  },
});
