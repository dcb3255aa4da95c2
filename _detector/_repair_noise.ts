// Tells binary data and random characters from text. Every damage fits some of
// them by chance, so a search there is slow, and what it finds is wrong.

import { classOf, OTHER_SCRIPT, SCRIPT_SHIFT } from "./_text_classes.ts";

/** Separators and terminal codes use fewer different controls than this. */
const BINARY_CONTROLS = 10;
/** So many jumps between blocks, and one in so many units, are no text. */
const JUMPS = { least: 8, every: 16 };
const FIRST_SYMBOL = 0x2000;
const FIRST_CJK = 0x3000;
const FIRST_SURROGATE = 0xd800;

/** Whether a unit is of a script that no misreading gives. */
function isRemote(unit: number): boolean {
  const isSymbol = unit >= FIRST_SYMBOL && unit < FIRST_CJK;
  return unit >= 0x700 && unit < FIRST_SURROGATE && !isSymbol &&
    classOf(unit) >> SCRIPT_SHIFT === OTHER_SCRIPT;
}

/** Whether a passage is plainly not text, garbled or not. */
export function isNoise(passage: string): boolean {
  const controls = new Set<number>();
  let jumps = 0;
  let last = 0;
  for (let i = 0; i < passage.length; i++) {
    const unit = passage.charCodeAt(i);
    if (unit < 0x20) controls.add(unit);
    else if (last > 0xff && last >> 9 !== unit >> 9 && isRemote(unit)) jumps++;
    last = unit;
  }
  return controls.size >= BINARY_CONTROLS ||
    jumps >= Math.max(JUMPS.least, passage.length / JUMPS.every);
}
