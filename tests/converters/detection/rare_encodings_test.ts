import {
  AutoDecodeStream,
  detectEncoding,
  guessEncoding,
} from "@kitchen/kitchen/converters";
import assert from "node:assert/strict";
import { test } from "node:test";
import { pipe, utf8 } from "../../_helpers.ts";
import { confidence, encode, read, sentence } from "./_texts.ts";

const HEBREW = "הרכבת יוצאת בשבע בבוקר, אל תאחר";
const VIETNAMESE = "Tôi đang học tiếng Việt ở trường với các bạn.";

const TEXTS = [
  ["lt", "Traukinys išvyksta septintą valandą, nevėluokite į stotį", "cp775"],
  ["pt", sentence("pt"), "cp860"],
  ["is", sentence("is"), "cp861", "mac-iceland"],
  ["he", HEBREW, "cp862", "cp424"],
  ["fr", "À côté de l'église, un café très connu. À Noël, ÈVE y va.", "cp863"],
  ["ar", sentence("ar"), "cp720", "mac-arabic"],
  ["da", sentence("da"), "cp865"],
  ["el", sentence("el"), "cp869", "mac-greek", "cp875"],
  ["uk", sentence("uk"), "cp1125"],
  ["bg", sentence("bg"), "mik"],
  ["cs", sentence("cs"), "mac-centeuro"],
  ["hr", sentence("hr"), "mac-croatian"],
  ["tr", sentence("tr"), "mac-turkish", "cp1026"],
  [
    "kk",
    "Пойыз сағат жетіде жүреді, кешікпеңіз және билетті ұмытпаңыз",
    "rk1048",
    "pt154",
  ],
  [
    "tg",
    "Қатора соати ҳафт меравад, лутфан дер накунед ва ҷой гиред",
    "koi8-t",
  ],
  [
    "ka",
    "მატარებელი შვიდ საათზე გადის, არ დააგვიანოთ",
    "georgian-ps",
    "georgian-academy",
  ],
  ["hy", "Գնացքը մեկնում է ժամը յոթին, մի ուշացեք։", "armscii-8"],
  ["cy", "Mae'r dŵr yn oer ac mae'r tŷ yn llawn o sŵn y plant.", "iso-8859-14"],
  ["vi", VIETNAMESE, "viscii", "tcvn"],
  ["ko", sentence("ko"), "johab"],
  ["en", "THE TRAIN LEAVES AT SEVEN 0700 PLATFORM 12", "cp037"],
  ["en", "Hello, world! The train leaves at seven!", "cp037", "cp500"],
  ["de", sentence("de"), "cp273", "cp037"],
];

for (const [language, text, ...encodings] of TEXTS) {
  test(`detectEncoding() reads ${language} in ${encodings}`, async () => {
    for (const encoding of encodings) {
      const bytes = encode(text, encoding);
      assert.equal(read(bytes), text, encoding);
      assert.equal(detectEncoding(bytes)[0].language, language);
      const streamed = await pipe([bytes], new AutoDecodeStream());
      assert.equal(streamed.join(""), text, encoding);
    }
  });
}

test("guessEncoding() reads cp864's shapes of letters in either order", () => {
  const text = "ﺫﻫﺏ ﺍﻟﻭﻟﺩ ﺍﻟﻰ ﺍﻟﻣﺩﺭﺳﺓ ﻓﻲ ﺍﻟﺻﺑﺎﺡ ﺍﻟﺑﺎﻛﺭ";
  for (const form of [text, [...text].reverse().join("")]) {
    assert.equal(read(encode(form, "cp864")), form);
  }
});

test("guessEncoding() reads EBCDIC records, which have no line ends", async () => {
  const records = ["SMITH JOHN", "MILLER ANNA", "BROWN PETER"]
    .map((name, i) => `    000${i} ${name.padEnd(30)}LONDON`.padEnd(80))
    .join("");
  const bytes = encode(records, "cp037");
  assert.equal(read(bytes), records);
  const chunks = [...bytes].map((byte) => Uint8Array.of(byte));
  assert.equal((await pipe(chunks, new AutoDecodeStream())).join(""), records);
});

test("guessEncoding() does not take ASCII with many @ for EBCDIC", () => {
  for (
    const text of [
      "@@@@@@@@@@@@",
      "ABC@DEF@GHI@ABC",
      "@echo@off@k@k",
      "@bob@cid@dee",
    ]
  ) assert.equal(guessEncoding(utf8(text)), "utf-8", text);
});

test("guessEncoding() tells the escapes of HZ and each ISO-2022 apart", async () => {
  for (
    const [text, encoding] of [
      [sentence("zh"), "hz"],
      [sentence("zh"), "iso-2022-cn"],
      [sentence("ko"), "iso-2022-kr"],
      [sentence("ja") + sentence("ko"), "iso-2022-jp-2"],
      [`Fig.~{ab} ${sentence("ja")}`, "iso-2022-jp"],
    ]
  ) {
    const mail = `Subject: x\n${text}\n`;
    const bytes = encode(mail, encoding);
    assert.equal(guessEncoding(bytes), encoding);
    const chunks = [...bytes].map((byte) => Uint8Array.of(byte));
    assert.equal((await pipe(chunks, new AutoDecodeStream())).join(""), mail);
  }
});

test("guessEncoding() does not take TeX or Lisp for HZ", () => {
  for (
    const text of [
      '(format t "~{~a~^, ~}" items)',
      '(format t "~{item ~a~}" items)',
      "see Fig.~{\\bf 12} and Table~{AB}",
      "cd ~{alice,robert}",
    ]
  ) assert.equal(guessEncoding(utf8(text)), "utf-8", text);
});

test("detectEncoding() is unsure of ISO-2022 that no codec reads", () => {
  assert.ok(confidence(utf8("\x1b$+I\x1bO!!\x1bO!#\n")) < 0.9);
});
