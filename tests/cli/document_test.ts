// What convert does besides changing the encoding: marks, line ends, declarations.

import { VERSION } from "@kitchen/kitchen";
import assert from "node:assert/strict";
import { test } from "node:test";
import { hex } from "../_helpers.ts";
import { withFiles } from "../_temp.ts";
import { as, KOI8, RUSSIAN, textOf } from "./_files.ts";
import { kitchen, start, until } from "./_kitchen.ts";

const convert = (words, input) =>
  kitchen(["convert", ...words.split(" ")], { input });

test("--bom drops, keeps or adds one mark", () => {
  for (
    const [words, input, want] of [
      ["-s", "efbbbf 61", "61"],
      ["--bom keep", "efbbbf 61", "efbbbf 61"],
      ["--bom keep", "61", "61"],
      ["--bom keep", "fffe 6100", "efbbbf 61"],
      ["--bom keep -t latin1", "efbbbf 61", "61"],
      ["--bom add", "efbbbf 61", "efbbbf 61"],
      ["--bom add", "", "efbbbf"],
      ["--bom add -t utf-16be", "61", "feff 0061"],
      ["--bom add -t utf-16", "61", "fffe 6100"],
      ["--bom add --errors surrogateescape", "efbbbf 61", "efbbbf 61"],
      ["--bom drop --errors surrogateescape", "efbbbf 61", "61"],
    ]
  ) assert.deepEqual(convert(words, hex(input)).bytes, hex(want), words);
  assert.equal(convert("--bom add -t latin1", "").status, 2);
});

test("--newline changes every line end, also one that two reads share", () => {
  const input = "a\r\n".repeat(200_000) + "b\rc\n\nd";
  for (const [choice, end] of [["lf", "\n"], ["crlf", "\r\n"]]) {
    const { stdout } = convert(`-f ascii --newline ${choice}`, input);
    assert.ok(stdout === input.replace(/\r\n?|\n/g, end), choice);
  }
});

/** `@` marks a declaration that counts, and `windows-1251` one that does not. */
const DOCUMENTS = {
  "a.xml": `<?xml version='1.0' encoding='@'?>\n<a>${RUSSIAN}</a>`,
  "late.html": `<title>${RUSSIAN}</title>${" ".repeat(5000)}<META CHARSET=@>`,
  "both.html": `<meta charset="@"><meta content="text/html; charset=@" ` +
    `http-equiv="Content-Type">${RUSSIAN}`,
  "inert.html": `<!-- <meta charset="windows-1251"> -->` +
    `<script>"<meta charset=windows-1251>"</script>` +
    `<meta name="about" content="charset=windows-1251">${RUSSIAN}`,
  "notes.md": `Write <meta charset="windows-1251">. ${RUSSIAN}`,
  "a.css": `@charset "@"; /* ${RUSSIAN} */`,
  "a.py": `#!/usr/bin/python\n# -*- coding: @ -*-\n# ${RUSSIAN}`,
  "ru.po": `# ${RUSSIAN}msgid ""\nmsgstr ""\n"Language: ru\\n"\n` +
    `"Content-Type: text/plain; charset=@\\n"\n`,
};
const declaring = (text, name) => text.replace(/@(?!charset)/g, name);

test("a detected file's declaration is updated, and that is said", () => {
  const files = Object.entries(DOCUMENTS).map(([name, text]) => [
    name,
    as(declaring(text, "windows-1251"), "windows-1251"),
  ]);
  return withFiles(Object.fromEntries(files), (cwd) => {
    const { stderr } = kitchen(["convert", "-r", "--in-place", "."], { cwd });
    for (const [name, text] of Object.entries(DOCUMENTS)) {
      assert.equal(textOf(cwd, name), declaring(text, "utf-8"));
      assert.equal(
        stderr.includes(`${name}: changed its declaration from windows-1251`),
        text.includes("@"),
      );
    }
  });
});

test("with -f a declaration stays, with a warning, and --declaration chooses", () => {
  const xml = (name) => declaring(DOCUMENTS["a.xml"], name);
  for (
    const [words, want, message] of [
      ["-f cp1251", "WINDOWS-1251", /warning: it still declares WINDOWS-1251/],
      ["--declaration keep", "WINDOWS-1251", /still declares/],
      ["-f cp1251 --declaration update", "UTF-8", /changed its declaration/],
    ]
  ) {
    const { stdout, stderr } = convert(
      words,
      as(xml("WINDOWS-1251"), "cp1251"),
    );
    assert.equal(stdout, xml(want));
    assert.match(stderr, message);
  }
});

test("a declaration is updated though a pause cuts its name", async () => {
  const { child, seen, ended } = start(["convert"]);
  child.stdin.write('<?xml version="1.0" encoding="koi');
  await until(() => seen.stdout);
  child.stdin.write('8-r"?>');
  child.stdin.end(KOI8);
  assert.equal(
    (await ended).stdout,
    `<?xml version="1.0" encoding="utf-8"?>${RUSSIAN}`,
  );
});

test("kitchen convert takes iconv's other flags", () => {
  for (const flag of ["-s", "--silent"]) {
    const { stdout, stderr } = convert(flag, KOI8);
    assert.deepEqual([stdout, stderr], [RUSSIAN, ""]);
  }
  assert.match(convert("-s -f ascii", KOI8).stderr, /cannot decode/);
  assert.match(convert("--verbose -f koi8-r", KOI8).stderr, /input: converted/);
  for (const flag of ["-V", "--version"]) {
    assert.equal(convert(flag).stdout, `kitchen ${VERSION}\n`);
  }
  assert.match(convert("--usage").stdout, /^Usage: kitchen convert .*\n$/);
  assert.match(convert("-?").stdout, /--bom add --newline crlf/);
});
