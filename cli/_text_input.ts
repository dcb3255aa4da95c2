// How the commands that take text read it.

import { DECODE_ERRORS } from "../_codecs/decoder.ts";
import type { Verdict } from "../_detector/auto_decoder.ts";
import { choiceFlag, type Values } from "./_command.ts";
import { displayName } from "./_input.ts";
import { warn } from "./_output.ts";
import { TextSource } from "./_text_source.ts";

export const TEXT_FLAGS = {
  from: { type: "string", short: "f" },
  errors: { type: "string" },
} as const;

export const TEXT_FLAGS_HELP =
  `  -f, --from ENCODING    the input's encoding (default: detect it)
      --errors POLICY    for bad bytes: strict (default), replace, ignore,
                         backslashreplace or surrogateescape`;

type TextValues = Values<typeof TEXT_FLAGS>;

/** Why a verdict is not to be trusted, if it is not. */
export function misgiving(
  { guesses, doubtful, binary, rival }: Verdict,
): string | undefined {
  if (binary) return "it looks binary, not like text";
  if (!doubtful) return undefined;
  const other = rival ? `, and it may be ${rival.encoding}` : "";
  return `${guesses[0].encoding} is a doubtful guess${other}`;
}

/** An input under the common flags. It warns of a doubtful guess. */
export function openText(path: string, values: TextValues): TextSource {
  return new TextSource(path, {
    encoding: values.from,
    errors: choiceFlag("--errors", values.errors ?? "strict", DECODE_ERRORS),
    onVerdict(verdict) {
      const doubt = misgiving(verdict);
      if (doubt) warn(`${displayName(path)}: ${doubt}; -f names the encoding`);
    },
  });
}

/** An input's lines, in batches, without their LF, CRLF or CR. */
export async function* readLines(
  path: string,
  values: TextValues,
): AsyncGenerator<string[]> {
  let open = "";
  let afterCr = false;
  for await (const piece of openText(path, values).pieces()) {
    if (!piece) continue;
    // A CRLF that two pieces share has ended its line already.
    const text = afterCr && piece[0] === "\n" ? piece.slice(1) : piece;
    afterCr = piece.endsWith("\r");
    const lines = text.split(/\r\n?|\n/);
    lines[0] = open + lines[0];
    open = lines.pop()!;
    if (lines.length) yield lines;
  }
  if (open) yield [open];
}
