import type { Span } from "./_message_table.ts";
import * as mo from "./_mo_layout.ts";
import type { PoMessages } from "./_po_messages.ts";

/** Like msgfmt, we leave out the template's date, which makes builds differ. */
function compiledHeader(header: string): string {
  const kept = header.split("\n")
    .filter((line) => !/^(?:content-type|pot-creation-date)\s*:/i.test(line))
    .join("\n").replace(/(charset\s*=\s*)[\w.:-]*/gi, "$1UTF-8").trim();
  return `${kept && `${kept}\n`}Content-Type: text/plain; charset=utf-8\n`;
}

/** A little-endian `.mo` file in UTF-8, without the optional hash table. */
export function writeMo(
  { header, table }: PoMessages,
): Uint8Array<ArrayBuffer> {
  const { pool } = table;
  const first = new TextEncoder().encode(`\0${compiledHeader(header)}\0`);
  let size = first.length;
  const rows = new Uint32Array(table.size).map((_, row) => row).filter(
    (row) => {
      const span = table.span(row);
      if (span) size += span.end - span.start;
      return span;
    },
  );
  // By bytes, as GNU gettext's binary search needs.
  rows.sort((a, b) =>
    mo.compareStrings(pool, table.start(a), pool, table.start(b))
  );

  const count = rows.length + 1;
  const translations = mo.HEADER_SIZE + count * mo.ROW;
  let at = translations + count * mo.ROW, cell = 0;
  const file = new Uint8Array(at + size), view = new DataView(file.buffer);
  const put = (offset: number, word: number) =>
    view.setUint32(offset, word, true);
  put(0, mo.MAGIC);
  put(mo.COUNT, count);
  put(mo.ORIGINALS, mo.HEADER_SIZE);
  put(mo.TRANSLATIONS, translations);
  put(mo.HASH_TABLE, at);

  function add(bytes: Uint8Array, { start, formsStart, end }: Span): void {
    file.set(bytes.subarray(start, end), at);
    put(mo.HEADER_SIZE + cell, formsStart - start - 1);
    put(mo.HEADER_SIZE + cell + 4, at);
    put(translations + cell, end - formsStart - 1);
    put(translations + cell + 4, at + formsStart - start);
    at += end - start;
    cell += mo.ROW;
  }
  add(first, { start: 0, formsStart: 1, end: first.length });
  for (const row of rows) add(pool, table.span(row)!);
  return file;
}
