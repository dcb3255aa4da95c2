// Real text from catalogs that the model was not trained on, encoded by glibc.

import {
  AutoDecodeStream,
  guessEncoding,
  toUnicode,
} from "@kitchen/kitchen/converters";
import assert from "node:assert/strict";
import { test } from "node:test";
import { pipe } from "../_helpers.ts";
import { messages, run } from "./_programs.ts";

const ENCODINGS = {
  de: ["CP1252", "CP850", "MACINTOSH", "UTF-16LE", "IBM273"],
  fr: ["CP1252", "ISO-8859-15"],
  pt: ["CP1252", "IBM860"],
  nb: ["CP1252", "IBM865"],
  cy: ["ISO-8859-14"],
  lt: ["CP1257", "CP775"],
  vi: ["VISCII"],
  bg: ["CP1251", "MIK"],
  pl: ["CP1250", "ISO-8859-2", "CP852", "MAC-CENTRALEUROPE"],
  cs: ["CP1250", "ISO-8859-2"],
  tr: ["CP1254"],
  ru: ["CP1251", "KOI8-R", "CP866", "ISO-8859-5", "UTF-16BE"],
  uk: ["CP1251", "KOI8-U", "CP1125"],
  el: ["CP1253", "ISO-8859-7", "IBM869"],
  th: ["TIS-620"],
  ja: ["CP932", "EUC-JP-MS", "ISO-2022-JP", "UTF-16LE"],
  ko: ["CP949", "ISO-2022-KR", "JOHAB"],
  zh_CN: ["GB18030", "ISO-2022-CN"],
  zh_TW: ["BIG5"],
};

for (const [locale, encodings] of Object.entries(ENCODINGS)) {
  test(`detection reads apt's ${locale} messages as iconv does`, async () => {
    const input = messages(locale, "apt").join("\n");
    for (const name of encodings) {
      const bytes = run(["iconv", "-f", "UTF-8", "-t", `${name}//TRANSLIT`], {
        input,
      });
      const want = toUnicode(
        run(["iconv", "-f", name, "-t", "UTF-8"], { input: bytes }),
      );
      const encoding = guessEncoding(bytes);
      assert.ok(
        toUnicode(bytes, { encoding }) === want,
        `${name} as ${encoding}`,
      );
      const streamed = await pipe([bytes], new AutoDecodeStream());
      assert.ok(streamed.join("") === want, `${name} as a stream`);
    }
  });
}
