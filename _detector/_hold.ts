// The bytes that a stream keeps back, and when there are enough of them. That
// depends on the bytes alone, not on how they were cut into chunks.

import { isUtf8 } from "../_internal/well_formed.ts";
import { ESC, TILDE } from "./_shifted.ts";
import { markedEncoding } from "./_wide.ts";
import { EXCERPT_BYTES, pieceEnd } from "./sample.ts";

/** What is awaited: a sample of any text, of wide text, or the rest of a line. */
export type Awaited = "evidence" | "wide" | "line";

const WINDOWS = { evidence: 1 << 16, wide: EXCERPT_BYTES, line: 256 };
/** The most that is ever held. */
const MAX_WINDOW = 1 << 20;
const ENOUGH_HIGH_BYTES = 1024;
/** Legacy text is all but never valid UTF-8 for this many non-ASCII bytes. */
const ENOUGH_UTF8_BYTES = 24;
const LONGEST_MARK = 4;
const LF = 0x0a;

export class Hold {
  isFull = false;
  readonly #awaited: Awaited;
  #window: number;
  #enoughHigh = ENOUGH_HIGH_BYTES;
  #buffer: Uint8Array = new Uint8Array(256);
  #length = 0;
  #high = 0;
  #mayBeUtf8 = true;

  constructor(awaited: Awaited) {
    this.#awaited = awaited;
    this.#window = WINDOWS[awaited];
  }

  get bytes(): Uint8Array {
    return this.#buffer.subarray(0, this.#length);
  }

  /** The bytes, less a character or word that the window has cut. */
  get whole(): Uint8Array {
    const { bytes } = this;
    const isCut = this.#length === this.#window;
    return isCut ? bytes.subarray(0, pieceEnd(bytes)) : bytes;
  }

  /** Holds bytes from the start of `chunk` until full, and says how many. */
  take(chunk: Uint8Array): number {
    let taken = 0;
    while (taken < chunk.length && !this.isFull) this.#push(chunk[taken++]);
    return taken;
  }

  /** Makes room for more evidence, unless the limit is reached. */
  widen(): boolean {
    if (this.#window >= MAX_WINDOW) return false;
    this.#window *= 4;
    this.#enoughHigh *= 4;
    this.isFull = false;
    return true;
  }

  #push(byte: number): void {
    if (this.#length === this.#buffer.length) {
      const larger = new Uint8Array(this.#length * 4);
      larger.set(this.#buffer);
      this.#buffer = larger;
    }
    this.#buffer[this.#length++] = byte;
    if (byte >= 0x80) this.#high++;
    this.isFull = this.#length === this.#window ||
      this.#length === LONGEST_MARK && !!markedEncoding(this.bytes) ||
      byte === LF && this.#isEnoughAtLineEnd();
  }

  #isEnoughAtLineEnd(): boolean {
    if (this.#awaited !== "evidence") return this.#awaited === "line";
    if (this.#high === 0) {
      return this.#buffer[0] === ESC || this.#buffer[0] === TILDE;
    }
    if (this.#high >= this.#enoughHigh) return true;
    if (this.#high < ENOUGH_UTF8_BYTES || !this.#mayBeUtf8) return false;
    return this.#mayBeUtf8 = isUtf8(this.bytes);
  }
}
