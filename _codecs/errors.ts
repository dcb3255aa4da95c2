import { describe } from "../_internal/arguments.ts";
import { KitchenError } from "../_internal/kitchen_error.ts";
import { codePointName, hex } from "../_internal/notation.ts";

/** Where a conversion failed, and why. */
export interface UnicodeErrorDetails {
  /** The encoding's canonical name. */
  encoding: string;
  /** Where the bad input starts, counted from the start of the whole stream. */
  start: number;
  /** Where the bad input ends, exclusive. */
  end: number;
  /** What is wrong with it. */
  reason: string;
}

/**
 * The base of {@linkcode UnicodeDecodeError} and {@linkcode UnicodeEncodeError}.
 *
 * @example Usage
 * ```ts
 * import { transcode, UnicodeError } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * const bytes = Uint8Array.of(0xe9);
 * assert.throws(
 *   () => transcode(bytes, { from: "latin1", to: "ascii" }),
 *   UnicodeError,
 * );
 * ```
 */
export class UnicodeError extends KitchenError {
  /** The name of the error's class. */
  override name: string = "UnicodeError";
  /** The encoding's canonical name. */
  readonly encoding: string;
  /** The first bad byte when decoding, or UTF-16 unit when encoding. */
  readonly start: number;
  /** The position after the bad input. */
  readonly end: number;
  /** What is wrong with the input. */
  readonly reason: string;

  /**
   * Makes the error.
   *
   * @param message The whole message.
   * @param details The place and the cause.
   */
  constructor(message: string, details: UnicodeErrorDetails) {
    super(message);
    this.encoding = details.encoding;
    this.start = details.start;
    this.end = details.end;
    this.reason = details.reason;
  }
}

/**
 * Bytes are not valid in their encoding. `start` and `end` count bytes.
 *
 * @example Usage
 * ```ts
 * import { toUnicode } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * assert.throws(
 *   () => toUnicode(Uint8Array.of(0x61, 0xff), { errors: "strict" }),
 *   { name: "UnicodeDecodeError", start: 1, end: 2 },
 * );
 * ```
 */
export class UnicodeDecodeError extends UnicodeError {
  /** The name of the error's class. */
  override name: string = "UnicodeDecodeError";
  /** The bad bytes. */
  readonly bytes: Uint8Array;

  /**
   * Makes the error.
   *
   * @param bytes The bad bytes.
   * @param details The place and the cause.
   */
  constructor(bytes: Uint8Array, details: UnicodeErrorDetails) {
    const { encoding, start, reason } = details;
    const shown = Array.from(bytes, (byte) => `0x${hex(byte, 2)}`).join(" ");
    super(
      `Cannot decode ${shown} at byte ${start} as ${encoding}: ${reason}`,
      details,
    );
    this.bytes = bytes;
  }
}

/**
 * An encoding lacks a character. `start` and `end` count UTF-16 units.
 *
 * @example Usage
 * ```ts
 * import { toBytes } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * assert.throws(
 *   () => toBytes("a🚀", { encoding: "latin1", errors: "strict" }),
 *   { name: "UnicodeEncodeError", start: 1, end: 3, character: "🚀" },
 * );
 * ```
 */
export class UnicodeEncodeError extends UnicodeError {
  /** The name of the error's class. */
  override name: string = "UnicodeEncodeError";
  /** The code point that the encoding lacks. */
  readonly character: string;

  /**
   * Makes the error.
   *
   * @param character The code point that the encoding lacks.
   * @param details The place and the cause.
   */
  constructor(character: string, details: UnicodeErrorDetails) {
    const { encoding, start, reason } = details;
    const shown = codePointName(character.codePointAt(0)!);
    super(
      `Cannot encode ${shown} at index ${start} as ${encoding}: ${reason}`,
      details,
    );
    this.character = character;
  }
}

/**
 * No encoding has the given name.
 *
 * @example Usage
 * ```ts
 * import { toBytes } from "@kitchen/kitchen/converters";
 * import assert from "node:assert/strict";
 *
 * assert.throws(
 *   () => toBytes("a", { encoding: "shift-jsi" }),
 *   { name: "UnknownEncodingError", suggestion: "shift_jis" },
 * );
 * ```
 */
export class UnknownEncodingError extends KitchenError {
  /** The name of the error's class. */
  override name: string = "UnknownEncodingError";
  /** The name as it was given. */
  readonly encoding: string;
  /** The nearest known name, if one is near. */
  readonly suggestion: string | undefined;

  /**
   * Makes the error.
   *
   * @param encoding The name as it was given.
   * @param suggestion The nearest known name.
   */
  constructor(encoding: string, suggestion?: string) {
    const hint = suggestion ? `; did you mean "${suggestion}"?` : "";
    super(`Cannot use encoding ${describe(encoding)}: unknown name${hint}`);
    this.encoding = encoding;
    this.suggestion = suggestion;
  }
}
