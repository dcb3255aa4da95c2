// What a widget tells the runner about itself, and the checks that widgets share.

import { assertString, describe } from "../_internal/arguments.ts";
import { DialogError } from "./errors.ts";
import type { DialogCode } from "./results.ts";

/**
 * Text that is already fit for the locale, a number, a file's name (which is in
 * UTF-8 whatever the locale), or a password.
 */
export type Argument = string | number | { path: string } | { secret: string };

/** Options by name, less the dashes: true for a bare one, false for none. */
export type Flags = Record<string, Argument | boolean | undefined>;

/** The room that a widget takes beside its text. */
export interface Frame {
  /** The rows of its borders, buttons and fixed parts. */
  rows: number;
  /** How many of `rows` dialog adds to the height that it is given. */
  addedRows?: number;
  /** The columns that it would like, and the fewest that it can do with. */
  columns?: number;
  leastColumns?: number;
  /** The rows that its scrolling part would like, and the fewest. */
  body?: number;
  leastBody?: number;
  /** Whether the body's height is the parameter after the width. */
  passesBody?: boolean;
  /** Whether text that does not fit can be scrolled. */
  scrolls?: boolean;
}

/** One use of a widget. */
export interface Box<Value = undefined, T = never> {
  widget: string;
  /** The first parameter: text to lay out, a path, or a temporary file's text. */
  subject: { text: string } | { path: string } | { content: string };
  frame: Frame;
  /** The labels of its first buttons, in English. */
  buttons: readonly string[];
  /** The first button's label, unless the caller gives one. */
  okLabel?: string;
  /** Whether an extra or a help button would be drawn, but could not be pressed. */
  onlyOwnButtons?: boolean;
  flags?: Flags;
  /** What follows the size. */
  parameters?: Argument[];
  /** Whether it shows what comes down standard input. */
  fed?: boolean;
  read?(output: Uint8Array, code: DialogCode): { value: Value; helpTag?: T };
}

export const OK_CANCEL = ["OK", "Cancel"] as const;

/** The limit of C's `int`, which dialog reads numbers into. */
export const INT_MAX = 2 ** 31 - 1;

/** The user may add at least this many bytes. dialog's own limit is 2048. */
const INPUT_ROOM = 65_536;
const BYTES_PER_UNIT = 4;

/**
 * A limit on input that cuts none of `texts`, in any encoding. It is rounded,
 * so as not to tell a password's length.
 */
export function inputLimit(texts: readonly string[]): number {
  const longest = texts.reduce((most, text) => Math.max(most, text.length), 0);
  return (Math.floor(longest * BYTES_PER_UNIT / INPUT_ROOM) + 2) * INPUT_ROOM;
}

export function integer(
  widget: string,
  name: string,
  value: unknown,
  least: number,
  most: number,
): number {
  const number = Number.isInteger(value) ? value as number : NaN;
  if (number >= least && number <= most) return number;
  throw new RangeError(
    `Cannot show ${widget}: ${name} is ${describe(value)}, ` +
      `not a whole number from ${least} to ${most}`,
  );
}

/** Text that must come back as it is. It may be a password, so is not quoted. */
export function exact(widget: string, name: string, text: unknown): string {
  assertString(`show ${widget} with that ${name}`, text);
  if (!text.includes("\0")) return text;
  throw new RangeError(`Cannot show ${widget}: ${name} holds a NUL character`);
}

/** The output is left out of the message, since it may hold a password. */
export function unreadable(widget: string): DialogError {
  return new DialogError(
    "failed",
    `Cannot read the result of ${widget}: it is not in the form that dialog documents`,
  );
}
