// Finds a message's placeholders, in the syntax that its flag names:
// https://www.gnu.org/software/gettext/manual/html_node/Translators-for-other-Languages.html

import { describe } from "../_internal/arguments.ts";
import { findDirectives } from "../i18n/find_directives.ts";

export interface Placeholder {
  /** A name, or a position from 1. */
  key: string | number;
  /** Two placeholders can take the same value if their types are equal. */
  type: string;
  written: string;
}

/** The placeholders, or else what is wrong, in words that follow "msgstr". */
export type Reading = Placeholder[] | string;

export interface Syntax {
  read(text: string): Reading;
  /** Whether `format` fills in messages like these. */
  isPrintf: boolean;
  /** Whether every unnamed value must be used, as Python's `%` demands. */
  usesAll?: boolean;
}

/** The type of Python's `%.0s`, which takes any value and shows nothing. */
export const HIDDEN = "hidden";

export function isNumber({ type }: Placeholder): boolean {
  return /^(?:integer|unsigned|float)/.test(type);
}

/** A printf directive's parts; "" or undefined where one is absent. */
interface Parts {
  position?: string | number;
  name?: string;
  width?: string;
  precision?: string;
  length?: string;
  conversion: string;
}

/** Lists a directive's values: those of its stars, and then its own. */
class Values {
  list: Placeholder[] = [];
  /** How the values so far were chosen. */
  styles = new Set<string>();
  #next = 1;

  add(parts: Parts, type: string, written: string): void {
    for (const size of [parts.width, parts.precision]) {
      if (size?.[0] !== "*") continue;
      this.#add(parseInt(size.slice(1)) || undefined, "integer", written);
    }
    const key = parts.position ? Number(parts.position) : parts.name;
    if (type) this.#add(key, type, written);
  }

  #add(key: Placeholder["key"] | undefined, type: string, written: string) {
    this.styles.add(typeof key);
    this.list.push({ key: key ?? this.#next++, type, written });
  }
}

function basicType({ conversion }: Parts): string {
  if ("%m".includes(conversion)) return "";
  if ("bdiuoxX".includes(conversion)) return "integer";
  if ("eEfFgG".includes(conversion)) return "float";
  return "sra".includes(conversion) ? "s" : conversion;
}

/** In C, a value's size and sign are part of its type. */
function cType(parts: Parts): string {
  const macro = /^<PRI(.)(\w+)>/.exec(parts.conversion);
  const conversion = macro?.[1] ?? parts.conversion;
  const size = macro?.[2].replace("MAX", "j") ??
    parts.length!.replace(/[Lq]/, "ll").replace("Z", "z");
  if ("di".includes(conversion)) return `integer${size}`;
  if ("uoxX".includes(conversion)) return `unsigned${size}`;
  if (/[aefg]/i.test(conversion)) return size === "ll" ? "float ll" : "float";
  if ("CS".includes(conversion)) return `${conversion.toLowerCase()}l`;
  if ("cs".includes(conversion)) {
    return conversion + (size[0] === "l" ? "l" : "");
  }
  return conversion === "n" ? `n${size}` : basicType(parts);
}

function pythonType(parts: Parts): string {
  const type = basicType(parts);
  return type === "s" && /^0+$/.test(parts.precision ?? "") ? HIDDEN : type;
}

/** Each `%` must start a match of `directive`, which names the `Parts`. */
function readPrintf(
  text: string,
  directive: RegExp,
  typeOf: (parts: Parts) => string,
): Reading {
  const values = new Values();
  for (let at = 0; (at = text.indexOf("%", at)) >= 0;) {
    directive.lastIndex = at;
    const match = directive.exec(text);
    if (!match) {
      const [start] = /^.\s?\S{0,20}/u.exec(text.slice(at, at + 42))!;
      return `has ${describe(start.trim())}, which is no placeholder ` +
        "(a percent sign is written %%)";
    }
    const parts = match.groups as unknown as Parts;
    values.add(parts, typeOf(parts), match[0]);
    at += match[0].length;
  }
  if (values.styles.size <= 1) return values.list;
  const style = values.styles.has("string") ? "named" : "numbered";
  return `mixes ${style} placeholders with plain ones`;
}

const C =
  /%(?:(?<position>0*[1-9]\d*)\$)?[-+ #0'I]*(?<width>[1-9]\d*|\*(?:\d+\$)?)?(?:\.(?<precision>\*(?:\d+\$)?|\d*))?(?<length>hh|ll|[hlLqjzZt]|)(?<conversion>[diuoxXaAeEfFgGcCsSpnm%@]|<PRI[diouxX](?:(?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)>)/y;
const PYTHON =
  /%(?:\((?<name>[^()]*)\))?[-+ #0]*(?<width>[1-9]\d*|\*)?(?:\.(?<precision>\*|\d*))?[hlL]?(?<conversion>[diuoxXeEfFgGcsra%])/y;
const JAVASCRIPT =
  /%(?:(?<position>0*[1-9]\d*)\$)?[-+ 0I]*(?:[1-9]\d*)?(?:\.\d*)?(?<conversion>[bdoxXfcsj%])/y;

function readC(text: string): Reading {
  const reading = readPrintf(text, C, cType);
  if (typeof reading === "string") return reading;
  // C finds a value by the sizes of all those before it.
  const positions = new Set(reading.map(({ key }) => key));
  let unused = 1;
  while (positions.has(unused)) unused++;
  const later = reading.find(({ key }) => Number(key) > unused);
  if (!later) return reading;
  return `has ${later.written} but no placeholder for value ${unused}, ` +
    "which C does not allow";
}

const BRACE = /\{\{|\{([^{}:!]*)([:!](?:[^{}]|\{[^{}]*\})*)?\}|\{/g;

function readBraces(text: string): Reading {
  const list: Placeholder[] = [];
  let next = 1;
  for (const [written, name, type = ""] of text.matchAll(BRACE)) {
    if (written === "{{") continue;
    if (written === "{" || /[^\p{L}\p{N}_.[\]]/u.test(name)) {
      return "has a { that starts no placeholder (a brace is written {{)";
    }
    const key = !name ? next++ : /^\d+$/.test(name) ? Number(name) + 1 : name;
    list.push({ key, type, written });
  }
  return list;
}

const VARIABLE = /\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)\})?/g;

function readShell(text: string): Reading {
  const list: Placeholder[] = [];
  for (const [written, bare, braced] of text.matchAll(VARIABLE)) {
    const key = bare ?? braced;
    if (!key) return "has a $ that starts no variable's name";
    list.push({ key, type: "", written });
  }
  return list;
}

/** What `format` fills in. It takes any text. */
export const KITCHEN = {
  isPrintf: true,
  read(text: string): Placeholder[] {
    const values = new Values();
    for (const found of findDirectives(text)) {
      values.add(found, basicType(found), text.slice(found.start, found.end));
    }
    return values.list;
  },
} as const;

/** By the name in a flag: `c` for `c-format`. */
export const SYNTAXES: ReadonlyMap<string, Syntax> = new Map<string, Syntax>([
  ["c", { read: readC, isPrintf: true }],
  ["objc", { read: readC, isPrintf: true }],
  ["javascript", {
    read: (text) => readPrintf(text, JAVASCRIPT, basicType),
    isPrintf: true,
  }],
  ["python", {
    read: (text) => readPrintf(text, PYTHON, pythonType),
    isPrintf: true,
    usesAll: true,
  }],
  ["python-brace", { read: readBraces, isPrintf: false }],
  ["sh", { read: readShell, isPrintf: false }],
]);
