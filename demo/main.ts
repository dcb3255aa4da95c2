// A tour of the library on the files beside it, each in another encoding.

import {
  guessEncoding,
  repairText,
  toBytes,
  toUnicode,
  unicodeToXml,
} from "@kitchen/kitchen/converters";
import { formatColumns, wrap } from "@kitchen/kitchen/display";
import { easyGettextSetup, format } from "@kitchen/kitchen/i18n";

const folder = new URL("./files/", import.meta.url);
const read = (name: string): Uint8Array =>
  Deno.readFileSync(new URL(name, folder));
const names = Array.from(Deno.readDirSync(folder), ({ name }) => name).sort();

function show(title: string, lines: string[]): void {
  console.log([title, ...lines].join("\n  "));
}

const rows = names.map((name) => {
  const bytes = read(name);
  const encoding = guessEncoding(bytes);
  return [name, toUnicode(bytes, { encoding }).trim(), encoding];
});
show("Detected, decoded and aligned:", formatColumns(rows));

const dishes = rows.map(([, text]) => text);
show("Wrapped to 50 columns:", wrap(dishes.join("; "), { width: 50 }));

try {
  toUnicode(read("crepes.txt"), { errors: "strict" });
} catch (error) {
  show("Read in the wrong encoding:", [(error as Error).message]);
}

show(
  "Garbled, then repaired:",
  formatColumns(
    ["CrÃ¨me brÃ»lÃ©e", "Áîðù ñî ñìåòàíîé"].map((
      text,
    ) => [text, repairText(text)]),
  ),
);

const [, N_] = easyGettextSetup("demo", {
  localeDirs: [new URL("./locale", import.meta.url)],
  languages: ["ru"],
});
show(
  "Translated:",
  [1, 3, names.length].map((n) =>
    format(N_("%d file read", "%d files read", n), [n])
  ),
);

const encoding = "ascii";
show("Written in ASCII, with look-alikes and as XML:", [
  toUnicode(toBytes(dishes[1], { encoding, errors: "translit" })),
  toUnicode(unicodeToXml(`<${dishes[1]}>`, { encoding })),
]);
