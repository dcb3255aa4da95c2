// The C subset of Plural-Forms, compiled to closures. Its arithmetic is that of
// a 64-bit `unsigned long`.

import { damaged } from "./damaged.ts";

/** A bigint only above `Number.MAX_SAFE_INTEGER`, so `===` compares values. */
export type Unsigned = number | bigint;

/** Gives NaN if it divides by zero. */
export type Expression = (n: Unsigned) => Unsigned;

const MAX_LENGTH = 2000;
const MAX_DEPTH = 100;

/** Any integer modulo 2^64. */
export function toUnsigned(value: bigint): Unsigned {
  const wrapped = BigInt.asUintN(64, value);
  return wrapped > Number.MAX_SAFE_INTEGER ? wrapped : Number(wrapped);
}

type Operator = (left: Expression, right: Expression) => Expression;

// A flag, because throwing is slow and NaN would not survive a comparison.
let dividedByZero = false;

function arithmetic(
  small: (a: number, b: number) => number,
  large: (a: bigint, b: bigint) => bigint,
  divides = false,
): Operator {
  return (left, right) => (n) => {
    const a = left(n), b = right(n);
    if (divides && b === 0) {
      dividedByZero = true;
      return 0;
    }
    if (typeof a === "number" && typeof b === "number") {
      const result = small(a, b);
      if (result >= 0 && result <= Number.MAX_SAFE_INTEGER) return result;
    }
    return toUnsigned(large(BigInt(a), BigInt(b)));
  };
}

/** From the loosest binding to the tightest. */
const PRECEDENCE: Record<string, Operator>[] = [
  { "||": (a, b) => (n) => a(n) || b(n) ? 1 : 0 },
  { "&&": (a, b) => (n) => a(n) && b(n) ? 1 : 0 },
  {
    "==": (a, b) => (n) => a(n) === b(n) ? 1 : 0,
    "!=": (a, b) => (n) => a(n) !== b(n) ? 1 : 0,
  },
  {
    "<": (a, b) => (n) => a(n) < b(n) ? 1 : 0,
    ">": (a, b) => (n) => a(n) > b(n) ? 1 : 0,
    "<=": (a, b) => (n) => a(n) <= b(n) ? 1 : 0,
    ">=": (a, b) => (n) => a(n) >= b(n) ? 1 : 0,
  },
  {
    "+": arithmetic((a, b) => a + b, (a, b) => a + b),
    "-": arithmetic((a, b) => a - b, (a, b) => a - b),
  },
  {
    "*": arithmetic((a, b) => a * b, (a, b) => a * b),
    "/": arithmetic((a, b) => (a - a % b) / b, (a, b) => a / b, true),
    "%": arithmetic((a, b) => a % b, (a, b) => a % b, true),
  },
];

class Parser {
  #tokens: string[];
  #next = 0;
  #depth = 0;

  constructor(source: string) {
    this.#tokens = source.match(/\d+|[=!<>]=|&&|\|\||\S/g) ?? [];
  }

  parse(): Expression | undefined {
    const expression = this.#conditional();
    return this.#next === this.#tokens.length ? expression : undefined;
  }

  #accept(token: string): boolean {
    if (this.#tokens[this.#next] !== token) return false;
    this.#next++;
    return true;
  }

  #nested(parse: () => Expression | undefined): Expression | undefined {
    if (++this.#depth > MAX_DEPTH) {
      throw damaged(`the plural rule is nested more than ${MAX_DEPTH} deep`);
    }
    const expression = parse();
    this.#depth--;
    return expression;
  }

  #conditional(): Expression | undefined {
    const test = this.#binary(0);
    if (!test || !this.#accept("?")) return test;
    const yes = this.#nested(() => this.#conditional());
    if (!yes || !this.#accept(":")) return undefined;
    const no = this.#nested(() => this.#conditional());
    return no && ((n) => test(n) ? yes(n) : no(n));
  }

  #binary(level: number): Expression | undefined {
    if (level === PRECEDENCE.length) return this.#operand();
    const operators = PRECEDENCE[level];
    let left = this.#binary(level + 1);
    while (left && Object.hasOwn(operators, this.#tokens[this.#next])) {
      const operator = operators[this.#tokens[this.#next++]];
      const right = this.#binary(level + 1);
      left = right && operator(left, right);
    }
    return left;
  }

  #operand(): Expression | undefined {
    if (this.#accept("n")) return (n) => n;
    if (this.#accept("!")) {
      const operand = this.#nested(() => this.#operand());
      return operand && ((n) => operand(n) ? 0 : 1);
    }
    if (this.#accept("(")) {
      const inner = this.#nested(() => this.#conditional());
      return this.#accept(")") ? inner : undefined;
    }
    if (!/^\d/.test(this.#tokens[this.#next] ?? "")) return undefined;
    const value = toUnsigned(BigInt(this.#tokens[this.#next++]));
    return () => value;
  }
}

/** Undefined if `source` is no expression; a `CatalogError` past a limit. */
export function parseExpression(source: string): Expression | undefined {
  if (source.length > MAX_LENGTH) {
    throw damaged(`the plural rule is longer than ${MAX_LENGTH} characters`);
  }
  const expression = new Parser(source).parse();
  return expression && ((n) => {
    dividedByZero = false;
    const value = expression(n);
    return dividedByZero ? NaN : value;
  });
}
