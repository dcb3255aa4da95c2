import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import {
  CatalogNotFoundError,
  DummyTranslations,
  easyGettextSetup,
  getTranslationObject,
  NewGNUTranslations,
} from "@kitchen/kitchen/i18n";
import { hex, utf8 } from "../_helpers.ts";
import { withFiles } from "../_temp.ts";
import { moOf, poOf, withLocale } from "./_catalogs.ts";

const DOMAIN = "kitchen-test";
const file = (place, extension = "po") =>
  `${place}/LC_MESSAGES/${DOMAIN}.${extension}`;

/** Which of `names` a search visits, in order, as directories of catalogs. */
function visited(names, options, variables = {}) {
  const files = names.map((name) => [file(name), poOf({ name })]);
  return withFiles(Object.fromEntries(files), (dir) => {
    const order = [];
    class Recording extends NewGNUTranslations {
      constructor(bytes, options) {
        super(bytes, options);
        order.push(this.gettext("name"));
      }
    }
    withLocale(variables, () =>
      getTranslationObject(DOMAIN, {
        localeDirs: [dir],
        translationsClass: Recording,
        ...options,
      }));
    return order.join(" ");
  });
}

test("easyGettextSetup() gives functions for strings or for bytes", () =>
  withFiles(
    { [file("ru", "mo")]: moOf([["a\0b", "да\0нет"]]) },
    (dir) =>
      withLocale({ LANG: "ru_RU.KOI8-R" }, () => {
        const [_, N_] = easyGettextSetup(DOMAIN, { localeDirs: [dir] });
        assert.deepEqual([_("a"), N_("a", "b", 2)], ["да", "нет"]);
        const [b_, bN_] = easyGettextSetup(DOMAIN, {
          localeDirs: [dir],
          useUnicode: false,
        });
        assert.deepEqual(b_("a"), hex("c4 c1"));
        assert.deepEqual(bN_("a", "b", 2), hex("ce c5 d4"));
        assert.equal(easyGettextSetup(DOMAIN)[0]("a"), "a");
      }),
  ));

test("getTranslationObject() tries a language everywhere before the next", () =>
  withFiles({
    [file("one/xx")]: poOf({ a: "one/xx", b: "", d: "" }),
    [file("two/xx")]: poOf({ a: "two/xx", b: "two/xx" }),
    [file("one/yy")]: poOf({ b: "one/yy", c: "one/yy", d: "one/yy" }),
  }, (dir) => {
    const localeDirs = ["none", "one", "two"].map((name) => join(dir, name));
    const t = withLocale(
      { LANG: "de_DE", LANGUAGE: "xx:yy" },
      () => getTranslationObject(DOMAIN, { localeDirs }),
    );
    const yy = getTranslationObject(DOMAIN, { localeDirs, languages: ["yy"] });
    assert.deepEqual(
      [..."abcde"].map(t.gettext),
      ["one/xx", "two/xx", "one/yy", "one/yy", "e"],
    );
    assert.deepEqual([..."ab"].map(yy.gettext), ["a", "one/yy"]);
  }));

test("getTranslationObject() takes paths and file URLs, and prefers .mo", () =>
  withFiles({
    [file("é #1/de", "mo")]: moOf([["a", "mo"]]),
    [file("é #1/de")]: poOf({ a: "po", b: "po" }),
  }, (dir) => {
    const path = join(dir, "é #1"), url = pathToFileURL(path);
    for (const localeDirs of [[url], [url.href], new Set([path]), path, url]) {
      const t = getTranslationObject(DOMAIN, { localeDirs, languages: "de" });
      assert.deepEqual([..."ab"].map(t.gettext), ["mo", "b"]);
    }
  }));

test("getTranslationObject() widens a locale in GNU's order", async () => {
  const names = ["sr", "sr_RS", "sr@latin", "sr_RS@latin", "sr_ME"];
  assert.equal(
    await visited(names, {}, { LANG: "sr_RS.UTF-8@latin" }),
    "sr_RS@latin sr@latin sr_RS sr",
  );
  assert.equal(
    await visited(["de", "de_DE", "de_DE.utf8", "de@euro"], {
      languages: ["de_DE.UTF-8@euro"],
    }),
    "de@euro de_DE.utf8 de_DE de",
  );
});

test("getTranslationObject() takes BCP 47 names", async () => {
  const names = ("pt pt_BR pt_PT sr sr@latin zh_CN zh_TW zh_HK zh_Hant ca " +
    "ca@valencia es es_419 fr-CA uz@cyrillic").split(" ");
  for (
    const [language, expected] of [
      ["pt-BR", "pt_BR pt"],
      ["PT-br-u-nu-latn", "pt_BR pt"],
      ["pt_BR.UTF-8", "pt_BR pt"],
      ["sr-Latn", "sr@latin sr"],
      ["sr-Cyrl-RS", "sr"],
      ["uz-Cyrl", "uz@cyrillic"],
      ["zh-Hant", "zh_Hant zh_TW zh_HK"],
      ["zh-Hant-HK", "zh_HK zh_Hant zh_TW"],
      ["zh-Hans-HK", "zh_CN"],
      ["zh_TW", "zh_TW zh_Hant zh_HK"],
      ["zh", "zh_CN"],
      ["ca-ES-valencia", "ca@valencia ca"],
      ["es-419", "es_419 es"],
      ["fr_CA", "fr-CA"],
    ]
  ) assert.equal(await visited(names, { languages: [language] }), expected);
});

test("getTranslationObject() reads the environment as GNU does", async () => {
  const own = new Intl.Collator().resolvedOptions().locale.split("-")[0];
  for (
    const [variables, expected] of [
      [{ LC_ALL: "aa", LC_MESSAGES: "bb", LANG: "cc" }, "aa"],
      [{ LC_ALL: "", LC_MESSAGES: "bb", LANG: "cc" }, "bb"],
      [{ LANG: "cc", LANGUAGE: "" }, "cc"],
      [{ LC_ALL: "cc", LANGUAGE: "bb::aa:bb" }, "bb aa"],
      [{ LC_ALL: "C", LANG: "cc", LANGUAGE: "bb" }, ""],
      [{ LANG: "POSIX", LANGUAGE: "bb" }, ""],
      [{ LANG: "C.UTF-8", LANGUAGE: "bb" }, "bb"],
      [{ LANG: "C.UTF-8" }, ""],
      [{ LANG: "cc", LANGUAGE: "aa:C:bb" }, "aa"],
      [{ LANG: "cc", LANGUAGE: "../x" }, "cc"],
      [{ LANGUAGE: "bb" }, "bb"],
      [{}, own],
    ]
  ) {
    const order = await visited(["aa", "bb", "cc", "C", own], {}, variables);
    assert.equal(order, expected, JSON.stringify(variables));
  }
});

test("getTranslationObject() stays inside its directories", () =>
  withFiles({
    [file("x")]: poOf({ a: "outside" }),
    [file(".")]: poOf({ a: "outside" }),
    [file("locale")]: poOf({ a: "outside" }),
    "locale/de/README": "",
  }, (dir) => {
    const localeDirs = [join(dir, "locale")];
    const odd = ["../x", "..", ".", "", "de/../../x", "de@/../../x", "..\\x"];
    for (const language of [...odd, "de\0", "a".repeat(5000)]) {
      const options = { localeDirs, languages: [language], fallback: false };
      assert.throws(
        () => getTranslationObject(DOMAIN, options),
        CatalogNotFoundError,
      );
    }
    const [_] = withLocale(
      { LANG: "de", LANGUAGE: "../x" },
      () => easyGettextSetup(DOMAIN, { localeDirs }),
    );
    assert.equal(_("a"), "a");
    for (const domain of ["../app", "a\\b", "", "a\0"]) {
      assert.throws(() => getTranslationObject(domain), RangeError);
    }
  }));

test("getTranslationObject() skips a damaged catalog, or names it", () =>
  withFiles({
    [file("aa", "mo")]: moOf([["a", "cut"]]).subarray(0, 40),
    [file("bb")]: 'msgid "a"\nmsgstr "\\q"',
    [`${file("cc", "mo")}/is-a-directory`]: "",
    [file("dd")]: poOf({ a: "good" }),
  }, (dir) => {
    const open = (languages, fallback) =>
      getTranslationObject(DOMAIN, { localeDirs: [dir], languages, fallback });
    assert.equal(open(["aa", "bb", "cc", "dd"]).gettext("a"), "good");
    for (
      const [language, extension, line] of [["aa", "mo"], ["bb", "po", 2], [
        "cc",
        "mo",
      ]]
    ) {
      assert.throws(() => open(["dd", language], false), {
        name: "CatalogError",
        message: RegExp(`^Cannot read catalog .*${DOMAIN}\\.${extension}: `),
        path: `${dir}/${file(language, extension)}`,
        line,
      });
    }
  }));

test("getTranslationObject() without a catalog is a dummy, or an error", () => {
  const options = { languages: ["de"], python2Api: true, codeset: "latin1" };
  const t = getTranslationObject(DOMAIN, options);
  assert.equal(t.constructor, DummyTranslations);
  assert.deepEqual(t.gettext("é"), hex("e9"));
  assert.throws(
    () => getTranslationObject(DOMAIN, { ...options, fallback: false }),
    { name: "CatalogNotFoundError", message: /"kitchen-test": tried de in / },
  );
});

test("getTranslationObject() passes on python2Api and codeset", () =>
  withFiles({
    [file("aa")]: poOf({ a: "é" }),
    [file("bb")]: poOf({ b: "ü" }),
  }, (dir) => {
    const options = { localeDirs: [dir], languages: ["aa", "bb"] };
    const open = (more) =>
      getTranslationObject(DOMAIN, { ...options, ...more });
    assert.deepEqual(open({ python2Api: true }).gettext("b"), utf8("ü"));
    assert.equal(open({ python2Api: true }).ugettext("b"), "ü");
    assert.deepEqual(open({ codeset: "latin1" }).lgettext("b"), hex("fc"));
  }));

test("getTranslationObject() refuses wrong arguments", () => {
  for (
    const options of [
      { localeDirs: 5 },
      { localeDirs: [5] },
      { localeDirs: [new URL("https://example.invalid/locale")] },
      { languages: [undefined] },
      { translationsClass: "GNU" },
    ]
  ) assert.throws(() => getTranslationObject(DOMAIN, options), TypeError);
  assert.throws(() => easyGettextSetup(), TypeError);
});

test("getTranslationObject() tries a language's other code after its own", async () => {
  const names = "no no_NO nb nn iw he in id tl fil zh_CN zh_TW".split(" ");
  for (
    const [language, expected] of [
      ["nb_NO.UTF-8", "nb no_NO no"],
      ["no", "no nb"],
      ["he-IL", "he iw"],
      ["in", "in id"],
      ["fil", "fil tl"],
      ["zh-cmn-Hant", "zh_TW"],
      ["cmn_TW", "zh_TW"],
    ]
  ) assert.equal(await visited(names, { languages: [language] }), expected);
});

test("getTranslationObject() finds web layouts after the standard one", () =>
  withFiles({
    "one/de_AT.po": poOf({ a: "de_AT" }),
    [file("two/de")]: poOf({ a: "standard", b: "standard" }),
    [`one/de/${DOMAIN}.po`]: poOf({ b: "folder", c: "folder" }),
    "one/de/other.po": poOf({ e: "other" }),
    "one/de.mo": moOf([["c", "flat"], ["d", "flat"]]),
    "one/de.po": poOf({ d: "source", e: "source" }),
  }, (dir) => {
    const t = getTranslationObject(DOMAIN, {
      localeDirs: [join(dir, "one"), join(dir, "two")],
      languages: "de-AT",
      fallback: false,
    });
    assert.deepEqual(
      [..."abcde"].map(t.gettext),
      ["de_AT", "standard", "folder", "flat", "e"],
    );
  }));
