// Decides how an input is read, and refuses one whose only copy would be garbled.

import { Decoder } from "../_codecs/decoder.ts";
import { fileSize, readBytes } from "./_input.ts";
import { type Job, Skipped } from "./_job.ts";
import type { Examined } from "./_sniff.ts";
import { misgiving } from "./_text_input.ts";
import { TextSource, type TextSourceOptions } from "./_text_source.ts";

export interface Reading
  extends Omit<TextSourceOptions, "onVerdict" | "verdict"> {
  /** Whether detecting the output's own encoding goes without saying. */
  isQuiet?: boolean;
}

export interface Opened {
  source: TextSource;
  /** The file is in the output's encoding, whatever `-f` said. */
  isConverted: boolean;
}

const PLAIN = "Az 09";

function family(encoding: string): string {
  return encoding.replace(/[bl]e$|-sig$/, "");
}

/** Whether two encodings give the same text for all of a file. */
async function readAlike(path: string, ...names: string[]): Promise<boolean> {
  const [a, b] = names.map((encoding) => new Decoder({ encoding }));
  for await (const chunk of readBytes(path)) {
    if (a.decode(chunk, false) !== b.decode(chunk, false)) return false;
  }
  const end = new Uint8Array(0);
  return a.decode(end, true) === b.decode(end, true);
}

/** The encoding that a file is clearly in, if that is Unicode or `to`, not `from`. */
async function contradiction(
  path: string,
  verdict: Examined,
  from: string,
  to: string,
): Promise<string | undefined> {
  const best = verdict.guesses[0].encoding;
  const isWide = /^utf-(16|32)/.test(best);
  if (verdict.isAscii && !isWide) {
    // ISO-2022 and UTF-7 are made of ASCII bytes. UTF-16 and EBCDIC are not.
    const plain = new TextEncoder().encode(PLAIN);
    const keepsAscii = new Decoder({ encoding: from }).decode(plain, true) ===
      PLAIN;
    return keepsAscii || verdict.binary ? undefined : "utf-8";
  }
  const found = verdict.isUtf8 && !isWide ? "utf-8" : best;
  const isClear = found === "utf-8" && verdict.isUtf8 ||
    !verdict.doubtful && (found === to || found.startsWith("utf-"));
  if (!isClear || found === from) return undefined;
  if (verdict.binary && /^utf-(16|32)/.test(from)) return undefined;
  return await readAlike(path, found, from) ? undefined : found;
}

/** Under `-f`: whether the file is in `to` already. It throws if it is in a third. */
async function checkNamed(
  job: Job,
  verdict: Examined,
  from: string,
  to: string,
): Promise<string | undefined> {
  if (verdict.mixed && !from.startsWith("utf-")) {
    throw job.refusal(
      `${misgiving(verdict)}, and --force reads all as ${from}`,
    );
  }
  const found = await contradiction(job.path, verdict, from, to);
  if (!found) return undefined;
  const isDone = found.startsWith("utf-") && family(found) === family(to) &&
    await readAlike(job.path, found, to);
  const state = `it is ${found} already, not ${from}; --force converts it`;
  if (!isDone) throw job.refusal(state);
  job.tell(`left as it is: ${state}`);
  return found;
}

/** The text of an input that is to be written as `to`. */
export async function openGuarded(
  job: Job,
  reading: Reading,
  to: string,
): Promise<Opened> {
  const { encoding: from, language, mixed } = reading;
  let verdict: Examined | undefined;
  if ((job.isGuarded || job.isFound) && fileSize(job.path) !== undefined) {
    verdict = await (await import("./_sniff.ts")).examine(job.path, language);
    if (verdict.binary && job.isFound) throw new Skipped("it looks binary");
  }
  let actual: string | undefined;
  if (verdict && job.isGuarded) {
    if (from && !mixed) actual = await checkNamed(job, verdict, from, to);
    else if (!from && verdict.binary) throw job.refusal(misgiving(verdict)!);
    else if (!mixed && verdict.isUtf8 && !verdict.isAscii) {
      // So that a second run converts nothing again, whatever the hint.
      const best = verdict.guesses[0].encoding;
      if (!best.startsWith("utf-")) {
        throw job.refusal(
          `it is valid utf-8, but reads as ${best}; -f with --force names it`,
        );
      }
    }
  }
  const source = new TextSource(job.path, {
    ...reading,
    ...actual && { encoding: actual, errors: "strict" },
    verdict,
    onVerdict(verdict) {
      const doubt = misgiving(verdict);
      if (doubt && job.isGuarded) throw job.refusal(doubt);
      const { encoding } = verdict.guesses[0];
      const detected = `detected ${encoding}${mixed ? " besides Unicode" : ""}`;
      if (doubt) job.tell(`${detected}; warning: ${doubt}`);
      else if (encoding !== to || !job.isFound && !reading.isQuiet) {
        job.tell(detected);
      }
    },
  });
  return { source, isConverted: actual !== undefined };
}
