// The one door to iconv-lite's data. Its own loader parses a table at the first
// call, needs no permission, and is understood by bundlers. A JSON import would
// parse them all at start-up, and on Bun would break iconv-lite's `require`.

import definitions from "iconv-lite/encodings/dbcs-data.js";
import type { Row } from "./_code_table.ts";

type TableName =
  | "big5hkscs"
  | "cp936"
  | "cp949"
  | "cp950"
  | "eucjp"
  | "gbk"
  | "shiftjis";

/** Where each run of GB 18030's four-byte codes starts, on both sides. */
export interface FourByteRuns {
  uChars: readonly number[];
  gbChars: readonly number[];
}

export function iconvLiteRows(name: TableName): readonly Row[] {
  return (definitions[name] as { table(): Row[] }).table();
}

export function fourByteRuns(): FourByteRuns {
  return (definitions.gb18030 as { gb18030(): FourByteRuns }).gb18030();
}
