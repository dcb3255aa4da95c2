// The East Asian character sets: iconv-lite's tables, and our corrections.

import { type Ranges, recode, type Row, rowOf } from "./_code_table.ts";
import { iconvLiteRows } from "./_iconv_lite.ts";
import type { MultiByteEncoding } from "./_multi_byte.ts";

/** Where JIS and Windows differ: JIS's character, and its two codes. */
export const JIS_FORMS: readonly (readonly [string, number, number])[] = [
  ["\u301c", 0x8160, 0xa1c1],
  ["\u2016", 0x8161, 0xa1c2],
  ["\u2212", 0x817c, 0xa1dd],
  ["\u00a2", 0x8191, 0xa1f1],
  ["\u00a3", 0x8192, 0xa1f2],
  ["\u00ac", 0x81ca, 0xa2cc],
];

export const ASCII_ROW: Row = ["0", "\0", 127];

const JIS_ROMAN = { "\u00a5": 0x5c, "\u203e": 0x7e };

function jisForms(column: 1 | 2): Record<string, number> {
  return Object.fromEntries(JIS_FORMS.map((form) => [form[0], form[column]]));
}

export function each(...codes: number[]): Ranges {
  return codes.map((code) => [code, code]);
}

export function shiftJis(): MultiByteEncoding {
  return {
    // iconv-lite's last row of user-defined characters stops after one.
    rows: () => [...iconvLiteRows("shiftjis"), ["f940", "\ue69c", 62], [
      "f980",
      "\ue6db",
      124,
    ]],
    leads: [[0x81, 0x9f], [0xe0, 0xfc]],
    trails: [[0x80, 0xfc]],
    secondary: [[0xed40, 0xeefc]],
    oneWay: { ...JIS_ROMAN, ...jisForms(1), "\u2014": 0x815c },
    disputed: [
      ...each(0x5c, 0x7e, 0x80, 0x815c, 0x815f, ...Object.values(jisForms(1))),
      [0x8740, 0x879c],
      [0xed40, 0xfcfc],
    ],
  };
}

/** NEC's and IBM's additions to JIS X 0208, in EUC-JP. */
const JIS_VENDOR_ROWS: Ranges = [[0xada1, 0xadfe], [0xf9a1, 0xfcfe]];

export function eucJp(): MultiByteEncoding {
  return {
    rows: () => iconvLiteRows("eucjp"),
    leads: [[0x8e, 0x8f], [0xa1, 0xfe]],
    trails: [[0xa1, 0xfe]],
    longLead: 0x8f,
    secondary: JIS_VENDOR_ROWS,
    oneWay: { ...JIS_ROMAN, ...jisForms(2), "\u2014": 0xa1bd },
    disputed: [
      ...each(0xa1bd, 0xa1c0, 0x8fa2b7, ...Object.values(jisForms(2))),
      ...JIS_VENDOR_ROWS,
    ],
  };
}

/** The codes of a Windows code page that are outside its 94 by 94 EUC core. */
function outsideEuc(): Ranges {
  return [
    [0x80, 0xa1a0],
    ...Array.from(
      { length: 93 },
      (_, row) => [0xa200 + row * 256, 0xa2a0 + row * 256] as const,
    ),
  ];
}

export function eucKr(): MultiByteEncoding {
  return {
    rows: () => iconvLiteRows("cp949"),
    leads: [[0x81, 0xfe]],
    trails: [[0x81, 0xfe]],
    disputed: outsideEuc(),
  };
}

/** The letters of a syllable's three places, by their five bits in Johab. */
const JOHAB_INITIALS = "-.ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ";
const JOHAB_VOWELS = "--.ㅏㅐㅑㅒㅓ--ㅔㅕㅖㅗㅘㅙ--ㅚㅛㅜㅝㅞㅟ--ㅠㅡㅢㅣ";
const JOHAB_FINALS =
  "-.ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁ-ㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ";

/** KS X 1001, annex 3. Above, "-" is unused and "." leaves a place empty. */
function johabHangul(): Row[] {
  const [initials, vowels, finals] = [
    JOHAB_INITIALS,
    JOHAB_VOWELS,
    JOHAB_FINALS,
  ]
    .map((letters) => [...[...letters].entries()].filter(([, c]) => c !== "-"));
  const rows: Row[] = [];
  let syllable = 0xac00;
  for (const [i, initial] of initials) {
    for (const [v, vowel] of vowels) {
      for (const [f, final] of finals) {
        const text = initial !== "." && vowel !== "."
          ? String.fromCharCode(syllable++)
          : (initial + vowel + final).replaceAll(".", "") || "\u3000";
        const code = 0x8000 | i << 10 | v << 5 | f;
        if (text.length === 1) rows.push(rowOf(code, text));
      }
    }
  }
  return rows;
}

/** Johab puts two rows of EUC-KR's signs or hanja under each lead byte. */
function johabCode(euc: number): number {
  const [row, cell] = [(euc >> 8) - 0xa1, (euc & 0xff) - 0xa1];
  const isHangul = euc >= 0xa4a1 && euc <= 0xa4d3 || row >= 12 && row < 41;
  if (row < 0 || cell < 0 || isHangul) return 0;
  const half = row < 12 ? 0xd9 * 2 + row : 0xe0 * 2 + row - 41;
  const place = half % 2 * 94 + cell;
  return half >> 1 << 8 | place + (place < 78 ? 0x31 : 0x43);
}

export function johab(): MultiByteEncoding {
  return {
    rows: () => [
      ASCII_ROW,
      ...johabHangul(),
      ...recode(iconvLiteRows("cp949"), johabCode),
    ],
    leads: [[0x84, 0xd3], [0xd8, 0xde], [0xe0, 0xf9]],
    trails: [[0x81, 0xfe]],
    // A lone consonant is written as an initial where it can be one.
    secondary: [[0x8441, 0x845d]],
    disputed: each(0x5c),
  };
}

/** What Windows adds within the rows of GB 2312, in EUC-CN. */
export const GB_VENDOR_CODES: Ranges = [
  [0xa2a1, 0xa2aa],
  [0xa6e0, 0xa6f5],
  [0xa8bb, 0xa8c0],
];

export function cp936(): MultiByteEncoding {
  return {
    rows: () => iconvLiteRows("cp936"),
    leads: [[0x81, 0xfe]],
    trails: [[0x80, 0xfe]],
    oneWay: { "\u30fb": 0xa1a4 },
    disputed: [
      ...outsideEuc(),
      ...each(0xa1a4, 0xa1aa),
      ...GB_VENDOR_CODES,
    ],
  };
}

/** GB 18030-2022: a code, its private-use character before, and its real one. */
// deno-fmt-ignore
const REASSIGNED_IN_2022 = [
  [0xa6d9, "\ue78d", "\ufe10"], [0xa6da, "\ue78e", "\ufe12"], [0xa6db, "\ue78f", "\ufe11"],
  [0xa6dc, "\ue790", "\ufe13"], [0xa6dd, "\ue791", "\ufe14"], [0xa6de, "\ue792", "\ufe15"],
  [0xa6df, "\ue793", "\ufe16"], [0xa6ec, "\ue794", "\ufe17"], [0xa6ed, "\ue795", "\ufe18"],
  [0xa6f3, "\ue796", "\ufe19"], [0xfe59, "\ue81e", "\u9fb4"], [0xfe61, "\ue826", "\u9fb5"],
  [0xfe66, "\ue82b", "\u9fb6"], [0xfe67, "\ue82c", "\u9fb7"], [0xfe6d, "\ue832", "\u9fb8"],
  [0xfe7e, "\ue843", "\u9fb9"], [0xfe90, "\ue854", "\u9fba"], [0xfea0, "\ue864", "\u9fbb"],
] as const;

/** Whether the 2022 edition moved a character from four bytes to two. */
export function isReassigned(codePoint: number): boolean {
  return REASSIGNED_IN_2022.some((row) => row[2].charCodeAt(0) === codePoint);
}

export function gbk(): MultiByteEncoding {
  const core = cp936();
  return {
    ...core,
    rows: () => [
      // iconv-lite's additions end with a four-byte code, which GBK lacks.
      ...iconvLiteRows("gbk").filter(([code]) => `${code}`.length <= 4),
      ...REASSIGNED_IN_2022.map(([code, , real]) => rowOf(code, real)),
    ],
    oneWay: {
      ...core.oneWay,
      ...Object.fromEntries(
        REASSIGNED_IN_2022.map(([code, old]) => [old, code]),
      ),
    },
    secondary: each(0xa3a0),
    disputed: [
      [0x80, 0x80],
      ...iconvLiteRows("gbk").slice(iconvLiteRows("cp936").length).map((
        [code],
      ) => restOfRow(`${code}`)),
    ],
  };
}

function restOfRow(first: string): readonly [number, number] {
  const code = parseInt(first, 16);
  return [code, code | 0xff];
}

export function cp950(): MultiByteEncoding {
  return {
    rows: () => iconvLiteRows("cp950"),
    leads: [[0x81, 0xfe]],
    trails: [[0xa1, 0xfe]],
    secondary: [[0x8140, 0xa0fe], ...each(0xa2cc, 0xa2ce), [0xc6a1, 0xc8fe]],
    oneWay: {
      "\u2022": 0xa145,
      "\uff64": 0xa14e,
      "\u203e": 0xa1c2,
      "\u223c": 0xa1e3,
      "\u2641": 0xa1f2,
      "\u2609": 0xa1f3,
      "\u00a5": 0xa244,
      "\u00a2": 0xa246,
      "\u00a3": 0xa247,
    },
    disputed: [
      [0x8140, 0xa0fe],
      ...each(0xa145, 0xa14e, 0xa15a, 0xa1c2, 0xa1c3, 0xa1c5, 0xa1e3),
      [0xa1f2, 0xa1f3],
      [0xa1fe, 0xa247],
      ...each(0xa2cc, 0xa2ce),
      [0xa3c0, 0xa3fe],
      [0xc6a1, 0xc8fe],
      [0xf9d6, 0xfefe],
    ],
  };
}

export function big5(): MultiByteEncoding {
  return {
    ...cp950(),
    rows: () => iconvLiteRows("big5hkscs"),
    bases: "\u00ca\u00ea",
  };
}
