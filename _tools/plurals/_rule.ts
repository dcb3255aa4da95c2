// Turns CLDR's plural conditions (UTS #35, part 3) into gettext's C expression.
// gettext counts whole numbers, so `n` and `i` are the count, and the operands
// of fractions and exponents are 0.

interface Relation {
  modulus: number | undefined;
  isNegated: boolean;
  ranges: [low: number, high: number][];
}

/** Alternatives, each of which is relations that must all hold. */
type Condition = Relation[][];

function holds({ modulus, isNegated, ranges }: Relation, n: number): boolean {
  const value = modulus ? n % modulus : n;
  return ranges.some(([low, high]) => low <= value && value <= high) !==
    isNegated;
}

/** A relation on the count, or the truth of one on another operand. */
function parseRelation(text: string): Relation | boolean {
  const match = /^([nivwftce])(?: % (\d+))? (!?=) ([\d.,]+)$/.exec(text.trim());
  if (!match) throw new SyntaxError(`Cannot parse CLDR's relation "${text}"`);
  const relation: Relation = {
    modulus: match[2] ? Number(match[2]) : undefined,
    isNegated: match[3] === "!=",
    ranges: match[4].split(",").map((range) => {
      const [low, high = low] = range.split("..").map(Number);
      return [low, high];
    }),
  };
  return "ni".includes(match[1]) ? relation : holds(relation, 0);
}

function parseCondition(text: string): Condition {
  return text.split(" or ")
    .map((alternative) => alternative.split(" and ").map(parseRelation))
    .filter((relations) => !relations.includes(false))
    .map((relations) => relations.filter((r) => typeof r !== "boolean"));
}

/** Joins with `operator`; an `||` among the parts of an `&&` gets brackets. */
function join(operator: "&&" | "||", parts: string[]): string {
  const needsBrackets = (part: string) =>
    operator === "&&" && parts.length > 1 && part.includes("||");
  return parts.map((part) => needsBrackets(part) ? `(${part})` : part)
    .join(` ${operator} `);
}

function writeRelation({ modulus, isNegated, ranges }: Relation): string {
  const value = modulus ? `n%${modulus}` : "n";
  const parts = ranges.map(([low, high]) => {
    if (low === high) return `${value}${isNegated ? "!=" : "=="}${low}`;
    const [lower, upper, both] = isNegated
      ? ["<", ">", "||"] as const
      : [">=", "<=", "&&"] as const;
    return join(both, [
      ...low ? [`${value}${lower}${low}`] : [],
      `${value}${upper}${high}`,
    ]);
  });
  return join(isNegated ? "&&" : "||", parts);
}

function writeCondition(condition: Condition): string {
  return join("||", condition.map((all) => join("&&", all.map(writeRelation))));
}

/** The spellings that translators and their tools know. */
const CUSTOMARY = new Map([
  ["(n==1 ? 0 : 1)", "(n != 1)"],
  ["(n<=1 ? 0 : 1)", "(n > 1)"],
  ["(n==0 || n==1 ? 0 : 1)", "(n > 1)"],
  ["(0)", "0"],
]);

const CATEGORIES = ["zero", "one", "two", "few", "many", "other"];
const EXAMPLES = 4;

/** No rule has a longer period than the one for whole millions. */
const PERIOD = 1_000_000;

/** The first runs of numbers that `takes` accepts, with none left out between. */
function examples(takes: (n: number) => boolean): string {
  const runs: [low: number, high: number][] = [];
  const end = 2 * PERIOD;
  for (let n = 0; n <= end && runs.length <= EXAMPLES; n++) {
    if (!takes(n)) continue;
    const last = runs.at(-1);
    if (last?.[1] === n - 1) last[1] = n;
    else runs.push([n, n]);
  }
  const shown = runs.slice(0, EXAMPLES).map(([low, high]) => {
    if (low === high) return `${low}`;
    return high === end ? `${low} and up` : `${low}-${high}`;
  });
  const goesOn = runs.length > EXAMPLES || runs.at(-1)![0] > PERIOD;
  return [...shown, ...goesOn ? ["..."] : []].join(", ");
}

/** A language's rule, from CLDR's `pluralRule-count-…` fields. */
export function gettextRule(
  fields: Record<string, string>,
): { expression: string; forms: () => string[] } {
  // A category without whole numbers, as Russian's "other", has no form.
  const categories = CATEGORIES
    .map((name) => fields[`pluralRule-count-${name}`] ?? "")
    .filter((text) => text.includes("@integer"));
  const conditions = categories.slice(0, -1)
    .map((text) => parseCondition(text.split("@")[0]));
  const formOf = (n: number) => {
    const index = conditions.findIndex((condition) =>
      condition.some((all) => all.every((relation) => holds(relation, n)))
    );
    return index < 0 ? conditions.length : index;
  };
  const tests = conditions.map((c, index) =>
    `${writeCondition(c)} ? ${index} : `
  );
  const expression = `(${tests.join("")}${tests.length})`;
  return {
    expression: CUSTOMARY.get(expression) ?? expression,
    forms: () =>
      categories.map((_, form) => examples((n) => formOf(n) === form)),
  };
}
