import assert from "node:assert/strict";
import { test } from "node:test";
import { withFiles } from "../_temp.ts";
import { entry, header } from "../catalogs/check_samples.ts";
import { kitchen } from "./_kitchen.ts";

const FILES = {
  "app.pot": header() + entry("a", "") + entry("b", ""),
  "done.po": header() + entry("a", "x"),
  "part.po": header() + entry("a", "x") + entry("b", "y", "fuzzy") +
    entry(["c", "d"], ["z", ""]),
  "wrong.po": header().replace("de", "fr") + entry("%(a)s", "%(é\x9b)s"),
  "broken.po": 'msgid "a"\nmsgstr "b',
};

const check = (args) =>
  withFiles(FILES, (cwd) => kitchen(["check", ...args.split(" ")], { cwd }));

test("kitchen check prints warnings and counts, and succeeds", async () => {
  const { status, stdout } = await check("done.po part.po");
  assert.equal(status, 0);
  assert.deepEqual(stdout.split("\n"), [
    "done.po (de): 1 translated, 0 fuzzy, 0 untranslated (100%)",
    "part.po:17: warning: msgstr[1] is empty",
    "part.po (de): 2 translated, 1 fuzzy, 0 untranslated (66%)",
    "de in 2 files: 3 translated, 1 fuzzy, 0 untranslated (75%)",
    "",
  ]);
});

test("kitchen check fails on an error, and goes on to the other files", async () => {
  const { status, stdout, stderr } = await check("none.po broken.po wrong.po");
  assert.equal(status, 1);
  assert.match(stderr, /none\.po: no such file/);
  assert.deepEqual(stdout.split("\n"), [
    "broken.po:2: a string has no closing quote",
    "wrong.po:8: msgstr has %(é?)s in place of %(a)s",
    "wrong.po (fr): 1 translated, 0 fuzzy, 0 untranslated (100%)",
    "",
  ]);
  assert.equal((await check("none.po done.po")).status, 1);
});

test("kitchen check --complete fails on what is not translated", async () => {
  assert.equal((await check("--complete done.po")).status, 0);
  const part = await check("--complete part.po");
  assert.equal(part.status, 1);
  assert.match(
    part.stdout,
    /^part\.po:11: msgid "b" is fuzzy\npart\.po:17: msgstr/,
  );
  assert.equal((await check("-t app.pot done.po")).status, 0);
  const stale = await check("--complete -t app.pot done.po");
  assert.equal(stale.status, 1);
  assert.match(
    stale.stdout,
    /^done\.po:1: msgid "b" is in the template.*\n.*50%/,
  );
});

test("kitchen check --json prints a record for each file", () => {
  const input = header() + entry("a\n", "x") + entry("b", "");
  const { status, stdout } = kitchen(["check", "--json", "-"], { input });
  assert.equal(status, 1);
  assert.deepEqual(JSON.parse(stdout), [{
    file: "-",
    language: "de",
    problems: [{
      line: 8,
      severity: "error",
      message: "msgid ends with a newline, but msgstr does not",
    }],
    translated: 1,
    fuzzy: 0,
    untranslated: 1,
    percent: 50,
  }]);
});

test("kitchen check reports bad usage and a damaged template", async () => {
  assert.equal((await check("--complete")).status, 2);
  assert.equal((await check("-t - -")).status, 2);
  const { status, stderr } = await check("-t broken.po done.po");
  assert.equal(status, 1);
  assert.match(stderr, /broken\.po: line 2: /);
});
