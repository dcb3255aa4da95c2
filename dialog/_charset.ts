import { assertString } from "../_internal/arguments.ts";
import { getCodec } from "../_codecs/registry.ts";
import { toBytes } from "../converters/to_bytes.ts";
import { toUnicode } from "../converters/to_unicode.ts";
import { stripAnsi } from "../display/strip_ansi.ts";

const PLAIN = /^[ -~]*$/;

/** Text on its way to and from dialog, which works in the locale's encoding. */
export class Charset {
  readonly encoding: string;

  constructor(encoding: string) {
    this.encoding = getCodec(encoding).name;
  }

  /** Throws for a character that the encoding lacks. */
  encode(text: string): Uint8Array {
    return toBytes(text, { encoding: this.encoding, errors: "strict" });
  }

  decode(bytes: Uint8Array, errors: "replace" | "strict" = "replace"): string {
    return toUnicode(bytes, { encoding: this.encoding, errors, keepBom: true });
  }

  /**
   * Text that is only shown, as near as the encoding can write it. Curses would
   * print escape sequences and most control characters as garbage.
   */
  lines(text: string): string {
    assertString("show text in a dialog", text);
    if (PLAIN.test(text)) return text;
    const clean = stripAnsi(text).replace(/\r\n?/g, "\n")
      .replace(/[^\P{Cc}\t\n]/gu, " ");
    const { encoding } = this;
    return encoding === "utf-8"
      ? clean.toWellFormed()
      : this.decode(toBytes(clean, { encoding, errors: "translit" }));
  }

  /** The same, on one line. */
  line(text: string): string {
    return this.lines(text).replace(/[\t\n]/g, " ");
  }
}

/** Bytes as a string with a character for each, in which ASCII can be sought. */
export function toByteText(bytes: Uint8Array): string {
  return toUnicode(bytes, { encoding: "latin1" });
}

export function fromByteText(text: string): Uint8Array {
  return toBytes(text, { encoding: "latin1" });
}
