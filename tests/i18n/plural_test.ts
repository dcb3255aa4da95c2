import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import {
  CatalogError,
  compileCatalog,
  NewGNUTranslations,
} from "@kitchen/kitchen/i18n";
import { check, utf8 } from "../_helpers.ts";
import { moOf, poHeader, RUSSIAN } from "./_catalogs.ts";

const open = (header) =>
  new NewGNUTranslations(moOf([["", header], ["one\0many", "A\0B\0C"]]));
const formsOf = (t, counts) =>
  counts.map((n) => t.ngettext("one", "many", n)).join("");
const rule = (source) => open(`Plural-Forms: nplurals=3; plural=${source};\n`);

/** The forms for 0, 1, 2 and 5, the same from a .mo, a .po and its compiling. */
function assertForms(lines, expected) {
  const po = utf8(
    poHeader(...lines.map((line) => line.replaceAll("\\", "\\\\"))) +
      'msgid "one" msgid_plural "many" msgstr[0] "A" msgstr[1] "B" msgstr[2] "C"',
  );
  for (
    const t of [
      open(`${lines.join("\n")}\n`),
      new NewGNUTranslations(po),
      new NewGNUTranslations(compileCatalog(po)),
    ]
  ) assert.equal(formsOf(t, [0, 1, 2, 5]), expected, lines.join("\n"));
}

test("ngettext() follows the header's rule, not the language's", () => {
  assertForms(
    ["Language: en", "Plural-Forms: nplurals=2; plural=n>1;"],
    "AABB",
  );
  const t = open(`Plural-Forms: ${RUSSIAN}`);
  assert.equal(formsOf(t, [1, 11, 21, 112, 1022, 1e6 + 1, 1]), "ACACBAA");
});

test("ngettext() reads a rule however it is punctuated", () => {
  for (
    const header of [
      "Plural-Forms: nplurals=3; plural=n%3",
      "Plural-Forms: nplurals=3; plural=n%3;;",
      "Plural-Forms: nplurals=3; plural=n%3;\\n",
      "Plural-Forms:   nplurals= 3 ;plural=\t( n  % 3 ) ; ",
      "Plural-Forms: nplurals = 3; plural = n % 3;",
      "plural-forms: nplurals=3; plural=n%3;",
      "Plural-Forms: nplurals=3;\n plural=n%3;",
      "X-Glued: 8bitPlural-Forms: plural=n%3; nplurals=3",
    ]
  ) assertForms(header.split("\n"), "ABCC");
});

test("ngettext() takes n != 1 for a rule that makes no sense", () => {
  for (
    const value of [
      "",
      "2",
      "nplural=1; plural=0;",
      "nplurals=INTEGER; plural=EXPRESSION;",
      "nplurals=3;",
      ...["", "(n", "n)", "n=1", "n&1", "-n", "n?1", "n n", "1.5", "f(n)"]
        .map((source) => `nplurals=3; plural=${source};`),
    ]
  ) assertForms([`Plural-Forms: ${value}`], "BABB");
  assertForms(["Language: ja"], "BABB");
});

test("ngettext() takes the first of two rules", () => {
  assertForms([
    "Plural-Forms: nplurals=3; plural=2",
    "Plural-Forms: nplurals=2; plural=n!=1;",
  ], "CCCC");
});

test("ngettext() gives the first form when the rule fails", () => {
  assertForms(["Plural-Forms: nplurals=2; plural=n;"], "ABAA");
  assertForms(["Plural-Forms: nplurals=9; plural=n;"], "ABCA");
  assert.equal(formsOf(rule("2/n"), [0, 1, 2]), "ACB");
  assert.equal(formsOf(rule("1%n==0 ? 1 : 2"), [0, 1, 2]), "ABC");
  assert.equal(formsOf(rule("n==0 || 1/n"), [0, 1, 2]), "BBA");
});

test("ngettext() computes as C does with unsigned long", () => {
  for (
    const source of [
      "n-6 > n",
      "0-1 == 18446744073709551615",
      "18446744073709551617 == 1",
      "(0-n)+n == 0",
      "4294967296*4294967296 == 0",
      "4294967296*n > 4294967296",
      "9007199254740991+2 != 9007199254740992",
      "(0-1)/n%10 == 3",
      "n/2 == 2",
      "10-3-2 == n",
      "1+2*2 == n",
      "010 == 10",
      "3 > 2 > 1 == 0",
      "!n+1",
      "n && 7",
      "1 || 0 && 0",
      "0 ? 2 : 1 ? 1 : 2",
      "n>=5 && n<=5",
    ]
  ) assert.equal(formsOf(rule(source), [5]), "B", source);
});

test("ngettext() ignores a sign, and gives a fraction the form of 3", () => {
  const t = open(`Plural-Forms: ${RUSSIAN}`);
  assert.equal(formsOf(t, [-1, -2, -5, -0, -21n]), "ABCCA");
  assert.equal(formsOf(t, [0.5, 1.5, 5.5, NaN, Infinity]), "BBBBB");
  assert.equal(formsOf(t, [2n ** 60n + 5n, 1e18, "21", undefined]), "ACAB");
  const missing = [-1, 1n, 1.5, 0].map((n) => t.ngettext("x", "y", n));
  assert.deepEqual(missing, ["x", "x", "y", "y"]);
});

test("a plural rule has a limit on its length and depth", () => {
  const nested = (depth) => "(".repeat(depth) + "n" + ")".repeat(depth);
  assert.equal(formsOf(rule(nested(100)), [2]), "C");
  assert.equal(formsOf(rule("n" + "+0".repeat(999)), [2]), "C");
  assert.throws(() => rule(nested(101)), /nested more than 100 deep/);
  assert.throws(() => rule("!".repeat(101) + "n"), CatalogError);
  assert.throws(() => rule("n?0:".repeat(101) + "n"), CatalogError);
  assert.throws(() => rule("n" + "+0".repeat(1000)), /longer than 2000/);
});

test("any plural rule gives a form or a CatalogError", () => {
  const token = fc.constantFrom(
    ..."n n 0 1 2 99999999999999999999 ( ) ! ? : + - * / % < >= == && || x ="
      .split(" "),
  );
  const run = fc.tuple(token, fc.constantFrom(1, 1, 1, 1, 1, 150, 3000))
    .map(([token, times]) => token.repeat(times));
  check(
    fc.property(fc.array(run), fc.double(), (runs, n) => {
      let t;
      try {
        t = rule(runs.join(""));
      } catch (error) {
        return assert.ok(error instanceof CatalogError, error);
      }
      assert.match(formsOf(t, [0, 1, n]), /^[ABC]{3}$/);
    }),
    3000,
  );
});

const ARABIC =
  "n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5";
const CZECH = "n==1 && n%1==0 ? 0 : n>=2 && n<=4 ? 1 : n%1!=0 ? 2 : 3";

function inLanguage(language, count, source, forms = [..."ABCDEF"]) {
  return new NewGNUTranslations(moOf([
    [
      "",
      `Language: ${language}\nPlural-Forms: nplurals=${count}; plural=${source}`,
    ],
    ["one\0many", forms.slice(0, count).join("\0")],
  ]));
}

test("ngettext() gives a fraction the form that its language gives it", () => {
  const fractions = [0.5, 1.5, -1.5, "1.5", 1.0001, 2.1, 2.5];
  for (
    const [language, count, source, expected] of [
      ["fr", 2, "n>1", "AAAAABB"],
      ["fr_CA.UTF-8", 3, "n==0 ? 0 : n==1 ? 1 : 2", "BBBBBCC"],
      ["pt_BR", 2, "n>1", "AAAAABB"],
      ["pt_PT", 2, "n!=1", "BBBBBBB"],
      ["en", 2, "n!=1", "BBBBBBB"],
      ["hi", 2, "n!=1", "ABBBBBB"],
      ["ar", 6, ARABIC, "FFFFFFF"],
      ["sr@latin", 3, RUSSIAN.split("plural=")[1], "CCCCAAC"],
      ["ru", 3, RUSSIAN.split("plural=")[1], "BBBBBBB"],
      ["cs", 3, "n==1 ? 0 : n>=2 && n<=4 ? 1 : 2", "BBBBBBB"],
      ["cs", 4, CZECH, "CCCCCCC"],
      ["ja", 1, "0", "AAAAAAA"],
      ...["", "xx", "French", "../fr"].map((l) => [l, 2, "n>1", "BBBBBBB"]),
    ]
  ) {
    const t = inLanguage(language, count, source);
    assert.equal(formsOf(t, fractions), expected, language);
  }
  assert.equal(formsOf(inLanguage("fr", 2, "n>1"), [NaN, Infinity]), "BB");
});

test("ngettext() passes over a form for fractions that was left empty", () => {
  const t = inLanguage("cs", 4, CZECH, ["A", "B", "", "D"]);
  assert.equal(formsOf(t, [1.5, 5]), "BD");
});
