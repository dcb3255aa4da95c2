// Escape sequences (ECMA-48), in their 7-bit and 8-bit forms.

const BEL = 0x07;
const LF = 0x0a;
const ESC = 0x1b;
const DCS = 0x90;
const SOS = 0x98;
const CSI = 0x9b;
const ST = 0x9c;
const OSC = 0x9d;
const APC = 0x9f;
/** ESC and a unit from "@" to "_" stand for that unit plus this. */
const C1_OFFSET = 0x40;

// deno-lint-ignore no-control-regex -- these controls begin the sequences
const INTRODUCER = /[\x1b\x90\x98\x9b\x9d-\x9f]/g;

/** Whether a unit is a C0 or C1 control character, or delete. */
export function isControl(unit: number): boolean {
  return unit < 0xa0 && (unit < 0x20 || unit >= 0x7f);
}

/** The end of units from 0x20 up to `final`, and then of one final unit. */
function finalEnd(text: string, index: number, final: number): number {
  for (; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit < 0x20 || unit > 0x7e) break;
    if (unit >= final) return index + 1;
  }
  return 0;
}

// Giving up at the next introducer keeps unterminated strings linear.
function stringEnd(text: string, index: number, bell: boolean): number {
  for (; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (!isControl(unit)) continue;
    if (unit === ST || (unit === BEL && bell)) return index + 1;
    if (unit === ESC) return text[index + 1] === "\\" ? index + 2 : 0;
    if (unit === LF || unit >= 0x80) break;
  }
  return 0;
}

/** The end of the complete sequence at `index`, or 0 if there is none. */
export function escapeEnd(text: string, index: number): number {
  let unit = text.charCodeAt(index++);
  const escaped = unit === ESC && index < text.length;
  if (escaped) unit = text.charCodeAt(index++) + C1_OFFSET;
  if (unit === CSI) return finalEnd(text, index, 0x40);
  if (unit === DCS || unit === SOS || (unit >= OSC && unit <= APC)) {
    return stringEnd(text, index, unit === OSC);
  }
  return escaped ? finalEnd(text, index - 1, 0x30) : 0;
}

/** The first place from `index` at which a sequence may start, or -1. */
export function findIntroducer(text: string, index: number): number {
  if (index >= text.length) return -1;
  INTRODUCER.lastIndex = index;
  return INTRODUCER.test(text) ? INTRODUCER.lastIndex - 1 : -1;
}

/** An escape sequence, and its place in the text that is left without it. */
export interface Escape {
  at: number;
  sequence: string;
}

/** The text without its escape sequences, which are added to `escapes`. */
export function takeEscapes(text: string, escapes?: Escape[]): string {
  let plain = "";
  let copied = 0;
  INTRODUCER.lastIndex = 0;
  while (INTRODUCER.test(text)) {
    const start = INTRODUCER.lastIndex - 1;
    const end = escapeEnd(text, start);
    if (!end) continue;
    plain += text.slice(copied, start);
    escapes?.push({ at: plain.length, sequence: text.slice(start, end) });
    INTRODUCER.lastIndex = copied = end;
  }
  return copied ? plain + text.slice(copied) : text;
}
