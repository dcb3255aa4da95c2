import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { utf8 } from "../_helpers.ts";
import { withFiles } from "../_temp.ts";
import {
  as,
  BINARY,
  bytesOf,
  KOI8,
  listing,
  RUSSIAN,
  textOf,
} from "./_files.ts";
import { kitchen, start, until } from "./_kitchen.ts";

const DAMAGED = "\ufeffnaïve\r\nCafÃ© crÃ¨me\r\n";
const REPAIRED = "\ufeffnaïve\r\nCafé crème\r\n";

test("kitchen repair changes the damage, and keeps the mark and line ends", () => {
  const { status, stdout, stderr } = kitchen(["repair"], { input: DAMAGED });
  assert.deepEqual([status, stdout, stderr], [0, REPAIRED, ""]);
});

test("kitchen repair --explain gives each change's line and cause", () => {
  const { stdout, stderr } = kitchen(["repair", "--explain"], {
    input: DAMAGED,
  });
  assert.equal(stdout, REPAIRED);
  assert.match(
    stderr,
    /input:2: ".*Ã©.*" should be ".*é.*" \(utf-8 read as \S+\)\n/,
  );
});

test("kitchen repair --check names the damaged files, and changes none", () =>
  withFiles(
    { "d/bad": DAMAGED, "d/good": REPAIRED, "d/png": BINARY },
    (cwd) => {
      const check = (...args) =>
        kitchen(["repair", "--check", ...args], { cwd });
      const { status, stdout, stderr } = check("-r", "d");
      assert.match(stdout, /^d\/bad:2: damaged in \d places?\n$/);
      assert.deepEqual([status, stderr, textOf(cwd, "d/bad")], [
        1,
        "",
        DAMAGED,
      ]);
      assert.match(
        check("--explain", "d/bad").stdout,
        /^d\/bad:2: .* should be /,
      );
      assert.equal(check("d/good").status, 0);
      assert.equal(check("--in-place", "d/bad").status, 2);
    },
  ));

test("kitchen repair replaces only damaged files, under convert's flags", () =>
  withFiles(
    { bad: DAMAGED, good: REPAIRED, legacy: KOI8, png: BINARY },
    (cwd) => {
      const repair = (flag) =>
        kitchen(["repair", "-r", "--in-place", flag, "."], { cwd }).stderr;
      assert.match(repair("--dry-run"), /1 would be repaired, 2 unchanged/);
      assert.match(
        repair("--backup"),
        /1 repaired, 2 unchanged, 0 refused, 1 sk/,
      );
      assert.deepEqual(
        listing(cwd).map((name) => bytesOf(cwd, name)),
        [utf8(REPAIRED), utf8(DAMAGED), utf8(REPAIRED), KOI8, BINARY],
      );
    },
  ));

test("kitchen repair answers an input that pauses", async () => {
  const { child, seen, ended } = start(["repair"]);
  child.stdin.write("CafÃ©\n");
  await until(() => seen.stdout === "Café\n").finally(() => child.stdin.end());
  assert.equal((await ended).status, 0);
});

const MIXED = Buffer.concat([
  utf8(RUSSIAN),
  as(RUSSIAN, "cp1251"),
  utf8(RUSSIAN),
]);

test("kitchen convert --mixed reads a file or a pipe of two encodings", () =>
  withFiles({ a: MIXED }, (cwd) => {
    for (const args of [["a"], [], ["-f", "cp1251", "a"]]) {
      const { status, stdout } = kitchen(["convert", "--mixed", ...args], {
        cwd,
        input: MIXED,
      });
      assert.deepEqual([status, stdout], [0, RUSSIAN.repeat(3)]);
    }
    for (const _ of ["first", "again"]) {
      const { status } = kitchen(["convert", "--mixed", "--in-place", "a"], {
        cwd,
      });
      assert.deepEqual([status, textOf(cwd, "a")], [0, RUSSIAN.repeat(3)]);
    }
  }));

test("without --mixed such a file is refused, and the error names the flag", () =>
  withFiles({ a: MIXED }, (cwd) => {
    for (
      const words of [
        "a",
        "--in-place a",
        "-f cp1251 --in-place a",
        "-f utf-8 a",
      ]
    ) {
      const { status, stderr } = kitchen(["convert", ...words.split(" ")], {
        cwd,
      });
      assert.match(stderr, /--mixed/);
      assert.equal(status, 1, words);
    }
    assert.ok(MIXED.equals(bytesOf(cwd, "a")));
  }));
