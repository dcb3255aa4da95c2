// C's <inttypes.h> macros and glibc's `I` flag, which a catalog leaves for the
// reader to fill in. They get the values of 64-bit Linux on every machine, so a
// message has one spelling.

const MACRO = /^PRI([diouxX])((?:LEAST|FAST)?(?:8|16|32|64)|MAX|PTR)$/;
const LONG = /64|MAX|PTR|FAST(?:16|32)/;
const DIRECTIVE =
  /%%|(%(?:[1-9]\d*\$)?)([-+ #0'I]*)((?:[1-9*.][\d*$.]*)?)(?:<(\w+)>)?/g;

/** What a segment such as `PRIu64` stands for; undefined if it is unknown. */
export function segmentValue(name: string): string | undefined {
  if (name === "I") return "";
  const macro = MACRO.exec(name);
  return macro ? (LONG.test(macro[2]) ? "l" : "") + macro[1] : undefined;
}

/** A c-format string of a `.po` file as it reads after compiling. */
export function expandDirectives(text: string): string {
  return text.replace(
    DIRECTIVE,
    (whole, start?: string, flags = "", size = "", macro?: string) => {
      const value = macro ? segmentValue(macro) : "";
      if (!start || value === undefined) return whole;
      return start + flags.replaceAll("I", "") + size + value;
    },
  );
}

const PERCENT = 0x25, LESS_THAN = 0x3c, CAPITAL_I = 0x49;

/** False if {@linkcode expandDirectives} would leave these bytes as they are. */
export function mayExpand(
  bytes: Uint8Array,
  start: number,
  end: number,
): boolean {
  // Flags, widths and positions all sort before `<`.
  for (let at = start, inDirective = false; at < end; at++) {
    const byte = bytes[at];
    if (byte === PERCENT) inDirective = true;
    else if (inDirective && byte >= LESS_THAN) {
      if (byte === LESS_THAN || byte === CAPITAL_I) return true;
      inDirective = false;
    }
  }
  return false;
}
