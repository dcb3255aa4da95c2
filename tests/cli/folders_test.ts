import assert from "node:assert/strict";
import * as fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { hex } from "../_helpers.ts";
import { withFiles } from "../_temp.ts";
import {
  BINARY,
  bytesOf,
  JAPANESE,
  KOI8,
  listing,
  RUSSIAN,
  SJIS,
  textOf,
} from "./_files.ts";
import { kitchen, start, until } from "./_kitchen.ts";

const TREE = {
  "in/ru.txt": KOI8,
  "in/sub/JA.CSV": SJIS,
  "in/sub/done.txt": RUSSIAN,
  "in/logo.png": BINARY,
  "in/.git/config": KOI8,
  "outside/ru.txt": KOI8,
};
const UNTOUCHED = ["in/logo.png", "in/.git/config", "outside/ru.txt"];

function withTree(body, more = {}) {
  return withFiles({ ...TREE, ...more }, (cwd) => {
    fs.symlinkSync("../outside", join(cwd, "in/folder-link"));
    fs.symlinkSync("../outside/ru.txt", join(cwd, "in/file-link"));
    return body(cwd, (...args) => kitchen(["convert", ...args], { cwd }));
  });
}

function assertAsBefore(cwd, names) {
  for (const name of names) {
    assert.deepEqual(bytesOf(cwd, name), TREE[name], name);
  }
}

test("-r --in-place converts a folder, goes on after a refusal, and counts", () =>
  withTree((cwd, convert) => {
    const done = join(cwd, "in/sub/done.txt");
    fs.utimesSync(done, 1000, 1000);
    const { status, stderr } = convert("-r", "--in-place", "in", "in/sub/");
    assert.match(stderr, /in\/a-doubt: not changed: .*doubtful/);
    assert.match(stderr, /: 2 converted, 1 unchanged, 1 refused, 3 skipped\n$/);
    assert.equal(status, 1);
    assert.equal(textOf(cwd, "in/ru.txt"), RUSSIAN);
    assert.equal(textOf(cwd, "in/sub/JA.CSV"), JAPANESE);
    assert.equal(fs.statSync(done).mtimeMs, 1_000_000);
    assertAsBefore(cwd, UNTOUCHED);
  }, { "in/a-doubt": hex("e8") }));

test("-r skips a binary file even with -f and --force", () =>
  withTree((cwd, convert) => {
    const { stderr } = convert(
      "-rf",
      "l1",
      "--force",
      "--verbose",
      "--in-place",
      "in",
    );
    assert.match(stderr, /logo.png: skipped: it looks binary/);
    assertAsBefore(cwd, UNTOUCHED);
  }));

test("--include takes names or paths, in any case", () =>
  withTree((cwd) => {
    for (
      const [globs, want] of [
        [["*.csv"], "sub/JA.CSV"],
        [["*.{png,csv}", "r?.txt"], "logo.png ru.txt sub/JA.CSV"],
        [["sub/*.txt"], "sub/done.txt"],
        [["**/[!d]*.txt"], "ru.txt"],
      ]
    ) {
      const args = globs.flatMap((glob) => ["--include", glob]);
      const { stdout } = kitchen(["detect", "--json", "-r", ...args, "in"], {
        cwd,
      });
      const found = JSON.parse(stdout).map(({ file }) => file.slice(3));
      assert.equal(found.join(" "), want);
    }
  }));

test("--dry-run says what would happen, and writes nothing", () =>
  withTree((cwd, convert) => {
    const before = listing(cwd);
    for (
      const [args, count] of [
        [["--in-place", "--backup"], 2],
        [["--output-dir", "out"], 3],
      ]
    ) {
      const { status, stderr } = convert("-r", "--dry-run", ...args, "in");
      assert.equal(status, 0);
      assert.match(stderr, /in\/ru.txt: would be converted\n/);
      assert.match(stderr, new RegExp(`: ${count} would be converted, `));
    }
    assert.equal(convert("--dry-run", "-o", "new", "in/ru.txt").status, 0);
    assert.deepEqual(listing(cwd), before);
    assertAsBefore(cwd, ["in/ru.txt", "in/sub/JA.CSV"]);
  }));

test("--output-dir mirrors the folder, even from inside it, as privately", () =>
  withTree((cwd, convert) => {
    fs.chmodSync(join(cwd, "in/ru.txt"), 0o600);
    for (const counts of [/3 converted, 0 unch/, /0 converted, 3 unch/]) {
      assert.match(
        convert("-r", "--output-dir", "in/out", "in").stderr,
        counts,
      );
    }
    const out = join(cwd, "in/out");
    assert.deepEqual(listing(out), ["ru.txt", "sub/JA.CSV", "sub/done.txt"]);
    assert.equal(textOf(out, "sub/JA.CSV"), JAPANESE);
    assert.equal(fs.statSync(join(out, "ru.txt")).mode & 0o777, 0o600);
    assertAsBefore(cwd, ["in/ru.txt"]);
  }));

test("--output-dir writes over neither another result nor another input", () =>
  withFiles({ "a/x": "a", "b/x": "b" }, (cwd) => {
    for (const folder of ["out", "b"]) {
      const { status, stderr } = kitchen(
        ["convert", "--output-dir", folder, "a/x", "b/x"],
        { cwd },
      );
      assert.equal(status, 1);
      assert.match(stderr, /x: not written: .*x is taken by/);
    }
    assert.deepEqual([textOf(cwd, "out/x"), textOf(cwd, "b/x")], ["a", "b"]);
  }));

test("--backup keeps the original, and a second run leaves the backups", () =>
  withTree((cwd, convert) => {
    fs.chmodSync(join(cwd, "in/ru.txt"), 0o600);
    fs.utimesSync(join(cwd, "in/ru.txt"), 1000, 1000);
    assert.equal(convert("-r", "--in-place", "--backup", "in").status, 0);
    assert.match(convert("-r", "--in-place", "in").stderr, /0 converted/);
    assert.deepEqual(listing(cwd).filter((name) => name.endsWith(".bak")), [
      "in/ru.txt.bak",
      "in/sub/JA.CSV.bak",
    ]);
    assert.deepEqual(bytesOf(cwd, "in/ru.txt.bak"), KOI8);
    const { mode, mtimeMs } = fs.statSync(join(cwd, "in/ru.txt.bak"));
    assert.deepEqual([mode & 0o777, mtimeMs], [0o600, 1_000_000]);
  }));

test("--backup never writes over an older backup, but takes an equal one", () =>
  withFiles(
    { "a": KOI8, "a.bak": "older", "b": KOI8, "b.bak": KOI8 },
    (cwd) => {
      const { status, stderr } = kitchen(
        ["convert", "-s", "--in-place", "--backup", "a", "b"],
        { cwd },
      );
      assert.equal(status, 1);
      assert.match(
        stderr,
        /^kitchen: a: .*older backup a.bak is in the way.*\n$/,
      );
      assert.deepEqual([bytesOf(cwd, "a"), textOf(cwd, "a.bak")], [
        KOI8,
        "older",
      ]);
      assert.deepEqual([textOf(cwd, "b"), bytesOf(cwd, "b.bak")], [
        RUSSIAN,
        KOI8,
      ]);
    },
  ));

test("Ctrl-C stops a folder between two small files", () => {
  const names = Array.from({ length: 3000 }, (_, i) => `f${1000 + i}`);
  const files = Object.fromEntries(names.map((name) => [name, KOI8]));
  return withFiles(files, async (cwd) => {
    const { child, seen, ended } = start(["convert", "-r", "--in-place", "."], {
      cwd,
    });
    await until(() => seen.stderr.includes("f1005"));
    child.kill("SIGINT");
    assert.equal((await ended).signal, "SIGINT");
    assert.deepEqual(listing(cwd), names);
    assert.deepEqual(bytesOf(cwd, names.at(-1)), KOI8);
  });
});

test("the flags for folders refuse what makes no sense", () => {
  for (
    const [words, message] of [
      ["-r .", /-r needs --in-place, --output-dir or --dry-run/],
      ["--include * a", /--include needs -r/],
      ["--backup a", /--backup needs/],
      ["--in-place --output-dir out a", /only one of/],
      ["--output-dir out", /needs files/],
      ["-r --dry-run --include [z-a] .", /range out of order/],
    ]
  ) {
    const { status, stderr } = kitchen(["convert", ...words.split(" ")]);
    assert.match(stderr, message);
    assert.equal(status, 2);
  }
});
