// Each row times a whole process that writes to /dev/null.

import { toBytes } from "@kitchen/kitchen/converters";
import { appendFileSync } from "node:fs";
import { KITCHEN } from "../cli/_kitchen.ts";
import { compare } from "./_compare.ts";
import { running, temporaryFile } from "./_processes.ts";
import { realText } from "./_texts.ts";

for (const [encoding, language] of [["cp1251", "ru"], ["cp932", "ja"]]) {
  const megabyte = toBytes(realText(language, encoding, 1e6), { encoding });
  const file = temporaryFile(`${encoding}.txt`, "");
  for (let i = 0; i < 200; i++) appendFileSync(file, megabyte);
  const args = ["-f", encoding, "-t", "utf-8", file];
  const peers = {
    iconv: running("iconv", ...args),
    uconv: running("uconv", ...args),
  };
  compare(`kitchen convert -f, 200 MB of ${encoding}`, {
    ours: running(...KITCHEN, "convert", ...args),
    peers,
    target: 1.2,
    slow: true,
  });
  compare(`kitchen convert, 200 MB of ${encoding}`, {
    ours: running(...KITCHEN, "convert", file),
    peers,
    target: 0.8,
    slow: true,
  });
}
