import { findMojibake, repairText } from "@kitchen/kitchen/converters";
import fc from "fast-check";
import assert from "node:assert/strict";
import { test } from "node:test";
import { check } from "../../_helpers.ts";
import { garble, SENTENCES, SOUND } from "./_texts.ts";

const step = (writtenAs, readAs) => ({ writtenAs, readAs });
const USUAL = step("utf-8", "windows-1252");

test("findMojibake() gives each stretch, in UTF-16 units", () => {
  assert.deepEqual(findMojibake("🎉 “crÃ¨me brÃ»lÃ©e” is\nK√∂ln"), [
    { start: 4, end: 19, repaired: "crème brûlée", steps: [USUAL] },
    {
      start: 24,
      end: 29,
      repaired: "Köln",
      steps: [step("utf-8", "macintosh")],
    },
  ]);
  assert.deepEqual(findMojibake("crème"), []);
});

test("findMojibake() lists the steps in the order in which they happened", () => {
  for (
    const steps of [
      [step("utf-8", "iso-8859-1")],
      [step("koi8-r", "windows-1251")],
      [step("windows-1251", "windows-1252"), USUAL],
      [step("utf-8", "windows-1251"), USUAL, USUAL],
    ]
  ) {
    const repaired = "Поезд отправляется утром";
    const text = steps.reduce(
      (text, { writtenAs, readAs }) => garble(text, writtenAs, readAs),
      repaired,
    );
    assert.deepEqual(findMojibake(text), [
      { start: 0, end: text.length, repaired, steps },
    ]);
  }
  assert.deepEqual(findMojibake("í\xa0½í¸€")[0].steps, [
    step("cesu-8", "windows-1252"),
  ]);
  assert.deepEqual(findMojibake("it\x92s")[0].steps, [
    step("windows-1252", "iso-8859-1"),
  ]);
});

test("findMojibake() rejects wrong arguments", () => {
  assert.throws(() => findMojibake(null), {
    name: "TypeError",
    message: "Cannot find mojibake: expected a string, got null",
  });
});

const readAs = fc.constantFrom(
  "windows-1252",
  "latin1",
  "windows-1251",
  "cp437",
  "macintosh",
);
const sentence = fc.constantFrom(...SENTENCES);
const piece = fc.oneof(
  fc.constantFrom(
    ...Object.values(SOUND).flat(),
    ...SENTENCES.map(([text]) => text),
  ),
  fc.tuple(sentence, fc.array(readAs, { minLength: 1, maxLength: 4 })).map(
    ([[text], layers]) =>
      layers.reduce((text, as) => garble(text, "utf-8", as), text.slice(0, 12)),
  ),
  fc.tuple(sentence, readAs).map(([[text, from], as]) =>
    garble(text, from, as)
  ),
  fc.string({
    unit: fc.constantFrom(..."ÃÂâ€™©\x81\x9d?\ufffd \n\rïí½¿\ud83d\ude00Ð°a涓"),
  }),
  fc.string({ unit: "binary" }),
  fc.uint8Array().map((bytes) => String.fromCharCode(...bytes)),
);
const hostile = fc.array(
  fc.tuple(piece, fc.nat(3), fc.constantFrom("", " ", "\n", ",")),
  { maxLength: 6 },
).map((parts) =>
  parts.map(([text, cut, end]) => text.slice(cut) + end).join("")
);

test("repairText() applies what findMojibake() finds, and keeps the lines", () => {
  check(fc.property(hostile, (text) => {
    let result = "";
    let done = 0;
    for (const { start, end, repaired, steps } of findMojibake(text)) {
      assert.ok(done <= start && start < end && end <= text.length);
      assert.notEqual(repaired, text.slice(start, end));
      assert.ok(steps.length > 0);
      result += text.slice(done, start) + repaired;
      done = end;
    }
    result += text.slice(done);
    assert.equal(repairText(text), result);
    assert.deepEqual(result.match(/[\r\n]/g), text.match(/[\r\n]/g));
  }));
});

test("repairText() never throws, and twice gives the same as once", () => {
  const language = fc.constantFrom(undefined, "ru", "ja");
  check(fc.property(hostile, language, (text, language) => {
    const once = repairText(text, { language });
    assert.equal(repairText(once, { language }), once);
  }));
});

test("repairText() never changes ASCII", () => {
  check(fc.property(fc.string({ unit: "binary-ascii" }), (text) => {
    assert.equal(repairText(text), text);
  }));
});
