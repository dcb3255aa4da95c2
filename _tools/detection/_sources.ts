// What the detector is evaluated on. None of it is among the training sources.

export interface Source {
  encodings: string[];
  /** A `fortunes*` package, and a pattern for the start of paths in it. */
  fortunes?: [string, string];
  /** A `manpages-*` package, and its directory under /usr/share/man. */
  manual?: [string, string];
  /** A locale of `CATALOG_PACKAGES`, for a language with little other text. */
  catalogs?: string;
  /** Packages to take those catalogs from, if `CATALOG_PACKAGES` have none. */
  packages?: string[];
  /** A locale of `NAMES_PACKAGE`. */
  names?: string;
}

export const CATALOG_PACKAGES = [
  "apt",
  "bash",
  "dpkg",
  "gsettings-desktop-schemas",
  "libpam-runtime",
  "python-apt-common",
  "shared-mime-info",
  "tar",
  "wget",
];
/** Its lists hold the names of real people and places. */
export const NAMES_PACKAGE = "python3-fake-factory";

const WESTERN = ["windows-1252", "iso-8859-15", "cp850", "macintosh"];
const NORDIC = ["windows-1252", "cp850"];
const CENTRAL = ["windows-1250", "iso-8859-2", "cp852"];
const BALTIC = ["windows-1257", "iso-8859-13"];
const CYRILLIC = ["windows-1251", "iso-8859-5"];

function manual(locale: string): Pick<Source, "manual"> {
  return { manual: [`manpages-${locale}`, locale] };
}

function fortunes(suffix: string, path = ""): Pick<Source, "fortunes"> {
  return { fortunes: [`fortunes-${suffix}`, path] };
}

function both(locale: string): Pick<Source, "manual" | "fortunes"> {
  return { ...manual(locale), ...fortunes(locale, `${locale}/`) };
}

export const SOURCES: Record<string, Source> = {
  "en": {
    encodings: ["windows-1252", "macintosh"],
    fortunes: ["fortunes", "(people|politics|science|wisdom|work)"],
  },
  "de": { encodings: [...WESTERN, "cp437"], ...both("de"), names: "de_DE" },
  "fr": { encodings: WESTERN, ...manual("fr"), names: "fr_FR" },
  "es": { encodings: WESTERN, ...both("es"), names: "es_ES" },
  "it": { encodings: WESTERN, ...both("it") },
  "pt": {
    encodings: WESTERN,
    ...fortunes("br"),
    manual: ["manpages-pt-br", "pt_BR"],
    names: "pt_BR",
  },
  "nl": { encodings: NORDIC, ...manual("nl"), names: "nl_NL" },
  "da": { encodings: NORDIC, ...manual("da"), names: "dk_DK" },
  "nb": { encodings: NORDIC, ...manual("nb"), names: "no_NO" },
  "sv": { encodings: NORDIC, ...manual("sv"), names: "sv_SE" },
  "fi": { encodings: NORDIC, ...manual("fi"), names: "fi_FI" },
  "ga": { encodings: ["windows-1252"], ...fortunes("ga") },
  "pl": { encodings: CENTRAL, ...both("pl"), names: "pl_PL" },
  "cs": {
    encodings: CENTRAL,
    ...manual("cs"),
    ...fortunes("cs", "cs/(?!klasik-sk)"),
    names: "cs_CZ",
  },
  "sk": {
    encodings: CENTRAL,
    ...fortunes("cs", "cs/klasik-sk"),
    names: "sk_SK",
  },
  "hu": { encodings: CENTRAL, ...manual("hu"), names: "hu_HU" },
  "ro": { encodings: CENTRAL, ...manual("ro"), names: "ro_RO" },
  "hr": { encodings: CENTRAL, catalogs: "hr", names: "hr_HR" },
  "sl": { encodings: CENTRAL, catalogs: "sl", names: "sl_SI" },
  "lt": { encodings: BALTIC, catalogs: "lt", names: "lt_LT" },
  "lv": { encodings: BALTIC, catalogs: "lv", names: "lv_LV" },
  "et": { encodings: BALTIC, catalogs: "et", names: "et_EE" },
  "tr": {
    encodings: ["windows-1254", "iso-8859-9"],
    ...manual("tr"),
    names: "tr_TR",
  },
  "vi": { encodings: ["windows-1258"], ...manual("vi") },
  "ru": {
    encodings: [...CYRILLIC, "koi8-r", "cp866"],
    ...both("ru"),
    names: "ru_RU",
  },
  "uk": {
    encodings: ["windows-1251", "koi8-u"],
    ...manual("uk"),
    names: "uk_UA",
  },
  "bg": { encodings: CYRILLIC, ...fortunes("bg"), names: "bg_BG" },
  "sr": { encodings: CYRILLIC, ...manual("sr") },
  "mk": { encodings: CYRILLIC, ...manual("mk") },
  "el": {
    encodings: ["windows-1253", "iso-8859-7"],
    ...manual("el"),
    catalogs: "el",
    names: "el_GR",
  },
  "he": {
    encodings: ["windows-1255", "iso-8859-8"],
    catalogs: "he",
    names: "he_IL",
  },
  "ar": {
    encodings: ["windows-1256", "iso-8859-6"],
    catalogs: "ar",
    names: "ar_AA",
  },
  "th": { encodings: ["windows-874"], catalogs: "th", names: "th_TH" },
  "ja": { encodings: ["shift_jis", "euc-jp"], ...manual("ja"), names: "ja_JP" },
  "ko": { encodings: ["euc-kr"], catalogs: "ko", names: "ko_KR" },
  "zh-Hans": {
    encodings: ["gb18030"],
    ...fortunes("zh", "chinese"),
    manual: ["manpages-zh", "zh_CN"],
    names: "zh_CN",
  },
  "zh-Hant": {
    encodings: ["big5"],
    manual: ["manpages-zh", "zh_TW"],
    names: "zh_TW",
  },
};

/** More encodings for the languages of `SOURCES`. */
export const RARE_ENCODINGS: Record<string, string[]> = {
  "en": ["cp037", "cp500", "cp1047"],
  "de": ["cp273", "cp1140", "hp-roman8"],
  "fr": ["cp863", "cp500"],
  "pt": ["cp860"],
  "nb": ["cp865"],
  "cs": ["mac-centeuro"],
  "hr": ["mac-croatian"],
  "ro": ["mac-romanian"],
  "lt": ["cp775", "iso-8859-4"],
  "lv": ["cp775"],
  "tr": ["cp857", "mac-turkish", "cp1026"],
  "vi": ["viscii", "tcvn"],
  "ru": ["mac-cyrillic", "cp855"],
  "uk": ["cp1125"],
  "bg": ["mik"],
  "el": ["cp737", "cp869", "mac-greek", "cp875"],
  "he": ["cp862", "cp424"],
  "ar": ["cp720", "mac-arabic"],
  "th": ["mac-thai"],
  "ko": ["johab"],
};

const DESKTOP = ["at-spi2-common", "libgdk-pixbuf2.0-common"];

/** The languages that have little legacy text. */
export const RARE_SOURCES: Record<string, Source> = {
  "kk": { encodings: ["rk1048", "pt154"], catalogs: "kk" },
  "tg": { encodings: ["koi8-t"], catalogs: "tg", packages: DESKTOP },
  "hy": { encodings: ["armscii-8"], catalogs: "hy", packages: DESKTOP },
  "ka": { encodings: ["georgian-ps", "georgian-academy"], catalogs: "ka" },
  "cy": { encodings: ["iso-8859-14"], catalogs: "cy" },
  "is": { encodings: ["cp861", "mac-iceland"], catalogs: "is" },
};

/** Languages that the model lacks, whose text is the Declaration. */
export const UNKNOWN_LANGUAGES: Record<string, string[]> = {
  "lo": ["cp1133"],
  "mn-Cyrl": ["pt154", "rk1048"],
  "ky": ["pt154"],
  "tt": ["pt154"],
  "os": ["windows-1251", "koi8-r"],
  "yi": ["windows-1255"],
  "br": ["windows-1252", "cp850"],
  "lb": ["windows-1252", "macintosh"],
  "hsb": ["iso-8859-2", "cp852"],
  "se": ["iso-8859-10", "iso-8859-4"],
  "ku": ["windows-1254"],
  "gd": ["iso-8859-14", "macintosh"],
};
