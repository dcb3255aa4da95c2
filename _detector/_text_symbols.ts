// What a symbol costs in sound text, by what stands beside it. Costs are
// -ln(probability), as in the detector. They are estimates that lean low, since
// a symbol that costs too much invites a repair.

import { isHighSurrogate, isLowSurrogate } from "../_internal/code_units.ts";
import {
  classOf,
  DIGIT,
  isSpacedLetter,
  KIND_MASK,
  SYMBOL,
} from "./_text_classes.ts";

/** The cost alone, after a letter, before a letter, and between two. */
type Costs = readonly [number, number, number, number];

const GROUPS: [RegExp, Costs][] = [
  [/[’ʼʻ]/, [8, 6, 8, 2]],
  [/[‘´]/, [9, 9, 7, 8]],
  [/\ufffd/, [7, 6, 6, 4]],
  [/[\xa0\u202f]/, [6, 6, 6, 6]],
  [/\xad/, [13, 13, 13, 7]],
  [/[\u200b-\u200f\u202a-\u202e\u2060-\u2069ـ־׳״]/, [9, 8, 8, 5]],
  [/[–—‐‑]/, [6.5, 8, 8, 7]],
  [/…/, [7.5, 6.5, 9, 9]],
  [/[“«»]/, [7.5, 7, 6.5, 12]],
  [/”/, [7.5, 6, 8, 12]],
  [/[„¿¡]/, [9, 15, 6.5, 15]],
  [/[‚‹›]/, [11, 12, 11, 16]],
  [/[•·→]/, [8, 10, 10, 9]],
  [/[€£§©№]/, [8, 12, 11, 15]],
  [/[®™]/, [10, 8, 14, 13]],
  [/[°ºª²]/, [9, 9, 10, 13]],
  [/[³¹†]/, [11, 11, 13, 16]],
  [/µ/, [10, 14, 8, 13]],
  [/[×±½÷¼¾¥¢−≈≤≥≠∞]/, [9, 12, 11, 13]],
  [/√/, [10, 15, 11, 15]],
  [/[،؟؛।։።]/, [7, 4.5, 9, 8]],
  [/[│║]/, [8, 9, 9, 10]],
  [/[\u2500-\u25a0]/, [9, 12, 12, 15]],
  [/[¤¦¨¬¯¶¸ƒˆ˜‡‰ˇ˘˙˚˛˝]/, [12, 14, 14, 16]],
  // Terminals and mainframes do use these two controls.
  [/[\x85\x9b]/, [19, 19, 19, 22]],
  [/[\x80-\x9f]/, [24, 24, 24, 24]],
  [/[\ud83c-\ud83e]/, [10, 11, 12, 13]],
  [/[\ud800-\ud88c\udb40\udb80-\udbff\ue000-\uf8ff]/, [15, 16, 16, 17]],
  [/[\p{Cn}\p{Cs}]/u, [30, 30, 30, 30]],
  [/[\u2800-\u2fff]/, [15, 16, 16, 17]],
  [/[^]/, [11, 12, 12, 14]],
];

const QUANTITY = /[\p{Sc}\p{No}°ºª×±µ§‰÷−≈≤≥≠√∞]/u;
const OPERATOR = /[×÷±¬−≈≤≥≠√∞∂∆∑∏∫∩≡]/;
const OPERAND = /[\p{No}\p{Sc}×÷±¬−≈≤≥≠√∞∂∆∑∏∫∩≡µΩπ]/u;
const SQUARE_ROOT = 0x221a;
const BESIDE_DIGIT = -2.5;
const IN_FORMULA = 3;
/** Drawings and emoticons put any symbol after any other. */
const AFTER_SYMBOL = 6;
const REPEATED = 1;
const JOINED_BOXES = 2;
const UNJOINED_BOXES = 5;
/** From this cost on, no neighbour makes a symbol likelier. */
const NEVER_TEXT = 19;

/** The box-drawing characters with a single or a double line at one side. */
const LINE_RIGHT = ["─┌└├┬┴┼╓╙╟╥╨╫", "═╔╚╠╦╩╬╒╘╞╤╧╪"];
const LINE_LEFT = ["─┐┘┤┬┴┼╖╜╢╥╨╫", "═╗╝╣╦╩╬╕╛╡╤╧╪"];

const groups = new Uint8Array(0x10000);

function costsOf(unit: number): Costs {
  groups[unit] ||= 1 +
    GROUPS.findIndex(([members]) => members.test(String.fromCharCode(unit)));
  return GROUPS[groups[unit] - 1][1];
}

function isBox(unit: number): boolean {
  return unit >= 0x2500 && unit <= 0x25a0;
}

function boxCost(left: string, right: string): number {
  const sticksOut = LINE_RIGHT.findIndex((set) => set.includes(left));
  const joins = LINE_LEFT.findIndex((set) => set.includes(right));
  return sticksOut === joins ? JOINED_BOXES : UNJOINED_BOXES;
}

/** Whether two characters read as mathematics, as `√π` and `×½` do. */
export function isFormula(before: number, unit: number): boolean {
  return OPERATOR.test(String.fromCharCode(before)) &&
    OPERAND.test(String.fromCharCode(unit));
}

/** The cost of the symbol `unit` between two other units. */
export function symbolCost(
  before: number,
  unit: number,
  after: number,
): number {
  if (isLowSurrogate(unit) && isHighSurrogate(before)) return 0;
  const left = classOf(before);
  const right = classOf(after);
  const costs = costsOf(unit);
  const cost = costs[+isSpacedLetter(left) + 2 * +isSpacedLetter(right)];
  if (cost >= NEVER_TEXT) return cost;
  if ((left & KIND_MASK) === SYMBOL) {
    if (unit === before) return REPEATED;
    if (isBox(unit) && isBox(before)) {
      return boxCost(String.fromCharCode(before), String.fromCharCode(unit)) +
        cost - costs[0];
    }
    const isDrawn = isBox(before) || before === SQUARE_ROOT;
    if (isDrawn && !isFormula(before, unit)) return cost;
    const own = isFormula(before, unit) ? IN_FORMULA : AFTER_SYMBOL;
    return Math.min(cost, own + Math.max(0, cost - costs[0]));
  }
  const nearDigit = (left & KIND_MASK) === DIGIT ||
    (right & KIND_MASK) === DIGIT;
  return nearDigit && QUANTITY.test(String.fromCharCode(unit))
    ? cost + BESIDE_DIGIT
    : cost;
}
