// UTF-16 and UTF-32, by a byte-order mark or by what the bytes look like.

type IsCommon = (unit: number) => boolean;

const MARKS: [string, number[]][] = [
  ["utf-8", [0xef, 0xbb, 0xbf]],
  ["utf-32le", [0xff, 0xfe, 0, 0]],
  ["utf-32be", [0, 0, 0xfe, 0xff]],
  ["utf-16le", [0xff, 0xfe]],
  ["utf-16be", [0xfe, 0xff]],
];

/** The encoding whose byte-order mark starts `head`. */
export function markedEncoding(head: Uint8Array): string | undefined {
  if (head[0] > 0 && head[0] < 0xef) return undefined;
  return MARKS.find(([, mark]) => mark.every((byte, i) => head[i] === byte))
    ?.[0];
}

/** Whether a byte is a control other than white space and escape. */
export function isOddControl(byte: number): boolean {
  return byte < 0x20 && (byte < 0x09 || byte > 0x0d) && byte !== 0x1b;
}

const FORMS = [
  { encoding: "utf-32le", width: 4, littleEndian: true },
  { encoding: "utf-32be", width: 4, littleEndian: false },
  { encoding: "utf-16le", width: 2, littleEndian: true },
  { encoding: "utf-16be", width: 2, littleEndian: false },
];

// Costs, as in the languages' models, of a byte of narrow text...
const PRINTABLE_BYTE = 3.2;
const HIGH_BYTE = 4.3;
const CONTROL_BYTE = 9;
// ...and of a character of wide text.
const SAME_BLOCK = 4.5;
const LATIN_OR_PUNCTUATION = 7;
const COMMON_CJK = 6;
const OTHER_CJK = 12;
const OTHER_CHARACTER = 14;
/** More than four control bytes, or a file of zeros would pass for UTF-32. */
const NOT_TEXT = 45;
/** How much cheaper the wide reading must be. */
const MARGIN = 11;
const HOPELESS = -60;
const ENOUGH = 300;

function byteCost(byte: number): number {
  if (byte >= 0x80) return HIGH_BYTE;
  return isOddControl(byte) ? CONTROL_BYTE : PRINTABLE_BYTE;
}

function characterCost(
  point: number,
  last: number,
  isCommon?: IsCommon,
): number {
  if (point < 0x7f) return isOddControl(point) ? NOT_TEXT : PRINTABLE_BYTE;
  if (point < 0xa0 || point >= 0xfffe && point <= 0xffff) return NOT_TEXT;
  if (point >= 0x3100 && point < 0xd800) {
    return point !== last && isCommon?.(point) ? COMMON_CJK : OTHER_CJK;
  }
  if (point >= 0xe000 && point < 0xf900) return OTHER_CHARACTER + 4;
  // The blocks from U+2100 on would make spaced-out ASCII look like text.
  const isScript = point < 0x2000 || point >= 0x3000;
  if (isScript && point >> 7 === last >> 7 && point !== last) return SAME_BLOCK;
  const isUsual = point < 0x180 || point >= 0x2010 && point <= 0x201f ||
    point >= 0x3000 && point < 0x3100 || point >> 7 === 0xff00 >> 7;
  return isUsual ? LATIN_OR_PUNCTUATION : OTHER_CHARACTER;
}

/** How much cheaper `head` is in one wide form than as narrow text. */
function advantage(
  head: Uint8Array,
  { width, littleEndian }: typeof FORMS[number],
  isCommon?: IsCommon,
): number {
  let gain = 0;
  let last = 0;
  let wantsLow = false;
  for (let i = 0; i + width <= head.length; i += width) {
    let unit = 0;
    for (let k = 0; k < width; k++) {
      const byte = head[i + (littleEndian ? width - 1 - k : k)];
      unit = unit * 0x100 + byte;
      gain += byteCost(byte);
    }
    const isSurrogate = unit >= 0xd800 && unit < 0xe000;
    if (unit > 0x10ffff || isSurrogate && width === 4) return -Infinity;
    if (wantsLow !== (isSurrogate && unit >= 0xdc00)) gain -= NOT_TEXT;
    wantsLow = isSurrogate && unit < 0xdc00;
    if (!isSurrogate) gain -= characterCost(unit, last, isCommon);
    // U+D83C to U+D83E start the emoji.
    else if (wantsLow) gain -= unit >= 0xd83c && unit <= 0xd83e ? 8 : NOT_TEXT;
    if (unit >= 0x80) last = unit;
    if (gain < HOPELESS) break;
    // Scaled to the whole head, so that the forms stay comparable.
    if (gain > ENOUGH && i >= ENOUGH) return gain * head.length / (i + width);
  }
  // A long text may be cut anywhere, but a short one is taken to be whole.
  return head.length % width ? gain - MARGIN : gain;
}

/**
 * The wide encoding that `head` is in, if any. `isCommon` knows the frequent
 * Chinese, Japanese and Korean characters; leave it out if `head` is UTF-8.
 */
export function wideEncoding(
  head: Uint8Array,
  isCommon?: IsCommon,
): string | undefined {
  if (!isCommon && !hasOddControl(head)) return undefined;
  let best: string | undefined;
  let most = MARGIN;
  for (const form of FORMS) {
    const gain = advantage(head, form, isCommon);
    if (gain > most) [best, most] = [form.encoding, gain];
  }
  return best;
}

export function hasOddControl(bytes: Uint8Array): boolean {
  for (let i = 0; i < bytes.length; i++) {
    if (isOddControl(bytes[i])) return true;
  }
  return false;
}

/** Whether `bytes` could be UTF-16 in some script, from either of its offsets. */
export function readsAsWide(bytes: Uint8Array): boolean {
  return FORMS.slice(2).some((form) =>
    [0, 1].some((start) => {
      const end = bytes.length - (bytes.length - start) % 2;
      return advantage(bytes.subarray(start, end), form) > MARGIN;
    })
  );
}
