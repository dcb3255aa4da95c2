// The colours, attributes (SGR) and hyperlink (OSC 8) that are in force.

import { escapeEnd, findIntroducer } from "./_escapes.ts";

// deno-lint-ignore no-control-regex -- an escape sequence
const SGR = /^(?:\x1b\[|\x9b)[\d:;]*m$/;
// deno-lint-ignore no-control-regex -- an escape sequence
const LINK = /^(?:\x1b\]|\x9d)8;[^;]*;([^]*?)(\x07|\x1b\\|\x9c)$/;

/** Longer ones are not reopened: each line would repeat them. */
const LONGEST_REOPENED = 8192;

const UNDERLINE_OFF = 24;
const COLOURS = [38, 48, 58];

function codes(first: number, last: number): number[] {
  return Array.from({ length: last - first + 1 }, (_, i) => first + i);
}

/** Each attribute: the code that ends it, and those that set it. */
const ATTRIBUTES: readonly (readonly [off: number, ...on: number[]])[] = [
  [22, 1], // bold
  [22, 2], // faint
  [23, 3], // italic
  [23, 20], // Fraktur
  [UNDERLINE_OFF, 4, 21],
  [25, 5, 6], // blink
  [27, 7], // reverse
  [28, 8], // concealed
  [29, 9], // crossed out
  [10, ...codes(11, 19)], // font
  [50, 26], // proportional
  [39, ...codes(30, 38), ...codes(90, 97)], // foreground
  [49, ...codes(40, 48), ...codes(100, 107)], // background
  [54, 51, 52], // framed
  [55, 53], // overlined
  [59, 58], // underline colour
  [65, ...codes(60, 64)], // ideogram marks
  [75, 73, 74], // superscript, subscript
];

// By code: the attribute that it sets, and one bit for each that it ends.
const SETS: (number | undefined)[] = [];
const ENDS: (number | undefined)[] = [-1];
ATTRIBUTES.forEach(([off, ...on], attribute) => {
  for (const code of on) SETS[code] = attribute;
  ENDS[off] = (ENDS[off] ?? 0) | 1 << attribute;
});

/** The end of the parameter that starts at `start` of an SGR sequence. */
function parameterEnd(sequence: string, start: number): number {
  let end = start;
  while (end < sequence.length - 1 && sequence[end] !== ";") end++;
  return end;
}

/** The number at `start`, or 0 if there is none. */
function numberAt(sequence: string, start: number): number {
  let number = 0;
  for (let i = start; i < sequence.length; i++) {
    const digit = sequence.charCodeAt(i) - 0x30;
    if (digit < 0 || digit > 9) break;
    number = number * 10 + digit;
  }
  return number;
}

/** The end of `38;5;n` or `38;2;r;g;b`, whose mode is at `start`. */
function colourEnd(sequence: string, start: number): number {
  const mode = numberAt(sequence, start);
  let end = parameterEnd(sequence, start);
  for (let count = mode === 5 ? 1 : mode === 2 ? 3 : 0; count; count--) {
    if (sequence[end] === ";") end = parameterEnd(sequence, end + 1);
  }
  return end;
}

/** Follows escape sequences, to close what they opened and open it again. */
export class Style {
  /** One bit for each attribute that is on. */
  #active = 0;
  #parameters: string[] = new Array(ATTRIBUTES.length);
  #openLink = "";
  #closeLink = "";

  /** A style that starts as this one is now. */
  copy(): Style {
    const copy = new Style();
    copy.#active = this.#active;
    copy.#parameters = [...this.#parameters];
    copy.#openLink = this.#openLink;
    copy.#closeLink = this.#closeLink;
    return copy;
  }

  /** Takes in a sequence, and tells whether it was a style or a link. */
  apply(sequence: string): boolean {
    if (SGR.test(sequence)) {
      let start = sequence[1] === "[" ? 2 : 1;
      while (start < sequence.length) start = this.#set(sequence, start) + 1;
      return true;
    }
    const link = LINK.exec(sequence);
    if (!link) return false;
    const [, address, terminator] = link;
    const reopened = address && sequence.length <= LONGEST_REOPENED;
    this.#openLink = reopened ? sequence : "";
    this.#closeLink = address && `\x1b]8;;${terminator}`;
    return true;
  }

  /** Takes in the attribute at `start` of an SGR sequence, and gives its end. */
  #set(sequence: string, start: number): number {
    let code = numberAt(sequence, start);
    let end = parameterEnd(sequence, start);
    if (code === 4 && sequence.slice(start, end) === "4:0") {
      code = UNDERLINE_OFF;
    }
    const attribute = SETS[code];
    if (attribute === undefined) {
      this.#active &= ~(ENDS[code] ?? 0);
      return end;
    }
    const spread = sequence[end] === ";" && COLOURS.includes(code) &&
      !sequence.slice(start, end).includes(":");
    if (spread) end = colourEnd(sequence, end + 1);
    this.#active |= 1 << attribute;
    this.#parameters[attribute] = sequence.slice(start, end);
    return end;
  }

  /** The sequences that bring a plain terminal to this style. */
  open(): string {
    let sequences = "";
    for (let i = 0; this.#active >> i; i++) {
      const parameters = this.#parameters[i];
      if (this.#active >> i & 1 && parameters.length <= LONGEST_REOPENED) {
        sequences += `\x1b[${parameters}m`;
      }
    }
    return sequences + this.#openLink;
  }

  /** The sequences that undo this style, and leave any other alone. */
  close(): string {
    let sequences = this.#closeLink;
    for (let active = this.#active; active;) {
      const off = ATTRIBUTES[31 - Math.clz32(active)][0];
      sequences += `\x1b[${off}m`;
      active &= ~ENDS[off]!;
    }
    return sequences;
  }
}

/** Brings a style, or else a plain one, past the sequences in the text. */
export function follow(text: string, style?: Style): Style | undefined {
  for (let index = 0; (index = findIntroducer(text, index)) >= 0;) {
    const end = escapeEnd(text, index);
    if (end) (style ??= new Style()).apply(text.slice(index, end));
    index = end || index + 1;
  }
  return style;
}

/** The sequences that close what the text leaves open. */
export function closers(text: string): string {
  return follow(text)?.close() ?? "";
}
