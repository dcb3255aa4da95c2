// The `%` directives of c-format and python-format messages.

/** A directive as it is written; "" where a part is absent. */
export interface FoundDirective {
  start: number;
  end: number;
  /** The 2 of `%2$s`. */
  position: number | undefined;
  /** The name of `%(name)s`. */
  name: string | undefined;
  flags: string;
  /** Digits, `*` or `*2$`. */
  width: string;
  /** Like the width; undefined without a point. */
  precision: string | undefined;
  /** The `l` of `%ld`. */
  length: string;
  conversion: string;
}

const DIRECTIVE =
  /%(?:([1-9]\d*)\$|\(([^()]*)\))?([-+ #0'I]*)([1-9]\d*|\*(?:[1-9]\d*\$)?)?(?:\.(\*(?:[1-9]\d*\$)?|\d*))?(hh|ll|[hlLqjzZt])?([diuoxXeEfFgGcsr])/y;
const REST_OF_WORD = /^(?:['’]?[\p{sc=Latn}\p{M}])/u;

/**
 * Whether what parses as a directive is a percent sign and the start of a word.
 * Prose has no name, position or precision.
 */
function isProse(text: string, directive: FoundDirective): boolean {
  const { start, end, flags, conversion } = directive;
  const written = text.slice(start, end);
  const before = text.slice(Math.max(start - 2, 0), start);
  const followsNumber = /\p{Nd}$/u.test(before);
  const startsWord = () => REST_OF_WORD.test(text.slice(end, end + 2));
  if (/[\d(*]/.test(written)) {
    // "50% 3rd"
    return followsNumber && /^% \d/.test(written) && startsWord();
  }
  if (flags.includes(" ")) {
    // "20% on", "the % sign", and the one-letter words of "20 % o más"
    return followsNumber || startsWord() ||
      /\p{Nd}\s/u.test(before) && !"dfg".includes(conversion);
  }
  // "20%off" and "20%-os"
  return followsNumber && startsWord();
}

/** The directive that starts at `start`, if one does. `%%` is none. */
export function directiveAt(
  text: string,
  start: number,
): FoundDirective | undefined {
  DIRECTIVE.lastIndex = start;
  const match = DIRECTIVE.exec(text);
  if (!match) return undefined;
  const directive = {
    start,
    end: start + match[0].length,
    position: match[1] ? Number(match[1]) : undefined,
    name: match[2],
    flags: match[3],
    width: match[4] ?? "",
    precision: match[5],
    length: match[6] ?? "",
    conversion: match[7],
  };
  const isPlain = match[0] === "%s" || match[0] === "%d";
  return !isPlain && isProse(text, directive) ? undefined : directive;
}

/** What `format` fills in: not `%%`, and not a percent sign in prose. */
export function findDirectives(text: string): FoundDirective[] {
  const directives: FoundDirective[] = [];
  for (let at = text.indexOf("%"); at >= 0; at = text.indexOf("%", at)) {
    const directive = directiveAt(text, at);
    if (directive) directives.push(directive);
    at = directive?.end ?? at + (text[at + 1] === "%" ? 2 : 1);
  }
  return directives;
}
