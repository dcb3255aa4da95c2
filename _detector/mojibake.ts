/** One wrong decoding. */
export interface MojibakeStep {
  /** The encoding that the bytes were in. */
  writtenAs: string;
  /** The encoding that they were decoded with. */
  readAs: string;
}

/** A stretch of text that was decoded wrongly. */
export interface Mojibake {
  /** The index of its first UTF-16 unit. */
  start: number;
  /** The index after its last. */
  end: number;
  /** What it said before the damage. */
  repaired: string;
  /** How the damage arose, the earliest step first. */
  steps: MojibakeStep[];
}
