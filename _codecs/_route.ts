// Converts long, clean input from one encoding to another with no string
// between. A kernel's table is only a cache of what the two codecs gave for the
// characters met so far, so it cannot disagree with them.

import { equalBytes } from "../_internal/bytes.ts";
import type { Codec, DecodeJob, EncodeJob, Reading, Shape } from "./_codec.ts";
import {
  BLOCK,
  type Kernels,
  kernels,
  MARGIN,
  OUTPUT,
  TABLE_BYTES,
  TABLE_COUNT,
  tableAddress,
} from "./_kernels.ts";

/** Below this many bytes, filling a table may cost more than it saves. */
export const ROUTE_LENGTH = 1 << 15;

/** A conversion in progress, of which a route does as much as it likes. */
export interface RouteJob {
  length: number;
  /** Copies the input from `start` to `end` to the beginning of `block`. */
  load(block: Uint8Array, start: number, end: number): void;
  read: number;
  /** Has room for the target's `maxBytesPerUnit` for each character. */
  bytes: Uint8Array;
  written: number;
  /** How many UTF-16 units the text that was read has. */
  units: number;
}

/** For each shape: its kernel, and how many bytes can make a table's index. */
const SHAPES: Record<Shape, ["fixed" | "pairs" | "utf8", number]> = {
  "bytes": ["fixed", 1],
  "units": ["fixed", 2],
  "pairs": ["pairs", 2],
  "utf-8": ["utf8", 3],
};

const LONGEST_CHARACTER = 4;
const LONGEST_ENTRY = 3;
const FIRST_OF_PAIR = 1 << 31;
/** With more characters that fit no entry in one block, the codecs are faster. */
const MAX_UNCACHED = 128;

const units = /* @__PURE__ */ new Uint16Array(LONGEST_CHARACTER);
const encoded = /* @__PURE__ */ new Uint8Array(4 * LONGEST_CHARACTER);

/** The bytes of a text that is clean and needs nothing after it. */
function encodeAlone(codec: Codec, text: string): Uint8Array | undefined {
  const job: EncodeJob = {
    text,
    read: 0,
    bytes: encoded,
    written: 0,
    final: false,
    state: 0,
    portable: false,
    reversible: false,
  };
  const isDone = codec.encode(job) && job.read === text.length && !job.state;
  return isDone ? encoded.subarray(0, job.written) : undefined;
}

/** Whether the first character or two of a stream can go ahead of a route. */
export function encodesAlone(codec: Codec, text: string): boolean {
  return text.length <= LONGEST_CHARACTER && !!encodeAlone(codec, text);
}

class Route {
  readonly #kernels: Kernels;
  readonly #from: Reading;
  readonly #to: Codec;
  readonly #table: number;
  readonly #asciiWidth: number;

  constructor(kernels: Kernels, from: Reading, to: Codec, table: number) {
    this.#kernels = kernels;
    this.#from = from;
    this.#to = to;
    this.#table = table;
    this.#asciiWidth = [1, 2].find((width) => this.#copiesAscii(width)) ?? 0;
  }

  leads(from: Reading, to: Codec): boolean {
    const { codec, state, reversible } = this.#from;
    return codec === from.codec && to === this.#to && state === from.state &&
      reversible === from.reversible;
  }

  /** Converts up to the first bad sequence at most, and never the last bytes. */
  run(job: RouteJob): void {
    while (job.length - job.read > 2 * MARGIN && this.#runBlock(job));
  }

  /** False if the rest is for the codecs. */
  #runBlock(job: RouteJob): boolean {
    const { bytes } = this.#kernels;
    const [name, size] = SHAPES[this.#from.codec.shape!];
    const kernel = this.#kernels[name];
    const length = Math.min(BLOCK, job.length - job.read);
    const end = length - MARGIN;
    job.load(bytes, job.read, job.read + length);
    let read = 0;
    let written = OUTPUT;
    for (let uncached = 0; read < end && uncached < MAX_UNCACHED;) {
      const stop = kernel(
        read,
        end,
        written,
        this.#table,
        this.#asciiWidth,
        size,
      );
      [read, written] = stop;
      job.units += stop[2];
      if (read >= end) break;
      const step = this.#convertOne(bytes, read);
      if (!step) break;
      if (step.read <= size && this.#remember(stop[3], step)) continue;
      uncached++;
      bytes.set(step.bytes, written);
      read += step.read;
      written += step.bytes.length;
      job.units += step.units;
    }
    job.bytes.set(bytes.subarray(OUTPUT, written), job.written);
    job.read += read;
    job.written += written - OUTPUT;
    return read >= end;
  }

  /** Has the codecs convert a character, if its own bytes are all that counts. */
  #convertOne(bytes: Uint8Array, start: number): Step | undefined {
    const { codec, state, reversible } = this.#from;
    for (let read = 1; read <= LONGEST_CHARACTER; read++) {
      const job: DecodeJob = {
        bytes: bytes.subarray(start, start + read),
        read: 0,
        units,
        written: 0,
        final: false,
        state,
        reversible,
      };
      if (codec.decode(job) || job.state !== state) return undefined;
      if (job.read === 0) continue;
      const text = String.fromCharCode(...units.subarray(0, job.written));
      const output = job.read === read && encodeAlone(this.#to, text);
      return output ? { read, units: job.written, bytes: output } : undefined;
    }
  }

  /** Fills a table's entry, if the step fits in one. */
  #remember(address: number, { read, units, bytes }: Step): boolean {
    if (units !== 1 || !bytes.length || bytes.length > LONGEST_ENTRY) {
      return false;
    }
    const isHalf = this.#from.codec.shape === "pairs" && read === 1;
    this.#kernels.words[address >> 2] = (isHalf ? FIRST_OF_PAIR : 0) |
      bytes.length << 24 | bytes[2] << 16 | bytes[1] << 8 | bytes[0];
    return true;
  }

  /** Whether ASCII is itself on both sides, in `width` bytes in the output. */
  #copiesAscii(width: number): boolean {
    const size = this.#from.codec.shape === "units" ? 2 : 1;
    const padded = new Uint8Array(LONGEST_CHARACTER);
    for (let byte = 0; byte < 0x80; byte++) {
      padded[0] = byte;
      const step = this.#convertOne(padded, 0);
      if (step?.read !== size || step.units !== 1) return false;
      if (!equalBytes(step.bytes, padded.subarray(0, width))) return false;
    }
    return true;
  }
}

/** What became of one character. */
interface Step {
  read: number;
  units: number;
  bytes: Uint8Array;
}

/** One for each table. A new route takes the place of the oldest. */
const routes: Route[] = [];
let made = 0;

/** The route between two codecs, if they and the runtime allow one. */
export function findRoute(from: Reading, to: Codec): Route | undefined {
  const loaded = from.codec.shape && to.shape && kernels();
  if (!loaded) return undefined;
  const known = routes.find((route) => route.leads(from, to));
  if (known) return known;
  const index = made++ % TABLE_COUNT;
  const table = tableAddress(index);
  if (routes[index]) loaded.bytes.fill(0, table, table + TABLE_BYTES);
  return routes[index] = new Route(loaded, from, to, table);
}

/** A job that converts `input` from `read` on. */
export function routeJob(
  input: Uint8Array,
  read: number,
  bytes: Uint8Array,
  written: number,
): RouteJob {
  return {
    length: input.length,
    load: (block, start, end) => block.set(input.subarray(start, end)),
    read,
    bytes,
    written,
    units: 0,
  };
}
