import { test } from "node:test";
import { RUSSIAN } from "../i18n/_catalogs.ts";
import { assertProblems, entry, header } from "./check_samples.ts";

/** Each case is a message, its translation, and its one problem or none. */
function assertCases(flags, cases, head = header()) {
  for (const [id, text, ...problems] of cases) {
    assertProblems(head + entry(id, text, flags), problems);
  }
}

test("checkCatalog() compares placeholders by position and type", () => {
  for (const flag of ["c-format", "javascript-format", "possible-c-format"]) {
    assertCases(flag, [
      ["%s has %d", "%2$d in %1$s"],
      ["%s: %5.2f%%", "%-9s: %f %%"],
      ["%s has %d", "%d in %s", /^9 error .*%d for value 1.* number them/],
      ["%s has %d", "%s", /^9 error msgstr lacks %d, which msgid has$/],
      ["%d in %s", "%s", /^9 error msgstr has 1 of the 2 placeholders/],
      ["%s", "%s %s", /error msgstr has %s for a value that msgid does not/],
      ["%s %s", "%2$s %s", /error msgstr mixes numbered placeholders/],
      ["%d%%", "%d%", /error msgstr has "%", which is no placeholder/],
      ["%d%%", "%d% de", /error .*a percent sign is written %%/],
    ]);
  }
});

test("checkCatalog() knows C's sizes, stars and gaps", () => {
  assertCases("c-format", [
    ["%d %x %lld %m", "%i %u %Ld"],
    ["%*s", "%2$*1$s"],
    ["%ld", "%d", /error msgstr has %d for value 1, where msgid has %ld$/],
    ["%<PRIu64>", "%<PRIu32>", /error .*where msgid has %<PRIu64>$/],
    ["%s %s", "%2$s", /error .*no placeholder for value 1/],
  ]);
});

test("checkCatalog() compares names under any flag or none", () => {
  for (const flag of ["python-format", "javascript-format", undefined]) {
    assertCases(flag, [
      ["%(a)s, %(n)d", "%(n)03d %(a)s %(a)s"],
      [
        "%(name)s",
        "%(nom)s",
        /error msgstr has %\(nom\)s in place of %\(name\)s$/,
      ],
      ["%(name)s", "Name", /error msgstr lacks %\(name\)s/],
      ["%(name)s", "%(name)", /error msgstr (lacks|has "%\(name\)")/],
      ["%(n)d", "%(n)s", /error msgstr has %\(n\)s, where msgid has %\(n\)d$/],
    ]);
  }
});

test("checkCatalog() compares braces and shell variables", () => {
  assertCases("python-brace-format", [
    ["{a} {} {{", "{0} {a}"],
    ["{name}", "{nom}", /error msgstr has {nom} in place of {name}$/],
    ["{a}", "{a", /error .*starts no placeholder/],
  ]);
  assertCases("sh-format", [
    ["$a ${b}", "$b ${a}"],
    ["$a", "$A", /error msgstr has \$A in place of \$a$/],
  ]);
});

test("checkCatalog() is sure of less without a flag", () => {
  assertCases(undefined, [
    ["%s has %d", "%d in %s", /^8 error .*number them/],
    ["%s has %d", "%s", /^8 warning msgstr lacks %d/],
    ["Done", "%s fertig", /^8 warning msgstr has %s for a value/],
    ["%b %d, %Y", "%e. %B %Y"],
    ["%time", "%Zeit"],
    ["%(A=B?T:E)  if A equals B", "%(A=B?T:E)  si A égale B"],
    ["Half", "50% de"],
  ]);
});

test("checkCatalog() takes a percent sign in prose as format() does", () => {
  for (const flag of ["c-format", "javascript-format", undefined]) {
    assertCases(flag, [
      ["Save 20% on %d items", "%d Artikel: 20 % sparen"],
      ["100% sure", "100 % sicher"],
      ["20% off %s for %d", "%d: 20% auf %s", /error .*number them/],
    ]);
  }
});

test("checkCatalog() leaves alone what a flag says is not its to judge", () => {
  for (const flag of ["no-c-format", "no-python-format", "lisp-format"]) {
    assertCases(flag, [["%(a)s %s %d", "%d %s"]]);
  }
});

test("checkCatalog() lets a form for one number omit that number", () => {
  const files = ["%d file", "%d files"];
  const named = ["%(n)d file in %(dir)s", "%(n)d files in %(dir)s"];
  assertCases("javascript-format", [
    [files, ["eine Datei", "%d Dateien"]],
    [["a file", "%s files"], ["eine Datei", "%s Dateien"]],
    [["%d in %s", "%d in %s"], ["eine in %2$s", "%d in %s"]],
    [files, ["%d Datei", "Dateien"], /^11 error msgstr\[1\] lacks %d/],
    [["%d in %s", "%d in %s"], ["eine in %s", "%d in %s"], /^10 error/],
  ]);
  assertCases("python-format", [
    [named, ["eine in %(dir)s", "%(n)d in %(dir)s"]],
    [named, ["%(n)d", "%(n)d in %(dir)s"], /^10 error .*lacks %\(dir\)s,/],
    [files, ["eine%.0s", "%d"]],
    [files, ["eine", "%d"], /^10 error msgstr\[0\] lacks %d/],
  ]);
  const under = (rule) => header(`Plural-Forms: ${rule}`);
  assertCases(
    "c-format",
    [[files, ["un", "%d"]]],
    under("nplurals=2; plural=n>1"),
  );
  assertCases(
    "c-format",
    [[files, ["один", "%d", "%d"], /^10 error msgstr\[0\] lacks %d/]],
    under(RUSSIAN),
  );
  assertCases(
    "c-format",
    [[files, ["%d", "pár", "%d"], /^11 warning .* but is for 2, 3, 4$/]],
    under("nplurals=3; plural=n==1 ? 0 : n>=2 && n<=4 ? 1 : 2"),
  );
  assertCases("c-format, range: 1..2", [[files, ["eine", "zwei"]]]);
});
