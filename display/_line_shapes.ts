// How a line of plain text or Markdown begins, and what kind of block it is in.

import { indentOf, sitsOnSpace, skipMarkers } from "./_margins.ts";

/** The parts that start a line. Each index is at or after the one before. */
export interface Shape {
  /** The number of quote marks, and where they and one space end. */
  depth: number;
  quote: number;
  /** Where the spaces after them end. */
  indent: number;
  /** Where the list markers after those end. */
  body: number;
  /** Whether no text flows into or out of it: a heading, rule, row or code. */
  apart: boolean;
}

const QUOTE_MARK = 0x3e;
/** The characters that can start a line that stands apart. */
const STARTERS = new Set([..."#|`~-=_*:"].map((c) => c.charCodeAt(0)));
const HEADING = /#{1,6}(?: |$)/y;
const RULE = /(?:[-=_*~]{2,}|_ _ [_ ]+)$/y;
/** The line under a table's header, which need not start with a bar. */
const HEADER_RULE = /[-:| ]+$/y;
/** Not a banner, "~~~ Notes ~~~", nor a compiler's "~~~^^". */
const FENCE = /`{3,}(?!`)(?=[^`]*$)|~{3,}(?!~)(?=[^~^]*$)/y;
const SHORTEST_FENCE = 3;
/** Markdown lets a mark or a closing fence be indented by this much. */
const SLACK = 3;

function matchAt(pattern: RegExp, text: string, index: number): string {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0] ?? "";
}

function isAt(text: string, index: number, unit: number): boolean {
  return index < text.length && text.charCodeAt(index) === unit;
}

/** Whether ">=" or ">>=" is at `index`. In ">===" the mark quotes a rule. */
function isOperator(text: string, index: number): boolean {
  if (text[index + 1] === ">") index++;
  return text[index + 1] === "=" && text[index + 2] !== "=";
}

/** Reads up to `most` quote marks. */
function readQuote(text: string, indent: number, most: number): Shape {
  let depth = 0;
  let quote = 0;
  while (depth < most && isAt(text, indent, QUOTE_MARK)) {
    if (depth && indent - quote > SLACK) break;
    if (isOperator(text, indent) || sitsOnSpace(text, indent + 1)) break;
    depth++;
    const spaced = text[indent + 1] === " " && !sitsOnSpace(text, indent + 2);
    quote = indent + (spaced ? 2 : 1);
    indent = indentOf(text, quote);
  }
  const body = skipMarkers(text, indent, quote);
  return { depth, quote, indent, body, apart: false };
}

/** Reads the lines of a document in order. */
export class ShapeReader {
  readonly #readsQuotes: boolean;
  /** What opened the code block that is open, its quote marks and its indent. */
  #fence = "";
  #fenceDepth = 0;
  #fenceIndent = 0;
  #inTable = false;
  #lastLength = 0;

  constructor(readsQuotes: boolean) {
    this.#readsQuotes = readsQuotes;
  }

  /** Starts a new document. */
  reset(): void {
    this.#fence = "";
    this.#inTable = false;
    this.#lastLength = 0;
  }

  /** The shape of the next line, which has no tabs or escape sequences. */
  read(text: string): Shape {
    const indent = indentOf(text);
    let shape = this.#fence ? this.#readCode(text, indent) : undefined;
    if (!shape) {
      shape = readQuote(text, indent, this.#readsQuotes ? Infinity : 0);
      shape.apart = this.#standsApart(text, shape);
    }
    this.#lastLength = shape.apart ? 0 : text.length - shape.indent;
    return shape;
  }

  #readCode(text: string, indent: number): Shape | undefined {
    // Further marks, such as Python's prompt, are part of the code.
    const shape = readQuote(text, indent, this.#fenceDepth);
    if (shape.depth < this.#fenceDepth) {
      this.#fence = "";
      return;
    }
    const fence = matchAt(FENCE, text, shape.indent);
    const closes = fence.startsWith(this.#fence) &&
      shape.indent + fence.length === text.length &&
      shape.indent - shape.quote <= this.#fenceIndent + SLACK;
    if (closes) this.#fence = "";
    shape.apart = true;
    return shape;
  }

  #standsApart(text: string, { depth, quote, indent, body }: Shape): boolean {
    this.#inTable &&= text.includes("|");
    if (this.#inTable) return true;
    if (!matchesStarter(text, indent) && body === indent) return false;
    const row = matchAt(HEADER_RULE, text, indent);
    if (row.includes("|") && row.includes("-")) return this.#inTable = true;
    if (!matchesStarter(text, body)) return false;
    const rule = matchAt(RULE, text, body);
    if (body === indent && this.#underlines(rule)) return true;
    this.#fence = matchAt(FENCE, text, body);
    this.#fenceDepth = depth;
    this.#fenceIndent = body - quote;
    return text[body] === "|" ||
      Boolean(rule || this.#fence || matchAt(HEADING, text, body));
  }

  /** Whether a rule covers the title above it, and so is no fence of tildes. */
  #underlines({ length }: string): boolean {
    const title = this.#lastLength;
    return title > 0 &&
      (length === title || length > Math.max(title, SHORTEST_FENCE));
  }
}

function matchesStarter(text: string, index: number): boolean {
  return index < text.length && STARTERS.has(text.charCodeAt(index));
}
