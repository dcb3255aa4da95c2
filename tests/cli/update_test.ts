import { createTemplate } from "@kitchen/kitchen/catalogs";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { withFiles } from "../_temp.ts";
import { kitchen } from "./_kitchen.ts";

const TEMPLATE = createTemplate([{ id: "Open a file" }]);
const PLURALS = createTemplate([{ id: "%d file", plural: "%d files" }]);
const german = (id, charset = "UTF-8") =>
  `msgid ""\nmsgstr "Language: de\\nContent-Type: text/plain; charset=${charset}\\n"
msgid "${id}"\nmsgstr "Datei öffnen"\n`;

const update = (cwd, ...args) =>
  kitchen(["update", "-t", "app.pot", ...args], { cwd });
const read = (cwd, path) => fs.readFileSync(join(cwd, path), "utf8");

test("update creates a missing file, for the language of its path or its flag", () =>
  withFiles({ "app.pot": PLURALS }, (cwd) => {
    const forms = {
      "po/ar.po": 6,
      "locale/zh_TW/LC_MESSAGES/it.po": 1,
      "src/ru/app.po": 3,
      "src/app.sl.po": 4,
    };
    const { status, stdout, stderr } = update(cwd, ...Object.keys(forms));
    assert.deepEqual([status, stderr], [0, ""]);
    assert.match(stdout, /^po\/ar.po: created for ar, 0 translated, .*1 untr/);
    for (const [path, count] of Object.entries(forms)) {
      assert.equal(read(cwd, path).match(/^msgstr\[/gm).length, count, path);
    }
    assert.equal(update(cwd, "-l", "cy", "welsh.po").status, 0);
    assert.match(read(cwd, "welsh.po"), /Language: cy[^]*nplurals=6/);
  }));

test("update replaces a changed file in UTF-8, and leaves an unchanged one alone", () => {
  const latin1 = (id) => Buffer.from(german(id, "ISO-8859-1"), "latin1");
  const files = { "a.po": latin1("Open file"), "b.po": latin1("Open a file") };
  return withFiles({ "app.pot": TEMPLATE, ...files }, (cwd) => {
    fs.chmodSync(join(cwd, "a.po"), 0o640);
    fs.utimesSync(join(cwd, "b.po"), 1000, 1000);
    assert.equal(
      update(cwd, "a.po", "b.po").stdout,
      "a.po: updated, 0 translated, 1 fuzzy, 0 untranslated, 0 obsolete\n" +
        "b.po: unchanged, 1 translated, 0 fuzzy, 0 untranslated, 0 obsolete\n",
    );
    assert.match(read(cwd, "a.po"), /UTF-8[^]*#, fuzzy[^]*"Datei öffnen"/);
    assert.equal(fs.statSync(join(cwd, "a.po")).mode & 0o777, 0o640);
    assert.equal(fs.statSync(join(cwd, "b.po")).mtimeMs, 1e6);
  });
});

test("update keeps the bytes of a comment that do not decode", () => {
  const comment = Buffer.from("# Andr\xe9\n", "latin1");
  const po = Buffer.concat([comment, Buffer.from(german("Open file"))]);
  return withFiles({ "app.pot": TEMPLATE, "de.po": po }, (cwd) => {
    assert.match(update(cwd, "de.po").stdout, /updated/);
    assert.ok(fs.readFileSync(join(cwd, "de.po")).includes(comment));
  });
});

test("update goes on after a damaged file, which it does not touch", () =>
  withFiles({ "app.pot": TEMPLATE, "a.po": '\nmsgid "a' }, (cwd) => {
    const { status, stdout, stderr } = update(cwd, "a.po", "de.po");
    assert.equal(status, 1);
    assert.match(stderr, /^kitchen: Cannot read catalog a.po: line 2: .*\n$/);
    assert.match(stdout, /^de.po: created/);
    assert.equal(read(cwd, "a.po"), '\nmsgid "a');
  }));

test("update warns of another language in the header, and of a missing rule", () =>
  withFiles({
    "app.pot": PLURALS,
    "a.po": german("a"),
    "b.po": 'msgid "a" msgstr ""',
  }, (cwd) => {
    assert.match(update(cwd, "-l", "ru", "a.po").stderr, /de, is kept/);
    assert.match(read(cwd, "a.po"), /nplurals=2/);
    assert.match(update(cwd, "b.po").stderr, /Plural-Forms/);
  }));

test("update refuses bad usage, and makes no file", () =>
  withFiles({ "app.pot": TEMPLATE }, (cwd) => {
    for (
      const [args, status, message] of [
        [[], 2, /name a .po file/],
        [["messages.po"], 2, /--language/],
        [["de/fr.po"], 2, /--language/],
        [["-l", "german", "a.po"], 2, /no plural rule for "german"/],
        [["-l", "../x", "a.po"], 2, /takes a code/],
        [["-l", "de", "de.po", "fr.po"], 2, /does not fit fr.po/],
        [["-l", "de", "po/*.po"], 2, /no file matches/],
        [["./app.pot"], 2, /the template itself/],
        [["-l", "de", "de.pot"], 2, /de.pot is a template/],
        [["-"], 2, /standard input/],
        [["."], 1, /directory/],
        [["-t", "missing.pot", "de.po"], 1, /missing.pot: no such file/],
      ]
    ) {
      const result = update(cwd, ...args);
      assert.equal(result.status, status, args.join(" "));
      assert.match(result.stderr, message);
    }
    assert.equal(kitchen(["update", "de.po"], { cwd }).status, 2);
    assert.deepEqual(fs.readdirSync(cwd), ["app.pot"]);
  }));
