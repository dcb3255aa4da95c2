import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { NewGNUTranslations } from "@kitchen/kitchen/i18n";
import { withFiles } from "../_temp.ts";
import { kitchen } from "./_kitchen.ts";

const FILES = {
  "de.po": 'msgid "Open"\nmsgstr "Öffnen"\n',
  "bad.po": 'msgid "Open"\nmsgstr "a"\n\nmsgid "Open"\nmsgstr "b"\n',
  "old.mo": "old",
};
const translated = (mo) => new NewGNUTranslations(mo).gettext("Open");
const compile = (cwd, args) =>
  kitchen(["compile", ...args.split(" ")], { cwd });

test("kitchen compile turns standard input into standard output", () => {
  const { status, bytes } = kitchen(["compile"], { input: FILES["de.po"] });
  assert.equal(status, 0);
  assert.deepEqual([...bytes.subarray(0, 4)], [0xde, 0x12, 0x04, 0x95]);
  assert.equal(translated(bytes), "Öffnen");
});

test("kitchen compile --output replaces a file only on success", () =>
  withFiles(FILES, (cwd) => {
    const { status, stderr } = compile(cwd, "-o old.mo bad.po");
    assert.equal(status, 1);
    assert.match(stderr, /bad\.po: line 4: msgid "Open" was already defined/);
    assert.equal(readFileSync(join(cwd, "old.mo"), "utf8"), "old");
    assert.equal(compile(cwd, "-o old.mo de.po").status, 0);
    assert.equal(translated(readFileSync(join(cwd, "old.mo"))), "Öffnen");
  }));

test("kitchen compile --write goes on after a bad file", () =>
  withFiles(FILES, (cwd) => {
    const { status, stderr } = compile(cwd, "--write bad.po none.po de.po");
    assert.equal(status, 1);
    assert.match(stderr, /bad\.po: line 4.*\n.*none\.po/);
    assert.equal(translated(readFileSync(join(cwd, "de.mo"))), "Öffnen");
    assert.equal(readdirSync(cwd).length, 4);
  }));

test("kitchen compile --check writes nothing", () =>
  withFiles(FILES, (cwd) => {
    const { status, stdout } = compile(cwd, "--check de.po");
    assert.deepEqual([status, stdout, readdirSync(cwd).length], [0, "", 3]);
    assert.equal(compile(cwd, "--check de.po bad.po").status, 1);
  }));

test("kitchen compile reports bad usage", () =>
  withFiles(FILES, (cwd) => {
    for (
      const [args, message] of [
        ["de.po bad.po", /several files/],
        ["--write", /needs a file/],
        ["--write --check de.po", /only one/],
        ["-o ./de.po de.po", /overwrite the input/],
        ["-o bad.po de.po", /overwrite the catalog bad\.po/],
      ]
    ) {
      const { status, stderr } = compile(cwd, args);
      assert.equal(status, 2);
      assert.match(stderr, message);
    }
  }));

test("kitchen compile warns of what check finds, and still compiles", () => {
  const input = 'msgid ""\nmsgstr "Plural-Forms: nplurals=2; plural=(n;"\n' +
    'msgid "Open"\nmsgstr "Open\\n"\n';
  const { status, stderr, bytes } = kitchen(["compile"], { input });
  assert.deepEqual([status, translated(bytes)], [0, "Open\n"]);
  assert.match(stderr, /input:2: warning: .*not parse\n.*input:4: warning: /);
  const checked = kitchen(["compile", "--check"], { input });
  assert.deepEqual([checked.status, checked.stderr], [0, stderr]);
});
