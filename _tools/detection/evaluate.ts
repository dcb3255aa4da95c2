// Measures the detector beside chardet and jschardet, on text that it was not
// trained on. A guess is right when it decodes to the exact original text.
//
//   --alone    leaves the peers out
//   --misses   prints each wrong guess, and each unsure one on clean text
//   --only     runs one part: "detection" or "repair"
//   --tuning   uses the half of the text that the constants were tuned on

import chardet from "chardet";
import iconv from "iconv-lite";
import { detect } from "jschardet";
import { parseArgs } from "node:util";
import { MODEL } from "../../_detector/model.ts";
import { Sample as Evidence } from "../../_detector/sample.ts";
import { judge, type Model } from "../../_detector/verdict.ts";
import {
  detectEncoding,
  type EncodingGuess,
} from "../../converters/detect_encoding.ts";
import { encodingExists } from "../../converters/encoding_exists.ts";
import { guessEncoding } from "../../converters/guess_encoding.ts";
import { toUnicode } from "../../converters/to_unicode.ts";
import { FLAWS } from "./_flaws.ts";
import { NAME_FORMS, TEXT_FORMS } from "./_forms.ts";
import {
  PROSE,
  rareSamples,
  type Sample,
  samples,
  seeded,
  unknownSamples,
} from "./_samples.ts";
import { STRUCTURES } from "./_structures.ts";
import { Table } from "./_table.ts";
import { evaluateRepair } from "./evaluate_repair.ts";

const CONFIDENCES = [0, 0.5, 0.7, 0.9, 0.99, 0.999];
const LENGTHS = ["16", "64", "256"];
const SURE = 0.9;
/** One in so many samples of running text is also tried with each flaw. */
const FLAWED_ONE_IN = 3;
const DOS_OR_MAC = /^(cp|mac)/;

const { values } = parseArgs({
  args: Deno.args,
  options: {
    alone: { type: "boolean" },
    misses: { type: "boolean" },
    only: { type: "string" },
    tuning: { type: "boolean", default: false },
  },
});

type Detector = (bytes: Uint8Array, tag: string) => string | null;
const DETECTORS: Record<string, Detector> = {
  "Kitchen": (bytes) => guessEncoding(bytes),
  "With a hint": (bytes, language) => guessEncoding(bytes, { language }),
  ...values.alone ? {} : {
    jschardet: (bytes) => detect(bytes).encoding,
    chardet: (bytes) => chardet.detect(bytes),
  },
};

/** Either library's reading of a name will do, so that no peer fails on a table. */
function gives(bytes: Uint8Array, encoding: string | null, text: string) {
  return !!encoding &&
    (encodingExists(encoding) && toUnicode(bytes, { encoding }) === text ||
      iconv.encodingExists(encoding) && iconv.decode(bytes, encoding) === text);
}

function showMiss(
  label: string,
  { tag, form, encoding, text }: Sample,
  bytes: Uint8Array,
  guess: EncodingGuess,
): void {
  if (!values.misses) return;
  const want = toUnicode(bytes, { encoding }).includes(text.slice(0, 9))
    ? toUnicode(bytes, { encoding })
    : toUnicode(bytes);
  const got = toUnicode(bytes, { encoding: guess.encoding });
  const at = Math.max(0, [...want].findIndex((c, i) => c !== got[i]) - 16);
  const show = (text: string) => JSON.stringify(text.slice(at, at + 40));
  console.log(
    `${label}: ${form} ${tag} ${encoding} ${show(want)} as ${guess.encoding}`,
    `${guess.confidence.toFixed(3)} ${show(got)}`,
  );
}

/** The best guess of a detector that has no model of one encoding. */
function guessWithout(bytes: Uint8Array, without: string): EncodingGuess {
  const model: Model = {
    ...MODEL,
    rank: (sample, options) => MODEL.rank(sample, { ...options, without }),
  };
  return judge(new Evidence().add(bytes, true), { model }).guesses[0];
}

const overall = new Table();
const usual = new Table();
const byLanguage = new Table();
const rare = new Table();
const flawed = new Table();
const structure = new Table();
const calibration = new Table();
const sure = new Table();
const band = (least: number) => `from ${least}`;
const random = seeded(2);

function countConfidence({ confidence }: EncodingGuess, right: boolean): void {
  const row = band(CONFIDENCES.findLast((least) => confidence >= least)!);
  calibration.add(row, "Mean confidence", confidence);
  calibration.add(row, "Right", right);
  if (confidence >= SURE) sure.add("Clean and flawed", "Wrong", !right);
}

function measureClean(sample: Sample): void {
  const { tag, form, text, bytes } = sample;
  for (const [name, detector] of Object.entries(DETECTORS)) {
    const right = gives(bytes, detector(bytes, tag), text);
    overall.add(form, name, right);
    if (!DOS_OR_MAC.test(sample.encoding)) usual.add(form, name, right);
  }
  const [guess] = detectEncoding(bytes);
  const right = gives(bytes, guess.encoding, text);
  overall.add(form, "Language named", guess.language === tag.split("-")[0]);
  overall.add(form, "Right and sure", right && guess.confidence >= SURE);
  byLanguage.add(tag, form, right);
  countConfidence(guess, right);
  if (!right) showMiss("clean", sample, bytes, guess);
  else if (guess.confidence < SURE) showMiss("unsure", sample, bytes, guess);
}

function measureFlaws(sample: Sample): void {
  for (const [name, flaw] of Object.entries(FLAWS)) {
    const { bytes, isRight } = flaw(sample, random) ?? {};
    if (!bytes) continue;
    const [guess] = detectEncoding(bytes);
    const right = isRight!(toUnicode(bytes, { encoding: guess.encoding }));
    flawed.add(name, sample.form, right);
    countConfidence(guess, right);
    if (!right) showMiss(name, sample, bytes, guess);
  }
}

function measureUnknown(row: string, sample: Sample, guess: EncodingGuess) {
  const { form, text, bytes } = sample;
  const isFair = guess.confidence < SURE || gives(bytes, guess.encoding, text);
  flawed.add(row, form, isFair);
  if (!isFair) showMiss(row, sample, bytes, guess);
}

function measureLeftOut(sample: Sample): void {
  const guess = guessWithout(sample.bytes, sample.encoding);
  measureUnknown("Encoding left out", sample, guess);
}

function measureStructure(sample: Sample): void {
  for (const [name, isRight] of Object.entries(STRUCTURES)) {
    const right = isRight(sample);
    structure.add(name, sample.form, right);
    if (!right && values.misses) {
      const { form, tag, encoding, text } = sample;
      console.log(name, form, tag, encoding, JSON.stringify(text.slice(0, 80)));
    }
  }
}

function measureAll(): void {
  let count = 0;
  for (const sample of samples(values.tuning)) {
    measureClean(sample);
    if (count++ % FLAWED_ONE_IN) continue;
    if (LENGTHS.includes(sample.form)) measureStructure(sample);
    if (!PROSE.includes(sample.form)) continue;
    measureFlaws(sample);
    measureLeftOut(sample);
  }
  for (const sample of rareSamples(values.tuning)) {
    const { encoding, form, text, bytes } = sample;
    const [guess] = detectEncoding(bytes);
    const right = gives(bytes, guess.encoding, text);
    rare.add(encoding, form, right);
    rare.add("All", form, right);
    countConfidence(guess, right);
    if (!right) showMiss("rare", sample, bytes, guess);
    measureLeftOut(sample);
  }
  for (const sample of unknownSamples(values.tuning)) {
    measureUnknown("Unknown language", sample, detectEncoding(sample.bytes)[0]);
  }
}

function printAll(): void {
  const detectors = Object.keys(DETECTORS);
  overall.print("Input", [...detectors, "Language named", "Right and sure"]);
  usual.print("Input, less DOS and Mac encodings", detectors);
  byLanguage.print("Language", Object.keys({ ...TEXT_FORMS, ...NAME_FORMS }));
  rare.print("Rare encoding", PROSE);
  flawed.print("Flaw", PROSE);
  structure.print("Structure", LENGTHS);
  calibration.print(
    "Confidence",
    ["Mean confidence", "Right"],
    CONFIDENCES.map(band),
  );
  sure.print(`Guesses at ${SURE} or more`, ["Wrong"]);
}

const { only } = values;
if (only && only !== "detection" && only !== "repair") {
  throw new Error(`Cannot evaluate "${only}": use "detection" or "repair"`);
}
if (only !== "repair") {
  measureAll();
  printAll();
}
if (only !== "detection") evaluateRepair(values);
