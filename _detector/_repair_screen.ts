// A quick look that spares most sound text the search for a repair. A passage
// passes if, for each of its scripts, some language finds nothing odd in it.

import { lazy } from "../_internal/lazy.ts";
import { startsLikeUtf8 } from "./_repair_signs.ts";
import { CJK, LATIN, OTHER_SCRIPT } from "./_text_classes.ts";
import { type WordModel, wordModels } from "./_text_languages.ts";
import { type Reader, readText } from "./_text_words.ts";
import { isAsciiLetter } from "./_words.ts";

/** How far the cost of any stretch may run ahead of the usual. */
const MAX_SURPRISE = 10;
/** Damage to Latin letters may be slight, so past this the other words must fit. */
const SLIGHT_SURPRISE = 1.5;
const FOREIGN_WORD = 4;
/** Fewer misreadings give letters that windows-1252 lacks. */
const MAX_EASTERN_SURPRISE = 16;
/** ASCII words that fit a language this well need no second opinion. */
const GOOD_FIT = -12;
const FAIR_FIT = 3;
const USUAL_SYMBOL = 7.5;
/** A symbol this costly beside Latin letters may have been one of them. */
const ODD_SYMBOL = 11;
const LAST_IN_CODE_PAGES = 0x25a0;
const USUAL_CAPITALS = 1.1;
/** Other languages look like these when misread, so all words have to fit. */
const LOOK_ALIKES = ["is", "fo", "vi", "cy", "ga"];
const USUAL_LETTER = 2.7;

/** Each script's languages, in the order in which they last let a passage pass. */
const witnesses = lazy(() =>
  Array.from(
    { length: OTHER_SCRIPT },
    (_, script) =>
      wordModels().filter((model) => model.script === script && model.tag),
  )
);

/** The languages whose text often stays in Latin letters when it is misread. */
const easterners = lazy(() =>
  wordModels().filter(({ tag }) => /^(cs|hr|hu|lt|lv|pl|ro|sl|tr)$/.test(tag!))
);

/** The words near a passage's non-ASCII characters, and what their shapes cost. */
class Suspects implements Reader {
  /** Four numbers a word: its start, end, script and surprise. */
  readonly words: number[] = [];
  length = 0;
  scripts = 0;
  /** Of the last run of letters and non-ASCII characters. */
  runScripts = 0;
  hasOddSymbol = false;
  /** Whether windows-1252 has all of the Latin letters. */
  isWestern = true;
  /** The surprise since the last white space, and the most that it has been. */
  surprise = 0;
  worst = 0;

  word(start: number, end: number, script: number, cost: number): void {
    this.surprise += Math.max(0, cost - USUAL_CAPITALS);
    this.runScripts |= 1 << script;
    this.words[this.length++] = start;
    this.words[this.length++] = end;
    this.words[this.length++] = script;
    this.words[this.length++] = this.surprise;
    this.settle();
  }

  symbol(unit: number, cost: number): void {
    if (unit < 0x80) return;
    this.surprise += Math.max(0, cost - USUAL_SYMBOL);
    if (cost >= ODD_SYMBOL && unit <= LAST_IN_CODE_PAGES) {
      this.hasOddSymbol = true;
    }
  }

  settle(): void {
    this.worst = Math.max(this.worst, this.surprise);
    this.surprise = 0;
  }
}

const suspects = new Suspects();

function isInWord(unit: number): boolean {
  return unit > 0x7f || isAsciiLetter(unit);
}

/** Whether a unit past Latin-1 is a Latin letter that windows-1252 lacks. */
function isEasternLetter(unit: number): boolean {
  return unit < 0x180
    ? !"ŒœŠšŸŽž".includes(String.fromCharCode(unit))
    : unit >> 8 === 0x1e;
}

/** The most that any stretch of the suspects surprises a language. */
function surpriseIn(model: WordModel, text: string, limit: number): number {
  const { words, length } = suspects;
  const { script } = model;
  let surprise = 0;
  let most = 0;
  for (let i = 0; i < length && most <= limit; i += 4) {
    if (words[i + 2] !== script) continue;
    surprise += words[i + 3] + model.surprise(text, words[i], words[i + 1]);
    if (surprise > most) most = surprise;
    if (surprise < 0) surprise = 0;
  }
  return most;
}

/** How much a passage's words of ASCII letters surprise a language. */
function asciiSurprise(
  model: WordModel,
  text: string,
  start: number,
  end: number,
) {
  let surprise = 0;
  for (let i = start; i < end; i++) {
    const from = i;
    let units = 0;
    for (let unit; i < end && isInWord(unit = text.charCodeAt(i)); i++) {
      units |= unit;
    }
    if (i === from || units > 0x7f) continue;
    const own = model.cost(text, from, i) - USUAL_LETTER * (i - from + 1);
    surprise += Math.min(own, FOREIGN_WORD);
  }
  return surprise;
}

function isAlibi(model: WordModel, text: string, start: number, end: number) {
  const isLatin = model.script === LATIN;
  const limit = isLatin && !suspects.isWestern
    ? MAX_EASTERN_SURPRISE
    : MAX_SURPRISE;
  const surprise = surpriseIn(model, text, limit);
  if (surprise > limit) return false;
  if (!isLatin || !suspects.isWestern) return true;
  if (surprise <= SLIGHT_SURPRISE && !LOOK_ALIKES.includes(model.tag!)) {
    return true;
  }
  const fit = asciiSurprise(model, text, start, end);
  return fit < GOOD_FIT || fit < 0 &&
      easterners().every((other) =>
        asciiSurprise(other, text, start, end) > fit - FAIR_FIT
      );
}

/** Whether a passage of `text` is plainly sound. */
export function looksSound(text: string, start: number, end: number): boolean {
  suspects.length = suspects.scripts = suspects.worst = 0;
  suspects.isWestern = true;
  for (let i = start; i < end; i++) {
    if (text.charCodeAt(i) < 0x80) continue;
    const first = i;
    let hasAccent = false;
    let from = i;
    while (from > start && isInWord(text.charCodeAt(from - 1))) from--;
    for (let unit; i < end && isInWord(unit = text.charCodeAt(i)); i++) {
      // Words of other scripts are only looked at where they start.
      if (unit < 0x80 || i > first && unit > 0x36f && unit >> 12 !== 2) {
        continue;
      }
      if (startsLikeUtf8(text, i)) return false;
      if (unit < 0x250) hasAccent = true;
      if (unit > 0xff && isEasternLetter(unit)) suspects.isWestern = false;
    }
    suspects.hasOddSymbol = false;
    suspects.runScripts = 0;
    readText(text, from, i, suspects);
    // Without spaces between words, ASCII words touch the others.
    if (suspects.runScripts & 1 << CJK && !hasAccent) {
      suspects.runScripts &= ~(1 << LATIN);
    }
    if (suspects.hasOddSymbol && suspects.runScripts & 1 << LATIN) return false;
    suspects.scripts |= suspects.runScripts;
    suspects.settle();
  }
  if (suspects.worst > MAX_SURPRISE) return false;
  for (let script = 0; script < OTHER_SCRIPT; script++) {
    if (!(suspects.scripts >> script & 1)) continue;
    const models = witnesses()[script];
    let index = 0;
    while (!isAlibi(models[index], text, start, end)) {
      if (++index === models.length) return false;
    }
    if (index) models.unshift(...models.splice(index, 1));
  }
  return true;
}
