// From an encoding's name, in any spelling, to its codec.

import { assertString } from "../_internal/arguments.ts";
import * as charsets from "./_charsets.ts";
import type { Codec } from "./_codec.ts";
import { gb18030 } from "./_gb18030.ts";
import { hz } from "./_hz.ts";
import { iso2022 } from "./_iso_2022.ts";
import { ISO_2022 } from "./_iso_2022_sets.ts";
import { eucJisX0213, shiftJisX0213 } from "./_jis_x_0213.ts";
import { multiByte } from "./_multi_byte.ts";
import { ALIASES, SINGLE_BYTE_TABLES } from "./_tables.ts";
import { wideUtf } from "./_utf_16_32.ts";
import { utf7 } from "./_utf_7.ts";
import { cesu8, utf8, utf8Sig } from "./_utf_8.ts";
import { codePage, replacement, ucs4 } from "./_variants.ts";
import { UnknownEncodingError } from "./errors.ts";
import { nameKey, nearestName } from "./names.ts";

const CODECS: Record<string, (name: string) => Codec> = {
  "utf-8": () => utf8,
  "utf-8-sig": () => utf8Sig,
  "utf-16": () => wideUtf(2, ""),
  "utf-16le": () => wideUtf(2, "le"),
  "utf-16be": () => wideUtf(2, "be"),
  "utf-32": () => wideUtf(4, ""),
  "utf-32le": () => wideUtf(4, "le"),
  "utf-32be": () => wideUtf(4, "be"),
  "utf-7": () => utf7(false),
  "utf-7-imap": () => utf7(true),
  "cesu-8": () => cesu8,
  "shift_jis": (name) => multiByte(name, charsets.shiftJis()),
  "euc-jp": (name) => multiByte(name, charsets.eucJp()),
  "euc-kr": (name) => multiByte(name, charsets.eucKr()),
  "cp936": (name) => multiByte(name, charsets.cp936()),
  "gbk": (name) => multiByte(name, charsets.gbk()),
  "gb18030": gb18030,
  "cp950": (name) => multiByte(name, charsets.cp950()),
  "big5": (name) => multiByte(name, charsets.big5()),
  "johab": (name) => multiByte(name, charsets.johab()),
  "hz": hz,
  "shift_jis-2004": (name) => shiftJisX0213(name, 2004),
  "shift_jisx0213": (name) => shiftJisX0213(name, 2000),
  "euc-jis-2004": (name) => eucJisX0213(name, 2004),
  "euc-jisx0213": (name) => eucJisX0213(name, 2000),
};

/** Ways of reading, which write nothing of their own and so are not listed. */
const UNLISTED: Record<string, () => Codec> = { "ucs-4": ucs4, replacement };

function makeCodec(name: string): Codec {
  if (name in ISO_2022) return iso2022(name, ISO_2022[name]());
  return (CODECS[name] ?? UNLISTED[name])?.(name) ??
    codePage(name, SINGLE_BYTE_TABLES[name]);
}

/** The canonical names, the most used first. */
export function canonicalNames(): string[] {
  return [CODECS, ISO_2022, SINGLE_BYTE_TABLES].flatMap(Object.keys);
}

/** A search, since building a map of all aliases would slow every start. */
function nameOf(spelling: string): string | undefined {
  const key = nameKey(spelling);
  return Object.keys(ALIASES).find((name) =>
    ALIASES[name].includes(key) && ALIASES[name].split(" ").includes(key)
  );
}

/** What a name may have around it: MIME's `x-`, IANA's `cs`, and a year. */
const AFFIXES = /^(?:x[-_]|cs)|:\d{4}$/gi;
/** Bounds the cache of spellings, since names may come from the network. */
const MAX_SPELLINGS = 1000;
/** Above any registered name's length. */
const MAX_NAME_LENGTH = 100;
const bySpelling = new Map([["utf-8", utf8]]);

/** The codec with this name, if there is one. */
export function findCodec(spelling: string): Codec | undefined {
  let codec = bySpelling.get(spelling);
  if (codec || spelling.length > MAX_NAME_LENGTH) return codec;
  const name = nameOf(spelling) ?? nameOf(spelling.replace(AFFIXES, ""));
  if (!name) return undefined;
  codec = bySpelling.get(name) ?? makeCodec(name);
  bySpelling.set(name, codec);
  if (bySpelling.size < MAX_SPELLINGS) bySpelling.set(spelling, codec);
  return codec;
}

// A program mostly asks for one encoding again and again.
let lastSpelling = "utf-8";
let lastCodec = utf8;

/** The codec with this name, or an error that suggests the nearest name. */
export function getCodec(spelling: string): Codec {
  if (spelling === lastSpelling) return lastCodec;
  assertString("look up an encoding", spelling);
  const codec = findCodec(spelling);
  if (codec) {
    lastSpelling = spelling;
    return lastCodec = codec;
  }
  const names = [
    ...canonicalNames(),
    ...Object.values(ALIASES).join(" ").split(" "),
  ];
  throw new UnknownEncodingError(
    spelling,
    nearestName(spelling.slice(0, MAX_NAME_LENGTH), names),
  );
}
