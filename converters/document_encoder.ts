// The writing half of converting files: the byte-order mark, line ends and
// declared encoding of each, and then their bytes.

import type { Decoder } from "../_codecs/decoder.ts";
import { Encoder } from "../_codecs/encoder.ts";
import type { EncodeOptions } from "../_codecs/error_handling.ts";
import { UnicodeEncodeError } from "../_codecs/errors.ts";
import { getCodec } from "../_codecs/registry.ts";
import { type Shortcut, Transcoder } from "../_codecs/transcoder.ts";
import { Declarations } from "./_declarations.ts";
import { newlineChanger } from "./line_splitter.ts";

export const BOM_CHOICES = ["drop", "keep", "add"] as const;
export const NEWLINE_CHOICES = ["keep", "lf", "crlf"] as const;
export const DECLARATION_CHOICES = ["update", "keep"] as const;

export interface DocumentOptions {
  /** Left out, the text starts as the decoder gave it. */
  bom?: typeof BOM_CHOICES[number];
  newline?: typeof NEWLINE_CHOICES[number];
  declaration: typeof DECLARATION_CHOICES[number];
  /** Whether the input started with a mark. It is asked at the first text. */
  hadMark(): boolean;
}

const BOM = "\ufeff";

/** Whether an encoding has a byte-order mark. */
export function canHaveMark(encoding: string): boolean {
  return /^(utf|cesu|gb18030)/.test(getCodec(encoding).name);
}

/** Counts the text that it is given, which is where its errors count from. */
class CountingEncoder extends Encoder {
  units = 0;

  override encode(chunk: string, final: boolean): Uint8Array<ArrayBuffer> {
    this.units += chunk.length;
    return super.encode(chunk, final);
  }

  override pass(units: number): void {
    this.units += units;
    super.pass(units);
  }
}

/** Encodes one or more documents into one stream. */
export class DocumentEncoder {
  readonly encoding: string;
  /** The character before which the last bytes end, as the encoding lacks it. */
  fault: UnicodeEncodeError | undefined;
  readonly #encoder: CountingEncoder;
  #transcoder: Transcoder | undefined;
  #options: DocumentOptions | undefined;
  #isAtStart = false;
  #declarations: Declarations | undefined;
  #changeNewlines: ((piece: string) => string) | undefined;

  constructor(options: EncodeOptions) {
    this.encoding = getCodec(options.encoding ?? "utf-8").name;
    this.#encoder = new CountingEncoder(options);
  }

  /** The other encoding that the document declared, if it did. */
  get staleDeclaration(): string | undefined {
    return this.#declarations?.stale;
  }

  /** Starts the next document. */
  begin(options: DocumentOptions): void {
    const { newline = "keep", declaration } = options;
    this.#options = options;
    this.#isAtStart = true;
    this.#transcoder = undefined;
    this.#declarations = new Declarations(
      this.encoding,
      declaration === "update",
    );
    this.#changeNewlines = newline === "keep"
      ? undefined
      : newlineChanger(newline === "lf" ? "\n" : "\r\n");
  }

  /** The bytes of the next piece. After a pause, no whole character is held. */
  encode(piece: string, after?: "pause" | "end"): Uint8Array {
    const isEnd = after === "end";
    let mark = "";
    if (this.#isAtStart && (piece || isEnd)) {
      this.#isAtStart = false;
      // `surrogateescape` leaves the mark in the text.
      const isInText = piece[0] === BOM && this.#options!.hadMark();
      if (isInText) piece = piece.slice(1);
      mark = this.#mark(isInText);
    }
    const declared = this.#declarations!.pass(piece, isEnd);
    const text = mark + (this.#changeNewlines?.(declared) ?? declared);
    const before = this.#encoder.units;
    try {
      return this.#encoder.encode(text, !!after && !!(before || text));
    } catch (error) {
      if (!(error instanceof UnicodeEncodeError)) throw error;
      this.fault = error;
      const index = error.start - before;
      return index < 0
        ? new Uint8Array(0)
        : this.#encoder.encode(text.slice(0, index), true);
    }
  }

  /** Converts the clean start of a chunk as bytes, if no stage needs its text. */
  shortcut(decoder: Decoder, chunk: Uint8Array): Shortcut | undefined {
    if (this.#changeNewlines || !this.#declarations!.isDone) return undefined;
    this.#transcoder ??= new Transcoder(decoder, this.#encoder);
    return this.#transcoder.shortcut(chunk);
  }

  /** The last bytes of the stream. */
  finish(): Uint8Array {
    return this.#encoder.encode("", true);
  }

  #mark(isInText: boolean): string {
    const { bom, hadMark } = this.#options!;
    if (!bom) return isInText ? BOM : "";
    const isWanted = bom === "add" || bom === "keep" && hadMark();
    return isWanted && !this.#encoder.units && canHaveMark(this.encoding) &&
        !getCodec(this.encoding).writesBom
      ? BOM
      : "";
  }
}
