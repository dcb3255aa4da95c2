import { type Call, type Expression, literalText } from "./_find_calls.ts";
import { type Keyword, neededArguments } from "./_keywords.ts";
import { UNWRITABLE } from "./_write_po.ts";

/** What a call asks to have translated. */
export interface Reading {
  context?: string;
  id: string;
  plural?: string;
  comments: string[];
  /** Where the message starts. */
  offset: number;
}

/** Why a call gives no message. */
export interface Fault {
  fault: string;
  offset: number;
}

function isAbsent(node: Expression): boolean {
  return node.type === "Identifier"
    ? node.name === "undefined"
    : node.type === "Literal" && node.value === null;
}

function readAs(keyword: Keyword, { args, start }: Call): Reading | Fault {
  const needed = neededArguments(keyword);
  const spread = args.slice(0, needed).find((a) => a.type === "SpreadElement");
  if (spread) return { fault: "its arguments are spread", offset: start };
  if (args.length < needed) {
    const fault = `it needs ${needed} arguments and has ${args.length}`;
    return { fault, offset: start };
  }
  const offset = args[keyword.id].start;
  const reading: Reading = { id: "", comments: keyword.comments, offset };
  for (const part of ["id", "plural", "context"] as const) {
    const node = args[keyword[part] ?? -1];
    if (!node || part === "context" && isAbsent(node)) continue;
    const text = literalText(node);
    const name = part === "id" ? "message" : part;
    if (text === undefined || UNWRITABLE.test(text)) {
      const fault = text !== undefined
        ? `the ${name} has NUL, U+0004 or half a surrogate pair`
        : node.type === "TemplateLiteral"
        ? `the ${name} is not a literal; use %s and format() for \${…}`
        : `the ${name} is not a literal`;
      return { fault, offset: node.start };
    }
    reading[part] = text;
  }
  const bar = keyword.hasPrefix ? reading.id.indexOf("|") : -1;
  if (bar >= 0) {
    reading.context = reading.id.slice(0, bar);
    reading.id = reading.id.slice(bar + 1);
  }
  if (reading.id || reading.context !== undefined) return reading;
  return { fault: "the empty message stands for a catalog's header", offset };
}

/** Reads a call by the first keyword that fits; undefined if it is none of ours. */
export function readCall(call: Call): Reading | Fault | undefined {
  const count = call.args.length;
  let keywords = call.keywords.filter(({ total = count }) => total === count);
  if (!count || !keywords.length) return undefined;
  const fitting = keywords.filter((k) => neededArguments(k) <= count);
  if (fitting.length) keywords = fitting;
  // A default does not stand in for a given keyword whose literal is missing.
  const results = keywords
    .filter(({ isDefault }) => isDefault === keywords[0].isDefault)
    .map((keyword) => readAs(keyword, call));
  return results.find((result) => "id" in result) ?? results[0];
}
