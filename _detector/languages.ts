// What is assumed before a byte is read: which languages are written in which
// encodings, and how often. The weights are estimates, not measurements.

/** A language that the model knows. */
export interface Language {
  /** Its ISO 639-1 code, perhaps with a variant: its key in the model. */
  tag: string;
  /** How much legacy text it has, relative to the others. */
  weight: number;
  /** Its encodings, each with a share relative to the most usual one. */
  encodings: Record<string, number>;
}

/** Every encoding of the model. Of two that give one text, the first is named. */
export const ENCODINGS: readonly string[] = `
  windows-1252 windows-1251 windows-1250 iso-8859-15 iso-8859-2 windows-1254
  windows-1253 windows-1255 windows-1256 windows-1257 windows-874 windows-1258
  koi8-r koi8-u iso-8859-1 iso-8859-9 iso-8859-7 iso-8859-5 iso-8859-13
  iso-8859-8 iso-8859-6 cp850 cp437 cp866 cp852 macintosh mac-cyrillic cp857
  cp737 cp855 iso-8859-4 iso-8859-3 iso-8859-16 iso-8859-14 iso-8859-10
  cp858 cp775 cp860 cp861 cp862 cp863 cp864 cp865 cp869 cp1125 cp720 mik
  mac-centeuro mac-greek mac-turkish mac-iceland mac-croatian mac-romanian
  mac-ukraine mac-thai mac-arabic mac-farsi hp-roman8 rk1048 pt154 koi8-t koi8-ru
  georgian-ps georgian-academy armscii-8 tcvn viscii
  gb18030 shift_jis euc-kr big5 euc-jp johab
  cp037 cp500 cp1047 cp1140 cp273 cp1026 cp875 cp424`.trim().split(/\s+/);

/** The share of an encoding that few files are in. */
const RARE = 0.002;

const WESTERN = {
  "windows-1252": 1,
  "iso-8859-1": 0.3,
  "iso-8859-15": 0.15,
  "cp850": 0.06,
  "cp437": 0.03,
  "macintosh": 0.05,
};
const EBCDIC = { "cp037": 0.004, "cp500": 0.001, "cp1047": 0.001 };
/** In EBCDIC even plain English words are scored, and any text may be full of them. */
const NATIONAL_EBCDIC = { "cp1026": 2e-5, "cp875": 2e-5, "cp424": 2e-5 };
/** For the languages that had the most computers. */
const WIDESPREAD = {
  ...WESTERN,
  ...EBCDIC,
  "cp1140": RARE / 4,
  "cp858": RARE / 4,
  "hp-roman8": RARE / 50,
};
const NORDIC = { ...WESTERN, "cp865": 0.01, "iso-8859-10": RARE / 4 };
const CENTRAL = { "windows-1250": 1, "iso-8859-2": 0.7, "cp852": 0.1 };
const BALTIC = {
  "windows-1257": 1,
  "iso-8859-13": 0.3,
  "iso-8859-4": 0.03,
  "cp775": 0.02,
  "mac-centeuro": RARE,
};
const CYRILLIC = {
  "windows-1251": 1,
  "iso-8859-5": 0.08,
  "mac-cyrillic": 0.01,
  "cp855": 0.005,
};

function written(
  encodings: Record<string, number>,
  weights: Record<string, number>,
): Language[] {
  return Object.entries(weights)
    .map(([tag, weight]) => ({ tag, weight, encodings }));
}

/** A language is counted as the first of its encodings spells it. */
export const LANGUAGES: readonly Language[] = [
  ...written({ ...WIDESPREAD, ...NATIONAL_EBCDIC }, { en: 10 }),
  ...written({ ...WIDESPREAD, "cp273": RARE }, { de: 8 }),
  ...written({ ...WIDESPREAD, "cp863": RARE / 2 }, { fr: 8 }),
  ...written(WIDESPREAD, { es: 8 }),
  ...written({ ...WIDESPREAD, "cp860": RARE }, { pt: 5 }),
  ...written(WIDESPREAD, { it: 4, nl: 2 }),
  ...written({ ...NORDIC, ...EBCDIC }, { sv: 2, da: 1.5, nb: 1.5, fi: 1.5 }),
  ...written(WESTERN, { ca: 0.7 }),
  ...written({ ...NORDIC, "cp861": 0.02, "mac-iceland": 0.02 }, { is: 0.3 }),
  ...written({ ...WESTERN, "iso-8859-14": 0.01 }, { ga: 0.2 }),
  ...written(WESTERN, { gl: 0.1, eu: 0.1, af: 0.1, sq: 0.2 }),
  ...written({ ...NORDIC, "cp861": 0.02, "mac-iceland": 0.02 }, { fo: 0.03 }),
  ...written({ "iso-8859-14": 0.5, "windows-1252": 1 }, { cy: 0.03 }),
  ...written({ ...CENTRAL, "mac-centeuro": RARE }, {
    pl: 3,
    cs: 2,
    hu: 1.5,
    sk: 1,
  }),
  ...written({ ...CENTRAL, "mac-croatian": RARE }, { hr: 1, sl: 0.7 }),
  ...written({ ...CENTRAL, "iso-8859-16": RARE, "mac-romanian": RARE }, {
    ro: 1,
  }),
  ...written(BALTIC, { lt: 0.7, lv: 0.6 }),
  ...written({ ...BALTIC, "windows-1252": 0.3, "iso-8859-15": 0.3 }, {
    et: 0.5,
  }),
  ...written({
    "windows-1254": 1,
    "iso-8859-9": 0.5,
    "cp857": 0.03,
    "mac-turkish": RARE,
    "cp1026": RARE,
  }, { tr: 2.5 }),
  ...written({ "iso-8859-3": 1 }, { eo: 0.03, mt: 0.02 }),
  ...written({ "windows-1258": 1 }, { vi: 0.4 }),
  // These have each vowel with its tone as one character.
  ...written({ "viscii": 0.5, "tcvn": 1 }, { "vi-whole": 0.02 }),
  ...written({ ...CYRILLIC, "koi8-r": 0.4, "cp866": 0.2 }, { ru: 7 }),
  ...written({
    ...CYRILLIC,
    "koi8-u": 0.3,
    "cp866": 0.02,
    "cp1125": 0.01,
    "mac-ukraine": RARE / 4,
  }, { uk: 1.5 }),
  ...written({ ...CYRILLIC, "koi8-r": 0.03, "cp866": 0.03, "mik": 0.01 }, {
    bg: 1,
  }),
  ...written({ ...CYRILLIC, "cp866": 0.03, "koi8-ru": RARE }, { be: 0.3 }),
  ...written(CYRILLIC, { sr: 0.5, mk: 0.3 }),
  ...written({ "rk1048": 1, "pt154": 0.5 }, { kk: 0.02 }),
  ...written({ "koi8-t": 1, "pt154": 0.5 }, { tg: 0.005 }),
  ...written({ "georgian-ps": 1, "georgian-academy": 1 }, { ka: 0.005 }),
  ...written({ "armscii-8": 1 }, { hy: 0.01 }),
  ...written({
    "windows-1253": 1,
    "iso-8859-7": 0.8,
    "cp737": 0.02,
    "cp869": RARE,
    "mac-greek": RARE,
    "cp875": RARE,
  }, { el: 1.2 }),
  ...written({
    "windows-1255": 1,
    "iso-8859-8": 0.2,
    "cp862": 0.01,
    "cp424": RARE,
  }, {
    he: 1,
  }),
  // Hebrew was often stored backwards, in the order of its display.
  ...written({
    "windows-1255": 0.3,
    "iso-8859-8": 1,
    "cp862": 0.1,
    "cp424": 0.02,
  }, {
    "he-visual": 0.1,
  }),
  ...written({
    "windows-1256": 1,
    "iso-8859-6": 0.08,
    "cp720": 0.005,
    "cp864": RARE,
    "mac-arabic": RARE / 20,
  }, { ar: 1.5 }),
  ...written({ "windows-1256": 1, "mac-farsi": RARE / 5 }, { fa: 0.4 }),
  ...written({ "windows-1256": 1 }, { ur: 0.1 }),
  ...written({ "windows-874": 1, "mac-thai": RARE }, { th: 1 }),
  ...written({ "shift_jis": 1, "euc-jp": 0.5 }, { ja: 5 }),
  ...written({ "euc-kr": 1, "johab": RARE }, { ko: 4 }),
  ...written({ "gb18030": 1 }, { "zh-Hans": 7 }),
  ...written({ "big5": 1, "gb18030": 0.05 }, { "zh-Hant": 3 }),
];

/**
 * Ukrainian systems hold Russian too, in encodings that add their own letters to
 * a Russian one. One Ukrainian name is then all that tells the two apart.
 */
export const GUESTS: readonly Language[] = written({
  "koi8-u": 0.04,
  "cp1125": RARE,
}, { ru: 7 });

/** Languages that the model takes for a close relative. */
const RELATIVES = new Map([
  ["no", "nb"],
  ["nn", "nb"],
  ["bs", "hr"],
  ["sh", "hr"],
  ["mo", "ro"],
]);

/** The tags that a POSIX or BCP 47 name, such as `zh_TW.Big5`, stands for. */
export function hintedTags(hint: string): string[] {
  const [language, ...rest] = hint.toLowerCase().split(/[-_.@]/);
  const has = (...parts: string[]) => parts.some((part) => rest.includes(part));
  if (language === "sr") return has("latn", "latin") ? ["hr"] : ["sr", "hr"];
  if (language === "he" || language === "iw") return ["he", "he-visual"];
  if (language === "vi") return ["vi", "vi-whole"];
  if (language !== "zh") return [RELATIVES.get(language) ?? language];
  if (has("hans")) return ["zh-Hans"];
  if (has("hant", "tw", "hk", "mo")) return ["zh-Hant"];
  return has("cn", "sg") ? ["zh-Hans"] : ["zh-Hans", "zh-Hant"];
}
