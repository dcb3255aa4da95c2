/** One text that some bytes could be. */
export interface EncodingGuess {
  /** The most common encoding that gives this text. */
  encoding: string;
  /** The estimated chance, from 0 to 1, that this text is the right one. */
  confidence: number;
  /**
   * The text's likeliest language, as an ISO 639-1 code. It is absent where the
   * bytes' structure decided, as it does for UTF-8.
   */
  language?: string;
}
