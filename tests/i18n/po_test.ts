import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { toBytes } from "@kitchen/kitchen/converters";
import {
  CatalogError,
  compileCatalog,
  NewGNUTranslations,
} from "@kitchen/kitchen/i18n";
import { check, utf8 } from "../_helpers.ts";
import { latin1, moOf, openPo, poHeader, poOf, RUSSIAN } from "./_catalogs.ts";

const raw = String.raw;
const charset = (name) => poHeader(`Content-Type: text/plain; charset=${name}`);

/** The file loaded directly, and loaded after compiling. */
function bothWays(po) {
  const bytes = typeof po === "string" ? utf8(po) : po;
  return [bytes, compileCatalog(bytes)].map((b) => new NewGNUTranslations(b));
}

function assertReads(po, messages) {
  for (const t of bothWays(po)) {
    for (const [id, text] of Object.entries(messages)) {
      assert.equal(t.gettext(id), text);
    }
  }
}

test("a .po file's C escapes are decoded", () => {
  for (
    const [source, text] of [
      [raw`"\303\251\033[1m"`, "é\x1b[1m"],
      [raw`"\x41"`, "A"],
      [raw`"\a\b\f\v"`, "\x07\b\f\v"],
      [raw`"\n\r\t\"\\n'"`, "\n\r\t\"\\n'"],
      [raw`"\1012\42\134\x141"`, 'A2"\\A'],
      [raw`"\303" "\251 😀"`, "é 😀"],
      ['"a\\\nb"', "ab"],
    ]
  ) assertReads(`msgid "x"\nmsgstr ${source}`, { x: text });
  assertReads(raw`msgid "\303\251" msgstr "e"`, { "é": "e" });
});

test("a .po file's numeric escapes are bytes of its charset", () => {
  const entry = (text) => `msgid "x"\nmsgstr "${text}"`;
  assertReads(charset("koi8-r") + entry(raw`\304\301`), { x: "да" });
  assertReads(charset("Shift_JIS") + entry(raw`\203A\225\\`), { x: "ア表" });
});

test("a .po file with no charset, or the placeholder, is UTF-8", () => {
  for (const header of ["", poHeader("Language: de"), charset("CHARSET")]) {
    assertReads(header + poOf({ a: "é" }), { a: "é" });
    assert.equal(openPo(header + poOf({ a: "é" })).charset, "utf-8");
  }
});

test("a .po file that msginit declared to be ASCII is UTF-8", () => {
  assertReads(charset("ASCII") + poOf({ a: "é" }), { a: "é" });
});

test("a .po file reads the same however an editor saved it", () => {
  const messages = { "a\nb": "ü\n€", "é": "😀" };
  for (const declared of ["UTF-8", "ISO-8859-1", "UTF-16"]) {
    const po = `# note\n${charset(declared)}${poOf(messages)}`;
    for (const end of ["\n", "\r\n", "\r"]) {
      const text = po.replaceAll("\n", end);
      for (const encoding of ["utf-8", "utf-16le", "utf-16be", "utf-32le"]) {
        assertReads(toBytes(`\ufeff${text}`, { encoding }), messages);
        if (encoding === "utf-8" && declared !== "UTF-8") continue;
        assertReads(toBytes(text, { encoding }), messages);
      }
    }
  }
});

test("a .po file's charset has its true meaning", () => {
  for (
    const [name, bytes, text, canonical] of [
      ["latin5", "\xfd", "ı", "iso-8859-9"],
      ["latin-9", "\xa4", "€", "iso-8859-15"],
      ["Shift_JIS", "\x95\x5c", "表", "shift_jis"],
      ["BIG5", "\xb3\x5c", "許", "big5"],
    ]
  ) {
    const header = poHeader(
      `Last-Translator: ${bytes}`,
      `Content-Type: text/plain; charset=${name}`,
    );
    const po = latin1(`${header}msgid "a"\nmsgstr "${bytes}"\n`);
    assertReads(po, { a: text });
    const [direct, compiled] = bothWays(po);
    assert.deepEqual([direct.charset, compiled.charset], [canonical, "utf-8"]);
    assert.equal(compiled.info["last-translator"], text);
  }
});

test("a .po file's charset comes from its header alone", () => {
  const others =
    '# charset=koi8-r\nmsgctxt "c"\nmsgid ""\nmsgstr "charset=x"\n' +
    'msgid ""\n"long"\nmsgstr "charset=y"\n';
  const header = 'msgid ""\nmsgstr "Content-Type: text/plain; char"\n' +
    '"set=ISO-8859-1\\n"\n';
  assertReads(latin1(`${others}${header}msgid "a" msgstr "é"`), { a: "é" });
});

test("a .po file may have bad bytes in a comment", () => {
  assertReads(latin1(`# Ren\xe9\n${poOf({ a: "b" })}`), { a: "b" });
});

test("fuzzy, empty and obsolete entries are untranslated", () => {
  const po = `#, fuzzy\n${poHeader("Language: de")}
#, fuzzy, c-format
msgid "fuzzy"
msgstr "UNUSED"

#, c-format
#: a.c:1
#,fuzzy
#| msgid "before"
msgid "second"
msgstr "UNUSED"

msgid "empty"
msgstr ""

#, fuzzy
#~ msgid "obsolete"
#~ msgstr "UNUSED"

# fuzzy
msgid "live"
msgstr "yes"
`;
  const ids = ["fuzzy", "second", "empty", "obsolete"];
  for (const t of bothWays(po)) {
    assert.deepEqual(ids.map(t.gettext), ids);
    t.addFallback(
      openPo(poOf(Object.fromEntries(ids.map((i) => [i, "next"])))),
    );
    assert.deepEqual(ids.map(t.gettext), ids.map(() => "next"));
    assert.equal(t.gettext("live"), "yes");
    assert.equal(t.info.language, "de");
  }
  const compiled = new TextDecoder().decode(compileCatalog(utf8(po)));
  assert.doesNotMatch(compiled, /UNUSED|empty/);
});

test("an empty context is not the same as none", () => {
  const po = 'msgctxt ""\nmsgid "a"\nmsgstr "1"\n\nmsgid "a"\nmsgstr "2"\n';
  for (const t of bothWays(po)) {
    assert.deepEqual([t.pgettext("", "a"), t.gettext("a")], ["1", "2"]);
  }
});

test("Object's property names are ordinary messages", () => {
  for (const id of ["constructor", "__proto__", "toString"]) {
    const po = `msgid "${id}" msgstr "1" msgctxt "${id}" msgid "a" msgstr "2"`;
    for (const t of bothWays(po)) {
      assert.deepEqual([t.gettext(id), t.pgettext(id, "a")], ["1", "2"]);
    }
    for (const t of bothWays(poOf({ a: "b" }))) {
      assert.deepEqual([t.gettext(id), t.pgettext(id, id)], [id, id]);
    }
  }
});

test("a .po file's c-format entries read as they do from msgfmt", () => {
  const po = `#, c-format\n${poOf({ "%5<PRIu64> %d": "%2$Id %1$-5<PRIu64>" })}
#, c-format\n${poOf({ "100%%Id": "%%Id" })}
${poOf({ "%<PRIu64>": "%Id" })}`;
  assertReads(po, {
    "%5lu %d": "%2$d %1$-5lu",
    "100%%Id": "%%Id",
    "%<PRIu64>": "%Id",
  });
});

test("a .po file may have a domain, odd spacing and only obsolete entries", () => {
  const po = 'domain "app"\n  msgid"a"msgid_plural "b" # why\n' +
    'msgstr [0] "A"\n\tmsgstr[ 1 ]\n\n"B"';
  for (const t of bothWays(po)) assert.equal(t.ngettext("a", "b", 2), "B");
  assertReads('#~ msgid "a"\n#~ msgstr "b"\n', { a: "a" });
});

test("a .po file's errors name their line", () => {
  const plural = 'msgid "a"\nmsgid_plural "b"\n';
  for (
    const [po, line, message] of [
      [
        'msgid "a"\nmsgstr "1"\n\nmsgid "a"\nmsgstr "2"',
        4,
        /defined on line 3/,
      ],
      ['msgid "a" msgstr "1" msgid "a" msgstr "2"', 1, /already defined/],
      ['msgid "a"\nmsgstr "say "hi" now"', 2, /found "hi" \(a quote/],
      ['msgid "a"\nmsgstr "b""\n\nmsgid "c"\nmsgstr ""', 2, /closing quote/],
      ['msgid "a"\nmsgstr "b', 2, /closing quote/],
      ['msgid "a"\nmsgstr ""\n"\\q"', 3, /\\q is not an escape/],
      ['msgid "a\\\nb"\nmsgstr "\\xg"', 3, /\\x is not an escape/],
      [`${plural}msgstr[1] "B"\nmsgstr[0] "A"`, 3, /expected msgstr\[0\]/],
      [`${plural}msgstr[0] "A"\nmsgstr[2] "C"`, 4, /expected msgstr\[1\]/],
      [`${plural}msgstr "A"`, 3, /expected msgstr\[0\]/],
      ['msgid "a"\nmsgstr[0] "A"', 2, /msgid_plural/],
      ['msgid "a"\n\n', 1, /end of the file/],
      ['msgid "a"\nmsgstr\n\nmsgid "b"', 2, /msgstr has no string/],
      ['msgstr "a"', 1, /expected msgid/],
      ['"a"', 1, /no keyword/],
      ["msgid 'a'\nmsgstr 'b'", 1, /no string/],
      ['msgid "a"\nmsgstr "b"\n<<<<<<< HEAD', 3, /<<<<<<</],
      ['msgid "a"\nmsgstr "b\\0c"', 2, /NUL or EOT/],
      ['msgid "a\\4b"\nmsgstr "c"', 1, /NUL or EOT/],
      ['msgid "a"\nmsgstr "\\351"', 1, /escaped bytes are not valid utf-8/],
      ['msgid "a"\nmsgstr ""\n"\xe9"', 3, /not valid utf-8/],
      ['msgid "a"\nmsgstr "\x95\x5c"', 2, /not valid utf-8/],
      [charset("klingon"), 3, /charset "klingon" is unknown/],
    ]
  ) {
    const bytes = latin1(`# one\r\n\r\n${po}`);
    const error = { name: "CatalogError", line: line + 2, message };
    assert.throws(() => new NewGNUTranslations(bytes), error);
    assert.throws(() => compileCatalog(bytes), error);
    assert.throws(() => compileCatalog(bytes), RegExp(`line ${line + 2}: `));
  }
});

test("compileCatalog() refuses what is not a .po file", () => {
  assert.throws(() => compileCatalog(moOf([])), /a \.mo file already/);
  assert.throws(() => compileCatalog(utf8("# x\n")), /no entries/);
  assert.throws(() => compileCatalog('msgid "a"'), TypeError);
});

test("compileCatalog() keeps the header, less the template's date", () => {
  const mo = compileCatalog(utf8(poHeader(
    "POT-Creation-Date: 2020-01-01",
    "Language: ru",
    "Content-Type: text/plain;; odd charset=utf8",
    `Plural-Forms: ${RUSSIAN}`,
    "X-Note: one",
    "  two",
    "Language: uk",
  )));
  assert.equal(Object.getPrototypeOf(mo), Uint8Array.prototype);
  assert.deepEqual(new NewGNUTranslations(mo).info, {
    "language": "ru",
    "plural-forms": RUSSIAN,
    "x-note": "one\ntwo",
    "content-type": "text/plain; charset=utf-8",
  });
});

test("any messages survive a .po file and its compiling", () => {
  const unit = fc.oneof(
    fc.constantFrom(...'"\\\n\t\r#~:%1 \u2028\ufeff'),
    fc.string({ unit: "grapheme", minLength: 1, maxLength: 1 }),
  );
  const text = fc.string({ unit, minLength: 1 });
  const messages = fc.dictionary(text, text, { minKeys: 1 });
  check(fc.property(messages, (m) => assertReads(poOf(m), m)));
});

test("any jumble of .po syntax gives a result or a CatalogError", () => {
  const piece = fc.constantFrom(
    ...['msgid "a"', 'msgid ""', 'msgstr "b"', 'msgctxt "c"', 'domain "d"'],
    ...['msgid_plural ""', 'msgstr[0] "\\303"', 'msgstr[1] ""', "#, fuzzy"],
    ...['msgid "e" msgstr "f"', '"charset=big5"', '"', "\\", "#~", "\xff"],
    ...["\n", "\n", "\r", " "],
  );
  check(
    fc.property(fc.array(piece, { maxLength: 7 }), (pieces) => {
      try {
        for (const t of bothWays(latin1(pieces.join("\n")))) t.gettext("a");
      } catch (error) {
        assert.ok(error instanceof CatalogError, error);
      }
    }),
    5000,
  );
});

test("a .po file's #= lines carry flags", () => {
  const po = `#= fuzzy\n${poOf({ a: "unreviewed" })}
#, no-wrap\n#=c-format\n${poOf({ "%<PRIu64>": "%Id" })}
#= fuzzy\n#~ msgid "b"\n#~ msgstr "c"\n${poOf({ live: "yes" })}`;
  assertReads(po, { a: "a", "%lu": "%d", live: "yes" });
});

test("a message that is spelled out wins over one that expands to it", () => {
  const entries = [{ "%<PRIu64>": "macro" }, { "%lu": "plain" }]
    .map((entry) => `#, c-format\n${poOf(entry)}`);
  assertReads(entries.join(""), { "%lu": "plain", "%<PRIu64>": "%<PRIu64>" });
  assertReads(entries.reverse().join(""), { "%lu": "plain" });
  assertReads(`#, fuzzy\n${entries.join("")}`, { "%lu": "macro" });
});

test("a .po file may have spaces from outside ASCII between its parts", () => {
  assertReads('msgid\u00a0"a"\n\ufeff\u3000msgstr "b"\u2028', { a: "b" });
});

test("NewGNUTranslations takes an ArrayBuffer, and .po text", () => {
  const po = charset("KOI8-R") + poOf({ a: "é😀" }), mo = moOf([["a", "é😀"]]);
  for (
    const file of [po, `\ufeff${po}`, utf8(`\ufeff${po}`).buffer, mo.buffer]
  ) {
    assert.equal(new NewGNUTranslations(file).gettext("a"), "é😀");
  }
  assert.throws(
    () => new NewGNUTranslations('msgid "a"\nmsgstr "\ud83d"'),
    { name: "CatalogError", line: 2 },
  );
});

test("a long .po file in a legacy charset is read to its end", () => {
  const entries = Array.from(
    { length: 30_000 },
    (_, i) => [`message ${i}`, `${i}番目の表示です`],
  );
  const messages = Object.fromEntries(entries);
  const po = charset("Shift_JIS") + poOf(messages);
  assertReads(toBytes(po, { encoding: "shift_jis" }), messages);
});

test("compileCatalog() keeps the field after an empty first one", () => {
  const po = poHeader("Project-Id-Version: ", "Language: de");
  const { info } = new NewGNUTranslations(compileCatalog(utf8(po)));
  assert.deepEqual([info["project-id-version"], info.language], ["", "de"]);
});
