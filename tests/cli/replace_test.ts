// What holds whenever the command replaces a file.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fs from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { hex, utf8 } from "../_helpers.ts";
import { withFiles } from "../_temp.ts";
import {
  as,
  BINARY,
  bytesOf,
  JAPANESE,
  KOI8,
  listing,
  RUSSIAN,
  SJIS,
  textOf,
} from "./_files.ts";
import { kitchen, ON_DENO, script, start, until } from "./_kitchen.ts";

const CHANGES = {
  "appended to": (path) => fs.appendFileSync(path, "more"),
  "truncated": (path) => fs.truncateSync(path, 10),
  "overwritten in part": (path) => fs.writeFileSync(path, "x", { flag: "r+" }),
  "saved over": (path) => {
    fs.writeFileSync(`${path}~`, "saved");
    fs.renameSync(`${path}~`, path);
  },
};

for (const [name, change] of Object.entries(CHANGES)) {
  test(`a file that is ${name} while it is converted is not replaced`, () =>
    withFiles({ a: Buffer.alloc(KOI8.length * 500_000, KOI8) }, async (cwd) => {
      const { child, ended } = start(
        ["convert", "-f", "koi8-r", "--force", "--in-place", "a"],
        { cwd },
      );
      await until(() => fs.readdirSync(cwd).length > 1);
      process.kill(child.pid, "SIGSTOP");
      change(join(cwd, "a"));
      const changed = fs.readFileSync(join(cwd, "a"));
      process.kill(child.pid, "SIGCONT");
      const { status, stderr } = await ended;
      assert.match(stderr, /^kitchen: a: .*changed while converting\n$/);
      assert.equal(status, 1);
      assert.ok(changed.equals(fs.readFileSync(join(cwd, "a"))));
      assert.deepEqual(listing(cwd), ["a"]);
    }));
}

test("a path with .. after a link names the file that the system resolves", async () => {
  for (const operand of ["b/link", "b/now/../notes"]) {
    const files = { "a/v1/x": "", "a/notes": KOI8, "b/notes": "unrelated" };
    await withFiles(files, (cwd) => {
      script("ln -s ../a/v1 b/now; ln -s now/../notes b/link", { cwd });
      assert.equal(
        kitchen(["convert", "--in-place", operand], { cwd }).status,
        0,
      );
      assert.equal(textOf(cwd, "a/notes"), RUSSIAN);
      assert.equal(textOf(cwd, "b/notes"), "unrelated");
    });
  }
});

test("-o makes the file that a dangling link leads to", () =>
  withFiles({ "a/v1/x": "", "b/new": "unrelated" }, (cwd) => {
    script("ln -s ../a/v1 b/now; ln -s now/../new b/link", { cwd });
    kitchen(["convert", "-o", "b/link"], { cwd, input: KOI8 });
    assert.deepEqual([textOf(cwd, "a/new"), textOf(cwd, "b/new")], [
      RUSSIAN,
      "unrelated",
    ]);
  }));

test("-f leaves a file that is UTF-8 already, until --force", () =>
  withFiles({ old: SJIS, short: "名前", marked: "\ufeff名前" }, (cwd) => {
    const args = ["convert", "-f", "shift_jis", "--in-place"];
    assert.equal(kitchen([...args, "old"], { cwd }).stderr, "");
    const again = kitchen([...args, "old", "short", "marked"], { cwd });
    assert.equal(again.status, 0);
    assert.equal(again.stderr.match(/is utf-8 already.*--force/g).length, 3);
    assert.deepEqual(
      ["old", "short", "marked"].map((name) => textOf(cwd, name)),
      [JAPANESE, "名前", "\ufeff名前"],
    );
    assert.equal(kitchen([...args, "--force", "short"], { cwd }).status, 0);
    assert.equal(textOf(cwd, "short"), "蜷榊燕");
  }));

test("a second run changes nothing, whatever the two encodings", async () => {
  for (
    const [text, from, to, status] of [
      [JAPANESE, "shift_jis", "utf-16", 0],
      ["plain text\n", "utf-16le", "utf-8", 0],
      ["plain text\n", "cp037", "utf-8", 0],
      [JAPANESE, "iso-2022-jp", "utf-8", 0],
      [RUSSIAN, "koi8-r", "windows-1251", 1],
    ]
  ) {
    await withFiles({ a: as(text, from) }, (cwd) => {
      const args = ["convert", "-f", from, "-t", to, "--in-place", "a"];
      for (const want of [0, status]) {
        assert.equal(kitchen(args, { cwd }).status, want, `${from} ${to}`);
        assert.deepEqual(bytesOf(cwd, "a"), as(text, to), `${from} ${to}`);
      }
    });
  }
});

test("-o has the guards of --in-place when it is the input under any name", () =>
  withFiles({ binary: BINARY, doubtful: hex("e8"), done: "名前" }, (cwd) => {
    script("ln -s binary soft; ln doubtful hard", { cwd });
    for (
      const words of [
        "-o binary binary",
        "-o ./soft binary",
        "-o binary < binary",
        "-o doubtful hard",
        "-o doubtful done doubtful",
      ]
    ) {
      const { status, stderr } = script(`"$@" convert ${words}`, { cwd });
      assert.equal(status, 1, words);
      assert.match(stderr, /not changed: .*(binary|doubtful guess)/);
    }
    kitchen(["convert", "-f", "sjis", "-o", "done", "./done"], { cwd });
    assert.deepEqual(
      ["binary", "doubtful", "done"].map((name) => bytesOf(cwd, name)),
      [BINARY, hex("e8"), utf8("名前")],
    );
  }));

test("an input that standard output appends to is refused", () =>
  withFiles({ a: "text" }, (cwd) => {
    const { status, stderr } = script('"$@" convert a >> a', { cwd });
    assert.match(stderr, /a is also the output/);
    assert.deepEqual([status, textOf(cwd, "a")], [1, "text"]);
  }));

test("a file stays the same file, but another hard link keeps the old content", () =>
  withFiles({ a: KOI8, b: KOI8 }, (cwd) => {
    fs.linkSync(join(cwd, "b"), join(cwd, "snapshot"));
    const { ino } = fs.statSync(join(cwd, "a"));
    assert.equal(
      kitchen(["convert", "--in-place", "a", "b"], { cwd }).status,
      0,
    );
    assert.equal(fs.statSync(join(cwd, "a")).ino, ino);
    assert.deepEqual([textOf(cwd, "a"), textOf(cwd, "b")], [RUSSIAN, RUSSIAN]);
    assert.deepEqual(bytesOf(cwd, "snapshot"), KOI8);
  }));

test("a file that differs only late, or only in length, is written whole", () => {
  const ascii = "0123456789\n".repeat(100_000);
  const files = {
    late: as(ascii + RUSSIAN, "koi8-r"),
    shorter: Buffer.concat([utf8(ascii), hex("98")]),
  };
  return withFiles(files, (cwd) => {
    kitchen(["convert", "-f", "koi8-r", "--in-place", "late"], { cwd });
    kitchen(["convert", "-cf", "ascii", "--force", "--in-place", "shorter"], {
      cwd,
    });
    assert.ok(textOf(cwd, "late") === ascii + RUSSIAN);
    assert.ok(textOf(cwd, "shorter") === ascii);
  });
});

/** Whether the runtime shows such a name in a folder at all. Deno 2.5 does not. */
function listsOddNames(cwd) {
  script("mkdir odd; touch odd/$'\\xe8'", { cwd });
  const { length } = fs.readdirSync(join(cwd, "odd"));
  script("rm -r odd", { cwd });
  return length === 1;
}

test("a name that is not UTF-8 is used exactly, or refused with the cause", () =>
  withFiles({ a: KOI8 }, (cwd) => {
    const { stdout, stderr } = script(
      `mkdir d; cp a d/$'in\\xe8'
      "$@" convert -s -o $'out\\xe9' a; echo $?
      "$@" convert -s d/$'in\\xe8'; echo $?
      "$@" convert -s -r --in-place d; echo $?
      cat d/*; LC_ALL=C ls -b . d; rm -r d out*`,
      { cwd },
    );
    if (ON_DENO) {
      const inFolder = Number(listsOddNames(cwd));
      assert.equal(stdout.slice(0, 6), `1\n1\n${inFolder}\n`);
      assert.match(stdout.slice(6), /^\ufffd.*\n\.:\na\nd\n\nd:\nin\\350\n$/);
      // Deno 2.5 refuses such an argument itself.
      const causes = /the name is not UTF-8|invalid UTF-8 was detected/g;
      assert.equal(stderr.match(causes).length, 2 + inFolder);
    } else {
      assert.equal(
        stdout + stderr,
        `0\n${RUSSIAN}0\n0\n${RUSSIAN}.:\na\nd\nout\\351\n\nd:\nin\\350\n`,
      );
    }
  }));

test("a signal kills the command after it has cleaned up", () =>
  withFiles({ a: "old" }, async (cwd) => {
    for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) {
      const { child, ended } = start(["convert", "-f", "l1", "-o", "a"], {
        cwd,
      });
      child.stdin.write("new");
      await until(() => fs.readdirSync(cwd).length > 1);
      child.kill(signal);
      assert.equal((await ended).signal, signal);
      assert.deepEqual([listing(cwd), textOf(cwd, "a")], [["a"], "old"]);
    }
  }));

test("a folder's name that is not UTF-8 is mirrored exactly, or refused", () =>
  withFiles({ a: KOI8 }, (cwd) => {
    const { stdout, stderr } = script(
      `mkdir -p d/$'\\xe8'; cp a d/$'\\xe8/\\xe9'
      "$@" convert -s -r --output-dir out d && cat out/$'\\xe8/\\xe9'
      rm -rf d out`,
      { cwd },
    );
    if (!ON_DENO) assert.equal(stdout + stderr, RUSSIAN);
    else if (listsOddNames(cwd)) assert.match(stderr, /the name is not UTF-8/);
    else assert.match(stderr, /^cat: .*No such file/);
  }));

test("an old file that a kill left is cleared, unless a logger has added to it", () => {
  // Each name ends with the new size and the old.
  const [done, logged] = [".kitchen-1-1-6-4.old", ".kitchen-2-1-6-4.old"];
  return withFiles({ [done]: "old\n", [logged]: "old\nmore\n" }, (cwd) => {
    const { stderr } = kitchen(["convert", "-r", "--in-place", "."], { cwd });
    assert.match(stderr, /another program has written to it/);
    assert.deepEqual(listing(cwd), [logged]);
  });
});
