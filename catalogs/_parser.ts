// acorn and its TypeScript plugin, less the work that extraction has no use for:
// line numbers on every node, the checks of scopes, and stack traces for the
// guesses that fail.

import { tsPlugin } from "@sveltejs/acorn-typescript";
import * as acorn from "acorn";
import type { Options } from "acorn";
import { lazy } from "../_internal/lazy.ts";

/** An ESTree node. Its other fields depend on its type. */
export interface Node {
  type: string;
  start: number;
  end: number;
}

/** What a parser throws: `pos` is the offset of the fault. */
export interface ParseFailure {
  message: string;
  pos: number;
}

/** The part of acorn's plugin interface that is used here. */
interface Internals {
  options: Options;
  input: string;
  pos: number;
  start: number;
  lastTokEnd: number;
  startLoc: unknown;
  type: unknown;
  value: unknown;
  containsEsc: boolean;
  exprAllowed: boolean;
  isAmbientContext: boolean;
  parse(): Node;
  next(ignoreEscapes?: boolean): void;
  readWord1(): string;
  finishToken(type: unknown, value?: string): void;
  getTokenFromCodeInType(code: number): void;
  checkUnreserved(node: Node & { name: string }): void;
  parseAwait(forInit: unknown): Node;
  parseImport(node: Node): Node;
  parseIdent(isLiberal: boolean): Node;
  parseLiteral(value: unknown): Node;
  parseMaybeAssign(forInit: unknown, errors: unknown, after: unknown): Node;
  parseSubscripts(
    base: Node,
    start: number,
    startLoc: unknown,
    noCalls: unknown,
    forInit: unknown,
  ): Node;
  tsParseConstModifier: unknown;
  tsParseModifier(...args: unknown[]): string | undefined;
  tsParseTypeAssertion(): Node;
  tsParseTypeParameters(modifiers: unknown): Node;
}

interface ParserClass {
  new (options: Options, input: string): Internals;
  acornTypeScript?: {
    tokTypes: Record<string, unknown>;
    keywordsRegExp: RegExp;
  };
}

// acorn exports these for plugins, but leaves some out of its types.
const { isNewLine, keywordTypes, Parser, tokTypes } = acorn as typeof acorn & {
  isNewLine(code: number): boolean;
  keywordTypes: Record<string, unknown>;
};

/** Stands for every line and column: the plugin writes to it, nothing reads it. */
const NOWHERE = { start: undefined, end: undefined };

/**
 * The plugin reads `<T>(…)` one way and then another, which nesting makes
 * exponential. Real code takes under one token a character.
 */
const TOKENS_PER_CHARACTER = 20;
const SPARE_TOKENS = 100_000;

const KEYWORDS = new Set(Object.keys(keywordTypes));

/** Spares most names a look-up: a keyword has 2 to 10 lower-case letters. */
function mayBeKeyword(word: string): boolean {
  return word.length > 1 && word.length <= 10 && word.charCodeAt(0) >= 0x61;
}

/** Every `a < b` is a failed guess, so this takes no stack and finds no line. */
function fail(pos: number, message: string): never {
  throw Object.assign(Object.create(SyntaxError.prototype), { pos, message });
}

/** The plugin calls these through `super`, so they go beneath it. */
function beneath(Base: ParserClass): ParserClass {
  return class extends Base {
    #tokensLeft: number;

    constructor(options: Options, input: string) {
      super(options, input);
      // V8 keeps acorn's own object as a hash table, and each token reads it.
      this.options = { ...this.options };
      this.startLoc = NOWHERE;
      this.#tokensLeft = input.length * TOKENS_PER_CHARACTER + SPARE_TOKENS;
    }

    startNode(): Node {
      return this.startNodeAt(this.start);
    }

    startNodeAt(start: number): Node {
      return { type: "", start, end: 0, loc: NOWHERE } as Node;
    }

    override next(ignoreEscapes?: boolean): void {
      if (--this.#tokensLeft < 0) {
        // Not a SyntaxError, which the plugin would take for a wrong guess.
        const message = "Type arguments or casts are nested too deeply";
        throw Object.assign(new RangeError(message), { pos: this.start });
      }
      super.next(ignoreEscapes);
    }

    raise(pos: number, message: string): never {
      fail(pos, message);
    }

    raiseRecoverable(pos: number, message: string): never {
      fail(pos, message);
    }

    override checkUnreserved(node: Node & { name: string }): void {
      const { name } = node;
      if (mayBeKeyword(name) && KEYWORDS.has(name)) super.checkUnreserved(node);
    }

    validateRegExpPattern(): void {}

    // Source is read as a script, where acorn refuses `using` at the top level.
    get allowUsing(): boolean {
      return true;
    }
  };
}

/** Whether a character ends an expression: one of `,;)]}`. */
function isCloser(code: number): boolean {
  return code === 0x2c || code === 0x29 || code === 0x3b || code === 0x5d ||
    code === 0x7d;
}

const ASCII_END = 0x80;
const BACKSLASH = 0x5c;
const IN_WORD = Uint8Array.from(
  { length: ASCII_END },
  (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))),
);

/** Faster forms of what is done for each token and each expression. */
function above(Base: ParserClass): ParserClass {
  const words = new Map<string, unknown>(Object.entries(keywordTypes));
  const plugin = Base.acornTypeScript;
  for (const [word, type] of Object.entries(plugin?.tokTypes ?? {})) {
    if (plugin!.keywordsRegExp.test(word)) words.set(word, type);
  }
  return class extends Base {
    // The plugin's own compiles a regular expression for every word.
    readWord(): void {
      const word = this.readWord1();
      const type = mayBeKeyword(word) ? words.get(word) : undefined;
      this.finishToken(type ?? tokTypes.name, word);
    }

    // acorn's own decodes each character as a code point.
    override readWord1(): string {
      const { input, pos: start } = this;
      let end = start;
      for (; end < input.length; end++) {
        const code = input.charCodeAt(end);
        if (code >= ASCII_END || code === BACKSLASH) return super.readWord1();
        if (!IN_WORD[code]) break;
      }
      this.containsEsc = false;
      return input.slice(start, this.pos = end);
    }

    // Most expressions are one token, and need no search for operators.
    override parseMaybeAssign(
      forInit: unknown,
      errors: unknown,
      after: unknown,
    ): Node {
      const { type, value } = this;
      if (isCloser(this.input.charCodeAt(this.pos))) {
        if (type === tokTypes.string || type === tokTypes.num) {
          return this.parseLiteral(value);
        }
        if (type === tokTypes.name && value !== "yield" && value !== "await") {
          return this.parseIdent(false);
        }
      }
      return super.parseMaybeAssign(forInit, errors, after);
    }

    override parseSubscripts(
      base: Node,
      start: number,
      startLoc: unknown,
      noCalls: unknown,
      forInit: unknown,
    ): Node {
      return isCloser(this.input.charCodeAt(this.start))
        ? base
        : super.parseSubscripts(base, start, startLoc, noCalls, forInit);
    }

    // The plugin's own copies the text between each two tokens.
    hasPrecedingLineBreak(): boolean {
      for (let i = this.lastTokEnd; i < this.start; i++) {
        if (isNewLine(this.input.charCodeAt(i))) return true;
      }
      return false;
    }
  };
}

const AT_SIGN = 0x40;
const IMPORT_PHASE = /\s+(?:defer(?=\s*\*)|source(?=\s+[\w$]+\s+from\b))/y;

/** Where the plugin and TypeScript's compiler disagree. */
function mended(Base: ParserClass): ParserClass {
  return class extends Base {
    // These refuse merged declarations, such as an import and a type of its name.
    declareName(): void {}
    checkLocalExport(): void {}

    // It refuses `<T extends U>() => …` beside JSX.
    reportReservedArrowTypeParam(): void {}

    // It refuses `const` in a signature, as in `f: <const T>() => T`.
    override tsParseTypeParameters(modifiers: unknown): Node {
      return super.tsParseTypeParameters(
        modifiers ?? this.tsParseConstModifier,
      );
    }

    // It refuses `override accessor`.
    override tsParseModifier(...args: unknown[]): string | undefined {
      const modifier = super.tsParseModifier(...args);
      return modifier === "override"
        ? super.tsParseModifier(...args)
        : modifier;
    }

    // It refuses a decorator after a type, where no semicolon stands between.
    override getTokenFromCodeInType(code: number): void {
      if (code !== AT_SIGN) return super.getTokenFromCodeInType(code);
      this.pos++;
      this.finishToken(Base.acornTypeScript!.tokTypes.at);
    }

    // It reads the `<` of `await <A />` as an operator.
    override parseAwait(forInit: unknown): Node {
      this.exprAllowed = true;
      return super.parseAwait(forInit);
    }

    // It lacks `import defer` and `import source`.
    override parseImport(node: Node): Node {
      IMPORT_PHASE.lastIndex = this.pos;
      if (IMPORT_PHASE.test(this.input)) this.pos = IMPORT_PHASE.lastIndex;
      return super.parseImport(node);
    }

    // It takes an unclosed tag, `<a>`, for an expression.
    override tsParseTypeAssertion(): Node {
      const node = super.tsParseTypeAssertion();
      if (node.type !== "TSTypeAssertion") fail(node.end, "Unexpected token");
      return node;
    }
  };
}

function build(plugin?: ReturnType<typeof tsPlugin>): ParserClass {
  const base = beneath(Parser as unknown as ParserClass);
  const extend = plugin as unknown as typeof beneath | undefined;
  return mended(above(extend ? extend(base) : base));
}

export const javaScript: () => ParserClass = lazy(() => build());
export const typeScript: () => ParserClass = lazy(() => build(tsPlugin()));
export const tsx: () => ParserClass = lazy(() =>
  build(tsPlugin({ jsx: true }))
);
