import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import * as full from "@kitchen/kitchen/i18n";
import {
  CatalogError,
  format,
  negotiateLanguages,
  Translations,
} from "@kitchen/kitchen/i18n/lite";
import { check, utf8 } from "../_helpers.ts";
import { moOf, RUSSIAN } from "./_catalogs.ts";

const russian = moOf([
  ["", `Language: ru\nPlural-Forms: ${RUSSIAN}\n`],
  ["a", "ru"],
  ["empty", ""],
  ["one\0many", "A\0B\0C"],
  ["menu\x04a", "ru menu"],
  ["menu\x04one\0many", "D\0\0F"],
]);
const french = moOf([
  ["", "Language: fr\nPlural-Forms: nplurals=2; plural=n>1;\n"],
  ["a", "fr"],
  ["empty", "vide"],
  ["menu\x04one\0many", "un\0des"],
], { bigEndian: true, dependent: [["%<PRIu64>", "%<PRIu64> é"]] });

test("Translations asks each file in turn, by that file's rule", () => {
  const { gettext, ngettext, pgettext, npgettext } = new Translations(
    russian,
    french.buffer,
  );
  assert.deepEqual(
    ["a", "empty", "%lu", "none", "", "__proto__"].map(gettext),
    ["ru", "vide", "%lu é", "none", "", "__proto__"],
  );
  assert.deepEqual([pgettext("menu", "a"), pgettext("", "a")], [
    "ru menu",
    "a",
  ]);
  assert.deepEqual(
    [21, 22, 25n].map((n) => ngettext("one", "many", n)),
    ["A", "B", "C"],
  );
  assert.deepEqual(
    [1, 2, 1.5].map((n) => npgettext("menu", "one", "many", n)),
    ["D", "des", "un"],
  );
  assert.deepEqual([1, 5].map((n) => ngettext("x", "y", n)), ["x", "y"]);
  assert.equal(new Translations().gettext("a"), "a");
});

test("Translations answers as NewGNUTranslations does", () => {
  const lite = new Translations(russian, french);
  const chain = new full.NewGNUTranslations(russian);
  chain.addFallback(new full.NewGNUTranslations(french));
  const text = fc.constantFrom(
    ...["a", "empty", "one", "menu", "", "a\0", utf8("a"), 5, undefined],
  );
  const count = fc.oneof(fc.integer(), fc.double(), fc.bigInt());
  check(
    fc.property(text, text, text, count, (context, id, plural, n) => {
      const [ours, theirs] = [lite, chain].map((t) => [
        t.gettext(id),
        t.ngettext(id, plural, n),
        t.pgettext(context, id),
        t.npgettext(context, id, plural, n),
      ]);
      assert.deepEqual(ours, theirs);
    }),
    2000,
  );
});

test("Translations refuses what is not a .mo file in UTF-8", () => {
  const inCharset = (name) =>
    moOf([["", `Content-Type: text/plain; charset=${name}\n`], ["a", "b"]]);
  for (const name of ["UTF-8", "utf8", "ASCII", "CHARSET"]) {
    assert.equal(new Translations(inCharset(name)).gettext("a"), "b");
  }
  for (
    const [file, message] of [
      [inCharset("KOI8-R"), /"KOI8-R", not UTF-8; compile/],
      [utf8('msgid "a"\nmsgstr "b"'), /not a \.mo file; compile/],
      [utf8("<!doctype html>"), /not a \.mo file/],
      [russian.subarray(0, -1), /the file ends/],
    ]
  ) {
    assert.throws(() => new Translations(french, file), CatalogError);
    assert.throws(() => new Translations(file), message);
  }
  for (const wrong of ["ru.mo", [russian], undefined]) {
    assert.throws(() => new Translations(wrong), TypeError);
  }
});

test("the lite module shares its functions with the full one", () => {
  assert.equal(format, full.format);
  assert.equal(negotiateLanguages, full.negotiateLanguages);
  assert.equal(CatalogError, full.CatalogError);
});
