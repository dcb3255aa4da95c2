import { eastAsian, having, type Table, union } from "./_data.ts";

const category = having.bind(null, "General_Category");
const line = having.bind(null, "Line_Break");
const script = having.bind(null, "Script");
const binary = having.bind(null, "Binary_Property");

/** Marks that stand where other scripts put a space. No property lists them. */
const WORD_SEPARATORS = new Set([
  ...[0x0f0b, 0x0fd2, 0x11a41, 0x11a44, 0x11a9a], // Tibetan and kin: tsheg
  0x1361, // Ethiopic
  0x0830, // Samaritan
  ...[0x16eb, 0x16ec, 0x16ed], // Runic
  ...[0x205a, 0x205d, 0x205e, 0x2e30, 0x2e31], // dots of several old scripts
  ...[0x10100, 0x10101, 0x10102], // Aegean
  ...[0x1039f, 0x103d0, 0x12470], // Ugaritic, Old Persian, cuneiform
  ...[0x1091f, 0x1093f, 0x10a7d], // Phoenician, Lydian, Old South Arabian
  ...[0x1123a, 0x115c4, 0x115c5, 0x11c43], // Khojki, Siddham, Bhaiksuki
]);

/** UAX #14's classes, merged into the few that wrapping tells apart. */
export async function lineTables(): Promise<Table[]> {
  const asian = eastAsian("wide", "fullwidth", "halfwidth");
  const unspaced = await script("Thai", "Lao", "Khmer", "Myanmar");
  const quotes = await line("Quotation");
  const space = (await category("Space_Separator"))
    .difference(await line("Glue"));
  const opening = union(
    await line("Open_Punctuation", "Prefix_Numeric"),
    quotes.intersection(await category("Initial_Punctuation")),
  );
  const closing = union(
    await line(
      "Break_After",
      "Break_Symbols",
      "Close_Parenthesis",
      "Close_Punctuation",
      "Conditional_Japanese_Starter",
      "Exclamation",
      "Hyphen",
      "Infix_Numeric",
      "Inseparable",
      "Nonstarter",
      "Postfix_Numeric",
      "Unambiguous_Hyphen",
    ),
    quotes.intersection(await category("Final_Punctuation")),
  ).difference(space);
  const stop = closing.intersection(union(asian, unspaced));
  const ideograph = (await line("Ideographic")).intersection(asian)
    .difference(await having("Script", "Hangul"))
    .difference(await having("Binary_Property", "Emoji_Presentation"));
  const glue = union(await line("Glue", "Word_Joiner"), quotes)
    .difference(union(opening, closing));
  const terminal = await binary("Terminal_Punctuation");
  const clauseEnd = union(
    (await line("Break_After")).intersection(
      await category("Other_Punctuation"),
    )
      .difference(await script("Common")),
    terminal.intersection(await script("Tibetan", "Ethiopic", "Samaritan")),
  ).difference(union(stop, WORD_SEPARATORS));
  const leading = (await binary("Logical_Order_Exception")).difference(
    unspaced,
  );
  const syllable = (await line("Aksara", "Aksara_Start", "Complex_Context"))
    .intersection(await category("Letter")).difference(
      union(unspaced, leading),
    );
  const closers = union(
    await line(
      "Close_Parenthesis",
      "Close_Punctuation",
      "Exclamation",
      "Inseparable",
    ),
    quotes.intersection(await category("Final_Punctuation")),
    terminal,
  ).intersection(await category("Punctuation")).difference(WORD_SEPARATORS);
  const openers = union(
    await line("Open_Punctuation"),
    quotes.intersection(opening),
  )
    .intersection(await category("Punctuation"));

  return [
    ["SPACE", "Spaces that allow a break.", space],
    ["ZERO_SPACE", "Allows a break after it.", await line("ZWSpace")],
    ["IDEOGRAPH", "Chinese and Japanese: a break on either side.", ideograph],
    [
      "ASIAN_OPENING",
      "A break before it, and none after.",
      opening.intersection(asian),
    ],
    ["ASIAN_CLOSING", "A break after it, and none before.", stop],
    [
      "WORD_SEPARATOR",
      "Stands for a space: a break after it.",
      WORD_SEPARATORS,
    ],
    ["CLAUSE_END", "A script's own punctuation: a break after it.", clauseEnd],
    ["OPENING", "Holds on to what follows.", opening.difference(asian)],
    [
      "CLOSING",
      "Holds on to what precedes.",
      closing.difference(union(stop, clauseEnd, WORD_SEPARATORS)),
    ],
    ["GLUE", "Holds on to both sides.", glue],
    [
      "UNSPACED",
      "Thai, Lao, Khmer and Burmese: a dictionary finds the words.",
      (await line("Complex_Context")).intersection(unspaced),
    ],
    [
      "SYLLABLE",
      "Letters of other scripts that do not mark their words.",
      syllable,
    ],
    ["LEADING_VOWEL", "Their vowels that come before the consonant.", leading],
    ["OPENER", "Opening punctuation, of any class.", openers],
    ["CLOSER", "Closing punctuation, of any class.", closers],
    ["QUOTE", "Quotation marks, of any class.", quotes],
  ];
}
