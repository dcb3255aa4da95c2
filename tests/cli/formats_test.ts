// Files that say something of their own encoding, in a folder's only copy.

import assert from "node:assert/strict";
import { test } from "node:test";
import { utf8 } from "../_helpers.ts";
import { withFiles } from "../_temp.ts";
import { as, bytesOf, JAPANESE, KOI8, RUSSIAN, textOf } from "./_files.ts";
import { kitchen } from "./_kitchen.ts";

const convert = (words, options) =>
  kitchen(["convert", ...words.split(" ")], options);

const encoded = (texts) =>
  Object.fromEntries(
    Object.entries(texts).map(([name, text]) => [name, as(text, "cp1251")]),
  );

test("PDF and PostScript count as binary, though they read as text", () => {
  const files = encoded({
    "a.pdf": `%PDF-1.4\n(${RUSSIAN})\nstartxref\n9\n`,
    "a.ps": `%!PS-Adobe-3.0\n(${RUSSIAN}) show\n`,
  });
  return withFiles(files, (cwd) => {
    const all = convert("-r -f cp1251 --newline crlf --in-place .", { cwd });
    assert.match(all.stderr, /0 refused, 2 skipped/);
    assert.match(convert("--in-place a.pdf", { cwd }).stderr, /looks binary/);
    for (const name in files) assert.deepEqual(bytesOf(cwd, name), files[name]);
  });
});

test("a declaration that cannot be updated is refused, or with -f warned of", () => {
  const texts = {
    "a.rtf": `{\\rtf1\\ansi\\ansicpg1251 ${RUSSIAN}}`,
    "a.eml": `To: a\nContent-Type: text/plain;\n charset=cp1251\n\n${RUSSIAN}`,
    "a.vcf": `BEGIN:VCARD\nNOTE;CHARSET=windows-1251:${RUSSIAN}END:VCARD\n`,
    "a.ged": `0 HEAD\n1 CHAR ANSI\n1 NOTE ${RUSSIAN}`,
    "a.tex":
      `\\documentclass{book}\n\\usepackage[cp1251]{inputenc}\n${RUSSIAN}`,
    "my.sql": `/*!40101 SET NAMES cp1251 */;\n-- ${RUSSIAN}`,
    "pg.sql": `SET client_encoding = 'WIN1251';\n-- ${RUSSIAN}`,
  };
  const files = encoded(texts);
  return withFiles(files, (cwd) => {
    const refused = convert("-r --in-place .", { cwd }).stderr;
    for (const name in files) {
      assert.ok(refused.includes(`${name}: not changed: its `), refused);
      assert.deepEqual(bytesOf(cwd, name), files[name]);
    }
    const warned = convert("-r -f cp1251 --in-place .", { cwd }).stderr;
    for (const name in files) {
      assert.ok(warned.includes(`${name}: warning: its `), warned);
      assert.equal(textOf(cwd, name), texts[name]);
    }
    assert.equal(convert("-r --in-place .", { cwd }).status, 0);
  });
});

test("a declaration of the target, or talk of one, is no reason to refuse", () => {
  const texts = {
    "a.sql": `SET NAMES utf8mb4;\n-- ${RUSSIAN}`,
    "a.tex": `% \\usepackage[cp1251]{inputenc}\n${RUSSIAN}`,
    "a.txt": `${RUSSIAN}Content-Type: text/plain; charset=koi8-r\n`,
    "plain.rtf": "{\\rtf1\\ansi\\ansicpg1251 \\'e0}",
  };
  return withFiles(encoded(texts), (cwd) => {
    assert.equal(convert("-r --in-place .", { cwd }).status, 0);
    for (const name in texts) assert.equal(textOf(cwd, name), texts[name]);
  });
});

test("XML that names no encoding gains the name of a legacy target", () => {
  const body = `<a>${RUSSIAN}</a>`;
  for (const rest of ["?>", ' standalone="yes"?>']) {
    const input = `<?xml version="1.0"${rest}${body}`;
    const want = `<?xml version="1.0" encoding="koi8-r"${rest}${body}`;
    assert.deepEqual(convert("-t koi8-r", { input }).bytes, as(want, "koi8-r"));
    assert.equal(convert("-t utf-8", { input }).stdout, input);
    const named = convert("-f utf-8 -t koi8-r", { input });
    assert.match(named.stderr, /still declares utf-8/);
  }
});

test("a file that loses only its byte-order mark is named", () =>
  withFiles({ a: utf8("\ufeffa;é\n"), b: utf8("a;é\n") }, (cwd) => {
    assert.equal(
      convert("-r --in-place .", { cwd }).stderr.match(/\w: dropped its/g)
        .join(),
      "a: dropped its",
    );
  }));

test("--mixed reads a file of one encoding as convert does without it", () => {
  const xml = (name) => `<?xml version="1.0" encoding="${name}"?><a>6 €</a>`;
  const files = {
    jis: as(JAPANESE, "iso-2022-jp"),
    xml: as(xml("iso-8859-15"), "iso-8859-15"),
  };
  return withFiles(files, (cwd) => {
    assert.equal(convert("--mixed -r --in-place .", { cwd }).status, 0);
    assert.equal(textOf(cwd, "jis"), JAPANESE);
    assert.equal(textOf(cwd, "xml"), xml("utf-8"));
  });
});

test("--mixed with -f converts to a legacy target only once", () =>
  withFiles({ a: Uint8Array.of(...KOI8, ...utf8(RUSSIAN)) }, (cwd) => {
    const words = "--mixed -f koi8-r -t cp1251 --errors replace --in-place a";
    assert.equal(convert(words, { cwd }).status, 0);
    assert.match(convert(words, { cwd }).stderr, /is windows-1251 already/);
    assert.deepEqual(bytesOf(cwd, "a"), as(RUSSIAN + RUSSIAN, "cp1251"));
  }));
