// Grapheme clusters (UAX #29) and their widths, as one automaton. Its tables
// start empty and remember each answer, so an import builds nothing.

import * as data from "./_cluster_data.ts";
import { classify, CODE_POINTS } from "./_ranges.ts";

// A code point's role in a cluster. Those up to LVT never join one another.
const OTHER = 1;
const CONSONANT = 2;
const PICTOGRAPH = 3;
const TEXT_EMOJI = 4;
const KEYCAP = 5;
const LV = 6;
const LVT = 7;
const L = 8;
const V = 9;
const T = 10;
const REGIONAL = 11;
const PREPEND = 12;
const LETTER_LINKER = 13;
const CONTROL = 14;
const CR = 15;
const LF = 16;
// These join whatever precedes them; from ZWJ on they also extend an emoji.
const SPACING_MARK = 17;
const ZWJ = 18;
const ZWNJ = 19;
const VS16 = 20;
const LINKER = 21;
const EXTEND = 22;

// A code point's size is 0, 1 or 2 cells, or one of these.
const AMBIGUOUS = 3;
const OWN_CELL = 4;

const ROLES = [
  [[0x0a, 1], LF],
  [[0x0d, 1], CR],
  [[0x200c, 1], ZWNJ],
  [[0x200d, 1], ZWJ],
  [[0xfe0f, 1], VS16],
  [data.CONTROL, CONTROL],
  [data.EXTEND, EXTEND],
  [data.LINKER, LINKER],
  [data.LETTER_LINKER, LETTER_LINKER],
  [data.CONSONANT, CONSONANT],
  [data.SPACING_MARK, SPACING_MARK],
  [data.PREPEND, PREPEND],
  [data.L, L],
  [data.V, V],
  [data.T, T],
  [data.SYLLABLE, LVT],
  [data.REGIONAL, REGIONAL],
  [data.PICTOGRAPH, PICTOGRAPH],
  [data.TEXT_EMOJI, TEXT_EMOJI],
  [data.KEYCAP, KEYCAP],
] as const;

const SIZES = [
  [data.COMBINING, 0],
  [data.INVISIBLE, 0],
  [data.WIDE, 2],
  [data.AMBIGUOUS, AMBIGUOUS],
  [data.OWN_CELL, OWN_CELL],
] as const;

// A state is the result of a step. Its low byte is for the caller.
/** In a state: the cells that the last code point added. */
export const ADDED = 0b11;
/** In a state: the last code point began a cluster. */
export const BOUNDARY = 1 << 2;
const ROLE_SHIFT = 8; // five bits: the last code point's role
const CELLS_SHIFT = 13; // two bits: the cluster's cells so far, 2 at most
const IN_EMOJI = 1 << 15; // GB11: after a pictograph and its extenders
const LINKED = 1 << 16; // GB9c: after a linker and its extenders
const WIDE_AMBIGUOUS = 1 << 17;

const UNITS = 0x10000;
const kinds = new Uint8Array(CODE_POINTS); // role << 3 | size
const steps = new Int32Array(WIDE_AMBIGUOUS << 1);
const narrowWidths = new Uint8Array(UNITS);
const wideWidths = new Uint8Array(UNITS);

function learnKind(codePoint: number): number {
  let role = classify(ROLES, codePoint) ?? OTHER;
  if (role === LVT && (codePoint - data.SYLLABLE[0]) % 28 === 0) role = LV;
  const size = classify(SIZES, codePoint) ?? 1;
  const surrogate = codePoint >= 0xd800 && codePoint <= 0xdfff;
  if (role <= LVT && codePoint < UNITS && !surrogate) {
    narrowWidths[codePoint] = size === AMBIGUOUS ? 1 : size;
    wideWidths[codePoint] = size === AMBIGUOUS ? 2 : size;
  }
  return kinds[codePoint] = role << 3 | size;
}

function isControl(role: number): boolean {
  return role === CONTROL || role === CR || role === LF;
}

function isPictograph(role: number): boolean {
  return role === PICTOGRAPH || role === TEXT_EMOJI;
}

function joins(state: number, last: number, role: number): boolean {
  if (last === CR && role === LF) return true; // GB3
  if (isControl(last) || isControl(role)) return false; // GB4, GB5
  if (role >= SPACING_MARK || last === PREPEND) return true; // GB9 to GB9b
  if (last === L && role >= LV && role <= V) return true; // GB6
  if (role === V) return last === LV || last === V; // GB7
  if (role === T) return last >= LV && last <= T && last !== L; // GB7, GB8
  if (role === CONSONANT) return (state & LINKED) !== 0; // GB9c
  if (role === REGIONAL) return last === REGIONAL; // GB12, GB13
  return isPictograph(role) && last === ZWJ && (state & IN_EMOJI) !== 0; // GB11
}

/** What a code point of `own` cells adds to a cluster that has `cells`. */
function growth(last: number, role: number, own: number, cells: number) {
  const room = 2 - cells;
  if (role === VS16) return last === TEXT_EMOJI || last === KEYCAP ? room : 0;
  if (last === PREPEND && role < SPACING_MARK) return own;
  if (isPictograph(role)) return room;
  if (role === V) return cells ? 0 : own;
  return Math.min(own, room);
}

function learnStep(state: number, kind: number): number {
  const last = state >> ROLE_SHIFT & 31;
  const role = kind >> 3;
  const size = kind & 7;
  const wide = state & WIDE_AMBIGUOUS;
  const own = size === OWN_CELL ? 1 : size === AMBIGUOUS ? wide ? 2 : 1 : size;
  const joined = joins(state, last, role);
  const cells = joined ? state >> CELLS_SHIFT & 3 : 0;
  const added = joined && size !== OWN_CELL
    ? growth(last, role, own, cells)
    : own;

  let next = wide | added | Math.min(cells + added, 2) << CELLS_SHIFT;
  if (!joined) next |= BOUNDARY;
  // A whole flag takes no third half.
  next |= (role === REGIONAL && last === REGIONAL ? OTHER : role) << ROLE_SHIFT;
  if (isPictograph(role)) next |= IN_EMOJI;
  else if (role >= ZWJ && last !== ZWJ) next |= state & IN_EMOJI;
  if (role === LINKER || role === LETTER_LINKER) next |= LINKED;
  else if (role >= ZWJ && role !== ZWNJ) next |= state & LINKED;
  return steps[state & ~0xff | kind] = next;
}

/** The state at the start of a text. */
export function initialState(wideAmbiguous: boolean): number {
  return CONTROL << ROLE_SHIFT | (wideAmbiguous ? WIDE_AMBIGUOUS : 0);
}

/** The state after one more code point. */
export function step(state: number, codePoint: number): number {
  const kind = kinds[codePoint] || learnKind(codePoint);
  return steps[state & ~0xff | kind] || learnStep(state, kind);
}

/** Whether a code point starts a cluster after a letter or space: a mark does not. */
export function startsCluster(codePoint: number): boolean {
  return (step(OTHER << ROLE_SHIFT, codePoint) & BOUNDARY) !== 0;
}

/**
 * The widths of the flat UTF-16 units: those that need no clustering, as there
 * is a boundary between any two of them. It holds 0 for the others, and for any
 * that `step()` has yet to see.
 */
export function flatWidths(wideAmbiguous: boolean): Uint8Array {
  return wideAmbiguous ? wideWidths : narrowWidths;
}
