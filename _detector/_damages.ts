// The ways in which text gets garbled, and how unlikely each is before the text
// is seen. A repair must make a text likelier by more than that cost.

import { lazy } from "../_internal/lazy.ts";
import { Misreading, Writing } from "./_damage_bytes.ts";
import { undoControls, undoLegacy } from "./_damage_legacy.ts";
import { type Undone, undoUtf8 } from "./_damage_utf8.ts";
import { type WordModel, wordModels } from "./_text_languages.ts";
import { LANGUAGES } from "./languages.ts";

/** One encoding read as another. */
export interface Damage {
  /** Its own small number. */
  index: number;
  writtenAs: string;
  readAs: string;
  cost: number;
  /** What a token may have been; nothing if this damage cannot have made it. */
  undo(token: string): Undone[];
  /** What to multiply a repaired word's chance in each language by. */
  languages?: Float32Array;
  /** The models of the languages that are written in `writtenAs`. */
  models?: readonly WordModel[];
}

/** The cost of UTF-8 read as each encoding. */
const UTF8_READ_AS: [number, string][] = [
  [7, "windows-1252"],
  [10, "windows-1251 windows-1250 cp437 cp850 macintosh cp866"],
  [12, "iso-8859-15 iso-8859-2 windows-1254 windows-1257 windows-1253"],
  [12, "windows-1255 windows-1256 windows-874 koi8-r cp852 mac-cyrillic"],
  [12, "gbk shift_jis"],
  [15, "big5 euc-kr euc-jp"],
];

/** The cost, what a text was read as, and what it may have been written as. */
const LEGACY_READ_AS: [number, string, string][] = [
  [10, "windows-1252", "windows-1250 windows-1254"],
  [10.5, "windows-1252", "iso-8859-2"],
  [11, "windows-1252", "cp850 macintosh"],
  [12, "windows-1252", "windows-1251 windows-1253 windows-1255 windows-1256"],
  [12, "windows-1252", "windows-1257 windows-874 gbk shift_jis euc-kr big5"],
  [12.5, "windows-1252", "koi8-r euc-jp iso-8859-7"],
  [14, "windows-1252", "koi8-u cp866 iso-8859-15 iso-8859-5"],
  [15, "windows-1252", "cp437 cp852 iso-8859-13 iso-8859-6"],
  [18, "windows-1252", "windows-1258"],
  [14, "windows-1251", "koi8-r koi8-u cp866 windows-1252"],
  [16, "windows-1251", "iso-8859-5 mac-cyrillic windows-1250"],
  [14, "koi8-r", "windows-1251 cp866"],
  [14, "cp866", "windows-1251 koi8-r"],
  [14, "cp437", "shift_jis gbk big5 euc-kr cp866 cp850 windows-1252"],
  [15, "cp437", "windows-1251 cp852 windows-1250"],
  [15, "cp850", "windows-1252 cp866 windows-1251 shift_jis gbk"],
  [15, "macintosh", "windows-1252 windows-1251 shift_jis"],
  [17.5, "windows-1250", "iso-8859-2"],
  [15, "windows-1250", "cp852 windows-1252 windows-1251"],
  [15, "iso-8859-2", "windows-1250"],
  [19, "gbk", "shift_jis big5 euc-kr euc-jp"],
  [19, "big5", "gbk shift_jis"],
  [19, "shift_jis", "euc-jp gbk"],
];

const CONTROLS_COST = 7;
/** The chance of a word of a language that is not written in its encoding. */
const OTHER_LANGUAGE = 0.02;

function languagesOf(encoding: string): Float32Array {
  const name = encoding === "gbk" ? "gb18030" : encoding;
  return Float32Array.from(
    wordModels(),
    ({ tag }) =>
      LANGUAGES.find((language) => language.tag === tag)?.encodings[name]
        ? 1
        : OTHER_LANGUAGE,
  );
}

function shared<T>(make: (name: string) => T): (name: string) => T {
  const made: Record<string, T> = {};
  return (name) => made[name] ??= make(name);
}

let count = 0;
const misreading = shared((name) => new Misreading(name));
const writing = shared((name) => new Writing(name));

/** The encodings that UTF-8 may have been read as. */
export function utf8Misreadings(): Misreading[] {
  return utf8Damages().map(({ readAs }) => misreading(readAs));
}

/** The misreadings of UTF-8, the likelier first. */
export const utf8Damages: () => readonly Damage[] = lazy(() =>
  UTF8_READ_AS.flatMap(([cost, names]) =>
    names.split(" ").map((readAs) => {
      const reading = misreading(readAs);
      const undo = (token: string) => undoUtf8(token, reading);
      return { index: count++, writtenAs: "utf-8", readAs, cost, undo };
    })
  )
);

/** The misreadings of legacy encodings. */
export const legacyDamages: () => readonly Damage[] = lazy(() => [
  {
    index: count++,
    writtenAs: "windows-1252",
    readAs: "iso-8859-1",
    cost: CONTROLS_COST,
    undo: (token) => undoControls(token, writing("windows-1252")),
  },
  ...LEGACY_READ_AS.flatMap(([cost, readAs, names]) =>
    names.split(" ").map((writtenAs) => {
      const [written, read] = [writing(writtenAs), misreading(readAs)];
      const undo = (token: string) => undoLegacy(token, written, read);
      const languages = languagesOf(writtenAs);
      const models = wordModels().filter((_, k) => languages[k] === 1);
      return {
        index: count++,
        writtenAs,
        readAs,
        cost,
        undo,
        languages,
        models,
      };
    })
  ),
]);
