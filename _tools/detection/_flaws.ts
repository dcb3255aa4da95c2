// The everyday flaws that are put into clean samples.

import { toUnicode } from "../../converters/to_unicode.ts";
import type { Random } from "./_forms.ts";
import { encode } from "./_legacy_text.ts";
import type { Sample } from "./_samples.ts";

/** Flawed bytes, and whether a decoding of them has all of the sound text. */
export interface Flawed {
  bytes: Uint8Array;
  isRight(decoded: string): boolean;
}

/** Undefined if the sample's encoding cannot have the flaw. */
type Flaw = (sample: Sample, random: Random) => Flawed | undefined;

const ODD_LINES = [
  "こんにちは みなさん",
  "Добрый день, друзья",
  "Καλημέρα σε όλους",
  "大家好，欢迎光临",
  "안녕하세요 여러분",
  "Chère équipe, à bientôt",
  "★☆".repeat(12),
  "■□".repeat(20),
  "─".repeat(60),
  `╔${"═".repeat(20)}╦${"═".repeat(30)}╗`,
  `┌${"────┬".repeat(8)}────┐`,
  "░▒▓█".repeat(10),
  "• ".repeat(30),
  "·".repeat(50),
  "—".repeat(40),
  "§ ".repeat(20),
];

const lacking = new Map<string, number[]>();

/** The bytes that start no character of an encoding. */
function bytesLackedBy(encoding: string): number[] {
  if (!lacking.has(encoding)) {
    const isLacked = (byte: number) =>
      [0x41, 0xa1, 0xb0].every((next) =>
        toUnicode(Uint8Array.of(byte, next, next), { encoding })[0] === "\ufffd"
      );
    const high = Array.from({ length: 0x80 }, (_, i) => 0x80 + i);
    const isMultibyte = !!encode("中", encoding);
    lacking.set(encoding, isMultibyte ? [0xff] : high.filter(isLacked));
  }
  return lacking.get(encoding)!;
}

const undefinedByte: Flaw = ({ text, encoding }, random) => {
  const lacked = bytesLackedBy(encoding);
  if (!lacked.length) return undefined;
  const characters = [...text];
  const before = characters.splice(0, random(characters.length)).join("");
  const after = characters.join("");
  const [start, end] = [encode(before, encoding), encode(after, encoding)];
  if (!start || !end) return undefined;
  return {
    bytes: Uint8Array.of(...start, lacked[random(lacked.length)], ...end),
    isRight: (decoded) =>
      decoded.length === text.length + 1 && decoded.startsWith(before) &&
      decoded.endsWith(after),
  };
};

const oddFirstLine: Flaw = ({ text, encoding }, random) => {
  const lines = ODD_LINES.filter((line) => encode(line, encoding));
  if (!lines.length) return undefined;
  const whole = `${lines[random(lines.length)]}\n${text}`;
  const bytes = encode(whole, encoding);
  return bytes && { bytes, isRight: (decoded) => decoded === whole };
};

/** Text in a single-byte encoding has nothing to cut, so it is tried as UTF-8. */
const cutOff: Flaw = ({ text, encoding }, random) => {
  const name = encode("中", encoding) && random(2) ? encoding : "utf-8";
  const [, kept, last] = /^(.*)([^\0-\x7f])/su.exec(text)!;
  const bytes = encode(kept + last, name)!;
  const length = encode(last, name)!.length;
  if (length < 2 || !/[^\0-\x7f]/.test(kept)) return undefined;
  return {
    bytes: bytes.subarray(0, -1 - random(length - 1)),
    isRight: (decoded) => decoded.startsWith(`${kept}\ufffd`),
  };
};

export const FLAWS: Record<string, Flaw> = {
  "An undefined byte": undefinedByte,
  "An odd first line": oddFirstLine,
  "A cut last character": cutOff,
};
