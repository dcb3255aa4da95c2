// The catalogs under /usr/share/locale. Starting a GNU program costs more than
// its work on one of them, so a folder's catalogs go through it together.

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { run } from "./_programs.ts";

const ROOT = "/usr/share/locale";
const BEFORE_HEADER = /(?<=\n)\n(?=msgid ""\nmsgstr )/;

function declaresUtf8(mo) {
  const word = (at) =>
    mo[0] === 0xde ? mo.readUInt32LE(at) : mo.readUInt32BE(at);
  if (!word(8) || word(word(12))) return false;
  const [length, start] = [word(word(16)), word(word(16) + 4)];
  return /charset=utf-8/i.test(mo.toString("latin1", start, start + length));
}

/** msgunfmt prints all its files in one charset, each from its header on. */
function unformatted(catalogs, flags) {
  const paths = catalogs.map(({ path }) => path);
  const all = Buffer.from(run(["msgunfmt", "--force-po", ...flags, ...paths]));
  const parts = all.toString("latin1").split(BEFORE_HEADER);
  assert.equal(parts.length, paths.length, paths.join(" "));
  return catalogs.map((c, i) => ({
    ...c,
    po: Buffer.from(parts[i], "latin1"),
  }));
}

/**
 * Batches of `{ path, mo, isUtf8, po }`, where `po` is what msgunfmt prints with
 * `flags`. A batch is a folder's UTF-8 catalogs, or one in another charset.
 */
export function* installedCatalogs(flags = []) {
  const folders = readdirSync(ROOT).sort()
    .flatMap((name) => [`${name}/LC_MESSAGES`, `${name}/LC_TIME`])
    .map((dir) => `${ROOT}/${dir}`).filter((dir) => existsSync(dir));
  let count = 0;
  for (const dir of folders) {
    const catalogs = readdirSync(dir).sort()
      .filter((name) => name.endsWith(".mo")).map((name) => {
        const path = `${dir}/${name}`, mo = readFileSync(path);
        return { path, mo, isUtf8: declaresUtf8(mo) };
      });
    const batches = Map.groupBy(catalogs, (c) => c.isUtf8 || c.path);
    for (const batch of batches.values()) yield unformatted(batch, flags);
    count += catalogs.length;
  }
  assert.ok(count > 100, `only ${count} catalogs in ${ROOT}`);
}
