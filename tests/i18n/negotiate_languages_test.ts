import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { negotiateLanguages } from "@kitchen/kitchen/i18n";
import { check } from "../_helpers.ts";

function assertChoices(cases) {
  for (const [header, available, expected] of cases) {
    const chosen = negotiateLanguages(header, available.split(" "));
    assert.equal(chosen.join(" "), expected, header);
  }
}

test("negotiateLanguages() orders by quality, then by the header", () => {
  assertChoices([
    ["de;q=0.5, fr, es;q=0.7", "de es fr it", "fr es de"],
    ["fr,de", "de fr", "fr de"],
    [" DE ; Q=0.1 ,, pt-br;q=.2", "de pt_BR", "pt_BR de"],
    ["de, de", "de de", "de"],
  ]);
});

test("negotiateLanguages() goes from exact to general to other regions", () => {
  assertChoices([
    ["de-AT", "de_DE de de-AT", "de-AT de de_DE"],
    ["pt", "pt_BR pt", "pt pt_BR"],
    ["en-US,fr;q=0.9,en;q=0.8", "fr en", "en fr"],
    ["pt-PT,es;q=0.9,pt-BR;q=0.1", "pt_BR es", "es pt_BR"],
    ["en-US", "en@quot en_GB.UTF-8", "en_GB.UTF-8"],
    ["ca-valencia", "ca ca@valencia", "ca@valencia ca"],
    ["fi", "fil", ""],
  ]);
});

test("negotiateLanguages() minds the script", () => {
  assertChoices([
    ["zh-Hant", "zh_CN zh_TW", "zh_TW"],
    ["zh-HK", "zh_CN zh_TW zh-Hant", "zh-Hant zh_TW"],
    ["zh-CN", "zh_TW zh zh-Hans", "zh-Hans zh"],
    ["zh", "zh_TW zh_CN", "zh_CN zh_TW"],
    ["sr-Latn-RS", "sr sr_RS sr@latin", "sr@latin sr_RS sr"],
    ["sr-Cyrl", "sr@latin sr", "sr"],
    ["sr", "sr@latin sr", "sr sr@latin"],
  ]);
});

test("negotiateLanguages() honours * and q=0", () => {
  assertChoices([
    ["fr, *;q=0.1", "en de fr", "fr en de"],
    ["*, de;q=0.5", "de en", "en de"],
    ["*, de;q=0", "de de_AT en", "en"],
    ["de-AT, de;q=0", "de de_AT de_CH", "de_AT"],
    ["de, de-CH;q=0.000, *;q=0", "de de_CH en", "de"],
  ]);
});

test("negotiateLanguages() passes over what is absent or malformed", () => {
  assertChoices([
    [null, "en", ""],
    [undefined, "en", ""],
    ["", "en", ""],
    ["../de, fr;q=high, it;q=-1, es;q=0.2", "de fr it es", "es"],
  ]);
  assert.throws(() => negotiateLanguages(["de"], ["de"]), TypeError);
  assert.throws(() => negotiateLanguages(["de"], ["de"]), /languages\.join/);
  assert.throws(() => negotiateLanguages("de", "de"), TypeError);
});

test("negotiateLanguages() gives only what is available", () => {
  const unit = fc.constantFrom(
    ..."de zh - _ Hant AT , ; q= 0 . * @ /".split(" "),
  );
  const available = ["de", "de_AT", "zh_TW"];
  check(fc.property(fc.string({ unit }), (header) => {
    const chosen = negotiateLanguages(header, available);
    assert.equal(new Set([...chosen, ...available]).size, available.length);
  }));
});

test("negotiateLanguages() knows a language by its other code", () => {
  for (
    const [a, b] of [["no", "nb"], ["iw", "he"], ["in", "id"], ["tl", "fil"]]
  ) {
    assertChoices([
      [a, `en ${b}`, b],
      [`${b}-XX`, `en ${a}`, a],
      [a, `${b} ${a}_XX`, `${a}_XX ${b}`],
      [`${a}, ${b};q=0`, `${b} ${a}`, a],
      [`*, ${a};q=0`, `${b} en`, "en"],
    ]);
  }
  assertChoices([["no", "nn", ""], [
    "nb-NO,nn;q=0.9,no;q=0.8",
    "nn no",
    "no nn",
  ]]);
});

test("negotiateLanguages() reads past an extended language", () => {
  assertChoices([
    ["zh-cmn-Hant", "zh_CN zh_TW", "zh_TW"],
    ["zh-cmn-Hans-CN", "zh_TW zh_CN", "zh_CN"],
    ["cmn-TW", "zh_CN zh_TW", "zh_TW"],
    ["zh-yue", "zh_CN zh_HK", "zh_HK"],
  ]);
});
