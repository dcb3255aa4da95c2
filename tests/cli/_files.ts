import { toBytes } from "@kitchen/kitchen/converters";
import * as fs from "node:fs";
import { join } from "node:path";

export const RUSSIAN =
  "Съешь же ещё этих мягких французских булок, да выпей чаю.\n";
export const JAPANESE = "名前,住所\n山田太郎,東京都の港区に住んでいます。\n";
export const KOI8 = as(RUSSIAN, "koi8-r");
export const SJIS = as(JAPANESE, "shift_jis");
export const BINARY = Uint8Array.from(
  { length: 600 },
  (_, i) => i < 8 ? [0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10][i] : i * 7 % 251,
);

export function as(text: string, encoding: string) {
  return toBytes(text, { encoding, errors: "strict" });
}

export function bytesOf(dir: string, name: string) {
  return new Uint8Array(fs.readFileSync(join(dir, name)));
}

export function textOf(dir: string, name: string) {
  return fs.readFileSync(join(dir, name), "utf8");
}

/** Every path below `dir` that is not a folder, sorted. It follows no link. */
export function listing(dir: string, prefix = "") {
  return fs.readdirSync(join(dir, prefix), { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory()
        ? listing(dir, `${prefix}${entry.name}/`)
        : [prefix + entry.name]
    ).sort();
}
