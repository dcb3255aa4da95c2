import { toBytes } from "@kitchen/kitchen/converters";
import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import { hex, utf8 } from "../_helpers.ts";
import { withFiles } from "../_temp.ts";
import { KITCHEN, kitchen } from "./_kitchen.ts";

const RUSSIAN = "Съешь же ещё этих мягких французских булок, да выпей чаю.\r\n";
const KOI8 = toBytes(RUSSIAN, { encoding: "koi8-r" });
const read = (dir, name) => new Uint8Array(fs.readFileSync(join(dir, name)));

test("kitchen convert detects the encoding and says so", () =>
  withFiles({ a: KOI8 }, (cwd) => {
    for (
      const result of [
        kitchen(["convert", "a"], { cwd }),
        kitchen(["convert"], { input: KOI8 }),
      ]
    ) {
      assert.deepEqual([result.status, result.stdout], [0, RUSSIAN]);
      assert.match(result.stderr, /^kitchen: .*: detected koi8-r\n$/);
    }
  }));

test("kitchen convert names the file, line and offset of a bad byte", () =>
  withFiles(
    { a: Uint8Array.from([...utf8("é\n".repeat(50_000)), 0x61, 0xff]) },
    (cwd) => {
      const { status, stdout, stderr } = kitchen(["convert", "a"], { cwd });
      assert.deepEqual([status, stdout], [1, `${"é\n".repeat(50_000)}a`]);
      assert.match(
        stderr,
        /a: line 50001, byte 150001: cannot decode 0xff as utf-8.*--errors replace/,
      );
    },
  ));

test("kitchen convert places a missing character in the input's bytes", () => {
  const before = `${"あa\n".repeat(30_000)}あ`;
  for (
    const [encoding, args] of [["utf-16", []], ["utf-8", []], ["iso-2022-jp", [
      "-f",
      "iso-2022-jp",
    ]]]
  ) {
    const input = toBytes(`${before}働あ`, { encoding });
    const offset = toBytes(before, { encoding }).length -
      (args.length ? "\x1b(B".length : 0);
    const { status, stderr } = kitchen([
      "convert",
      ...args,
      "-t",
      "iso-2022-kr",
    ], { input });
    assert.equal(status, 1);
    assert.match(
      stderr,
      new RegExp(
        `line 30001, byte ${offset}: cannot encode U\\+50CD.*--errors translit`,
      ),
    );
  }
});

test("kitchen convert takes iconv's ways to go on", () => {
  const input = hex("61 ff c3a9");
  for (
    const [args, want] of [
      [["-c", "-t", "ascii"], "a"],
      [["-t", "ascii//IGNORE"], "a"],
      [["--to-code=ASCII//TRANSLIT//IGNORE"], "ae"],
      [["-ct", "ascii//translit"], "ae"],
      [["--errors", "replace"], "a\ufffdé"],
      [["--errors", "backslashreplace", "-t", "ascii"], "a\\xff\\xe9"],
    ]
  ) {
    const { status, stdout, stderr } = kitchen([
      "convert",
      "-f",
      "utf-8",
      ...args,
    ], { input });
    assert.deepEqual([status, stdout, stderr], [0, want, ""]);
  }
});

test("kitchen convert joins files under one byte-order mark", () =>
  withFiles({ a: hex("efbbbf 61"), b: hex("feff 0062"), empty: "" }, (cwd) => {
    const { bytes } = kitchen(["convert", "-t", "utf-16", "a", "empty", "b"], {
      cwd,
    });
    assert.deepEqual(bytes, hex("fffe 6100 6200"));
  }));

test("kitchen convert replaces a file through its link and keeps its mode", () =>
  withFiles({ a: KOI8, b: KOI8 }, (cwd) => {
    fs.chmodSync(join(cwd, "a"), 0o640);
    fs.symlinkSync("a", join(cwd, "link"));
    assert.equal(kitchen(["convert", "--in-place", "link"], { cwd }).status, 0);
    assert.equal(kitchen(["convert", "-o", "b", "b"], { cwd }).status, 0);
    assert.deepEqual([read(cwd, "a"), read(cwd, "b")], [
      utf8(RUSSIAN),
      utf8(RUSSIAN),
    ]);
    assert.equal(fs.statSync(join(cwd, "a")).mode & 0o777, 0o640);
    assert.deepEqual(fs.readdirSync(cwd).sort(), ["a", "b", "link"]);
  }));

test("kitchen convert leaves the original whole after an error", () =>
  withFiles({ bad: hex("61 ff"), good: "a" }, (cwd) => {
    for (const args of [["-o", "bad", "bad"], ["--in-place", "bad", "good"]]) {
      assert.equal(
        kitchen(["convert", "-f", "utf-8", "-t", "utf-16be", ...args], { cwd })
          .status,
        1,
      );
      assert.deepEqual(read(cwd, "bad"), hex("61 ff"));
    }
    assert.deepEqual(read(cwd, "good"), hex("0061"));
    assert.deepEqual(fs.readdirSync(cwd).sort(), ["bad", "good"]);
  }));

test("kitchen convert leaves the original whole after a kill", () =>
  withFiles({ a: "old" }, async (cwd) => {
    for (const signal of ["SIGTERM", "SIGKILL"]) {
      const child = spawn(KITCHEN[0], [
        ...KITCHEN.slice(1),
        "convert",
        "-f",
        "l1",
        "-o",
        "a",
      ], { cwd, stdio: ["pipe", "ignore", "ignore"] });
      const closed = once(child, "close");
      child.stdin.write("new");
      while (fs.readdirSync(cwd).length < 2 && child.exitCode === null) {
        await setTimeout(20);
      }
      assert.ok(child.kill(signal));
      child.stdin.destroy();
      await closed;
      assert.deepEqual(read(cwd, "a"), utf8("old"));
      if (signal === "SIGTERM") assert.deepEqual(fs.readdirSync(cwd), ["a"]);
    }
  }));

test("kitchen convert warns of a doubtful guess, which --in-place refuses", () =>
  withFiles({
    doubtful: hex("e8"),
    binary: hex("89504e47 0d0a1a0a 0000000d 49484452 00000001 ff"),
  }, (cwd) => {
    assert.match(
      kitchen(["convert", "doubtful"], { cwd }).stderr,
      /doubtful guess, and it may be \S+/,
    );
    const { status, stderr } = kitchen([
      "convert",
      "--in-place",
      "doubtful",
      "binary",
    ], { cwd });
    assert.equal(status, 1);
    assert.match(
      stderr,
      /doubtful: not changed.*\n.*binary: not changed: it looks binary/,
    );
    assert.deepEqual(read(cwd, "doubtful"), hex("e8"));
  }));

test("kitchen convert ends quietly at a closed pipe", () =>
  withFiles({ a: "line\n".repeat(500_000) }, (cwd) => {
    const script =
      '{ "$@" convert -f ascii a; echo "status $?" >&2; } | head -n 1';
    const { stdout, stderr } = spawnSync(
      "sh",
      ["-c", script, "sh", ...KITCHEN],
      { cwd, encoding: "utf8" },
    );
    assert.deepEqual([stdout, stderr], ["line\n", "status 0\n"]);
  }));

test("kitchen convert -l lists the encodings", () => {
  assert.match(kitchen(["convert", "-l"]).stdout, /^shift_jis$/m);
});

test("kitchen convert gives the same bytes and places deep in a large file", () => {
  const text = "名前 and a line\n".repeat(150_000);
  const sjis = toBytes(text, { encoding: "shift_jis" });
  const files = {
    sjis,
    bad: Buffer.concat([sjis, hex("61 81 20"), sjis]),
    missing: `${text}a€${text}`,
  };
  return withFiles(files, (cwd) => {
    const run = (words) =>
      kitchen(["convert", ...words.split(" ")], { cwd, input: files.bad });
    for (
      const [words, want, offset] of [
        ["-f sjis bad", utf8(`${text}a`), sjis.length + 1],
        ["-f sjis -", utf8(`${text}a`), sjis.length + 1],
        [
          "-t sjis missing",
          Buffer.concat([sjis, hex("61")]),
          utf8(text).length + 1,
        ],
      ]
    ) {
      const { status, bytes, stderr } = run(words);
      assert.match(stderr, new RegExp(`line 150001, byte ${offset}: cannot`));
      assert.equal(status, 1);
      assert.ok(Buffer.from(bytes).equals(want), words);
    }
    assert.equal(run("-f sjis --in-place sjis").status, 0);
    assert.ok(Buffer.from(read(cwd, "sjis")).equals(utf8(text)));
  });
});
