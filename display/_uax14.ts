// The Unicode line breaking algorithm (UAX #14), rule by rule, not tailored.

import {
  EDGE,
  type Kind,
  kindOf,
  LETTER,
  type LineClass,
} from "./_uax14_classes.ts";

function anyOf(...names: LineClass[]): ReadonlySet<LineClass> {
  return new Set(names);
}

const NEWLINE = anyOf("BK", "CR", "LF");
const TAKES_NO_MARK = anyOf("edge", ...NEWLINE, "SP", "ZW");
const CLOSING = anyOf("CL", "CP", "EX", "SY");
const BEFORE_QUOTATION = anyOf(...TAKES_NO_MARK, "OP", "QU", "GL");
const AFTER_QUOTATION = anyOf(
  ...TAKES_NO_MARK,
  ...CLOSING,
  "GL",
  "WJ",
  "QU",
  "IS",
);
const BEFORE_WORD = anyOf(...TAKES_NO_MARK, "CB", "GL");
const NEVER_FIRST = anyOf("BA", "HH", "HY", "NS", "IN");
const IDEOGRAPHIC = anyOf("ID", "EB", "EM");
const HANGUL = anyOf("JL", "JV", "JT", "H2", "H3");

const isMark = (is: LineClass) => is === "CM" || is === "ZWJ";
const isLetter = (is: LineClass) => is === "AL" || is === "HL";
const isHyphen = (is: LineClass) => is === "HY" || is === "HH";
const isAffix = (is: LineClass) => is === "PR" || is === "PO";
const isBracketEnd = (is: LineClass) => is === "CL" || is === "CP";
const isAksara = ({ is, trait }: Kind) =>
  is === "AK" || is === "AS" || trait === "dotted circle";

/** A place in a text. By LB9, a character and its marks count as one. */
class Context {
  /** The character before the place, and the one before that. */
  last = EDGE;
  earlier = EDGE;
  /** The last character that is no space. */
  ink = EDGE;
  /** Whether `ink` opens a quotation (LB15a). */
  opensQuotation = false;
  /** Whether NU (SY | IS)* comes before the place, or that and a CL or CP. */
  inNumber = false;
  afterNumber = false;
  /** Whether an odd number of regional indicators comes before it (LB30a). */
  inFlag = false;
  /** The end of the code point after the place. */
  end = 0;

  readonly #text: string;

  constructor(text: string) {
    this.#text = text;
  }

  /** Moves past a character. */
  pass(kind: Kind): void {
    const { is } = kind;
    if (is !== "SP") {
      this.ink = kind;
      this.opensQuotation = kind.trait === "initial" &&
        BEFORE_QUOTATION.has(this.last.is);
    }
    this.afterNumber = this.inNumber && isBracketEnd(is);
    this.inNumber = is === "NU" ||
      (this.inNumber && (is === "SY" || is === "IS"));
    this.inFlag = is === "RI" && !this.inFlag;
    this.earlier = this.last;
    this.last = kind;
  }

  /** The character that comes `count` after the next one. */
  ahead(count: number): Kind {
    for (let index = this.end; index < this.#text.length;) {
      const codePoint = this.#text.codePointAt(index)!;
      const kind = kindOf(codePoint);
      if (!isMark(kind.is) && !--count) return kind;
      index += codePoint > 0xffff ? 2 : 1;
    }
    return EDGE;
  }
}

/** LB11 to LB17, which hold across spaces or glue. */
function holdsFast(context: Context, next: Kind): boolean {
  const a = context.last.is;
  const b = next.is;
  const ink = context.ink.is;
  if (a === "WJ" || b === "WJ" || a === "GL") return true; // LB11, LB12
  if (b === "GL" && a !== "SP" && !isHyphen(a)) return true; // LB12a
  if (CLOSING.has(b) || ink === "OP") return true; // LB13, LB14
  if (context.opensQuotation) return true; // LB15a
  if (next.trait === "final") {
    return AFTER_QUOTATION.has(context.ahead(1).is); // LB15b
  }
  if (b === "IS") return a !== "SP" || context.ahead(1).is !== "NU"; // LB15c, d
  if (b === "NS") return isBracketEnd(ink); // LB16
  return b === "B2" && ink === "B2"; // LB17
}

/** LB19 and LB19a: only East Asian text breaks outside its quotation marks. */
function holdsAtQuote(context: Context, next: Kind): boolean {
  const { earlier, last } = context;
  if (next.is === "QU") {
    const opens = next.trait === "initial" && last.eastAsian &&
      context.ahead(1).eastAsian;
    if (!opens) return true;
  }
  return last.is === "QU" &&
    !(last.trait === "final" && earlier.eastAsian && next.eastAsian);
}

/** LB20a to LB22. */
function holdsAtHyphen({ earlier, last }: Context, b: LineClass): boolean {
  if (NEVER_FIRST.has(b) || last.is === "BB") return true; // LB21, LB22
  if (last.is === "SY") return b === "HL"; // LB21b
  if (!isHyphen(last.is)) return false;
  if (earlier.is === "HL") return b !== "HL"; // LB21a
  return BEFORE_WORD.has(earlier.is) && isLetter(b); // LB20a
}

/** LB23 to LB25, and LB27. */
function holdsInNumber(context: Context, b: LineClass): boolean {
  const a = context.last.is;
  if (b === "NU") {
    return context.inNumber || isLetter(a) || isAffix(a) || a === "HY" ||
      a === "IS";
  }
  if (isLetter(b)) return a === "NU" || isAffix(a);
  if (isAffix(b)) {
    return context.inNumber || context.afterNumber || isLetter(a) ||
      (b === "PO" && (IDEOGRAPHIC.has(a) || HANGUL.has(a)));
  }
  if (b === "OP" && isAffix(a)) {
    const { is } = context.ahead(1);
    return is === "NU" || (is === "IS" && context.ahead(2).is === "NU");
  }
  return a === "PR" && (IDEOGRAPHIC.has(b) || HANGUL.has(b));
}

/** LB26 and LB28a: Korean and Brahmic syllables. */
function holdsInSyllable(context: Context, next: Kind): boolean {
  const { earlier, last } = context;
  const a = last.is;
  const b = next.is;
  if (a === "JL") return b !== "JT" && HANGUL.has(b);
  if (a === "JV" || a === "H2") return b === "JV" || b === "JT";
  if (a === "JT" || a === "H3") return b === "JT";
  if (a === "AP") return isAksara(next);
  if (a === "VI") return isAksara(earlier) && isAksara(next) && b !== "AS";
  return isAksara(last) && (b === "VF" || b === "VI" ||
    (isAksara(next) && context.ahead(1).is === "VF"));
}

/** LB28 to LB30b. */
function holdsInWord({ last, inFlag }: Context, next: Kind): boolean {
  const a = last.is;
  const b = next.is;
  if (isLetter(b) && (isLetter(a) || a === "IS")) return true; // LB28, LB29
  if (b === "OP") return !next.eastAsian && (isLetter(a) || a === "NU"); // LB30
  if (a === "CP") return !last.eastAsian && (isLetter(b) || b === "NU"); // LB30
  if (b === "RI") return inFlag; // LB30a
  return b === "EM" && (a === "EB" || last.trait === "future emoji"); // LB30b
}

/** Whether a line may break before `next`. `joined` is true after a ZWJ. */
function breaksBefore(context: Context, next: Kind, joined: boolean): boolean {
  const a = context.last.is;
  const b = next.is;
  if (a === "edge" || (a === "AL" && b === "AL")) return false; // LB2, LB28
  if (NEWLINE.has(a)) return a !== "CR" || b !== "LF"; // LB4, LB5
  if (TAKES_NO_MARK.has(b)) return false; // LB6, LB7
  if (context.ink.is === "ZW") return true; // LB8
  if (joined || holdsFast(context, next)) return false; // LB8a
  if (a === "SP") return true; // LB18
  if (holdsAtQuote(context, next)) return false;
  if (a === "CB" || b === "CB") return true; // LB20
  return !(holdsAtHyphen(context, b) || holdsInNumber(context, b) ||
    holdsInSyllable(context, next) || holdsInWord(context, next)); // LB31
}

/** Marks with 1 each index of the text at which a new line may start. */
export function findLineStarts(text: string): Uint8Array {
  const starts = new Uint8Array(text.length);
  const context = new Context(text);
  let joined = false;
  for (let index = 0; index < text.length; index = context.end) {
    const codePoint = text.codePointAt(index)!;
    context.end = index + (codePoint > 0xffff ? 2 : 1);
    const kind = kindOf(codePoint);
    const mark = isMark(kind.is);
    if (!mark || TAKES_NO_MARK.has(context.last.is)) { // LB9
      const next = mark ? LETTER : kind; // LB10
      if (breaksBefore(context, next, joined)) starts[index] = 1;
      context.pass(next);
    }
    joined = kind.is === "ZWJ";
  }
  return starts;
}
