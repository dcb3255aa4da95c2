// Pipes that pause or fill up, and input that is too large.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fs from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { withFiles } from "../_temp.ts";
import { KOI8, RUSSIAN } from "./_files.ts";
import { ON_DENO, script, start, until } from "./_kitchen.ts";

test("every byte goes once to a non-blocking pipe or socket", () => {
  const text = Array.from({ length: 2500 }, (_, i) => "é".repeat(i * i % 1499))
    .join("\n");
  // Node makes its standard output non-blocking, for its child too.
  const parent = `const [program, ...args] = process.argv.slice(2);
    require("child_process").spawn(program, args, { stdio: "inherit" });
    process.stdout.write("");`;
  return withFiles({ "a": text, "parent.cjs": parent }, async (cwd) => {
    const piped = script(
      'node parent.cjs "$@" convert -s a | { sleep 2; dd bs=999 status=none; } | cmp - a',
      { cwd },
    );
    assert.deepEqual([piped.status, piped.stdout, piped.stderr], [0, "", ""]);
    const before = ["node", "parent.cjs"];
    const { stdout } = await start(["convert", "a"], { cwd, before }).ended;
    assert.ok(stdout === text, `${stdout.length} of ${text.length}`);
  });
});

for (
  const [name, answer] of [
    ["convert", (line) => line],
    ["xml", (line) => line],
    ["wrap", (line) => line],
    ["width", (line) => `${line.length - 1}\n`],
  ]
) {
  test(`kitchen ${name} answers each line of an input that pauses`, async () => {
    for (const [bytes, line] of [["café\n", "café\n"], [KOI8, RUSSIAN]]) {
      const { child, seen, ended } = start([name]);
      try {
        for (const count of [1, 2]) {
          child.stdin.write(bytes);
          await until(() => seen.stdout === answer(line).repeat(count));
        }
      } finally {
        child.stdin.end();
      }
      assert.equal((await ended).status, 0);
    }
  });
}

test("a steady trickle is answered too", async () => {
  const { child, seen, ended } = start(["convert"]);
  child.stdin.write("café\n");
  const timer = setInterval(() => child.stdin.write("plain\n"), 40);
  try {
    await until(() => seen.stdout.startsWith("café\n"));
  } finally {
    clearInterval(timer);
    child.stdin.end();
  }
  assert.equal((await ended).status, 0);
});

const SMALL_HEAP = {
  ...process.env,
  [ON_DENO ? "DENO_V8_FLAGS" : "NODE_OPTIONS"]: "--max-old-space-size=512",
};

test("a line of 600 MB is refused, and the limit is named", async () => {
  const before = [
    "bash",
    "-c",
    'head -c 600M /dev/zero | tr "\\0" a | "$@"',
    "-",
  ];
  for (const args of [["width"], ["wrap"], ["columns"], ["columns", "--csv"]]) {
    const { status, stderr } = await start([...args, "-f", "ascii"], {
      before,
      env: SMALL_HEAP,
    }).ended;
    assert.match(
      stderr,
      /^kitchen: .* [\d,]+ characters, which is the limit.*\n$/,
    );
    assert.equal(status, 1);
  }
});

test("a table that the heap cannot hold is refused, and the limit is named", () =>
  withFiles({}, async (cwd) => {
    fs.writeFileSync(join(cwd, "a"), Buffer.alloc(55e6, "1,22,333,é\n"));
    for (const flag of ["--csv", "-s,"]) {
      const { status, stderr } = await start(
        ["columns", "-f", "l1", flag, "a"],
        { cwd, env: SMALL_HEAP },
      ).ended;
      assert.match(
        stderr,
        /^kitchen: the table has more than [\d,]+ \w+, which is the limit/,
      );
      assert.equal(status, 1);
    }
  }));

test(
  "wrap refuses a line whose colours, tabs or narrow width would fill the heap",
  { skip: !!process.versions.bun && "Bun has no flag for a small heap" },
  () =>
    withFiles({}, async (cwd) => {
      for (
        const [unit, count, ...flags] of [
          ["\x1b[31mab\x1b[0m ", 1.4e6],
          ["\x9b31mab\x9b0m ", 1.6e6],
          ["я\t", 4e6, "--tab-width=64"],
          ["漢", 8e6, "-w", "2"],
          [`${" ".repeat(76)}${"漢".repeat(8e6)}`, 1, "-w", "80"],
        ]
      ) {
        fs.writeFileSync(join(cwd, "a"), unit.repeat(count));
        const { status, stderr } = await start(
          ["wrap", "-f", "utf-8", ...flags, "a"],
          { cwd, env: SMALL_HEAP },
        ).ended;
        assert.match(stderr, /^kitchen: a: line 1 is longer than .* the limit/);
        assert.equal(status, 1);
      }
    }),
);
