// Compares a translation's placeholders with those of its message.

import { findDirectives } from "../i18n/find_directives.ts";
import type { PoMessageId } from "../i18n/read_po.ts";
import {
  HIDDEN,
  isNumber,
  KITCHEN,
  type Placeholder,
  type Syntax,
  SYNTAXES,
} from "./_placeholder_syntax.ts";
import { error, type Fault, warning } from "./_problem.ts";

/** One form of a translation. */
export interface Form {
  text: string;
  /** `msgstr` or `msgstr[1]`. */
  label: string;
  /** The numbers that take a plural form, if so few do that it may omit them. */
  fewNumbers?: number[];
}

/** Checks the forms of one message. */
export type PlaceholderCheck = (form: Form) => Fault | undefined;

/** What a message asks of its translations in one syntax. */
interface Expected {
  syntax: Syntax;
  /** `msgid`, or `msgid_plural` if there is one. */
  label: string;
  placeholders: Placeholder[];
  /** The msgid's placeholders, if there is a msgid_plural. */
  singular?: Placeholder[];
}

const FORMAT_FLAG = /^(no-|possible-|impossible-)?(.+)-format$/;
const MOST_LISTED = 5;

function list(placeholders: Placeholder[]): string {
  const names = [...new Set(placeholders.map(({ written }) => written))];
  const more = names.splice(MOST_LISTED).length;
  return names.join(", ") + (more ? ` and ${more} more` : "");
}

/** Those whose keys `others` lack, one for each key. */
function without(all: Placeholder[], others: Placeholder[]): Placeholder[] {
  const seen = new Set(others.map(({ key }) => key));
  return all.filter(({ key }) => !seen.has(key) && seen.add(key));
}

/** Whether plain placeholders are all there, whatever their order. */
function isShuffle(expected: Placeholder[], found: Placeholder[]): boolean {
  const types = (all: Placeholder[]) => all.map((p) => p.type).sort().join();
  return types(found) === types(expected) &&
    found.every(({ written }) => /^%[^$(]*$/.test(written));
}

function wrongType(
  expected: Expected,
  found: Placeholder[],
  form: Form,
): string | undefined {
  const byKey = new Map(expected.placeholders.map((p) => [p.key, p]));
  const typed = ({ key, type }: Placeholder) => `${type} ${key}`;
  const allowed = new Set(expected.placeholders.map(typed));
  const wrong = found.find((p) =>
    byKey.has(p.key) && !allowed.has(typed(p)) &&
    !(p.type === HIDDEN && form.fewNumbers)
  );
  if (!wrong) return undefined;
  const isSwap = !expected.syntax.usesAll &&
    isShuffle(expected.placeholders, found);
  const value = typeof wrong.key === "number" ? ` for value ${wrong.key}` : "";
  return `${form.label} has ${wrong.written}${value}, where ${expected.label} ` +
    `has ${byKey.get(wrong.key)!.written}` +
    (isSwap ? "; to change their order, number them, as in %2$s" : "");
}

/** A form that stands for one number may leave that number out. */
function omission(
  { syntax, label, placeholders, singular }: Expected,
  missing: Placeholder[],
  form: Form,
): Fault | undefined {
  const lacks = (some: Placeholder[]) =>
    `${form.label} lacks ${list(some)}, which ${label} has`;
  const isDemanded = syntax.usesAll && typeof missing[0].key === "number";
  if (!form.fewNumbers || isDemanded) return error(lacks(missing));

  // What the msgid leaves out is the number. Else it is told by its type.
  const needed = without(missing, without(placeholders, singular ?? []));
  const number = needed.length < missing.length
    ? undefined
    : placeholders.some(isNumber)
    ? needed.find(isNumber)
    : needed[0];
  const lost = needed.filter((placeholder) => placeholder !== number);
  if (lost.length) return error(lacks(lost));
  if (form.fewNumbers.filter((n) => n > 0).length <= 1) return undefined;
  return warning(`${lacks(missing)}, but is for ${form.fewNumbers.join(", ")}`);
}

function compare(expected: Expected, form: Form): Fault | undefined {
  const found = expected.syntax.read(form.text);
  if (typeof found === "string") return error(`${form.label} ${found}`);
  const extra = without(found, expected.placeholders);
  const missing = without(expected.placeholders, found);
  if (extra.length) {
    const isSign = extra.some(({ written }) => written.startsWith("% "));
    return error(
      `${form.label} has ${list(extra)}` +
        (missing.length
          ? ` in place of ${list(missing)}`
          : ` for a value that ${expected.label} does not have`) +
        (isSign ? " (a percent sign is written %%)" : ""),
    );
  }
  const mismatch = wrongType(expected, found, form);
  if (mismatch && !(missing.length && !form.fewNumbers)) return error(mismatch);
  if (!missing.length) return undefined;
  // Which of several plain placeholders was dropped is anyone's guess.
  return mismatch
    ? error(
      `${form.label} has ${found.length} of the ` +
        `${expected.placeholders.length} placeholders of ${expected.label}`,
    )
    : omission(expected, missing, form);
}

/** Undefined if the message itself is not valid in the syntax. */
function expect(
  syntax: Syntax,
  { id, plural }: PoMessageId,
): Expected | undefined {
  const placeholders = syntax.read(plural ?? id);
  if (typeof placeholders === "string") return undefined;
  if (plural === undefined) return { syntax, label: "msgid", placeholders };
  const reading = syntax.read(id);
  const singular = typeof reading === "string" ? placeholders : reading;
  return { syntax, label: "msgid_plural", placeholders, singular };
}

/** A message with a percent sign in prose, or the like, is one for `format`. */
function expectFlagged(syntax: Syntax, id: PoMessageId): Expected | undefined {
  const strict = expect(syntax, id);
  if (!syntax.isPrintf) return strict;
  const isNear = ({ written }: Placeholder) => /^% [a-z]$/i.test(written);
  if (strict && !strict.placeholders.some(isNear)) return strict;
  const loose = expect(KITCHEN, id)!;
  const count = (e?: Expected) => e?.placeholders.filter(isNear).length;
  return count(strict) === count(loose) ? strict : loose;
}

/** Dates and the like: a `%` and a letter that is no directive of `format`. */
const OTHER_SYNTAX = /%[-_0^]?[ABCDHIMNPRSTUVWYabkmnpvwy](?![a-z])/;

/** How sure it is that a text without a flag is filled in. */
function evidence(text: string): "named" | "plain" | undefined {
  const directives = findDirectives(text);
  const isNamed = directives.some(({ name, flags }) =>
    name && /^[\p{L}\p{N}_. -]+$/u.test(name) && !flags.includes(" ")
  );
  if (isNamed) return "named";
  // Not the `%ti` of "%time", nor the `%c` and `%x` of a date.
  const isPlain = directives.some(({ name, conversion, end }) =>
    name === undefined && ("sd".includes(conversion) ||
      "iuf".includes(conversion) && !/[a-z]/.test(text[end] ?? ""))
  );
  return isPlain && !OTHER_SYNTAX.test(text) ? "plain" : undefined;
}

/**
 * Without a flag, `%d.%m.` may be a date. So a difference is an error only in
 * named placeholders, or if the same placeholders have changed places.
 */
function checkUnflagged(id: PoMessageId): PlaceholderCheck {
  const source = id.plural ?? id.id;
  if (!source.includes("%")) {
    return (form) => {
      if (id.id.includes("%") || !evidence(form.text)) return undefined;
      return warning(compare(expect(KITCHEN, id)!, form)!.message);
    };
  }
  const kind = evidence(source);
  if (!kind) return () => undefined;
  const expected = expect(KITCHEN, id)!, { placeholders, singular } = expected;
  return (form) => {
    const fault = compare(expected, form);
    if (!fault) return undefined;
    const followsMsgid = singular && form.fewNumbers &&
      !compare({ ...expected, placeholders: singular }, form);
    if (followsMsgid) return undefined;
    const isSure = kind === "named" ||
      isShuffle(placeholders, KITCHEN.read(form.text));
    return isSure ? fault : warning(fault.message);
  };
}

/** The checks that a message's flags call for. */
export function placeholderChecks(
  id: PoMessageId,
  flags: readonly string[],
): PlaceholderCheck[] {
  const checks: PlaceholderCheck[] = [];
  let isSpokenFor = false;
  for (const flag of flags) {
    const [, prefix, name] = FORMAT_FLAG.exec(flag) ?? [];
    if (!name) continue;
    const syntax = SYNTAXES.get(name), isOff = prefix && prefix !== "possible-";
    // A flag for braces says nothing of percent signs.
    isSpokenFor ||= syntax?.isPrintf ?? !isOff;
    const expected = syntax && !isOff && expectFlagged(syntax, id);
    if (expected) checks.push((form) => compare(expected, form));
  }
  return isSpokenFor ? checks : [...checks, checkUnflagged(id)];
}
