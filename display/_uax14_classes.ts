// What the rules of UAX #14 know about a code point.

import { CODE_POINTS, includes } from "./_ranges.ts";
import * as data from "./_uax14_data.ts";

/** A line-breaking class after rule LB1, or the start or end of the text. */
export type LineClass = keyof typeof data.CLASSES | "AL" | "H2" | "edge";

/** The code points that every rule treats alike. */
export interface Kind {
  readonly is: LineClass;
  readonly eastAsian: boolean;
  /** What sets it apart within its class. */
  readonly trait?: "initial" | "final" | "future emoji" | "dotted circle";
}

export const EDGE: Kind = { is: "edge", eastAsian: false };
export const LETTER: Kind = { is: "AL", eastAsian: false };

const DOTTED_CIRCLE = 0x25cc;
/** One Hangul syllable in this many has no final consonant. */
const FINALS = 28;

const kinds: Kind[] = [EDGE];
let indexes: Uint8Array | undefined;

function classOf(codePoint: number): LineClass {
  const { CLASSES } = data;
  const names = Object.keys(CLASSES) as (keyof typeof CLASSES)[];
  const name = names.find((name) => includes(CLASSES[name], codePoint)) ?? "AL";
  const open = name === "H3" && (codePoint - CLASSES.H3[0]) % FINALS === 0;
  return open ? "H2" : name;
}

function traitOf(codePoint: number): Kind["trait"] {
  if (includes(data.INITIAL_QUOTE, codePoint)) return "initial";
  if (includes(data.FINAL_QUOTE, codePoint)) return "final";
  if (includes(data.FUTURE_EMOJI, codePoint)) return "future emoji";
  return codePoint === DOTTED_CIRCLE ? "dotted circle" : undefined;
}

function learn(codePoint: number): number {
  const is = classOf(codePoint);
  const eastAsian = includes(data.EAST_ASIAN, codePoint);
  const trait = traitOf(codePoint);
  const index = kinds.findIndex((kind) =>
    kind.is === is && kind.eastAsian === eastAsian && kind.trait === trait
  );
  return index < 0 ? kinds.push({ is, eastAsian, trait }) - 1 : index;
}

export function kindOf(codePoint: number): Kind {
  indexes ??= new Uint8Array(CODE_POINTS);
  return kinds[indexes[codePoint] ||= learn(codePoint)];
}
