import type { Keyword, Keywords } from "./_keywords.ts";
import { countBelow } from "./_offsets.ts";
import type { Node } from "./_parser.ts";

/** The fields that are read here, of whichever types of node have them. */
export interface Expression extends Node {
  name: string;
  value: unknown;
  operator: string;
  computed: boolean;
  expression: Expression;
  expressions: Expression[];
  quasis: { value: { cooked: string | null } }[];
  left: Expression;
  right: Expression;
  object: Expression;
  property: Expression;
  callee: Expression;
  arguments: Expression[];
  tag: Expression;
  quasi: Expression;
}

/** A call of a function that a keyword names. */
export interface Call {
  name: string;
  /** Where the function's name starts. */
  start: number;
  end: number;
  /** The innermost statement or class member around the call. */
  statement: Node;
  args: Expression[];
  keywords: Keyword[];
}

/** Nodes that only say something about the type of what they hold. */
const WRAPPER =
  /^(?:Chain|TS(?:As|Satisfies|NonNull|Instantiation))Expression$|^TSTypeAssertion$/;
const STATEMENT = /(?:Statement|Definition|Declaration)$/;

function unwrap(node: Expression): Expression {
  while (WRAPPER.test(node.type)) node = node.expression;
  return node;
}

/** The text of a string, a template without values, or a sum of those. */
export function literalText(root: Expression): string | undefined {
  let text = "";
  for (const stack = [root]; stack.length;) {
    const node = unwrap(stack.pop()!);
    if (node.type === "BinaryExpression" && node.operator === "+") {
      stack.push(node.right, node.left);
      continue;
    }
    const value = node.type === "TemplateLiteral"
      ? node.expressions.length || node.quasis[0].value.cooked
      : node.type === "Literal" && node.value;
    if (typeof value !== "string") return undefined;
    text += value;
  }
  return text;
}

/** The last name in `a`, `x.a`, `x["a"]`, `x.#a` or `this`. */
function lastName(node: Expression): string | undefined {
  if (node.type === "Identifier") return node.name;
  if (node.type === "ThisExpression") return "this";
  if (node.type !== "MemberExpression") return undefined;
  const { computed, property } = node;
  if (computed) return literalText(property);
  return (property.type === "PrivateIdentifier" ? "#" : "") + property.name;
}

function isOwnedBy(callee: Expression, owners: string[]): boolean {
  return owners.toReversed().every((owner) => {
    if (callee.type !== "MemberExpression") return false;
    callee = unwrap(callee.object);
    return lastName(callee) === owner;
  });
}

function asCall(
  node: Expression,
  statement: Node,
  all: Keywords,
): Call | undefined {
  const isTag = node.type === "TaggedTemplateExpression";
  if (!isTag && node.type !== "CallExpression") return undefined;
  let callee = unwrap(isTag ? node.tag : node.callee);
  // Compilers write an imported function's call as `(0, i18n._)("…")`.
  if (callee.type === "SequenceExpression") {
    callee = unwrap(callee.expressions.at(-1)!);
  }
  const name = lastName(callee) ?? "";
  const keywords = all.get(name)?.filter(({ owners }) =>
    isOwnedBy(callee, owners)
  );
  if (!keywords?.length) return undefined;
  const { start } = callee.property ?? callee;
  const args = isTag ? [node.quasi] : node.arguments;
  return { name, start, end: node.end, statement, args, keywords };
}

const patterns = new WeakMap<Keywords, RegExp>();

/** Where a keyword may stand: its name as a word, or an escape in a name. */
function candidates(source: string, keywords: Keywords): number[] {
  let pattern = patterns.get(keywords);
  if (!pattern) {
    const names = [...keywords.keys()].map((n) => n.replaceAll("$", "\\$"));
    pattern = new RegExp(`(?:${names.join("|")})(?![\\w$])|\\\\u`, "g");
    patterns.set(keywords, pattern);
  }
  return Array.from(source.matchAll(pattern), ({ index }) => index);
}

/** The calls of keywords, in the order of the source. */
export function findCalls(
  program: Node,
  source: string,
  keywords: Keywords,
): Call[] {
  const places = candidates(source, keywords);
  const calls: Call[] = [];
  // A loop, since a long sum or chain of calls is a very deep tree.
  const stack: [Node, statement: Node][] = [[program, program]];
  function enter(value: unknown, statement: Node): void {
    const node = value as Node & { decorators?: Node[] } | null;
    if (typeof node?.type !== "string") return;
    // A decorator may stand before the start of what it decorates.
    const mayHold = places[countBelow(places, node.start)] < node.end ||
      node.decorators?.length || node.type.startsWith("Export") ||
      node.type === "TSParameterProperty";
    if (mayHold) stack.push([node, statement]);
  }
  while (places.length && stack.length) {
    const [node, outer] = stack.pop()!;
    const isExported = outer.type.startsWith("Export") &&
      outer.end === node.end;
    const statement = STATEMENT.test(node.type) && !isExported ? node : outer;
    const call = asCall(node as Expression, statement, keywords);
    if (call) calls.push(call);
    for (const value of Object.values(node)) {
      if (!Array.isArray(value)) enter(value, statement);
      else for (const item of value) enter(item, statement);
    }
  }
  return calls.sort((a, b) => a.start - b.start);
}
