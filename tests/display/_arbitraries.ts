import fc from "fast-check";

/** Whole clusters, none of which joins the next. */
export const CLUSTERS = [
  ...'abco1-*.,()"éя±漢字かっー。、「」한',
  "𠮷",
  "e\u0301",
  "ｶﾞ",
  "น้ำ",
  "กิ",
  "น",
  "स्त्री",
  "का",
  "\u1112\u1161\u11ab",
  "👩‍🍳",
  "👋🏾",
  "🇳🇴",
  "✳",
  "✳\ufe0f",
  "7\ufe0f\u20e3",
  "\u00a0",
  "\u00ad",
];

export const STYLES = [
  ...[
    "1",
    "2",
    "22",
    "4",
    "4:3",
    "4:0",
    "24",
    "7",
    "27",
    "31",
    "1;92",
    "38;5;1",
    "38:2::1:2:3",
    "48;2;0;1;4;7",
    "39",
    "44",
    "49",
    "0",
    "",
    "0;33",
  ].map((parameters) => `\x1b[${parameters}m`),
  "\x9b35m",
  "\x1b]8;;file:///a b\x07",
  "\x1b]8;id=1;file:///c\x1b\\",
  "\x1b]8;;\x07",
  "\x1b]8;;\x1b\\",
];

/** Parts of clusters and of escape sequences, and controls. */
const FRAGMENTS = [
  ..."\u0301\u200d\u200c\ufe0f\ufe0e\u094d\u093e\u0915\u0600\u0d4e\u1cf5",
  ..."\u1100\u1161\u11a8가\uff9e\u0e33🇳🏽❤\u2028\u2060\u200b\u3000",
  ..."\0\x07\b\t\r\n\x1b\x7f\x85\x94\x9b\x9c\x9d[]m\\",
  "\ud83d",
  "\udc4b",
];

function joined(...weighted) {
  const piece = fc.oneof(
    ...weighted.map(([weight, pieces]) => ({
      weight,
      arbitrary: fc.constantFrom(...pieces),
    })),
  );
  return fc.array(piece, { maxLength: 50, size: "max" })
    .map((pieces) => pieces.join(""));
}

const GAPS = [" ", " ", " ", " ", "  ", "\u3000", "\u200b"];
const LINE_STARTS = ["\n", "\n\n", "\r\n", "\n- ", "\n1. ", "\n     ", "\n\t"];

export const ascii = joined([5, "abco1-*.,()"], [2, " "]);
/** Text in which each UTF-16 unit is a cluster. */
export const flat = joined([5, 'ab-,("я±漢字かっ。「」한กนา'], [1, " \u3000"]);
export const line = joined([8, CLUSTERS], [3, GAPS]);
export const styledLine = joined([8, CLUSTERS], [3, GAPS], [3, STYLES]);
export const prose = fc.oneof(
  joined([12, CLUSTERS], [4, GAPS], [1, LINE_STARTS], [3, STYLES]),
  joined([12, "abc"], [4, " "], [1, LINE_STARTS], [3, STYLES]),
);
export const anything = fc.oneof(
  ascii,
  flat,
  joined([4, CLUSTERS], [2, GAPS], [1, STYLES], [4, FRAGMENTS]),
);

export const ambiguousWidth = fc.constantFrom(1, 2);

/** Lines of mail and Markdown, with spaced punctuation and no style. */
export const document = joined(
  [12, "abc漢ཀ་"],
  [5, [" ", " ", " ", " ? ", " « ", "-"]],
  [2, ["\n", "\n> ", "\n>> ", "\n> - ", "\n>     ", "\n# ", "\n```", "\n|"]],
);
