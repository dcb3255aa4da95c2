import type { Options } from "acorn";
import {
  javaScript,
  type Node,
  type ParseFailure,
  tsx,
  typeScript,
} from "./_parser.ts";

/** A comment of the source, without its `//` or its `/*` and end. */
export interface Comment {
  isBlock: boolean;
  text: string;
  start: number;
  end: number;
}

const OPTIONS: Options = {
  ecmaVersion: "latest",
  // A script may do all that a module may, and use `with` and octal escapes too.
  sourceType: "script",
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
  allowReturnOutsideFunction: true,
  allowSuperOutsideMethod: true,
  checkPrivateFields: false,
};

const DECLARATIONS = /\.d\.(?:[^./\\]+\.)?[cm]?ts$/i;

/**
 * TSX reads nearly everything, and one parser in use is much faster than three.
 * It cannot read a cast such as `<T>x`, nor JavaScript's `a ? (b) : c => d`.
 */
const GRAMMARS = [tsx, typeScript, javaScript];

/**
 * Parses a file in the first grammar that fits. If none does, gives the failure
 * of the one that read farthest.
 */
export function parseSource(
  source: string,
  path: string,
  wantsComments: boolean,
): { program: Node; comments: Comment[] } | { failure: ParseFailure } {
  let failure: ParseFailure | undefined;
  for (const grammar of GRAMMARS) {
    const comments: Comment[] = [];
    const onComment: Options["onComment"] = wantsComments
      ? (isBlock, text, start, end) => {
        // The plugin reads some stretches twice.
        if (start < (comments.at(-1)?.end ?? 0)) return;
        comments.push({ isBlock, text, start, end });
      }
      : undefined;
    const parser = new (grammar())({ ...OPTIONS, onComment }, source);
    parser.isAmbientContext = DECLARATIONS.test(path);
    try {
      return { program: parser.parse(), comments };
    } catch (error) {
      const { message, pos } = error as ParseFailure;
      // On some broken input the plugin fails with a TypeError of its own.
      const next = typeof pos === "number"
        ? { message, pos }
        : { message: "Unexpected token", pos: parser.start };
      if (!failure || next.pos > failure.pos) failure = next;
    }
  }
  return { failure: failure! };
}
