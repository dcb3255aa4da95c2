import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import * as fs from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { sample, utf8 } from "../_helpers.ts";
import { withFiles } from "../_temp.ts";
import { as, BINARY, JAPANESE, listing, RUSSIAN } from "./_files.ts";
import { start, until } from "./_kitchen.ts";

const KINDS = [
  [RUSSIAN, "koi8-r"],
  [RUSSIAN, "windows-1251"],
  [JAPANESE, "shift_jis"],
  [JAPANESE, "euc-jp"],
  [JAPANESE, "utf-16"],
  [JAPANESE, "utf-8"],
  ["plain text\n", "ascii"],
  [],
];

/** Files by name, each with its bytes before and after conversion. */
function archive(count, kinds) {
  return new Map(Array.from({ length: count }, (_, i) => {
    const [text, encoding] = kinds[i % kinds.length];
    const whole = `${text?.repeat(1 + i % 3)}${i}\n`;
    const bytes = text ? [as(whole, encoding), utf8(whole)] : [BINARY, BINARY];
    return [`${i % 37}/${i}.txt`, bytes.map((one) => Buffer.from(one))];
  }));
}

/** Kills a run at random moments of its work, and then lets one finish. */
function killAndFinish(files, flags, kills) {
  const old = [...files].map(([name, [before]]) => [name, before]);
  return withFiles(Object.fromEntries(old), async (cwd) => {
    const args = ["convert", "-r", "--in-place", "--verbose", ...flags, "."];
    const read = (name) => fs.readFileSync(join(cwd, name));
    const inodes = () => old.map(([name]) => fs.statSync(join(cwd, name)).ino);
    const inodesBefore = inodes();
    const converted = [];
    const note = ({ stderr }) =>
      converted.push(...stderr.match(/\S+(?=: converted\n)/g) ?? []);

    for (const delay of sample(fc.nat(100), kills)) {
      const { child, seen, ended } = start(args, { cwd });
      await until(() => seen.stderr.includes(": converted\n"));
      await setTimeout(delay);
      child.kill("SIGKILL");
      const outcome = await ended;
      assert.equal(outcome.signal, "SIGKILL");
      note(outcome);
      for (const [name, versions] of files) {
        const bytes = read(name);
        assert.ok(versions.some((whole) => whole.equals(bytes)), name);
      }
    }
    const last = await start(args, { cwd }).ended;
    note(last);
    assert.equal(last.status, 0, last.stderr.match(/.*not .*/)?.[0]);

    const names = [...files.keys()];
    for (const [name, [before, after]] of files) {
      assert.ok(after.equals(read(name)), name);
      if (!flags.includes("--backup") || before.equals(after)) continue;
      assert.ok(before.equals(read(`${name}.bak`)), name);
      names.push(`${name}.bak`);
    }
    assert.equal(new Set(converted).size, converted.length);
    assert.deepEqual(listing(cwd), names.sort());
    // The same inodes have the same owners and access lists.
    assert.deepEqual(inodes(), inodesBefore);
  });
}

const SLOW = { timeout: 600_000 };

test(
  "10,000 mixed files end right after runs killed at random",
  SLOW,
  () => killAndFinish(archive(10_000, KINDS), [], 8),
);

test(
  "so do files under -f and --backup, and none is converted twice",
  SLOW,
  () => {
    const kinds = [KINDS[2], KINDS[2], ...KINDS.slice(5)];
    return killAndFinish(archive(3000, kinds), ["-f", "sjis", "--backup"], 6);
  },
);
