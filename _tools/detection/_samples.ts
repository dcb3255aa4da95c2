// Draws the evaluation's samples, the same ones on every run.

import { namesOf, textsOf } from "./_corpus.ts";
import { NAME_FORMS, type Random, TEXT_FORMS } from "./_forms.ts";
import { asTyped, encode } from "./_legacy_text.ts";
import { declarationOf } from "./_training_text.ts";
import {
  RARE_ENCODINGS,
  RARE_SOURCES,
  SOURCES,
  UNKNOWN_LANGUAGES,
} from "./_sources.ts";

export interface Sample {
  tag: string;
  encoding: string;
  form: string;
  text: string;
  bytes: Uint8Array;
}

/** For each language, encoding and form. */
const SAMPLES = 60;
const FEW_SAMPLES = 20;
/** The forms that are running text of some length. */
export const PROSE = ["64", "256", "2048"];
const TRIES = 60 * SAMPLES;

export function seeded(seed: number): Random {
  return (below) => {
    seed = Math.imul(seed, 1664525) + 1013904223 >>> 0;
    return Math.floor(seed / 2 ** 32 * below);
  };
}

/** Texts that the encoding holds, and that are not plain ASCII. */
function* encodable(draw: () => string, encoding: string) {
  for (let tries = 0; tries < TRIES; tries++) {
    const text = asTyped(draw(), encoding);
    const bytes = /[^\0-\x7f]/.test(text) && encode(text, encoding);
    if (bytes) yield { text, bytes };
  }
}

/** The samples from the tuning half of the text, or from the other. */
export function* samples(tuning: boolean): Generator<Sample> {
  for (const [tag, { encodings }] of Object.entries(SOURCES)) {
    const texts = textsOf(tag, tuning);
    const names = namesOf(tag, tuning);
    const random = seeded(1);
    const draws = new Map<string, () => string>();
    for (const [form, draw] of Object.entries(TEXT_FORMS)) {
      draws.set(form, () => draw(texts[random(texts.length)], random));
    }
    for (const [form, draw] of Object.entries(NAME_FORMS)) {
      if (names.length) draws.set(form, () => draw(names, random));
    }
    for (const encoding of encodings) {
      for (const [form, draw] of draws) {
        yield* encodable(draw, encoding).take(SAMPLES)
          .map((sample) => ({ tag, encoding, form, ...sample }));
      }
    }
  }
}

function* prose(tag: string, texts: string[], encodings: string[]) {
  const random = seeded(1);
  for (const encoding of encodings) {
    for (const form of PROSE) {
      const draw = () => TEXT_FORMS[form](texts[random(texts.length)], random);
      yield* encodable(draw, encoding).take(FEW_SAMPLES)
        .map((sample) => ({ tag, encoding, form, ...sample }));
    }
  }
}

/** Running text in the encodings that `samples` leaves out. */
export function* rareSamples(tuning: boolean): Generator<Sample> {
  for (const [tag, encodings] of Object.entries(RARE_ENCODINGS)) {
    yield* prose(tag, textsOf(tag, tuning), encodings);
  }
  for (const [tag, { encodings }] of Object.entries(RARE_SOURCES)) {
    yield* prose(tag, textsOf(tag, tuning), encodings);
  }
}

/** Running text in languages that the model was not trained on. */
export function* unknownSamples(tuning: boolean): Generator<Sample> {
  for (const [tag, encodings] of Object.entries(UNKNOWN_LANGUAGES)) {
    const text = declarationOf(tag).replace(/\s+/g, " ");
    const middle = text.length >> 1;
    const half = tuning ? text.slice(0, middle) : text.slice(middle);
    yield* prose(tag, [half], encodings);
  }
}
