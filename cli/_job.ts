// What a transformation of bytes knows of an input, and how it leaves one alone.

import { KitchenError } from "../_internal/kitchen_error.ts";
import type { Values } from "./_command.ts";
import { FOLDER_FLAGS, FOLDER_FLAGS_HELP } from "./_file_list.ts";
import { displayName, fileSize, readBytes } from "./_input.ts";
import { warn } from "./_output.ts";
import { withProgress } from "./_progress.ts";

export const FILE_FLAGS = {
  ...FOLDER_FLAGS,
  "output": { type: "string", short: "o" },
  "in-place": { type: "boolean" },
  "output-dir": { type: "string" },
  "backup": { type: "boolean" },
  "dry-run": { type: "boolean" },
  "force": { type: "boolean" },
  "silent": { type: "boolean", short: "s" },
  "verbose": { type: "boolean" },
} as const;

export const FILE_FLAGS_HELP =
  `  -o, --output FILE      write to FILE, which is replaced only on success
      --in-place         replace each FILE that changes, also only on success
      --output-dir DIR   write each FILE to DIR, with the same subfolders
${FOLDER_FLAGS_HELP}
      --backup           keep what is replaced as NAME.bak
      --dry-run          say what would be done, and write nothing
      --force            go on with a file that looks binary, doubtful or
                         converted already
  -s, --silent           print only errors
      --verbose          say what happens to every file`;

export type FileValues = Values<typeof FILE_FLAGS>;

/** Turns the inputs into one output. */
export type Transform = (jobs: Job[]) => AsyncGenerator<Uint8Array>;

/** Thrown for a file in a folder that is none of the command's business. */
export class Skipped extends Error {}

/** Where an input's result goes. Its own file may be the only copy there is. */
export type Destination = "standard output" | "shared file" | "own file";

export class Job {
  readonly path: string;
  readonly destination: Destination;
  readonly isFound: boolean;
  /** Whether a doubt about the input is reason to refuse it. */
  readonly isGuarded: boolean;
  /** What progress shows before the count of bytes. */
  label = "";
  readonly #values: FileValues;
  readonly #onSuccess: string[] = [];

  constructor(
    { path, isFound = false }: { path: string; isFound?: boolean },
    destination: Destination,
    values: FileValues,
  ) {
    this.path = path;
    this.destination = destination;
    this.isFound = isFound;
    this.isGuarded = destination === "own file" && !values.force;
    this.#values = values;
  }

  /** The input's bytes. Only standard output has a reader who waits for them. */
  read(reuses: boolean = false): AsyncIterable<Uint8Array> {
    const isLive = this.destination === "standard output";
    const chunks = readBytes(this.path, { tellsIdle: isLive, reuses });
    if (this.#values.silent) return chunks;
    return withProgress(chunks, fileSize(this.path), isLive, this.label);
  }

  /** Prints a line about the input, unless `--silent` was given. */
  tell(message: string): void {
    if (!this.#values.silent) warn(`${displayName(this.path)}: ${message}`);
  }

  /** Prints a line that is true only once the result has been written. */
  tellOnSuccess(message: string): void {
    if (this.destination === "standard output") this.tell(message);
    else this.#onSuccess.push(message);
  }

  succeed(): void {
    const prefix = this.#values["dry-run"] ? "dry run: " : "";
    for (const message of this.#onSuccess) this.tell(prefix + message);
  }

  refusal(reason: string): KitchenError {
    const verb = this.#values["output-dir"] ? "written" : "changed";
    return new KitchenError(`${this.path}: not ${verb}: ${reason}`);
  }
}
