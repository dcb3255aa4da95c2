// What is known besides the bytes: a language hint, and a declaration.

import {
  type Candidate,
  declaredCandidate,
  inAnyLanguage,
} from "./_candidates.ts";
import { declaredEncoding } from "./_declaration.ts";
import type { Favour } from "./_readings.ts";
import { hintedTags } from "./languages.ts";

// What a prior is multiplied by. Templates declare Latin-1 whatever they hold.
const HINTED = 3000;
const DECLARED = 200000;
const DECLARED_LATIN1 = 300;

function isLatin1(candidate: Candidate | undefined): boolean {
  return candidate?.encoding === "iso-8859-1" ||
    candidate?.encoding === "windows-1252";
}

/** The head start of each language in each encoding. */
export class Expectation {
  /** The encoding that the input names for itself. */
  readonly declared: Candidate | undefined;
  readonly hinted: readonly string[];

  constructor(head: Uint8Array, language: string | undefined) {
    const name = declaredEncoding(head);
    this.declared = name ? declaredCandidate(name) : undefined;
    this.hinted = language ? hintedTags(language) : [];
  }

  /** What the declaration multiplies an encoding's prior by. */
  forEncoding(candidate: Candidate): number {
    if (isLatin1(this.declared)) {
      return isLatin1(candidate) ? DECLARED_LATIN1 : 1;
    }
    return candidate.encoding === this.declared?.encoding ? DECLARED : 1;
  }

  /** The declared encoding in languages that are not usually written in it. */
  get unusual(): Candidate[] {
    const { declared } = this;
    if (!declared?.isSingleByte || isLatin1(declared)) return [];
    return [inAnyLanguage(declared.encoding)];
  }

  readonly favour: Favour = (candidate, { tag }) => {
    const { hinted } = this;
    // UTF-8 can hold any language.
    const isHinted = hinted.length > 0 && (!tag || hinted.includes(tag));
    return (isHinted ? HINTED : 1) * this.forEncoding(candidate);
  };

  /** An encoding's weight, in all of its languages, before any byte is read. */
  readonly priorOf = (candidate: Candidate): number => {
    if (!this.declared && !this.hinted.length) return candidate.prior;
    return candidate.readers.reduce(
      (sum, reader) => sum + reader.prior * this.favour(candidate, reader),
      0,
    );
  };
}
