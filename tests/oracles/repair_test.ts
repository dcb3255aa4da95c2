// Real text that the model was not trained on, garbled by Python's codecs.

import { decodeMixed, repairText } from "@kitchen/kitchen/converters";
import assert from "node:assert/strict";
import { test } from "node:test";
import { hex } from "../_helpers.ts";
import { messages, python } from "./_programs.ts";

const LEGACY = {
  de: "cp1252",
  fr: "cp1252",
  pl: "cp1250",
  cs: "iso8859_2",
  tr: "cp1254",
  ru: "cp1251",
  uk: "koi8_u",
  el: "cp1253",
  th: "cp874",
  ja: "cp932",
  ko: "cp949",
  zh_CN: "gbk",
};
const LINES = 60;

function linesOf(locale) {
  const lines = messages(locale, "apt").flatMap((text) => text.split("\n"))
    .filter((line) => line.length >= 20 && /[^\0-\x7f]/.test(line));
  assert.ok(lines.length >= LINES);
  return lines;
}

/** Each line with its garbled form, less those that a codec refuses or keeps. */
function garbled(lines, writtenAs, readAs, errors = "strict") {
  return python(
    `def f(line):
    try: return line.encode("${writtenAs}").decode("${readAs}", "${errors}")
    except UnicodeError: return line`,
    lines,
  ).map((damaged, i) => [lines[i], damaged]).filter(([a, b]) => a !== b);
}

function assertRestores(pairs, share) {
  const missed = pairs.filter(([line, bad]) => repairText(bad) !== line);
  assert.ok(pairs.length >= LINES);
  assert.ok(missed.length <= (1 - share) * pairs.length, missed.join("\n"));
}

const all = Object.entries(LEGACY)
  .map(([locale, legacy]) => ({ locale, legacy, lines: linesOf(locale) }));
const some = all.flatMap(({ lines }) => lines.slice(0, LINES));

test("repairText() changes no clean line, word or upper-case line", () => {
  const texts = all.flatMap(({ lines }) => lines)
    .flatMap((line) => [line, line.toUpperCase(), ...line.split(" ")]);
  assert.deepEqual(texts.filter((text) => repairText(text) !== text), []);
});

for (
  const [readAs, share] of Object.entries({
    latin_1: 0.996,
    cp1252: 0.996,
    cp1250: 0.97,
    cp1251: 0.97,
    mac_roman: 0.97,
    cp437: 0.97,
    cp850: 0.97,
    cp866: 0.97,
    cp932: 0.9,
    gbk: 0.9,
  })
) {
  test(`repairText() restores UTF-8 that Python read as ${readAs}`, () => {
    assertRestores(garbled(some, "utf-8", readAs), share);
  });
}

test("repairText() restores legacy text that Python read as cp1252", () => {
  const pairs = all.flatMap(({ lines, legacy }) =>
    garbled(lines.slice(0, LINES), legacy, "cp1252")
  );
  assertRestores(pairs, 0.9);
});

test("repairText() invents nothing for the bytes that Python replaced", () => {
  const pairs = garbled(some, "utf-8", "cp1252", "replace")
    .filter(([, damaged]) => damaged.includes("\ufffd"));
  const missed = pairs.filter(([line, damaged]) => {
    const repaired = repairText(damaged);
    return repaired.length !== line.length ||
      repaired.split("").some((c, i) => c !== line[i] && c !== "\ufffd");
  });
  assert.ok(pairs.length >= LINES);
  assert.ok(missed.length <= 0.03 * pairs.length, missed.join("\n"));
});

for (const { locale, legacy, lines } of all) {
  test(`decodeMixed() reads ${locale} in UTF-8, ${legacy} and UTF-16 by turns`, () => {
    const forms = ["utf-8", legacy, "utf-16", legacy, "utf-16-le"];
    const parts = python(
      `def f(item):
    data = item[0].encode(item[1], "ignore")
    return [data.hex(), data.decode(item[1])]`,
      lines.slice(0, LINES).map((line, i) => [`${line}\r\n`, forms[i % 5]]),
    );
    assert.equal(
      decodeMixed(hex(parts.map(([bytes]) => bytes).join(""))),
      parts.map(([, text]) => text).join(""),
    );
  });
}
