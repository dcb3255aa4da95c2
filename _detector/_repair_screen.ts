// A quick look that spares most sound text the search for a repair. A passage
// passes if, for each of its scripts, some language finds nothing odd in it.

import { lazy } from "../_internal/lazy.ts";
import {
  EASTERN,
  isInRun,
  MAX_SURPRISE,
  Suspects,
  UNSTABLE,
  WORD_FIELDS,
} from "./_repair_suspects.ts";
import { LATIN, OTHER_SCRIPT } from "./_text_classes.ts";
import { type WordModel, wordModels } from "./_text_languages.ts";

/** Fewer misreadings give letters that windows-1252 lacks. */
const MAX_EASTERN_SURPRISE = 16;
/** Damage to Latin letters may be slight, so past this the other words must fit. */
const SLIGHT_SURPRISE = 1.5;
/** Other languages look like these when misread, so the other words must fit. */
const LOOK_ALIKES = new Set(["is", "fo", "vi", "cy", "ga"]);
const USUAL_LETTER = 2.7;
/** The most that one ASCII word counts against a language. */
const FOREIGN_WORD = 4;
/** ASCII words that fit a language this well need no second opinion. */
const GOOD_FIT = -12;
/** How much better they must fit another language to raise a doubt. */
const BETTER_FIT = 3;

/**
 * Each script's languages, the last one that let a passage pass first. The order
 * saves time, and changes no answer.
 */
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

const suspects = new Suspects();

/** The most that any stretch of the suspects surprises a language. */
function surpriseIn(model: WordModel, text: string, limit: number): number {
  const { words, length } = suspects;
  const { script } = model;
  let surprise = 0;
  let most = 0;
  for (let i = 0; i < length && most <= limit; i += WORD_FIELDS) {
    if (words[i + 2] !== script) continue;
    surprise += words[i + 3] + model.surprise(text, words[i], words[i + 1]);
    if (surprise > most) most = surprise;
    if (surprise < 0) surprise = 0;
  }
  return most;
}

/** How much a passage's ASCII words surprise a language, until that is settled. */
function asciiSurprise(
  model: WordModel,
  text: string,
  start: number,
  end: number,
): number {
  let surprise = 0;
  for (let i = start; i < end && Math.abs(surprise) <= -GOOD_FIT; i++) {
    const from = i;
    let units = 0;
    for (let unit; i < end && isInRun(unit = text.charCodeAt(i)); i++) {
      units |= unit;
    }
    if (i === from || units > 0x7f) continue;
    const own = model.cost(text, from, i) - USUAL_LETTER * (i - from + 1);
    surprise += Math.min(own, FOREIGN_WORD);
  }
  return surprise;
}

function vouches(
  model: WordModel,
  text: string,
  start: number,
  end: number,
): boolean {
  const letters = model.script === LATIN ? suspects.letters : 0;
  const limit = letters & EASTERN ? MAX_EASTERN_SURPRISE : MAX_SURPRISE;
  const surprise = surpriseIn(model, text, limit);
  if (surprise > limit) return false;
  if (letters !== UNSTABLE) return true;
  if (surprise <= SLIGHT_SURPRISE && !LOOK_ALIKES.has(model.tag!)) return true;
  const fit = asciiSurprise(model, text, start, end);
  return fit < GOOD_FIT || fit < 0 &&
      easterners().every((other) =>
        asciiSurprise(other, text, start, end) > fit - BETTER_FIT
      );
}

/** Whether a passage of `text` is plainly sound. */
export function looksSound(text: string, start: number, end: number): boolean {
  if (!suspects.gather(text, start, end)) return false;
  for (let script = 0; script < OTHER_SCRIPT; script++) {
    if (!(suspects.scripts >> script & 1)) continue;
    const models = witnesses()[script];
    let index = 0;
    while (!vouches(models[index], text, start, end)) {
      if (++index === models.length) return false;
    }
    const witness = models[index];
    for (; index > 0; index--) models[index] = models[index - 1];
    models[0] = witness;
  }
  return true;
}
