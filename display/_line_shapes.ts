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
const RULE = /[-=_*~]{2,}$/y;
/** The line under a table's header, which need not start with a bar. */
const HEADER_RULE = /[-:| ]+$/y;
const FENCE = /`{3,}(?=[^`]*$)|~{3,}/y;

function matchAt(pattern: RegExp, text: string, index: number): string {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0] ?? "";
}

function isAt(text: string, index: number, unit: number): boolean {
  return index < text.length && text.charCodeAt(index) === unit;
}

/** Up to `most` quote marks, each with one space at most before the next. */
function readQuote(text: string, indent: number, most: number): Shape {
  let depth = 0;
  let quote = 0;
  for (
    let at = indent;
    depth < most && isAt(text, at, QUOTE_MARK);
    at = quote
  ) {
    if (text[at + 1] === "=" || sitsOnSpace(text, at + 1)) break;
    depth++;
    const spaced = text[at + 1] === " " && !sitsOnSpace(text, at + 2);
    quote = at + (spaced ? 2 : 1);
  }
  if (depth) indent = indentOf(text, quote);
  const body = skipMarkers(text, indent, quote);
  return { depth, quote, indent, body, apart: false };
}

/** Reads the lines of a document in order. */
export class ShapeReader {
  readonly #readsQuotes: boolean;
  /** What opened the code block that is open, and in how deep a quote. */
  #fence = "";
  #fenceDepth = 0;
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
    this.#lastLength = shape.apart ? 0 : text.length;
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
    const alone = shape.indent + fence.length === text.length;
    if (alone && fence.startsWith(this.#fence)) this.#fence = "";
    shape.apart = true;
    return shape;
  }

  #standsApart(text: string, { depth, indent, body }: Shape): boolean {
    this.#inTable &&= text.includes("|");
    if (this.#inTable) return true;
    if (!matchesStarter(text, indent) && body === indent) return false;
    const row = matchAt(HEADER_RULE, text, indent);
    if (row.includes("|") && row.includes("-")) return this.#inTable = true;
    if (!matchesStarter(text, body)) return false;
    const rule = matchAt(RULE, text, body);
    // Tildes as long as the line above them underline it.
    if (rule && text.length === this.#lastLength) return true;
    this.#fence = matchAt(FENCE, text, body);
    this.#fenceDepth = depth;
    return text[body] === "|" ||
      Boolean(rule || this.#fence || matchAt(HEADING, text, body));
  }
}

function matchesStarter(text: string, index: number): boolean {
  return index < text.length && STARTERS.has(text.charCodeAt(index));
}
