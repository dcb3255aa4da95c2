import { assume, eastAsian, having, type Table, union } from "./_data.ts";

const category = having.bind(null, "General_Category");
const binary = having.bind(null, "Binary_Property");
const line = having.bind(null, "Line_Break");

/** Each class, and the values of Line_Break that it holds after rule LB1. */
const CLASSES = {
  AK: ["Aksara"],
  AP: ["Aksara_Prebase"],
  AS: ["Aksara_Start"],
  B2: ["Break_Both"],
  BA: ["Break_After"],
  BB: ["Break_Before"],
  BK: ["Mandatory_Break", "Next_Line"],
  CB: ["Contingent_Break"],
  CL: ["Close_Punctuation"],
  CM: ["Combining_Mark"],
  CP: ["Close_Parenthesis"],
  CR: ["Carriage_Return"],
  EB: ["E_Base"],
  EM: ["E_Modifier"],
  EX: ["Exclamation"],
  GL: ["Glue"],
  H3: ["H2", "H3"],
  HH: ["Unambiguous_Hyphen"],
  HL: ["Hebrew_Letter"],
  HY: ["Hyphen"],
  ID: ["Ideographic"],
  IN: ["Inseparable"],
  IS: ["Infix_Numeric"],
  JL: ["JL"],
  JT: ["JT"],
  JV: ["JV"],
  LF: ["Line_Feed"],
  NS: ["Nonstarter", "Conditional_Japanese_Starter"],
  NU: ["Numeric"],
  OP: ["Open_Punctuation"],
  PO: ["Postfix_Numeric"],
  PR: ["Prefix_Numeric"],
  QU: ["Quotation"],
  RI: ["Regional_Indicator"],
  SP: ["Space"],
  SY: ["Break_Symbols"],
  VF: ["Virama_Final"],
  VI: ["Virama"],
  WJ: ["Word_Joiner"],
  ZW: ["ZWSpace"],
  ZWJ: ["ZWJ"],
};

/** The classes of UAX #14. What none of them holds is AL. */
export async function uax14Classes(): Promise<Table[]> {
  const complex = await line("Complex_Context");
  const marks = await category("Nonspacing_Mark", "Spacing_Mark");
  const tables: Table[] = [];
  for (const [name, values] of Object.entries(CLASSES)) {
    const more = name === "CM"
      ? complex.intersection(marks)
      : new Set<number>();
    tables.push([name, values.join(", "), union(await line(...values), more)]);
  }
  const known = union(
    ...tables.map((table) => table[2]),
    complex,
    await line("Alphabetic", "Ambiguous", "Surrogate", "Unknown"),
  );
  assume("every class is known", (await binary("Any")).difference(known));
  const syllables = [...await line("H2", "H3")];
  assume(
    "every 28th Hangul syllable is H2",
    new Set(syllables.filter((c) => (c - syllables[0]) % 28 === 0))
      .symmetricDifference(await line("H2")),
  );
  return tables;
}

/** What the rules of UAX #14 ask about besides the class. */
export async function uax14Traits(): Promise<Table[]> {
  const quotes = await line("Quotation");
  return [
    [
      "EAST_ASIAN",
      "Wide, fullwidth and halfwidth characters.",
      eastAsian("wide", "fullwidth", "halfwidth"),
    ],
    [
      "INITIAL_QUOTE",
      "Quotation marks of category Pi.",
      quotes.intersection(await category("Initial_Punctuation")),
    ],
    [
      "FINAL_QUOTE",
      "Quotation marks of category Pf.",
      quotes.intersection(await category("Final_Punctuation")),
    ],
    [
      "FUTURE_EMOJI",
      "Code points that are kept for pictographs.",
      (await binary("Extended_Pictographic"))
        .difference(await binary("Assigned")),
    ],
  ];
}
