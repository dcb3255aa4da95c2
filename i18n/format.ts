import { assertString, wrongType } from "../_internal/arguments.ts";
import { isBytes } from "../_internal/bytes.ts";
import { textualWidthChop, textualWidthFill } from "../display/lite_field.ts";
import { type Directive, formatNumber } from "./_format_number.ts";
import { valueText } from "./_value_text.ts";
import { directiveAt, type FoundDirective } from "./find_directives.ts";

/** The largest width or precision. */
const MAX_FIELD = 10_000;

const MISSING = {};
const DECIMAL = /^[-+]?\d+(?:\.\d+)?$/;

function character(value: unknown): string {
  const isCodePoint = typeof value === "number" && Number.isInteger(value) &&
    value >= 0 && value <= 0x10ffff;
  return isCodePoint ? String.fromCodePoint(value) : valueText(value);
}

/** The value as text, not yet padded with spaces. */
function convert(value: unknown, directive: Directive): string {
  const { conversion, precision } = directive;
  if (conversion === "c") return character(value);
  if (conversion === "s" || conversion === "r") {
    const text = valueText(value, conversion === "r");
    return precision === undefined ? text : textualWidthChop(text, precision);
  }
  if (typeof value === "boolean") value = Number(value);
  if (typeof value === "string" && DECIMAL.test(value)) {
    value = value.includes(".") ? Number(value) : BigInt(value);
  }
  return typeof value === "number" || typeof value === "bigint"
    ? formatNumber(value, directive)
    : valueText(value);
}

/** An own property, a class's getter or an inherited value, but no method. */
function property(values: object, name: string): unknown {
  const isOwn = Object.hasOwn(values, name);
  if (!isOwn && (name in Object.prototype || !(name in values))) return MISSING;
  const value = (values as Record<string, unknown>)[name];
  return isOwn || typeof value !== "function" ? value : MISSING;
}

/** Hands out the values: by name, by position from 1, or else the next. */
function valueSource(values: object): (key?: string | number) => unknown {
  const list = Array.isArray(values) ? values : [];
  let taken = 0;
  return (key = ++taken) => {
    if (typeof key === "number") {
      return key <= list.length ? list[key - 1] : MISSING;
    }
    if (values instanceof Map) {
      return values.has(key) ? values.get(key) : MISSING;
    }
    return values === list ? MISSING : property(values, key);
  };
}

/** Undefined if a value is missing or the field is absurd. */
function fillIn(
  parts: FoundDirective,
  take: (key?: string | number) => unknown,
): string | undefined {
  const size = (text: string) => {
    if (text[0] !== "*") return Number(text);
    const value = take(parseInt(text.slice(1)) || undefined);
    return typeof value === "number" ? Math.trunc(value) : NaN;
  };
  const width = size(parts.width);
  const precision = parts.precision === undefined ? -1 : size(parts.precision);
  const value = take(parts.position ?? parts.name);
  const fits = Math.abs(width) <= MAX_FIELD && precision <= MAX_FIELD;
  if (value === MISSING || !fits) return undefined;

  // As in C, a negative width aligns left and a negative precision is none.
  const directive: Directive = {
    flags: parts.flags + (width < 0 ? "-" : ""),
    width: Math.abs(width),
    precision: precision < 0 ? undefined : precision,
    conversion: parts.conversion,
  };
  const text = convert(value, directive);
  const align = directive.flags.includes("-") ? "left" : "right";
  return width ? textualWidthFill(text, directive.width, { align }) : text;
}

/**
 * Fills in the placeholders of a c-format or python-format message: `%s`,
 * `%5.2f`, `%2$s`, `%(name)s`, `%%` and the like.
 *
 * Widths, and the precision of `%s`, count terminal columns. A placeholder that
 * is malformed or has no value stays as it is written, so a translator's
 * mistake shows but does not throw. A percent sign in prose, as in `20% off`,
 * is text. Values are never read as templates.
 *
 * @example Usage
 * ```ts
 * import { format } from "@kitchen/kitchen/i18n";
 * import assert from "node:assert/strict";
 *
 * assert.equal(format("%2$s: %1$5.1f%%", [7.26, "disk"]), "disk:   7.3%");
 * assert.equal(format("%(city)-6s|", { city: "東京" }), "東京  |");
 * ```
 *
 * @param template The message, usually a translation.
 * @param values An array, or for `%(name)s` an object or a `Map`.
 * @returns The finished text.
 */
export function format(
  template: string,
  values: readonly unknown[] | object = [],
): string {
  assertString("format", template);
  if (typeof values !== "object" || values === null || isBytes(values)) {
    throw wrongType("format", "an array or an object of values", values);
  }
  const take = valueSource(values);
  let result = "", copied = 0;
  for (let at = 0; (at = template.indexOf("%", at)) >= 0;) {
    const start = at, directive = directiveAt(template, start);
    const isEscape = template[start + 1] === "%";
    const text = isEscape ? "%" : directive && fillIn(directive, take);
    at = directive?.end ?? start + (isEscape ? 2 : 1);
    if (text === undefined) continue;
    result += template.slice(copied, start) + text;
    copied = at;
  }
  return result + template.slice(copied);
}
