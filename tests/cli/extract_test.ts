import { toBytes } from "@kitchen/kitchen/converters";
import assert from "node:assert/strict";
import * as fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { hex } from "../_helpers.ts";
import { withFiles } from "../_temp.ts";
import { kitchen } from "./_kitchen.ts";

const PROJECT = {
  "src/b.tsx": 'const a = <A id={`${x}-b`} t={_("One")} />; _("Twö");',
  "src/a/c.mjs": '\n_("One"); t("Three");',
  "src/node_modules/x/index.js": '_("no")',
  "src/types.d.ts": "not even read",
  "src/notes.txt": '_("no")',
};
const idsOf = (template) => template.match(/(?<=^msgid ").+(?=")/gm);

test("extract walks folders, and gives the same bytes however they are named", () =>
  withFiles(PROJECT, (cwd) => {
    const { status, stdout, stderr } = kitchen(["extract", "src"], { cwd });
    assert.deepEqual([status, stderr], [0, ""]);
    assert.deepEqual(idsOf(stdout), ["One", "Twö"]);
    assert.match(stdout, /^#: src\/a\/c.mjs:2 src\/b.tsx:1$/m);
    const paths = ["./src/b.tsx", join(fs.realpathSync(cwd), "src"), "src/a/"];
    const env = { LC_ALL: "C" };
    assert.equal(kitchen(["extract", ...paths], { cwd, env }).stdout, stdout);
  }));

test("extract takes keywords and standard input", () => {
  const input = '_("a"); t("b"); tn("c", "cs", n);';
  const ids = (...args) =>
    idsOf(kitchen(["extract", ...args, "-"], { input }).stdout);
  assert.deepEqual(ids("-k", "t", "--keyword=tn:1,2"), ["a", "b", "c"]);
  assert.deepEqual(ids("-k", "", "-kt"), ["b"]);
});

test("extract --check fails only while the template is stale, and never writes", () =>
  withFiles(PROJECT, (cwd) => {
    const pot = join(cwd, "po/app.pot");
    const run = (...args) =>
      kitchen(["extract", "-o", "po/app.pot", ...args, "src"], { cwd });
    assert.match(run("--check").stderr, /out of date \(it does not exist\)/);
    assert.equal(run().status, 0);
    const crlf = fs.readFileSync(pot, "utf8").replaceAll("\n", "\r\n");
    fs.writeFileSync(pot, crlf);
    assert.deepEqual([run("--check").status, run().status], [0, 0]);
    const stale = run("--check", "-k", "t");
    assert.equal(stale.status, 1);
    assert.match(stale.stderr, /po\/app.pot is out of date.*1 new, 0 gone/);
    assert.equal(fs.readFileSync(pot, "utf8"), crlf);
  }));

test("extract warns of all that it leaves out", () =>
  withFiles({
    "src/a.ts": 'N_("a", "as", n);\nN_("a", "az", n);\n_(name);',
    "src/b.vue": "",
    "shared/c.ts": '_("c")',
  }, (cwd) => {
    fs.symlinkSync("../shared", join(cwd, "src/link"));
    const { status, stdout, stderr } = kitchen(["extract", "src"], { cwd });
    assert.deepEqual([status, idsOf(stdout)], [0, ["a"]]);
    assert.match(stderr, /src\/a.ts:3: warning: .*not a literal/);
    assert.match(stderr, /src\/a.ts:2: warning: .*plural at src\/a.ts:1/);
    assert.match(stderr, /src\/b.vue: warning/);
    assert.match(stderr, /src\/link: warning/);
    const linked = kitchen(["extract", "src/link"], { cwd });
    assert.deepEqual(idsOf(linked.stdout), ["c"]);
    assert.match(kitchen(["extract", "-"]).stderr, /no message was found/);
  }));

test("extract reads UTF-16, names each file that it cannot read, and then writes nothing", () =>
  withFiles({
    "a.ts": toBytes('_("é")', { encoding: "utf-16" }),
    "b.ts": "\nlet b = ;",
    "c.ts": hex("0a 0a 22 e9 22"),
    "app.pot": "old",
  }, (cwd) => {
    assert.deepEqual(idsOf(kitchen(["extract", "a.ts"], { cwd }).stdout), [
      "é",
    ]);
    const { status, stderr } = kitchen(["extract", "-o", "app.pot", "."], {
      cwd,
    });
    assert.equal(status, 1);
    assert.match(stderr, /b.ts:2: Cannot parse.*\n.*c.ts:3: .*not UTF-8.*\n$/);
    assert.equal(fs.readFileSync(join(cwd, "app.pot"), "utf8"), "old");
  }));

test("extract refuses bad usage, and to overwrite a source or a translation", () =>
  withFiles({
    ...PROJECT,
    "de.po": 'msgid "a"\nmsgstr "A"',
    "fr.po": 'msgid ""\nmsgstr "Language: fr"',
  }, (cwd) => {
    for (
      const [args, status, message] of [
        [[], 2, /name a file/],
        [["--check", "src"], 2, /--output/],
        [["-k", "t:x", "src"], 2, /keyword "t:x"/],
        [["-o", "src/b.tsx", "src/a"], 2, /overwrite a source/],
        [["-o", "src/notes.txt", "src/notes.txt"], 2, /overwrite a source/],
        [["-o", "de.po", "src"], 1, /holds translations/],
        [["-o", "fr.po", "src"], 1, /holds translations, or is meant to/],
      ]
    ) {
      const result = kitchen(["extract", ...args], { cwd });
      assert.equal(result.status, status, args.join(" "));
      assert.match(result.stderr, message);
    }
  }));
