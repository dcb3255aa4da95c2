// JavaScript has no peer that repairs text, so a row of clean text stands beside
// a plain pass over it. 20 ms for its 1 MB is 50 MB/s.

import {
  decodeMixed,
  repairText,
  toBytes,
  toUnicode,
} from "@kitchen/kitchen/converters";
import { mo } from "gettext-parser";
import { readdirSync, readFileSync } from "node:fs";
import { compare } from "./_compare.ts";

const MB = 1e6;
const LOCALES = ["de", "fr", "pl", "tr", "ru", "el", "ja", "ko", "zh_CN"];

/** Installed messages, no line twice, up to a size in UTF-8. */
function textOf(locale, size) {
  const folder = `/usr/share/locale/${locale}/LC_MESSAGES`;
  const lines = new Set();
  let bytes = new Uint8Array();
  for (const name of readdirSync(folder)) {
    // The ISO catalogs are lists of names.
    if (bytes.length >= size || !/^(?!iso).*\.mo$/.test(name)) continue;
    const { translations } = mo.parse(readFileSync(`${folder}/${name}`));
    for (const { msgstr } of Object.values(translations[""])) {
      for (const line of msgstr[0].split("\n")) lines.add(line);
    }
    bytes = toBytes([...lines].join("\n"));
  }
  if (bytes.length < size) {
    throw new Error(`Cannot measure: the ${locale} catalogs are too small`);
  }
  return toUnicode(bytes.subarray(0, size), { errors: "ignore" });
}

for (const locale of LOCALES) {
  const text = textOf(locale, MB);
  compare(`repairText, 1 MB of clean text (${locale})`, {
    ours: () => repairText(text),
    peers: { "normalize NFKD": () => text.normalize("NFKD") },
    slow: true,
  });
}

const russian = textOf("ru", MB);
const encoded = (text, encoding) => toBytes(text, { encoding });
const misread = (bytes) => toUnicode(bytes, { encoding: "latin1" });
const inTurns = (text) =>
  Uint8Array.from(
    text.split("\n").flatMap((line, i) => [
      ...encoded(`${line}\n`, i % 2 ? "utf-8" : "windows-1251"),
    ]),
  );

// Linear work has a ratio near 1, and quadratic work near 0.1.
for (
  const [row, make, run] of [
    ["repairText, misread UTF-8", (text) => misread(toBytes(text)), repairText],
    [
      "repairText, misread UTF-8 in one line",
      (text) => misread(toBytes(text.replaceAll("\n", " "))),
      repairText,
    ],
    [
      "repairText, misread windows-1251",
      (text) => misread(encoded(text, "windows-1251")),
      repairText,
    ],
    ["decodeMixed, UTF-8 and windows-1251 in turns", inTurns, decodeMixed],
  ]
) {
  const whole = make(russian);
  const tenth = make(russian.slice(0, russian.length / 10));
  compare(`${row}, 1 MB`, {
    ours: () => run(whole),
    peers: {
      "ten runs on 100 KB": () => Array.from({ length: 10 }, () => run(tenth)),
    },
    target: 0.33,
    slow: true,
  });
}
