import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { checkCatalog } from "@kitchen/kitchen/catalogs";
import { toBytes } from "@kitchen/kitchen/converters";
import { CatalogError, compileCatalog } from "@kitchen/kitchen/i18n";
import { check, utf8 } from "../_helpers.ts";
import { latin1, moOf } from "../i18n/_catalogs.ts";
import { assertProblems, entry, header } from "./check_samples.ts";

const EGGS = entry(["egg", "eggs"], ["Ei", "Eier"]);
const rule = (value) => header(`Plural-Forms: ${value}`);

test("checkCatalog() counts messages, and checks only those in use", () => {
  const po = header() + EGGS + entry("a", "b") + entry("c", "") +
    entry("%s\n", "%d", "fuzzy, c-format") + entry("d", "", "fuzzy") +
    `#= fuzzy\n${entry(["e", "f"], ["g"])}#~ msgid "h\\n"\n#~ msgstr "i"\n`;
  const report = { problems: [], translated: 2, fuzzy: 2, untranslated: 2 };
  const saved = toBytes(`\ufeff${po.replaceAll("\n", "\r\n")}`, {
    encoding: "utf-16le",
  });
  for (const file of [po, utf8(po), utf8(po).buffer, saved]) {
    assert.deepEqual(checkCatalog(file), report);
  }
});

test("checkCatalog() reports a plural rule that does not work", () => {
  for (
    const [value, problem] of [
      ["nplurals=2; plural=(n != 1;", /^5 error .*"\(n != 1" does not parse/],
      ["nplurals=two; plural=n>1;", /^5 error nplurals is "two"/],
      [
        "nplurals=2; plural=n;",
        /^5 error .*form 2 for n = 2, but nplurals is 2/,
      ],
      ["nplurals=2; plural=n-1;", /^5 error .*no form for n = 0/],
      ["nplurals=2; plural=1/n;", /^5 error .*divides by zero for n = 0/],
      ["nplurals=INTEGER; plural=EXPRESSION;", /^5 error .*the template's/],
      ["nplural=2; plural=n>1;", /^5 error .*lacks nplurals=/],
      ["nplurals = 2; plural = n>1;", /^5 error GNU gettext ignores/],
      [`nplurals=2; plural=${"!".repeat(101)}n`, /^5 error .*nested more/],
    ]
  ) assertProblems(rule(value) + EGGS, [problem]);
  assertProblems(header("X: y") + EGGS, [/^2 error .*no Plural-Forms/]);
  assertProblems(EGGS, [
    /^1 error .*no Plural-Forms/,
    /^1 warning .*no header/,
  ]);
});

test("checkCatalog() asks for no rule where none is needed", () => {
  assertProblems(header("X: y") + entry("a", "b"), []);
  assertProblems(rule("nplurals=2;") + entry("a", "b"), [/^5 warning/]);
  const template = rule("nplurals=INTEGER; plural=EXPRESSION;");
  assertProblems(template + entry(["a", "b"], ["", ""]), []);
});

test("checkCatalog() counts an entry's forms, wherever the header is", () => {
  const three = rule("nplurals=3; plural=n%3;");
  assertProblems(three + EGGS, [/^9 error .*has 2 forms, but nplurals is 3/]);
  assertProblems(EGGS + three, [/^3 error .*has 2 forms/]);
  assertProblems(rule("nplurals=1; plural=0;") + EGGS, [/^9 error .*is 1/]);
});

test("checkCatalog() reports an empty plural form", () => {
  const eggs = (forms, flags?) =>
    header() + entry(["%d egg", "%d eggs"], forms, flags);
  assertProblems(eggs(["%d Ei", ""]), [/^10 warning msgstr\[1\] is empty$/]);
  assertProblems(eggs(["%d Ei", ""], "c-format"), [/^11 error .* is empty$/]);
  assertProblems(eggs(["", "%d Eier"]), [/^9 warning .* are not used$/]);
});

test("checkCatalog() compares leading and final newlines", () => {
  for (
    const [id, text, problem] of [
      ["a\n", "b", /^8 error msgid ends with a newline, but msgstr does not$/],
      ["a", "\nb", /^8 error msgstr begins with a newline, but msgid does/],
      [["a\n", "b\n"], ["c\n", "d"], /^10 error .* but msgstr\[1\] does not$/],
      [["a", "b\n"], ["c", "d"], /^7 error msgid_plural ends/],
    ]
  ) assertProblems(header() + entry(id, text), [problem]);
  assertProblems(header() + entry("\na\nb\n", "\nc\n"), []);
});

test("checkCatalog() finds UTF-8 under another charset's name", () => {
  const po = (charset, text) =>
    header().replace("UTF-8", charset) + entry("a", text);
  for (const charset of ["ISO-8859-1", "KOI8-R", "Shift_JIS", "GBK", "ASCII"]) {
    assertProblems(utf8(po(charset, "日本語")), [
      RegExp(`^4 error the file is in UTF-8, but .* "${charset}"`),
    ]);
    assertProblems(utf8(po(charset, "plain")), []);
  }
  assertProblems(utf8(po("latin1", "é")), [/^4 error/]);
  assertProblems(utf8(`\ufeff${po("latin1", "é")}`), [/^4 warning/]);
  assertProblems(po("latin1", "é"), [/^4 warning .*to save the text/]);
  assertProblems(utf8(po("CHARSET", "é")), [/^4 warning .*names no charset/]);
  assertProblems(latin1(po("latin1", "é")), []);
  // In GBK this character is C4 A3, which UTF-8 has too.
  assertProblems(toBytes(po("GBK", "模"), { encoding: "gbk" }), []);
  assertProblems(latin1(po("UTF-8", "é")), [/^8 error .*not valid utf-8/]);
});

test("checkCatalog() reports every repeated msgid, and a merge conflict", () => {
  const a = entry("a", "b");
  assertProblems(`${header()}${a}${a}#~ msgid "a"\n#~ msgstr "c"`, [
    /^10 error msgid "a" was already defined on line 7$/,
    /^13 error .* on line 7$/,
  ]);
  assertProblems(header() + entry("a", "#-#-#-#-# x.po #-#-#-#-#\nb"), [
    /^8 warning .*conflict/,
  ]);
});

test("checkCatalog() gives a file that does not parse one problem", () => {
  assert.deepEqual(checkCatalog(`${header()}${EGGS}msgid "a"\nmsgstr "b`), {
    problems: [
      { line: 13, severity: "error", message: "a string has no closing quote" },
    ],
    translated: 0,
    fuzzy: 0,
    untranslated: 0,
  });
  assertProblems("", [/^1 error it has no entries$/]);
  assertProblems(moOf([]), [/^1 error it is a \.mo file/]);
});

test("checkCatalog() compares a catalog with its template", () => {
  const template = header() + entry("kept", "") + entry("%s", "", "c-format") +
    entry(["egg", "eggs"], ["", ""]) + `msgctxt "menu"\n${entry("new", "")}`;
  const po = header() + entry("kept", "a") + entry("%s", "%d") +
    entry("egg", "Ei") + entry("gone", "b");
  assertProblems(po, [
    /^1 warning msgid "new" in context "menu" is in the template, but not here$/,
    /^11 error msgstr has %d for value 1/,
    /^13 error msgid "egg" has the plural "eggs" in the template$/,
    /^16 warning msgid "gone" is not in the template$/,
  ], { template });
  const { translated, untranslated } = checkCatalog(po, { template });
  assert.deepEqual([translated, untranslated], [3, 1]);
  assertProblems(template, [], { template: utf8(template) });
});

test("checkCatalog() refuses wrong arguments and a damaged template", () => {
  assert.throws(() => checkCatalog(5), TypeError);
  assert.throws(() => checkCatalog(header(), header()), TypeError);
  assert.throws(() => checkCatalog(header(), { template: 5 }), TypeError);
  assert.throws(() => checkCatalog(header(), { template: "\nmsgid" }), {
    name: "CatalogError",
    line: 2,
    message: /template: line 2/,
  });
});

test("checkCatalog() has an error for whatever does not compile", () => {
  const piece = fc.constantFrom(
    ...[header(), EGGS, entry("%s", "%"), 'msgid ""', 'msgstr "\\303"', '"'],
    ...["#, c-format", "#~", '#| msgid "a"', 'msgctxt "c"', "\xff", "\\"],
  );
  check(
    fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
      const po = latin1(pieces.join("\n")), { problems } = checkCatalog(po);
      try {
        compileCatalog(po);
      } catch (error) {
        assert.ok(error instanceof CatalogError, error);
        assert.ok(problems.some(({ severity }) => severity === "error"));
      }
    }),
    3000,
  );
});
