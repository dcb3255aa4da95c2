import { DECODE_ERRORS } from "../_codecs/decoder.ts";
import { getCodec } from "../_codecs/registry.ts";
import { type Change, Repairer } from "../_detector/repairer.ts";
import { DocumentEncoder } from "../converters/document_encoder.ts";
import {
  choiceFlag,
  type Command,
  defineCommand,
  UsageError,
  type Values,
} from "./_command.ts";
import { convertInput, type Edit } from "./_conversion.ts";
import { listFiles } from "./_file_list.ts";
import { openGuarded, type Reading } from "./_guards.ts";
import { displayName, readBytes } from "./_input.ts";
import { FILE_FLAGS, FILE_FLAGS_HELP, Job, Skipped } from "./_job.ts";
import { ClosedPipe, printable, warn, write } from "./_output.ts";
import { rewrite } from "./_rewrite.ts";
import { TEXT_FLAGS, TEXT_FLAGS_HELP } from "./_text_input.ts";
import type { TextSource } from "./_text_source.ts";

const help = `Usage: kitchen repair [OPTION]... [FILE]...

Repairs text that was decoded wrongly before it was saved, such as "CafÃ©" for
"Café", and writes it as UTF-8. When in doubt, it changes nothing. With no FILE,
or for -, reads standard input.

      --explain          show each change, with its line and how the damage
                         arose, on standard error (output, with --check)
      --check            only name the damaged files, and exit with 1 if any is
      --language CODE    the text's language, as a hint
${TEXT_FLAGS_HELP}

Files and folders:
${FILE_FLAGS_HELP}

Examples:
  kitchen repair customers.csv > repaired.csv
  kitchen repair --check --explain -r --include '*.md' docs
  kitchen repair --in-place --backup --language ru playlist.m3u
`;

const flags = {
  ...TEXT_FLAGS,
  ...FILE_FLAGS,
  explain: { type: "boolean" },
  check: { type: "boolean" },
  language: { type: "string" },
} as const;

const WRITING = [
  "output",
  "in-place",
  "output-dir",
  "backup",
  "dry-run",
] as const;
const SHOWN_UNITS = 60;

interface Plan {
  reading: Reading;
  explain?: boolean;
}

/** Text in quotes, with what cannot be seen written as escapes. */
function quoted(text: string): string {
  const shown = text.length > SHOWN_UNITS
    ? `${text.slice(0, SHOWN_UNITS).replace(/\p{Cs}$/u, "")}...`
    : text;
  return JSON.stringify(shown).replace(
    /[\x7f-\xa0\xad\u200b-\u200f\u2028-\u202e\ufeff]/g,
    (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

function explanation(path: string, change: Change): string {
  const { line, damaged, repaired, steps } = change;
  const how = steps
    .map(({ writtenAs, readAs }) => `${writtenAs} read as ${readAs}`)
    .join(", then ");
  return `${displayName(path)}:${line}: ${quoted(damaged)} should be ` +
    `${quoted(repaired)}${how && ` (${how})`}`;
}

function places(count: number): string {
  return count === 1 ? "1 place" : `${count} places`;
}

function repairing(plan: Plan, hear: (change: Change) => void): Edit {
  const repairer = new Repairer({ language: plan.reading.language });
  return (text, after) => {
    const parts = [repairer.repair(text, after === "end")];
    if (after === "pause") parts.push(repairer.flush());
    for (const { changes } of parts) changes.forEach(hear);
    return parts.map((part) => part.text).join("");
  };
}

/** The changes that an input needs, as they are found. */
async function* damage(
  source: TextSource,
  plan: Plan,
): AsyncGenerator<Change> {
  const found: Change[] = [];
  const edit = repairing(plan, (change) => found.push(change));
  for await (const text of source.pieces()) {
    edit(text, source.isIdle ? "pause" : undefined);
    yield* found.splice(0);
  }
  edit("", "end");
  yield* found;
}

async function isDamaged(source: TextSource, plan: Plan): Promise<boolean> {
  for await (const _ of damage(source, plan)) return true;
  return false;
}

async function* repair(jobs: Job[], plan: Plan): AsyncGenerator<Uint8Array> {
  const errors = plan.reading.errors;
  const encoder = new DocumentEncoder({ errors });
  for (const job of jobs) {
    const { source } = await openGuarded(job, plan.reading, encoder.encoding);
    // A sound file stays as it is, even in another encoding than UTF-8.
    const mayStay = job.destination === "own file" && jobs.length === 1;
    if (mayStay && !await isDamaged(source, plan)) {
      return yield* readBytes(job.path);
    }
    let count = 0;
    const edit = repairing(plan, (change) => {
      count++;
      if (plan.explain) warn(explanation(job.path, change));
    });
    const options = { bom: "keep", declaration: "update" } as const;
    yield* convertInput(job, source, encoder, options, edit);
    if (count && job.destination !== "standard output") {
      job.tellOnSuccess(`repaired ${places(count)}`);
    }
  }
  yield encoder.finish();
}

/** Says where an input is damaged, and whether it is. */
async function report(job: Job, plan: Plan): Promise<boolean> {
  const { source } = await openGuarded(job, plan.reading, "utf-8");
  let count = 0;
  let first = 0;
  for await (const change of damage(source, plan)) {
    count++;
    first ||= change.line;
    if (plan.explain) {
      await write(`${printable(explanation(job.path, change))}\n`);
    }
  }
  if (count && !plan.explain) {
    const name = printable(displayName(job.path));
    await write(`${name}:${first}: damaged in ${places(count)}\n`);
  }
  return count > 0;
}

async function check(
  values: Values<typeof flags>,
  operands: string[],
  plan: Plan,
): Promise<number> {
  const writing = WRITING.find((flag) => values[flag] !== undefined);
  if (writing) throw new UsageError(`--check takes no --${writing}`);
  let status = 0;
  const onError = (error: Error): void => {
    warn(error.message);
    status = 1;
  };
  const skip = (_: unknown, name: string) => name.endsWith(".bak");
  for (const file of await listFiles(values, operands, { onError, skip })) {
    try {
      if (await report(new Job(file, "standard output", values), plan)) {
        status = 1;
      }
    } catch (error) {
      // A reader who has read enough has seen damage.
      if (error instanceof ClosedPipe) return 1;
      if (!(error instanceof Skipped)) onError(error as Error);
    }
  }
  return status;
}

export const command: Command = defineCommand({
  help,
  flags,
  run(values, operands) {
    const plan = {
      explain: values.explain,
      reading: {
        encoding: values.from && getCodec(values.from).name,
        language: values.language,
        errors: choiceFlag(
          "--errors",
          values.errors ?? "strict",
          DECODE_ERRORS,
        ),
        isQuiet: true,
      },
    };
    if (values.check) return check(values, operands, plan);
    return rewrite(values, operands, {
      transform: (jobs) => repair(jobs, plan),
      done: "repaired",
    });
  },
});
