import assert from "node:assert/strict";
import { test } from "node:test";
import { UnknownEncodingError } from "@kitchen/kitchen/converters";
import { DummyTranslations, NewGNUTranslations } from "@kitchen/kitchen/i18n";
import { hex, utf8 } from "../_helpers.ts";
import {
  latin1,
  moOf,
  openPo,
  poHeader,
  poOf,
  RUSSIAN,
  withLocale,
} from "./_catalogs.ts";

const PO = `${poHeader("Language: ru", `Plural-Forms: ${RUSSIAN}`)}
msgid "yes" msgstr "да"
msgid "café" msgstr "кафе"
msgctxt "menu" msgid "Open" msgstr "Открыть"
msgid "file" msgid_plural "files" msgstr[0] "A" msgstr[1] "B" msgstr[2] "C"
msgid "gap" msgid_plural "gaps" msgstr[0] "A" msgstr[1] "" msgstr[2] "C"
msgctxt "disk" msgid "file" msgid_plural "files"
msgstr[0] "a" msgstr[1] "b" msgstr[2] "c"
`;
const LATIN1 = moOf([
  ["", "Content-Type: text/plain; charset=ISO-8859-1\n"],
  ["summer\0summers", latin1("été\0étés")],
  [latin1("né"), latin1("né")],
]);

test("DummyTranslations gives messages back", () => {
  const t = new DummyTranslations();
  assert.equal(t.gettext(utf8("é")), "é");
  assert.equal(t.ngettext("a", "b", 1), "a");
  assert.equal(t.ngettext("a", utf8("b"), 0), "b");
  assert.equal(t.pgettext("c", "a"), "a");
  assert.equal(t.npgettext("c", "a", "b", 2), "b");
  assert.deepEqual(
    [t.info, t.charset, t.inputCharset, t.outputCharset],
    [{}, undefined, "utf-8", undefined],
  );
  assert.equal("ugettext" in t, false);
});

test("lookups work detached from their object", () => {
  const { gettext, ngettext, pgettext, npgettext, lgettext, lngettext } =
    openPo(PO);
  assert.equal(gettext("yes"), "да");
  assert.equal(ngettext("file", "files", 3), "B");
  assert.equal(pgettext("menu", "Open"), "Открыть");
  assert.equal(npgettext("disk", "file", "files", 5), "c");
  assert.deepEqual(lgettext("file"), utf8("A"));
  assert.deepEqual(lngettext("file", "files", 5), utf8("C"));
});

test("gettext() does not give the header for an empty message", () => {
  for (const t of [openPo(PO), new NewGNUTranslations(LATIN1)]) {
    assert.equal(t.gettext(""), "");
    assert.equal(t.ngettext("", "", 1), "");
    assert.deepEqual(t.lgettext(""), utf8(""));
  }
});

test("a missing message is its msgid or msgid_plural alone", () => {
  const t = openPo(PO);
  assert.equal(t.pgettext("menu", "yes"), "yes");
  assert.equal(t.gettext("Open"), "Open");
  assert.equal(t.ngettext("dog", "dogs", 5), "dogs");
  assert.equal(t.ngettext("dog", "dogs", 21), "dogs");
  assert.equal(t.npgettext("menu", "file", "files", 1), "file");
});

test("gettext() gives a plural entry's first form, whatever the rule", () => {
  const t = openPo(PO.replace(RUSSIAN, "nplurals=3; plural=2;"));
  assert.equal(t.gettext("file"), "A");
  assert.equal(t.ngettext("file", "files", 1), "C");
  assert.equal(t.ngettext("yes", "yeses", 1), "да");
});

test("ngettext() takes an empty form as untranslated", () => {
  const forms = [1, 2, 5].map((n) => openPo(PO).ngettext("gap", "gaps", n));
  assert.deepEqual(forms, ["A", "gaps", "C"]);
});

test("no lookup throws, whatever it is given", () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const odd = [undefined, null, 5, Symbol(), Object.create(null), proxy];
  for (const python2Api of [false, true]) {
    const t = new NewGNUTranslations(LATIN1, { python2Api });
    t.addFallback(openPo(PO));
    for (const v of odd) {
      assert.equal(t.gettext(v).length, 0);
      assert.equal(t.ngettext(v, v, v).length, 0);
      assert.equal(t.npgettext(v, v, v, v), "");
      assert.equal(t.lngettext(v, v, v).length, 0);
    }
    assert.equal(t.pgettext("c", hex("ff")), "\ufffd");
    assert.equal(t.pgettext("c", "\ud800"), "\ud800");
  }
});

test("addFallback() chains catalogs, each with its own rule", () => {
  const t = openPo(poOf({ yes: "так" }));
  t.addFallback(new DummyTranslations());
  t.addFallback(openPo(PO, { python2Api: true }));
  t.addFallback(openPo(poOf({ "café": "late", no: "nein" })));
  assert.deepEqual(
    ["yes", "café", "no", "x"].map(t.gettext),
    ["так", "кафе", "nein", "x"],
  );
  assert.equal(t.ngettext("file", "files", 5), "C");
  assert.equal(t.pgettext("menu", "Open"), "Открыть");
  assert.equal(t.npgettext("disk", "file", "files", 2), "b");
});

test("addFallback() honours a subclass's methods", () => {
  class Marking extends DummyTranslations {
    gettext(message) {
      return `[${super.gettext(message)}]`;
    }
  }
  const t = openPo(PO);
  t.addFallback(new Marking());
  assert.deepEqual(["yes", "no"].map(t.gettext), ["да", "[no]"]);
});

test("addFallback() refuses a loop and other objects", () => {
  const [a, b] = [new DummyTranslations(), new DummyTranslations()];
  a.addFallback(b);
  for (const [x, y] of [[a, a], [b, a], [a, b]]) {
    assert.throws(() => x.addFallback(y), RangeError);
  }
  assert.throws(() => a.addFallback({}), TypeError);
});

test("charsets are passed on to fallbacks, present and later", () => {
  const [t, early, late] = [1, 2, 3].map(() => new DummyTranslations());
  t.addFallback(early);
  t.inputCharset = "latin1";
  t.setOutputCharset("koi8-r");
  t.addFallback(late);
  for (const each of [t, early, late]) {
    assert.deepEqual(
      [each.inputCharset, each.outputCharset],
      ["latin1", "koi8-r"],
    );
  }
  t.outputCharset = undefined;
  assert.equal(late.outputCharset, undefined);
});

test("an unknown charset is refused when it is set", () => {
  const t = new DummyTranslations();
  assert.throws(() => t.inputCharset = "klingon", UnknownEncodingError);
  assert.throws(() => t.setOutputCharset("klingon"), UnknownEncodingError);
  assert.equal(t.gettext(utf8("é")), "é");
});

test("inputCharset decodes messages that are bytes", () => {
  const t = openPo(PO);
  assert.equal(t.gettext(utf8("café")), "кафе");
  t.inputCharset = "latin1";
  assert.equal(t.gettext(latin1("café")), "кафе");
  assert.equal(t.gettext(latin1("thé")), "thé");
});

test("lgettext() encodes in outputCharset, else in the locale's", () => {
  const t = openPo(PO);
  withLocale({ LC_ALL: "ru_RU.KOI8-R" }, () => {
    assert.deepEqual(t.lgettext("yes"), hex("c4 c1"));
    assert.deepEqual(t.lngettext("x", "да€", 2), hex("c4 c1 3f"));
    t.setOutputCharset("cp1251");
    assert.deepEqual(t.lgettext("yes"), hex("e4 e0"));
  });
});

test("python2Api encodes in outputCharset, else the catalog's, else UTF-8", () => {
  const t = new NewGNUTranslations(LATIN1, { python2Api: true });
  const { ugettext, ungettext } = t;
  assert.deepEqual(t.gettext("summer"), latin1("été"));
  assert.deepEqual(t.ngettext("summer", "summers", 2), latin1("étés"));
  assert.deepEqual(t.gettext("é€"), latin1("é?"));
  assert.equal(ugettext("summer"), "été");
  assert.equal(ungettext("summer", "summers", 2), "étés");
  t.setOutputCharset("utf-8");
  assert.deepEqual(t.gettext("summer"), utf8("été"));
  for (const args of [[], [LATIN1]]) {
    const dummy = new DummyTranslations(...args, { python2Api: true });
    assert.deepEqual(dummy.gettext("é"), utf8("é"));
  }
});

test("untranslated bytes come back as they were", () => {
  const t = new DummyTranslations({ python2Api: true });
  t.addFallback(new NewGNUTranslations(LATIN1));
  t.setOutputCharset("latin1");
  for (const bytes of [hex("ff fe"), utf8("é")]) {
    assert.deepEqual(t.gettext(bytes), bytes);
    assert.deepEqual(t.lngettext("x", bytes, 2), bytes);
  }
  assert.deepEqual(t.gettext(utf8("summer")), latin1("été"));
  assert.deepEqual(t.gettext(utf8("né")), latin1("né"));
});

test("info holds the header's fields", () => {
  assert.deepEqual(openPo(PO).info, {
    "language": "ru",
    "plural-forms": RUSSIAN,
  });
});

test("setOutputCharset(null) clears the charset, down the chain", () => {
  const t = new DummyTranslations({ python2Api: true });
  const fallback = new DummyTranslations();
  t.addFallback(fallback);
  t.setOutputCharset("latin1");
  t.setOutputCharset(null);
  assert.deepEqual([t.outputCharset, fallback.outputCharset], [
    undefined,
    undefined,
  ]);
  assert.deepEqual(t.gettext("é"), utf8("é"));
});
