import { builtin } from "../_internal/runtime.ts";
import { showStatus } from "./_output.ts";

const FIRST_MS = 500;
const EVERY_MS = 100;

/** Says when to show progress: if work takes long, and errors go to a terminal. */
export class StatusLine {
  readonly #toStandardOutput: boolean;
  #due = performance.now() + FIRST_MS;
  #isShown = false;

  constructor(toStandardOutput: boolean) {
    this.#toStandardOutput = toStandardOutput;
  }

  isDue(): boolean {
    if (performance.now() < this.#due) return false;
    const { isatty } = builtin("node:tty");
    this.#isShown = isatty(2) && !(this.#toStandardOutput && isatty(1));
    this.#due = this.#isShown ? performance.now() + EVERY_MS : Infinity;
    return this.#isShown;
  }

  clear(): void {
    if (this.#isShown) showStatus("");
  }
}

/** Passes `chunks` on, and shows how many bytes of `size` have passed. */
export async function* withProgress(
  chunks: AsyncIterable<Uint8Array>,
  size: number | undefined,
  toStandardOutput: boolean,
  label: string,
): AsyncGenerator<Uint8Array> {
  const status = new StatusLine(toStandardOutput);
  let done = 0;
  try {
    for await (const chunk of chunks) {
      yield chunk;
      done += chunk.length;
      if (!status.isDue()) continue;
      const share = size ? ` (${Math.floor(100 * done / size)}%)` : "";
      const amount = `${(done / 1e6).toFixed(1)} MB${share}`;
      showStatus(`kitchen: ${label && `${label}: `}${amount}`);
    }
  } finally {
    status.clear();
  }
}
