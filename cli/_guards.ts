// Decides how an input is read, and refuses one whose only copy would be garbled.

import { Decoder } from "../_codecs/decoder.ts";
import { fixedDeclaration, isBinaryFormat, readHead } from "./_formats.ts";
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
  job.tell(`encoding left as it is: ${state}`);
  return found;
}

/** Refuses a file whose own programs would misread it as `to`, or under `-f` warns. */
function checkFormat(job: Job, head: string, to: string, from?: string): void {
  const place = fixedDeclaration(head, to);
  if (!place) return;
  const problem = `its ${place} names another encoding than ${to}`;
  if (from) return job.tellOnSuccess(`warning: ${problem}`);
  throw job.refusal(
    `${problem}, and cannot be updated; -f or --force converts it`,
  );
}

/** Applies the guards, and gives the encoding that overrules `-f`, if one does. */
async function check(
  job: Job,
  verdict: Examined,
  head: string,
  { encoding: from, mixed }: Reading,
  to: string,
): Promise<string | undefined> {
  if (!from && verdict.binary) throw job.refusal(misgiving(verdict)!);
  const best = verdict.guesses[0].encoding;
  const isLegacy = !best.startsWith("utf-");
  if (from && (!mixed || isLegacy && !verdict.mixed)) {
    const actual = await checkNamed(job, verdict, from, to);
    if (actual) return actual;
  } else if (!mixed && isLegacy && verdict.isUtf8 && !verdict.isAscii) {
    // So that a second run converts nothing again, whatever the hint.
    throw job.refusal(
      `it is valid utf-8, but reads as ${best}; -f with --force names it`,
    );
  }
  const isPlain = verdict.isAscii && !isLegacy;
  if (!isPlain && (verdict.mixed || (from ?? best) !== to)) {
    checkFormat(job, head, to, from);
  }
}

/**
 * How `--mixed` reads a file that is clearly in one legacy encoding. Left to
 * itself it would miss a declaration, and take ISO-2022 for ASCII.
 */
function readingOfUnmixed(verdict: Examined): Partial<Reading> | undefined {
  const { encoding } = verdict.guesses[0];
  if (verdict.doubtful || verdict.binary || encoding.startsWith("utf-")) return;
  return { encoding, mixed: !verdict.isAscii };
}

/** The text of an input that is to be written as `to`. */
export async function openGuarded(
  job: Job,
  reading: Reading,
  to: string,
): Promise<Opened> {
  const { encoding: from, language, mixed } = reading;
  const detectsMixed = mixed && !from;
  let verdict: Examined | undefined;
  let actual: string | undefined;
  const isExamined = job.isGuarded || job.isFound || detectsMixed;
  if (isExamined && fileSize(job.path) !== undefined) {
    verdict = await (await import("./_sniff.ts")).examine(job.path, language);
    const head = await readHead(job.path);
    if (isBinaryFormat(head)) verdict.binary = true;
    if (verdict.binary && job.isFound) throw new Skipped("it looks binary");
    if (job.isGuarded) actual = await check(job, verdict, head, reading, to);
  }
  const unmixed = detectsMixed && verdict && readingOfUnmixed(verdict);
  if (unmixed) job.tell(`detected ${unmixed.encoding}`);
  const source = new TextSource(job.path, {
    ...reading,
    ...unmixed,
    ...actual && { encoding: actual, errors: "strict", mixed: false },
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
