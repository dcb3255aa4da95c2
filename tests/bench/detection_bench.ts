import { guessEncoding, toBytes } from "@kitchen/kitchen/converters";
import { detect } from "jschardet";
import { messages } from "../oracles/_programs.ts";
import { compare } from "./_compare.ts";

const TEXTS = [
  ["de", "windows-1252"],
  ["fr", "windows-1252"],
  ["pl", "iso-8859-2"],
  ["tr", "windows-1254"],
  ["ru", "windows-1251"],
  ["ru", "koi8-r"],
  ["el", "iso-8859-7"],
  ["ja", "shift_jis"],
  ["ko", "euc-kr"],
  ["zh_CN", "gb18030"],
].map(([locale, encoding]) => [messages(locale, "apt").join("\n"), encoding]);

/** A piece of each text, starting at a non-ASCII character. */
function pieces(length, encodingOf = (encoding) => encoding) {
  return TEXTS.map(([text, encoding]) => {
    const start = 2000 + text.slice(2000).search(/[^\0-\x7f]/);
    const piece = text.repeat(Math.ceil((start + length) / text.length)).slice(
      start,
      start + length,
    );
    return toBytes(piece, {
      encoding: encodingOf(encoding),
      errors: "translit",
    });
  });
}

function row(name, inputs) {
  compare(`guessEncoding, ten texts of ${name}`, {
    ours: () => inputs.map((bytes) => guessEncoding(bytes)),
    peers: { jschardet: () => inputs.map((bytes) => detect(bytes)) },
    target: 5,
  });
}

for (const length of [16, 64, 256, 2048, 1_000_000]) {
  row(`${length} characters`, pieces(length));
}
row("2048 characters in UTF-8", pieces(2048, () => "utf-8"));
