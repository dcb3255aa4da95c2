// Undoes the misreading of a legacy encoding in one token.

import {
  FOREIGN,
  LOST,
  type Misreading,
  type Writing,
} from "./_damage_bytes.ts";
import { SPARED, type Undone } from "./_damage_utf8.ts";
import { classOf, isSpacedLetter } from "./_text_classes.ts";

const SPACE = 0x20;
const QUESTION_MARK = 0x3f;

/** Whether `reading` can give some of a token, and no word in part only. */
function mayComeFrom(token: string, reading: Misreading): boolean {
  let hasOwn = false;
  let hasForeign = false;
  let hasAny = false;
  for (let i = 0; i < token.length; i++) {
    const unit = token.charCodeAt(i);
    const code = reading.codeOf(unit);
    if (code >= 0x80) hasOwn = hasAny = true;
    else if (!isSpacedLetter(classOf(unit))) hasOwn = hasForeign = false;
    else if (code === FOREIGN) hasForeign = true;
    if (hasOwn && hasForeign) return false;
  }
  return hasAny;
}

/** What a token was, if it can be `writing` that was misread. */
export function undoLegacy(
  token: string,
  writing: Writing,
  reading: Misreading,
): Undone[] {
  if (!mayComeFrom(token, reading)) return [];
  const { bytes, indexes } = reading.bytesOf(token);
  let text = "";
  let cost = 0;
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i];
    if (byte === FOREIGN) {
      if (bytes[i - 1] !== FOREIGN) cost += SPARED;
      text += token[indexes[i]];
    } else if (isLostLead(bytes, i, writing)) {
      text += token[indexes[i]];
      if (bytes[i + 1] > QUESTION_MARK || bytes[i + 1] === LOST) i++;
    } else if (byte < 0x80) {
      text += byte === LOST ? "\ufffd" : String.fromCharCode(byte);
    } else {
      const isPair = writing.lengthAt(byte) === 2;
      const trail = isPair ? bytes[++i] : 0;
      const character = trail === LOST || trail === QUESTION_MARK
        ? token[indexes[i]]
        : !isPair
        ? writing.characterOf(byte)
        : trail > SPACE && writing.characterOf(byte << 8 | trail);
      if (!character) return [];
      text += character;
    }
  }
  return [{ text, cost, isPartial: cost > 0 }];
}

/** The bytes that windows-1252 lacks start many characters of Shift_JIS. */
function isLostLead(bytes: number[], i: number, writing: Writing): boolean {
  if (bytes[i] === LOST) return writing.isMultibyte;
  return bytes[i] === QUESTION_MARK && writing.encoding === "shift_jis";
}

/** A token with its C1 controls read as `writing`, and all else left alone. */
export function undoControls(token: string, writing: Writing): Undone[] {
  const text = token.replace(
    // After "Â", a control is the second byte of itself in UTF-8.
    /(?<!Â)[\x80-\x9f]/g,
    (control) => writing.characterOf(control.charCodeAt(0)) || control,
  );
  return [{ text, cost: 0, isPartial: /[^\0-\xff]/.test(token) }];
}
