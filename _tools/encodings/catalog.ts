// Our encodings by canonical name, with one name for each in the sources that
// have it. A source's other names for it are found from that one.

export interface Entry {
  name: string;
  /** iconv-lite's name, if it is not `name`; null if it lacks the encoding. */
  iconvLite?: string | null;
  /** Names that the sources do not link to `name`, or give narrower tables. */
  also?: string[];
}

function named(prefix: string, ...suffixes: (string | number)[]): Entry[] {
  return suffixes.map((suffix) => ({ name: `${prefix}${suffix}` }));
}

export const MULTI_BYTE: Entry[] = [
  { name: "utf-8", also: ["cp65001", "iso-10646/utf8", "iso-ir-193"] },
  { name: "utf-8-sig", also: ["utf-8-bom"] },
  { name: "utf-16", also: ["unicode"] },
  { name: "utf-16le", also: ["unicodelittle", "ucs-2le"] },
  { name: "utf-16be", also: ["unicodebig", "ucs-2be"] },
  ...named("utf-", 32, "32le", "32be", 7, "7-imap"),
  { name: "ucs-4", also: ["iso-10646-ucs-4", "csucs4"] },
  { name: "cesu-8" },
  { name: "shift_jis", also: ["cp932", "sjis"] },
  {
    name: "euc-jp",
    also: ["cp51932", "Extended_UNIX_Code_Packed_Format_for_Japanese"],
  },
  { name: "euc-kr", also: ["cp949", "uhc"] },
  { name: "cp936", also: ["gb2312", "euc-cn"] },
  { name: "gbk" },
  { name: "gb18030" },
  { name: "cp950" },
  { name: "big5", also: ["big5-hkscs"] },
  { name: "iso-2022-jp", also: ["cp50220", "cp50221"] },
  ...named("iso-2022-", "kr", "cn"),
  ...named("iso-2022-jp-", 1, 2, 3, 2004, "ext"),
  ...named("", "shift_jis-2004", "shift_jisx0213"),
  ...named("", "euc-jis-2004", "euc-jisx0213", "johab", "hz", "replacement"),
];

const EBCDIC = ["037", 273, 424, 500, 875, 1026, 1047];

/** IANA's names for IBM's pages with a euro sign, which have five digits. */
function withEuro(page: string): string[] {
  return ["ibm", "cp", "ccsid"].map((prefix) => prefix + page.padStart(5, "0"));
}

export const SINGLE_BYTE: Entry[] = [
  { name: "ascii" },
  { name: "iso-8859-1", also: ["binary"] },
  ...named("iso-8859-", 2, 3, 4, 5, 6, 7),
  { name: "iso-8859-8", also: ["iso-8859-8-i"] },
  ...named("iso-8859-", 9, 10, 11, 13, 14, 15, 16),
  ...named("windows-", 1252, 1250, 1251, 1253, 1254, 1255, 1256, 1257, 1258),
  { name: "windows-874", also: ["cp874", "ms874"] },
  ...named("koi8-", "r", "u", "ru", "t"),
  ...named("cp", 437, 720, 737, 775, 808, 850, 852, 855, 856, 857),
  { name: "cp858", also: withEuro("858") },
  ...named("cp", 860, 861, 862, 863, 864, 865, 866, 869, 922, 1006, 1046),
  ...named("cp", 1124, 1125, 1129, 1133, 1161, 1162, 1163),
  ...EBCDIC.map((page) => ({
    name: `cp${page}`,
    iconvLite: null,
    also: [`ibm${page}`],
  })),
  { name: "cp1140", iconvLite: null, also: ["ibm1140", ...withEuro("1140")] },
  { name: "macintosh", also: ["macroman", "x-mac-roman"] },
  { name: "mac-centeuro", also: ["mac-latin2", "mac-centraleurope", "mac-ce"] },
  { name: "mac-cyrillic", also: ["x-mac-cyrillic"] },
  { name: "mac-romanian", iconvLite: "macromania" },
  ...named(
    "mac-",
    "croatian",
    "greek",
    "iceland",
    "thai",
    "turkish",
    "ukraine",
  ),
  { name: "mac-arabic", also: ["x-mac-arabic"] },
  { name: "mac-farsi", also: ["x-mac-farsi"] },
  ...named("", "armscii-8", "georgian-academy", "georgian-ps", "hp-roman8"),
  ...named("", "iso646-cn", "iso646-jp", "mik", "pt154", "rk1048", "tcvn"),
  ...named("", "tis-620", "viscii", "palmos", "x-user-defined"),
];
