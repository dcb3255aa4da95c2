import { assertOneOf, assertString } from "../_internal/arguments.ts";
import { isHighSurrogate, isLowSurrogate } from "../_internal/code_units.ts";
import {
  assertFitsString,
  LEAST_STRING_LIMIT,
} from "../_internal/string_limit.ts";
import { CONTROL_CHAR_POLICIES, CONTROLS } from "./control_chars.ts";
import { XmlEncodeError } from "./xml_encode_error.ts";
import type { EscapeXmlOptions } from "./xml_options.ts";

const BOM = 0xfeff;
const FLATTEN_LENGTH = 1 << 14;

/** A parser turns a literal CR, and a tab or LF in an attribute, into another. */
function referenceFor(unit: number): string | undefined {
  switch (unit) {
    case 0x3c:
      return "&lt;";
    case 0x3e:
      return "&gt;";
    case 0x26:
      return "&amp;";
    case 0x22:
      return "&quot;";
    case 0x27:
      return "&apos;";
    case 0x09:
    case 0x0a:
    case 0x0d:
    case BOM:
      return `&#${unit};`;
  }
}

// The kinds of unit that may need a look, as bits.
const MARKUP = 1;
const IN_ATTRIBUTE = 2;
const CONTROL = 4;
const SURROGATE = 8;
const MARK = 16;

const IN_STRING = MARKUP | CONTROL | SURROGATE;
// A decoder would drop U+FEFF if it came first.
export const IN_BYTES = IN_STRING | MARK;
// UTF-7 hides control characters in Base64.
export const IN_UTF_7 = IN_BYTES & ~CONTROL;

/** The kind of each unit. `escape` fills it when it is first called. */
const KINDS = /* @__PURE__ */ new Uint8Array(0x10000);

function fillKinds(): void {
  KINDS.fill(SURROGATE, 0xd800, 0xe000);
  for (const [first, last] of CONTROLS) KINDS.fill(CONTROL, first, last + 1);
  for (const character of "&<>\r") KINDS[character.charCodeAt(0)] = MARKUP;
  for (const character of "\"'\t\n") {
    KINDS[character.charCodeAt(0)] = IN_ATTRIBUTE;
  }
  KINDS[BOM] = MARK;
}

/** The index of the next unit of one of `kinds`, or the length of the text. */
function find(text: string, index: number, kinds: number): number {
  const end = text.length;
  for (; index + 4 <= end; index += 4) {
    const found = KINDS[text.charCodeAt(index)] |
      KINDS[text.charCodeAt(index + 1)] |
      KINDS[text.charCodeAt(index + 2)] |
      KINDS[text.charCodeAt(index + 3)];
    if (found & kinds) break;
  }
  while (index < end && !(KINDS[text.charCodeAt(index)] & kinds)) index++;
  return index;
}

export function escape(
  text: string,
  { attrib, controlChars = "replace" }: EscapeXmlOptions,
  kinds: number = IN_STRING,
): string {
  assertString("escape XML", text);
  if (controlChars !== "replace") {
    assertOneOf(
      "escape XML",
      "controlChars",
      controlChars,
      CONTROL_CHAR_POLICIES,
    );
  }
  if (KINDS[BOM] === 0) fillKinds();
  if (attrib) kinds |= IN_ATTRIBUTE;
  let done = "";
  let escaped = "";
  let copied = 0;
  let growth = 0;
  for (
    let index = 0;
    (index = find(text, index, kinds)) < text.length;
    index++
  ) {
    const unit = text.charCodeAt(index);
    let replacement = referenceFor(unit);
    if (replacement === undefined) {
      if (isHighSurrogate(unit) && isLowSurrogate(text.charCodeAt(index + 1))) {
        index++;
        continue;
      }
      if (controlChars === "strict") {
        throw new XmlEncodeError(text[index], index);
      }
      replacement = controlChars === "replace" ? "?" : "";
    }
    growth += replacement.length - 1;
    if (text.length + growth > LEAST_STRING_LIMIT) {
      assertFitsString(
        "escape XML",
        text.length + growth,
        "escape it in parts",
      );
    }
    escaped += text.slice(copied, index) + replacement;
    copied = index + 1;
    if (escaped.length > FLATTEN_LENGTH) {
      // Slicing copies the pieces that `+=` has linked, and so frees them.
      done += escaped.slice(0, -1);
      escaped = escaped.slice(-1);
    }
  }
  return copied ? done + escaped + text.slice(copied) : text;
}
