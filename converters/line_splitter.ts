// Line ends in a stream of text: LF, CRLF or a lone CR.

const LINE_END = /\r\n?|\n/g;

/** Drops the LF of a CRLF that two pieces share: its CR has ended the line. */
function crlfJoiner(): (piece: string) => string {
  let afterCr = false;
  return (piece) => {
    const text = afterCr && piece[0] === "\n" ? piece.slice(1) : piece;
    if (piece) afterCr = piece.endsWith("\r");
    return text;
  };
}

/** Makes every line end of one stream `newline`. */
export function newlineChanger(newline: string): (piece: string) => string {
  const join = crlfJoiner();
  const other = newline === "\n" ? /\r\n?/g : LINE_END;
  return (piece) => join(piece).replace(other, newline);
}

/** Cuts one stream into lines, without their ends. */
export class LineSplitter {
  /** The line that has not ended yet. */
  open = "";
  readonly #join = crlfJoiner();

  /** The lines that end in `piece`. */
  split(piece: string): string[] {
    const lines = this.#join(piece).split(LINE_END);
    lines[0] = this.open + lines[0];
    this.open = lines.pop()!;
    return lines;
  }
}
