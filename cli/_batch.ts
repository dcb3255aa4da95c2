// Transforms each file on its own, in place or into another folder. One file's
// failure does not stop the others.

import { mkdirSync } from "node:fs";
import { KitchenError } from "../_internal/kitchen_error.ts";
import { fileError } from "./_file_error.ts";
import { type Listed, listFiles } from "./_file_list.ts";
import { fileSize } from "./_input.ts";
import { recover } from "./_install.ts";
import { type FileValues, Job, Skipped, type Transform } from "./_job.ts";
import { showStatus, warn } from "./_output.ts";
import {
  dirname,
  inFolder,
  isSameFile,
  realPath,
  statOf,
  systemPath,
} from "./_paths.ts";
import { StatusLine } from "./_progress.ts";
import { assertUnchanged } from "./_replace_file.ts";
import { hearSignals } from "./_signals.ts";
import { updateFile } from "./_update_file.ts";

/** What two names of one file share, also before the file exists. */
function identity(path: string): string {
  try {
    return realPath(path);
  } catch {
    const parent = dirname(path);
    return parent === path
      ? path
      : identity(parent) + path.slice(parent.length);
  }
}

function attempt<T>(action: string, step: () => T): T {
  try {
    return step();
  } catch (error) {
    throw fileError(action, error);
  }
}

class Batch {
  readonly counts = { changed: 0, unchanged: 0, refused: 0, skipped: 0 };
  readonly #values: FileValues;
  readonly #transform: Transform;
  readonly #done: string;
  /** The input that each file is, or has been written from. */
  readonly #owners = new Map<string, string>();

  constructor(values: FileValues, transform: Transform, done: string) {
    this.#values = values;
    this.#transform = transform;
    this.#done = values["dry-run"] ? `would be ${done}` : done;
  }

  /** The files, each once. */
  async list(operands: string[]): Promise<Listed[]> {
    const { "output-dir": folder, "dry-run": dryRun } = this.#values;
    const output = folder && attempt(`write ${folder}`, () => statOf(folder));
    if (output && !output.isDirectory()) {
      throw new KitchenError(`Cannot write to ${folder}: it is not a folder`);
    }
    const start = Date.now();
    const files = await listFiles(this.#values, operands, {
      skip: ({ path }, name, isFolder) => {
        if (isFolder) return !!output && isSameFile(output, statOf(path));
        return name.endsWith(".bak");
      },
      onSpecial: ({ path }) => this.#skip(path, "it is a link or a device"),
      onError: (error) => this.#refuse(error),
      onTemporary: ({ path }) => {
        if (dryRun || folder) return;
        try {
          recover(path, start);
        } catch (error) {
          warn(fileError(`clean up ${path}`, error).message);
        }
      },
    });
    return files.filter(({ path }) => {
      const key = identity(path);
      return !this.#owners.has(key) && this.#owners.set(key, path);
    });
  }

  async run(file: Listed, label: string): Promise<void> {
    const job = new Job(file, "own file", this.#values);
    job.label = label;
    try {
      if (fileSize(file.path) === undefined) {
        const hint = statOf(file.path)?.isDirectory()
          ? "; -r takes folders"
          : "";
        throw new KitchenError(
          `Cannot replace ${file.path}: it is not a regular file${hint}`,
        );
      }
      const changed = await this.#update(file, job);
      this.counts[changed ? "changed" : "unchanged"]++;
      if (changed) job.succeed();
      if (this.#values.verbose || changed && this.#values["dry-run"]) {
        job.tell(changed ? this.#done : "unchanged");
      }
    } catch (error) {
      if (error instanceof Skipped) this.#skip(file.path, error.message);
      else if (error instanceof KitchenError) this.#refuse(error);
      else throw error;
    }
  }

  summary(): string {
    const { changed, unchanged, refused, skipped } = this.counts;
    return `${changed} ${this.#done}, ${unchanged} unchanged, ` +
      `${refused} refused${skipped ? `, ${skipped} skipped` : ""}`;
  }

  #skip(path: string, reason: string): void {
    this.counts.skipped++;
    if (this.#values.verbose) warn(`${path}: skipped: ${reason}`);
  }

  #refuse(error: KitchenError): void {
    this.counts.refused++;
    warn(error.message);
  }

  async #update({ path, relative }: Listed, job: Job): Promise<boolean> {
    const { backup, "dry-run": dryRun, "output-dir": folder } = this.#values;
    const options = { backup, dryRun, isRedoable: true };
    const chunks = this.#transform([job]);
    if (!folder) return updateFile(path, chunks, options);

    const target = inFolder(folder, relative);
    const key = identity(target);
    const owner = this.#owners.get(key) ?? path;
    if (owner !== path) throw job.refusal(`${target} is taken by ${owner}`);
    this.#owners.set(key, path);
    const source = attempt(`read ${path}`, () => statOf(path));
    // A file that is skipped or refused at once leaves no empty folder.
    const first = await chunks.next();
    async function* all(): AsyncGenerator<Uint8Array> {
      if (!first.done) yield first.value;
      yield* chunks;
      assertUnchanged(path, source);
    }
    try {
      if (!dryRun) {
        attempt(`write ${target}`, () => {
          mkdirSync(systemPath(dirname(target)), { recursive: true });
        });
      }
      // A copy is as private as its source, and a later run can replace it.
      const mode = Number(source?.mode ?? 0) & 0o777 | 0o200;
      return await updateFile(target, all(), { ...options, mode });
    } finally {
      await chunks.return(undefined);
    }
  }
}

/** Gives the exit status. */
export async function runBatch(
  values: FileValues,
  operands: string[],
  transform: Transform,
  done: string,
): Promise<number> {
  const batch = new Batch(values, transform, done);
  const files = await batch.list(operands);
  const status = new StatusLine(false);
  for (const [i, file] of files.entries()) {
    const label = files.length > 1 ? `file ${i + 1} of ${files.length}` : "";
    if (label && !values.silent && status.isDue()) {
      showStatus(`kitchen: ${label}: ${file.relative}`);
    }
    await batch.run(file, label);
    await hearSignals();
  }
  status.clear();
  const { recursive, verbose, "dry-run": dryRun, "output-dir": folder } =
    values;
  if (!values.silent && (recursive || verbose || dryRun || folder)) {
    warn(batch.summary());
  }
  return batch.counts.refused ? 1 : 0;
}
