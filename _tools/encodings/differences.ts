// Character sets that iconv-lite lacks, as differences from sets that it has.

import { glibcTexts, iconvLiteTexts, pythonTexts } from "./sources.ts";

const HOLE = "\0";
/** In iconv-lite's rows, announces two characters that share one code. */
const SEQUENCE = "\u0fff";
/** A shorter run takes more room as two numbers than as text. */
const SHORTEST_RUN = 3;

function range(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/** The 94 by 94 cells of a plane, as EUC writes them after `prefix`. */
function plane(...prefix: number[]): number[][] {
  const bytes = range(0xa1, 0xfe);
  return bytes.flatMap((row) => bytes.map((cell) => [...prefix, row, cell]));
}

export function jisX0213Rows(): string[][] {
  const codes = [...plane(), ...plane(0x8f)];
  const had = iconvLiteTexts("euc-jp", codes);
  const rows: string[][] = [];
  let next = 0;
  pythonTexts("euc_jis_2004", codes).forEach((text, i) => {
    if (text === had[i]) return;
    const code = codes[i].reduce((high, low) => high << 8 | low);
    if (code !== next) rows.push([code.toString(16), ""]);
    rows.at(-1)![1] += [...text].length > 1 ? SEQUENCE + text : text || HOLE;
    next = code + 1;
  });
  return rows;
}

/** CNS 11643 has Big5's characters, in nearly the same order. */
export function cnsPlane(number: number): (string | [number, number])[] {
  const trails = [...range(0x40, 0x7e), ...range(0xa1, 0xfe)];
  const big5 = iconvLiteTexts(
    "cp950",
    range(0xa1, 0xf9).flatMap((lead) => trails.map((trail) => [lead, trail])),
  ).join("");
  const codes = number === 1 ? plane() : plane(0x8e, 0xa0 + number);
  const cells = glibcTexts("EUC-TW", codes).map((text) => text || HOLE).join("")
    .replace(/\0+$/, "");
  if (!/^[^\u{10000}-\u{10ffff}]+$/u.test(cells)) {
    throw new Error(`Cannot store plane ${number}: a cell is not one unit`);
  }
  const parts: (string | [number, number])[] = [];
  for (let at = 0; at < cells.length;) {
    const start = big5.indexOf(cells[at]);
    let length = 0;
    while (start >= 0 && cells[at + length] === (big5[start + length] ?? "")) {
      length++;
    }
    if (length >= SHORTEST_RUN) {
      parts.push([start, length]);
      at += length;
    } else if (typeof parts.at(-1) === "string") {
      parts[parts.length - 1] += cells[at++];
    } else parts.push(cells[at++]);
  }
  return parts;
}
