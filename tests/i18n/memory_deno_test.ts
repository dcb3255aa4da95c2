import assert from "node:assert/strict";
import { statSync } from "node:fs";
import { join } from "node:path";
import process from "node:process";
import { test } from "node:test";
import { fileURLToPath } from "node:url";
import { runSync } from "../_run.ts";
import { withFiles } from "../_temp.ts";
import { poHeader } from "./_catalogs.ts";

const MAIN = fileURLToPath(new URL("../../cli/main.ts", import.meta.url));

test("a .po file is read, checked and compiled outside the heap", () => {
  const entries = Array.from(
    { length: 300_000 },
    (_, i) =>
      `#, c-format\nmsgid "message ${i} %s"\nmsgstr "весть ${i} %s"\n\n`,
  );
  const po = poHeader("Content-Type: text/plain; charset=UTF-8") +
    entries.join("");
  return withFiles({ "ru.po": po }, (cwd) => {
    const kitchen = (...args) => {
      const heap = "--v8-flags=--max-old-space-size=48";
      const command = [process.execPath, "run", "-qA", heap, MAIN, ...args];
      const { status, stdout, stderr } = runSync(command, { cwd });
      assert.equal(status, 0, String(stderr));
      return String(stdout);
    };
    assert.equal(
      kitchen("translate", "-dapp", "-D.", "-lru", "message 299999 %s"),
      "весть 299999 %s\n",
    );
    kitchen("compile", "--write", "ru.po");
    assert.ok(statSync(join(cwd, "ru.mo")).size > 10e6);
  });
});
