// Runs any transformation of bytes under the flags for files and folders.

import { type BigIntStats, fstatSync } from "node:fs";
import { KitchenError } from "../_internal/kitchen_error.ts";
import { UsageError } from "./_command.ts";
import { displayName, fileSize, inputs } from "./_input.ts";
import { type FileValues, Job, type Transform } from "./_job.ts";
import { write } from "./_output.ts";
import { isSameFile, statOf } from "./_paths.ts";

const SIGNAL_MS = 100;

export interface Rewriting {
  transform: Transform;
  /** What is said of a file that changed, such as "converted". */
  done: string;
}

/** The regular file at a path or a descriptor. Errors are for its reader to give. */
function regularFile(file: string | number): BigIntStats | undefined {
  try {
    const stats = typeof file === "string" && file !== "-"
      ? statOf(file)
      : fstatSync(file === "-" ? 0 : file, { bigint: true });
    return stats?.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}

async function* announced(jobs: Job[], transform: Transform, done?: string) {
  yield* transform(jobs);
  if (done) { for (const job of jobs) job.tellOnSuccess(done); }
}

async function toStandardOutput(
  paths: string[],
  values: FileValues,
  { transform, done }: Rewriting,
): Promise<void> {
  const output = regularFile(1);
  const looped = output?.size &&
    paths.find((path) => isSameFile(output, regularFile(path)));
  if (looped) {
    throw new KitchenError(
      `${displayName(looped)} is also the output; --in-place replaces a file`,
    );
  }
  const jobs = paths.map((path) =>
    new Job({ path }, "standard output", values)
  );
  const chunks = announced(jobs, transform, values.verbose ? done : undefined);
  for await (const bytes of chunks) await write(bytes);
}

async function toFile(
  paths: string[],
  output: string,
  values: FileValues,
  { transform, done }: Rewriting,
): Promise<void> {
  const old = regularFile(output);
  const jobs = paths.map((path) =>
    isSameFile(old, regularFile(path))
      ? new Job({ path: path === "-" ? output : path }, "own file", values)
      : new Job({ path }, "shared file", values)
  );
  const dryRun = values["dry-run"];
  async function* chunks(): AsyncGenerator<Uint8Array> {
    yield* announced(jobs, transform, dryRun || values.verbose ? done : "");
    // Ctrl-C ends a pipe's writer too. Its signal must be seen before that
    // early end of input is taken for success and replaces a file.
    if (paths.some((path) => fileSize(path) === undefined)) {
      await new Promise((resolve) => setTimeout(resolve, SIGNAL_MS));
    }
  }
  const isInput = jobs.some((job) => job.destination === "own file");
  const { updateFile } = await import("./_update_file.ts");
  const options = { backup: values.backup, dryRun, always: !isInput };
  if (await updateFile(output, chunks(), options)) {
    for (const job of jobs) job.succeed();
  }
}

/** Sends the transformed operands where the flags say; gives the exit status. */
export async function rewrite(
  values: FileValues,
  operands: string[],
  rewriting: Rewriting,
): Promise<number | void> {
  const { output, "in-place": inPlace, "output-dir": folder } = values;
  const paths = inputs(operands);
  if (inPlace || folder !== undefined || values["dry-run"] && !output) {
    const flag = inPlace ? "--in-place" : folder ? "--output-dir" : "--dry-run";
    if (folder === "") throw new UsageError("--output-dir needs a folder");
    if (output !== undefined || paths.includes("-")) {
      throw new UsageError(`${flag} needs files, and takes no -o`);
    }
    if (inPlace && folder) {
      throw new UsageError("give only one of --in-place and --output-dir");
    }
    const { runBatch } = await import("./_batch.ts");
    return runBatch(values, operands, rewriting.transform, rewriting.done);
  }
  if (values.recursive) {
    throw new UsageError("-r needs --in-place, --output-dir or --dry-run");
  }
  if (values.include) throw new UsageError("--include needs -r");
  if (output !== undefined && output !== "-" && output !== "/dev/stdout") {
    return toFile(paths, output, values, rewriting);
  }
  if (values.backup || values["dry-run"]) {
    const flag = values.backup ? "--backup" : "--dry-run";
    throw new UsageError(`${flag} needs --in-place, --output-dir or -o FILE`);
  }
  return toStandardOutput(paths, values, rewriting);
}
