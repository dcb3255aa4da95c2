// JIS X 0213, in its editions of 2000 and 2004, as EUC and as Shift_JIS.

import { lazy } from "../_internal/lazy.ts";
import { each, eucJp } from "./_charsets.ts";
import {
  inRanges,
  type Ranges,
  recode,
  type Row,
  rowOf,
} from "./_code_table.ts";
import type { Codec } from "./_codec.ts";
import { multiByte, type MultiByteEncoding } from "./_multi_byte.ts";
import { jisX0213Rows } from "./_tables.ts";

export type Edition = 2000 | 2004;

/** The characters that share one code with a mark or a tone letter after them. */
export const PAIR_STARTS = "かきくけこカキクケコセツトㇷæɔʌəɚ˩˥";
/** The second halves of pairs that also have a code of their own. */
const PAIR_ENDS = "\u0300\u0301˩˥";

// deno-fmt-ignore
const ADDED_IN_2004 = [
  0xaea1, 0xaffe, 0xcfd4, 0xcffe, 0xf4a7, 0xfefa, 0xfefb, 0xfefc, 0xfefd, 0xfefe,
];
/** The one character whose Unicode mapping changed between the editions. */
const REMAPPED = 0x8ffdbb;
/** glibc's characters for three codes. */
export const GLIBC_FORMS: Readonly<Record<string, number>> = {
  "\u2014": 0xa1bd,
  "\uff5f": 0xa2d6,
  "\uff60": 0xa2d7,
};
/** The rows that plane 2 uses below row 78. In EUC, JIS X 0212 has the others. */
const LOW_ROWS_OF_PLANE_2 = [1, 8, 3, 4, 5, 12, 13, 14, 15];

function jisX0212Codes(): Ranges {
  return Array.from({ length: 77 }, (_, i) => i + 1)
    .filter((row) => !LOW_ROWS_OF_PLANE_2.includes(row))
    .map((row) => [0x8fa0a1 + row * 256, 0x8fa0fe + row * 256]);
}

/** The rows of the EUC form, without JIS X 0212. */
export function planeRows(edition: Edition): Row[] {
  const foreign = jisX0212Codes();
  return recode(eucRows(edition), (code) => inRanges(foreign, code) ? 0 : code);
}

function eucRows(edition: Edition): Row[] {
  const rows = [...eucJp().rows(), ...jisX0213Rows()];
  return edition === 2004 ? rows : [
    ...rows,
    ...ADDED_IN_2004.map((code) => rowOf(code, "\0")),
    rowOf(REMAPPED, "\u9b1d"),
  ];
}

/** A reversible job reads no half of a pair: it would be written as the pair. */
function withPairs(name: string, encoding: MultiByteEncoding): Codec {
  const codec = multiByte(name, { ...encoding, bases: PAIR_STARTS });
  const reversible = lazy(() =>
    multiByte(name, {
      ...encoding,
      rows: () =>
        recode(
          encoding.rows(),
          (code, text) =>
            text.length === 1 && PAIR_ENDS.includes(text) ? 0 : code,
        ),
    })
  );
  return {
    name,
    maxBytesPerUnit: codec.maxBytesPerUnit,
    decode: (job) => (job.reversible ? reversible() : codec).decode(job),
    encode: codec.encode,
  };
}

export function eucJisX0213(name: string, edition: Edition): Codec {
  const { leads, trails, longLead } = eucJp();
  return withPairs(name, {
    leads,
    trails,
    longLead,
    rows: () => eucRows(edition),
    secondary: jisX0212Codes(),
    oneWay: GLIBC_FORMS,
    disputed: [
      ...each(...Object.values(GLIBC_FORMS), REMAPPED),
      ...jisX0212Codes(),
    ],
  });
}

/** Shift_JIS puts two rows under each lead byte: JIS X 0213, annex 1. */
function shiftCode(euc: number): number {
  if (euc < 0xa1a1) return euc & 0xff;
  const [row, cell] = [(euc >> 8 & 0xff) - 0xa0, (euc & 0xff) - 0xa0];
  const half = euc <= 0xffff
    ? row - 1
    : 94 + (row >= 78 ? row - 69 : LOW_ROWS_OF_PLANE_2.indexOf(row));
  const lead = (half >> 1) + (half < 62 ? 0x81 : 0xc1);
  return lead << 8 | cell + (half % 2 ? 0x9e : cell < 64 ? 0x3f : 0x40);
}

/**
 * Shift_JIS has ¥ and ‾ where ASCII has \ and ~, and gives those the codes that
 * EUC reads as their full-width forms. This is EUC's unit as Shift_JIS's.
 */
function shiftUnit(unit: number): number {
  if (unit < 0x80) return unit === 0x5c ? 0xa5 : unit === 0x7e ? 0x203e : unit;
  return unit === 0xff3c ? 0x5c : unit === 0xff5e ? 0x7e : unit;
}

export function shiftJisX0213(name: string, edition: Edition): Codec {
  const rows = lazy(() => recode(planeRows(edition), shiftCode));
  const layout: MultiByteEncoding = {
    rows,
    leads: [[0x81, 0x9f], [0xe0, 0xfc]],
    trails: [[0x80, 0xfc]],
  };
  const oneWay = Object.fromEntries(
    Object.entries({ ...GLIBC_FORMS, "\uff3c": 0xa1c0, "\uff5e": 0xa2b2 })
      .map(([form, code]) => [form, shiftCode(code)]),
  );
  // `multiByte` reads every byte below 0x80 as ASCII, so we mend its output.
  const reader = withPairs(name, layout);
  const writer = withPairs(name, {
    ...layout,
    rows: () => [
      ...rows(),
      ...[["5c", "¥"], ["7e", "‾"], ["815f", "\\"], ["81b0", "~"]],
    ],
    oneWay,
    disputed: each(0x5c, 0x7e, ...Object.values(oneWay), shiftCode(REMAPPED)),
  });
  return {
    ...writer,
    decode(job) {
      const { units, written } = job;
      const fault = reader.decode(job);
      for (let i = written; i < job.written; i++) {
        units[i] = shiftUnit(units[i]);
      }
      return fault;
    },
  };
}
