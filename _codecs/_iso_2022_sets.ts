// The character sets that ISO 2022 switches between, and which encoding has which.

import { lazy } from "../_internal/lazy.ts";
import {
  ASCII_ROW,
  cp936,
  cp950,
  each,
  eucJp,
  eucKr,
  GB_VENDOR_CODES,
  JIS_FORMS,
} from "./_charsets.ts";
import {
  type Charset,
  type CodeTable,
  codeTable,
  inRanges,
  recode,
  type Row,
  rowOf,
} from "./_code_table.ts";
import {
  type Edition,
  GLIBC_FORMS,
  PAIR_STARTS,
  planeRows,
} from "./_jis_x_0213.ts";
import { cnsPlanes, SINGLE_BYTE_TABLES } from "./_tables.ts";

export interface GraphicSet {
  /** What follows ESC to put the set in its slot. The first is written. */
  escapes: readonly string[];
  /** G0 is read by default, G1 from SO to SI, and G2 once after ESC N. */
  slot: 0 | 1 | 2;
  /** The bytes of a character. */
  size: 1 | 2;
  /** Its codes have seven bits a byte. */
  table: CodeTable;
  /** Characters that share one code with the character after them. */
  pairStarts?: string;
}

/** An encoding. It starts in ASCII, which is always there. */
export interface Profile {
  /** A character is written in the first of these that has it. */
  written: readonly GraphicSet[];
  /** Not in the encoding's standard but in real mail, so only read. */
  alsoRead?: readonly GraphicSet[];
  /** What follows ESC in sequences that change nothing. */
  ignored?: readonly string[];
  /** The first set is in G1 throughout, and is announced once at the start. */
  hasHeader?: boolean;
}

const SEVEN_BITS = 0x7f7f;

function set(
  escapes: string,
  slot: GraphicSet["slot"],
  size: GraphicSet["size"],
  charset: Charset,
): GraphicSet {
  return { escapes: escapes.split(" "), slot, size, table: codeTable(charset) };
}

/** The cells that an EUC table has after the byte `prefix`, or after none. */
function cells(rows: readonly Row[], prefix = 0): Row[] {
  return recode(
    rows,
    (code) =>
      code >> 16 === prefix && (code & 0xff00) > 0xa000 && (code & 0xff) > 0xa0
        ? code & SEVEN_BITS
        : 0,
  );
}

export function ascii(): GraphicSet {
  return set("(B", 0, 1, { rows: () => [ASCII_ROW] });
}

const roman = lazy(() =>
  set("(J", 0, 1, { rows: () => [ASCII_ROW, ["5c", "¥"], ["7e", "‾"]] })
);

const kana = lazy(() => set("(I", 0, 1, { rows: () => [["21", "｡", 62]] }));

/** Mail uses the JIS forms. The Windows forms are accepted when encoding. */
const jisX0208 = lazy(() =>
  set("$B $@ $(B", 0, 2, {
    rows: () =>
      cells([
        ...eucJp().rows(),
        ...JIS_FORMS.map(([form, , code]) => rowOf(code, form)),
      ]),
    // NEC's and IBM's additions.
    readOnly: [[0x2d21, 0x2d7e], [0x7921, 0x7c7e]],
    oneWay: {
      "\u2014": 0x213d,
      "\uff5e": 0x2141,
      "\u2225": 0x2142,
      "\uff0d": 0x215d,
      "\uffe0": 0x2171,
      "\uffe1": 0x2172,
      "\uffe2": 0x224c,
    },
    disputed: each(0x213d, 0x2140),
  })
);

/** Python reads its tilde as ASCII's, and the web as the full-width one. */
function jisX0212(tilde = "~"): GraphicSet {
  return set("$(D", 0, 2, {
    rows: () => [...cells(eucJp().rows(), 0x8f), ["2237", tilde]],
  });
}

function jisX0213Plane1(edition: Edition): GraphicSet {
  const oneWay = Object.fromEntries(
    Object.entries(GLIBC_FORMS).map(([form, euc]) => [form, euc & SEVEN_BITS]),
  );
  return {
    ...set(edition === 2000 ? "$(O" : "$(Q", 0, 2, {
      rows: () => cells(planeRows(edition)),
      oneWay,
      disputed: each(0x2140, 0x2232, ...Object.values(oneWay)),
    }),
    pairStarts: PAIR_STARTS,
  };
}

/** Both editions have the same escape, and so the same table. */
const jisX0213Plane2 = lazy(() =>
  set("$(P", 0, 2, {
    rows: () => cells(planeRows(2004), 0x8f),
    oneWay: { "\u9b1d": 0x7d3b },
    disputed: each(0x7d3b),
  })
);

function ksX1001(escape: string, slot: 0 | 1): GraphicSet {
  return set(escape, slot, 2, { rows: () => cells(eucKr().rows()) });
}

/** GB 2312 itself. The Windows forms are accepted when encoding. */
export function gb2312(): Charset {
  return {
    rows: () =>
      cells([
        ...recode(
          cp936().rows(),
          (code) => inRanges(GB_VENDOR_CODES, code) ? 0 : code,
        ),
        ["a1a4", "\u30fb"],
        ["a1aa", "\u2015"],
      ]),
    oneWay: { "\u00b7": 0x2124, "\u2014": 0x212a },
    disputed: each(0x2124, 0x212a),
  };
}

function cnsRows(plane: 1 | 2): Row[] {
  let big5 = "";
  codeTable(cp950()).decoding(false).common.subarray(0xa140).forEach((unit) => {
    if (unit) big5 += String.fromCharCode(unit);
  });
  const text = cnsPlanes()[plane - 1].map((part) =>
    typeof part === "string" ? part : big5.slice(part[0], part[0] + part[1])
  ).join("");
  return Array.from({ length: 94 }, (_, row) => [
    (0x2121 + row * 256).toString(16),
    text.slice(row * 94, row * 94 + 94),
  ]);
}

/** The 96 characters of an ISO 8859 part from 0xA0 on. */
function upperHalf(
  escape: string,
  name: string,
  disputed: number[],
): GraphicSet {
  const chars = SINGLE_BYTE_TABLES[name].slice(-96).replaceAll("\ufffd", "\0");
  return set(escape, 2, 1, {
    rows: () => [["20", chars]],
    disputed: each(...disputed),
  });
}

/** ESC & @ announces the 1990 edition of JIS X 0208, whose table we use. */
function japanese(written: GraphicSet[], alsoRead: GraphicSet[]): Profile {
  return { written: [jisX0208(), ...written], alsoRead, ignored: ["&@"] };
}

function jisX0213(edition: Edition): Profile {
  return japanese(
    [jisX0213Plane1(edition), jisX0213Plane2()],
    [jisX0213Plane1(edition === 2000 ? 2004 : 2000), roman(), kana()],
  );
}

export const ISO_2022: Readonly<Record<string, () => Profile>> = {
  // RFC 1468
  "iso-2022-jp": () => japanese([roman()], [kana(), jisX0212("\uff5e")]),
  // RFC 1557
  "iso-2022-kr": () => ({ written: [ksX1001("$)C", 1)], hasHeader: true }),
  // RFC 1922
  "iso-2022-cn": () => ({
    written: [
      set("$)A", 1, 2, gb2312()),
      set("$)G", 1, 2, { rows: () => cnsRows(1) }),
      set("$*H", 2, 2, { rows: () => cnsRows(2) }),
    ],
  }),
  // RFC 2237
  "iso-2022-jp-1": () => japanese([jisX0212(), roman()], [kana()]),
  // RFC 1554
  "iso-2022-jp-2": () =>
    japanese([
      jisX0212(),
      ksX1001("$(C", 0),
      set("$A $(A", 0, 2, gb2312()),
      roman(),
      upperHalf(".A", "iso-8859-1", []),
      // The edition of 2003 added three signs.
      upperHalf(".F", "iso-8859-7", [0x24, 0x25, 0x2a]),
    ], [kana()]),
  "iso-2022-jp-3": () => jisX0213(2000),
  "iso-2022-jp-2004": () => jisX0213(2004),
  "iso-2022-jp-ext": () => japanese([jisX0212(), roman(), kana()], []),
};
