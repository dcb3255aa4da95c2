// Against @exodus/bytes, which implements the Encoding Standard. Each difference
// that is listed here is in docs/encodings.md.

import { TextDecoder as WebDecoder } from "@exodus/bytes/encoding.js";
import { encodingExists, toUnicode } from "@kitchen/kitchen/converters";
import assert from "node:assert/strict";
import { test } from "node:test";
import { range } from "./_codecs.ts";

const { default: OTHER_LABELS } = await import(
  new URL(
    "fallback/encoding.labels.js",
    import.meta.resolve("@exodus/bytes/encoding.js"),
  ).href
);
const LABELS = Object.entries(OTHER_LABELS).flatMap(([name, labels]) =>
  [name, ...labels].map((label) => [label, name])
);

test("every label of the Encoding Standard is known", () => {
  assert.equal(LABELS.length, 228);
  assert.deepEqual(LABELS.filter(([label]) => !encodingExists(label)), []);
});

const pairs = (firsts, seconds, ...prefix) =>
  firsts.flatMap((first) =>
    seconds.map((second) => [...prefix, first, second])
  );

function codesOf(name) {
  const [graphic, high] = [range(0x21, 0x7e), range(0xa1, 0xfe)];
  if (/^utf-16/.test(name)) return pairs(range(0, 0xfd), [0, 0x4e, 0xd8]);
  return [
    ...range(0, 0xff).map((byte) => [byte]),
    ...name === "iso-2022-jp" ? pairs(graphic, graphic, 0x1b, 0x24, 0x42) : [],
    ...name === "euc-jp" ? pairs(high, high, 0x8f) : [],
    ...name === "gb18030"
      ? pairs(range(0x81, 0xfe), range(0x30, 0x39), 0x84, 0x31)
      : [],
    ...(/^(gb|big5|euc|shift|utf-8)/.test(name)
      ? pairs(range(0x81, 0xfe), range(0x40, 0xfe))
      : []),
  ];
}

/** How many codes only a browser reads, only we read, and we read otherwise. */
function differences(label, name) {
  const web = new WebDecoder(label, { ignoreBOM: true });
  const counts = [0, 0, 0];
  for (const code of codesOf(name)) {
    const bytes = Uint8Array.from(code);
    const [theirs, ours] = [
      web.decode(bytes),
      toUnicode(bytes, { encoding: label, keepBom: true }),
    ]
      .map((text) => text.includes("\ufffd") ? null : text);
    if (ours !== theirs) counts[ours === null ? 0 : theirs === null ? 1 : 2]++;
  }
  return counts;
}

// deno-fmt-ignore
const DIFFERENCES = [
  [/^(ansi_x3.4-1968|(us-)?ascii)$/, [128, 0, 0]],
  [/^(cp819|ibm819|iso-ir-100|l1|(csiso)?latin1|iso.?8859-?1(:1987)?)$/, [0, 0, 27]],
  [/^(iso-ir-148|l5|(csiso)?latin5|iso.?8859-?9(:1989)?)$/, [0, 0, 25]],
  [/^iso-?8859-?11$/, [0, 0, 9]],
  [/^tis-620$/, [1, 0, 9]],
  [/-874$/, [23, 0, 0]],
  [/125[02]$/, [5, 0, 0]],
  [/1251$/, [1, 0, 0]],
  [/1253$/, [14, 0, 0]],
  [/1254$/, [7, 0, 0]],
  [/1255$/, [13, 0, 0]],
  [/1257$/, [10, 0, 0]],
  [/1258$/, [9, 0, 0]],
  [/^koi8-u$/, [0, 0, 2]],
  [/2312|gb231280/, [2149, 0, 0]],
  [/^(gb18030|chinese)$/, [1, 0, 1]],
  [/2022-?jp/, [0, 3, 6]],
];

for (const name of Object.keys(OTHER_LABELS)) {
  if (name === "replacement") continue;
  test(`the labels of ${name} differ from a browser's only as documented`, () => {
    for (const label of [name, ...OTHER_LABELS[name]]) {
      const want = DIFFERENCES.find(([labels]) => labels.test(label))?.[1];
      assert.deepEqual(differences(label, name), want ?? [0, 0, 0], label);
    }
  });
}
