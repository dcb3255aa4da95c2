// Each row times a whole process, so all include an empty program's time.

import { toBytes } from "@kitchen/kitchen/converters";
import process from "node:process";
import { KITCHEN } from "../cli/_kitchen.ts";
import { compare } from "./_compare.ts";
import { running, temporaryFile } from "./_processes.ts";
import { realText } from "./_texts.ts";

const RUN = globalThis.Deno ? ["run", "-Aq", "-c", "_tools/deno.json"] : [];
let programs = 0;

function importing(...names) {
  const source = names.map((name) => `import "${name}";`).join("");
  const file = temporaryFile(`${programs++}.js`, source);
  return running(process.execPath, ...RUN, file);
}

const empty = { "an empty program": importing() };

for (
  const [module, peers, target] of [
    ["/display/lite", ["string-width"]],
    ["/display", ["string-width"], 0.67],
    ["/converters", ["iconv-lite", "chardet"]],
    ["/i18n", ["node-gettext", "gettext-parser"]],
    [""],
  ]
) {
  compare(`Import kitchen${module}`, {
    ours: importing(`@kitchen/kitchen${module}`),
    peers: peers ? { [peers.join(" and ")]: importing(...peers) } : empty,
    target,
  });
}

const encoding = "cp1251";
const file = temporaryFile(
  "20kb.txt",
  toBytes(realText("ru", encoding, 20_000), { encoding }),
);
for (const args of ["--version", "convert -f cp1251", "convert", "width"]) {
  compare(`kitchen ${args}`, {
    ours: running(...KITCHEN, ...args.split(" "), file),
    peers: empty,
  });
}
