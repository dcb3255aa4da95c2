// Repairs a stream of text, block by block. Where its chunks are cut makes no
// difference.

import { isHighSurrogate } from "../_internal/code_units.ts";
import { repairBlock } from "./_repair_block.ts";
import { applyChanges, shifted } from "./_repair_changes.ts";
import type { Mojibake } from "./mojibake.ts";
import { assertLanguage } from "./verdict.ts";

/** A repair in a stream. Its offsets count from the stream's start. */
export interface Change extends Mojibake {
  /** Counted from 1. */
  line: number;
  damaged: string;
}

/** The next piece of a stream, and what was changed in it. */
export interface Repaired {
  text: string;
  changes: Change[];
}

/** A block ends with the first line that reaches this length. */
const BLOCK = 1 << 16;
/** A line that would make its block longer is cut, if possible after a space. */
const MAX_BLOCK = 1 << 22;
const LINE_END = /[\n\r]/;

/** The end of the block that starts at `start`; 0 if more text must tell. */
function blockEnd(text: string, start: number, final: boolean): number {
  const limit = start + MAX_BLOCK;
  const lineEnd = text.slice(start + BLOCK, limit).search(LINE_END);
  if (lineEnd >= 0) return start + BLOCK + lineEnd + 1;
  if (text.length < limit) return final ? text.length : 0;
  const space = text.slice(limit - BLOCK, limit).lastIndexOf(" ");
  if (space >= 0) return limit - BLOCK + space + 1;
  return isHighSurrogate(text.charCodeAt(limit - 1)) ? limit - 1 : limit;
}

/** The damaged stretches of a whole text, as a `Repairer` would find them. */
export function findDamage(
  text: string,
  language: string | undefined,
): Mojibake[] {
  const blocks: Mojibake[][] = [];
  for (let start = 0, end; start < text.length; start = end) {
    end = blockEnd(text, start, true);
    blocks.push(shifted(repairBlock(text.slice(start, end), language), start));
  }
  return blocks.flat();
}

export { applyChanges };

export class Repairer {
  readonly #language: string | undefined;
  #held = "";
  /** The length of what has come out, as it went in. */
  #offset = 0;
  #line = 1;
  #isAfterCr = false;

  constructor({ language }: { language?: string } = {}) {
    assertLanguage("repair text", language);
    this.#language = language;
  }

  /** What is settled so far. The last call must be `final`. */
  repair(chunk: string, final: boolean): Repaired {
    const mayEnd = final || this.#held.length + chunk.length >= MAX_BLOCK ||
      LINE_END.test(chunk);
    this.#held += chunk;
    const out: Repaired = { text: "", changes: [] };
    while (mayEnd && (final ? this.#held : this.#held.length > BLOCK)) {
      const end = blockEnd(this.#held, 0, final);
      if (!end) break;
      this.#release(end, out);
    }
    return out;
  }

  /** Settles the whole lines that are held, for input that has gone idle. */
  flush(): Repaired {
    const out: Repaired = { text: "", changes: [] };
    const held = this.#held;
    const end = Math.max(held.lastIndexOf("\n"), held.lastIndexOf("\r")) + 1;
    if (end) this.#release(end, out);
    return out;
  }

  #release(length: number, out: Repaired): void {
    const block = this.#held.slice(0, length);
    this.#held = this.#held.slice(length);
    const found = repairBlock(block, this.#language);
    let counted = 0;
    for (const { start, end, repaired, steps } of found) {
      this.#countLines(block.slice(counted, counted = start));
      out.changes.push({
        start: this.#offset + start,
        end: this.#offset + end,
        line: this.#line,
        damaged: block.slice(start, end),
        repaired,
        steps,
      });
    }
    this.#countLines(block.slice(counted));
    this.#offset += length;
    out.text += applyChanges(block, found);
  }

  #countLines(text: string): void {
    if (!text) return;
    if (this.#isAfterCr && text[0] === "\n") this.#line--;
    this.#line += text.match(/\r\n?|\n/g)?.length ?? 0;
    this.#isAfterCr = text.endsWith("\r");
  }
}
