// How the commands that take text read it.

import { DECODE_ERRORS } from "../_codecs/decoder.ts";
import type { Verdict } from "../_detector/verdict.ts";
import { LineSplitter } from "../converters/line_splitter.ts";
import { choiceFlag, type Values } from "./_command.ts";
import { displayName } from "./_input.ts";
import { assertLineFits, hanging, weight, type Wrapping } from "./_limits.ts";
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

/** Why a verdict is not to be trusted, if it is not, and what to do. */
export function misgiving(verdict: Verdict): string | undefined {
  const { guesses, doubtful, binary, rival, mixed } = verdict;
  if (mixed) return `it mixes ${mixed} text; convert --mixed reads that`;
  if (binary) return "it looks binary, not like text; -f names the encoding";
  if (!doubtful) return undefined;
  const other = rival ? `, and it may be ${rival.encoding}` : "";
  return `${guesses[0].encoding} is a doubtful guess${other}; ` +
    "-f names the encoding";
}

/** An input under the common flags. It warns of a doubtful guess. */
export function openText(path: string, values: TextValues): TextSource {
  return new TextSource(path, {
    encoding: values.from,
    errors: choiceFlag("--errors", values.errors ?? "strict", DECODE_ERRORS),
    onVerdict(verdict) {
      const doubt = misgiving(verdict);
      if (doubt) warn(`${displayName(path)}: ${doubt}`);
    },
  });
}

/** An input's lines, in batches, without their LF, CRLF or CR. */
export async function* readLines(
  path: string,
  values: TextValues,
  wrapping?: Wrapping,
): AsyncGenerator<string[]> {
  const splitter = new LineSplitter();
  let count = 0;
  let held = 0;
  let open = wrapping;
  for await (const piece of openText(path, values).pieces()) {
    const lines = splitter.split(piece);
    if (lines.length) yield lines;
    count += lines.length;
    if (lines.length || !held) open &&= hanging(splitter.open, wrapping!);
    held = lines.length
      ? weight(splitter.open, wrapping)
      : held + weight(piece, wrapping);
    assertLineFits(held, displayName(path), count + 1, open);
  }
  if (splitter.open) yield [splitter.open];
}
