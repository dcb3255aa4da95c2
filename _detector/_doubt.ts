// Asks whether the best reading is real text at all. It is weighed against three
// encodings that the model lacks: one that differs from it in a byte or two, one
// for another language in Latin letters, and one for any script. A byte that
// only parts fields is doubted too.

import { letterModel } from "./_letters.ts";
import { latinTags, neighbourCosts } from "./_neighbours.ts";
import type { Evidence, Reading } from "./_readings.ts";
import { ANY_LETTER, isAsciiLetter, type Word } from "./_words.ts";

/** What each of the three costs before a byte is read. */
const RELATIVE = 4.8;
const OTHER_LATIN = 7;
const OTHER_SCRIPT = 10.5;
/** How much of a rare encoding's handicap a relative of it is spared. */
const RELATIVE_OF_RARE = 0.5;

const FOREIGN_WORD = 4;
/** A word that costs less than this for each letter and its end reads well. */
const ORDINARY = 2.4;
/** What a no-break space is let off, as typesetters put one after each short word. */
const NO_BREAK_SPACE = 5;
/** The cost of an unknown letter in place of a letter, and of a symbol. */
const FOR_LETTER = 6;
const FOR_SYMBOL = 8;
/** Names are spelled more freely than the words of a language. */
const NAME = 3;
/** The most that one word says against a byte, and for it. */
const MOST_AGAINST = 7;
const MOST_FOR = 3.5;
/** Decoding reports a byte that the encoding lacks, so it misleads nobody. */
const MOST_AGAINST_LACKING = 3.5;
/** A byte that is rarer than this among the others may well be a stray. */
const USUAL_SHARE = 0.02;
const RARITY = 2;
/** Of many bytes, some read this badly by chance. */
const BY_CHANCE = 1;

/** Latin text that costs more than this for each letter may be misread. */
const POOR_FIT = 2.7;
/** What an accent costs in the other language, and beside its blank in the own. */
const UNKNOWN_ACCENT = 6.5;
const OWN_ACCENT = 1;
/** One of so many languages fits each word this much better by chance. */
const BY_WORD = 1.5;

/** The counts lent to all bytes alike, in a script that is learnt from the text. */
const LENT = 25;
const LEAST_BYTE_COST = 3;
const ASCII_LETTER = 3.6;
/** A multi-byte reading must beat that script by this much for each byte. */
const MULTIBYTE_MARGIN = 0.3;
/** With fewer words that are mostly not ASCII, the text is in Latin letters. */
const LEAST_SCRIPT_SHARE = 0.4;
const WORD_END = 1.8;
/** The most that one word says for or against a script, besides 1 a byte. */
const MOST_BY_WORD = 6;

const byByte = new Uint16Array(0x100);

/** A word's cost in a reading's likeliest language, or as a foreign word. */
export function costIn(reading: Reading): (word: Word) => number {
  const { candidate: { shapes }, reader, readers, capitals } = reading;
  return (word) => {
    let cost = reader.cost(word);
    if (cost > ORDINARY * (word.bytes.length + 1)) {
      for (const other of readers) {
        cost = Math.min(cost, other.cost(word) + FOREIGN_WORD);
      }
    }
    return cost + (shapes?.cost(word, { capitals }) ?? 0);
  };
}

/** What the tests share: the winner, and what each word costs it. */
interface Fit {
  reading: Reading;
  words: readonly Word[];
  costs: number[];
  lowest: number;
}

function withAnyLetter(word: Word, isReplaced: (byte: number) => boolean) {
  const { before, cut, isLast, nearDigit } = word;
  const bytes = new Uint8Array(word.bytes.length);
  for (let i = 0; i < bytes.length; i++) {
    bytes[i] = isReplaced(word.bytes[i]) ? ANY_LETTER : word.bytes[i];
  }
  return { bytes, before, cut, isLast, nearDigit };
}

/** Whether a word has a capital and then a small letter. */
function isName({ bytes }: Word, characters: string): boolean {
  const [first, second = ""] = [characters[bytes[0]], characters[bytes[1]]];
  return first !== first.toLowerCase() && second !== second.toUpperCase();
}

/** How much better the text reads if some of its bytes are other letters. */
function relativeGain(fit: Fit, counts: readonly number[]): number {
  const { reading, words, costs, lowest } = fit;
  const { shapes, characters } = reading.candidate;
  if (!shapes || !characters) return -Infinity;
  const costOf = costIn(reading);
  const gains = new Map<number, number>();
  const inOrdinary = byByte.fill(0);
  words.forEach((word, w) => {
    const { bytes } = word;
    const spaces = countOf(word, (byte) => characters[byte] === "\xa0");
    const cost = costs[w] - NO_BREAK_SPACE * spaces;
    const isOrdinary = cost <= ORDINARY * (bytes.length + 1);
    for (let i = 0; i < bytes.length; i++) {
      const byte = bytes[i];
      if (byte < lowest) continue;
      if (isOrdinary) inOrdinary[byte]++;
      if (isOrdinary || bytes.indexOf(byte) < i) continue;
      const isLetter = shapes.isLetter(byte);
      // Any sign may stand alone, but no text has C1 controls.
      const isSign = !isLetter && !/[\x80-\x9f\ufffd]/.test(characters[byte]);
      if (isSign && !bytes.some((other) => shapes.isLetter(other))) continue;
      const times = bytes.reduce((sum, other) => sum + +(other === byte), 0);
      const gain = cost - times * (isLetter ? FOR_LETTER : FOR_SYMBOL) -
        (isLetter && isName(word, characters) ? NAME : 0) -
        costOf(withAnyLetter(word, (other) => other === byte));
      const most = characters[byte] === "\ufffd"
        ? MOST_AGAINST_LACKING
        : MOST_AGAINST;
      const bounded = Math.max(-MOST_FOR, Math.min(gain, most));
      gains.set(byte, (gains.get(byte) ?? 0) + bounded);
    }
  });
  const total = gains.size ? counts.reduce((sum, count) => sum + count) : 0;
  let sum = 0;
  for (const [byte, gain] of gains) {
    const rarity = Math.max(0, Math.log(USUAL_SHARE * total / counts[byte]));
    sum += Math.max(
      0,
      gain - MOST_FOR * inOrdinary[byte] - RARITY * rarity - BY_CHANCE,
    );
  }
  return sum;
}

function countOf({ bytes }: Word, test: (byte: number) => boolean): number {
  let count = 0;
  for (let i = 0; i < bytes.length; i++) if (test(bytes[i])) count++;
  return count;
}

/** How much better the text reads in another language, whatever its accents. */
function otherLatinGain(fit: Fit, neighbours: readonly Word[]): number {
  const { reading, words, costs } = fit;
  const { shapes } = reading.candidate;
  const isAccent = (byte: number) => byte >= 0x80;
  const latin: Word[] = [];
  let cost = 0, letters = 0, accents = 0;
  words.forEach((word, w) => {
    const high = countOf(word, isAccent);
    if (countOf(word, isAsciiLetter) < Math.max(2, high)) return;
    // A quotation mark or a dash beside a word is no accent.
    const isPunctuated = shapes &&
      !countOf(word, (byte) => isAccent(byte) && shapes.isLetter(byte));
    if (isPunctuated) return;
    latin.push(word);
    cost += costs[w];
    letters += word.bytes.length + 1;
    accents += high;
  });
  if (latin.length < Math.max(2, words.length / 2)) return -Infinity;
  if (cost < POOR_FIT * letters) return -Infinity;
  const blanked = latin.map((word) => withAnyLetter(word, isAccent));
  const neighbourCost = neighbourCosts(neighbours, new Set(latinTags()));
  let own = cost + neighbourCost(reading.reader.tag) - UNKNOWN_ACCENT * accents;
  let other = Infinity;
  for (const tag of latinTags()) {
    const model = letterModel(tag);
    const sum = blanked.reduce(
      (sum, word) => sum + model.cost(word, model.asciiSymbols),
      neighbourCost(tag),
    );
    if (tag === reading.reader.tag) {
      own = Math.min(own, sum + OWN_ACCENT * accents);
    } else other = Math.min(other, sum);
  }
  return own - other - BY_WORD * latin.length;
}

/** How much better the text reads if all that counts is how often each byte recurs. */
function otherScriptGain({ reading, words, costs, lowest }: Fit): number {
  const { shapes } = reading.candidate;
  const seen = byByte.fill(0);
  const lent = LENT / (0x100 - lowest);
  let total = LENT;
  let gain = 0;
  let scored = 0;
  words.forEach((word, w) => {
    const { bytes } = word;
    const high = countOf(word, (byte) => byte >= lowest);
    if (high < 2 || high * 2 < bytes.length) return;
    const isSigns = shapes && !countOf(word, (byte) => shapes.isLetter(byte));
    if (isSigns && new Set(bytes).size < 4) return;
    let cost = word.cut || word.isLast ? 0 : WORD_END;
    for (let i = 0; i < bytes.length; i++) {
      if (bytes[i] < lowest) cost += ASCII_LETTER;
      else {
        const chance = (seen[bytes[i]]++ + lent) / total++;
        cost += Math.max(LEAST_BYTE_COST, -Math.log(chance));
      }
    }
    if (!shapes) cost -= MULTIBYTE_MARGIN * high;
    scored++;
    const most = MOST_BY_WORD + bytes.length;
    gain += Math.max(-most, Math.min(costs[w] - cost, most));
  });
  return scored >= words.length * LEAST_SCRIPT_SHARE ? gain : -Infinity;
}

/**
 * Whether the text's one non-ASCII byte parts fields, as in "name¦town". Any sign
 * can do that, so the words do not say which, and only the usual reading is safe.
 */
function hasOddSeparator({ reading, words }: Fit, byte: number): boolean {
  const { encoding, shapes, characters = "" } = reading.candidate;
  const isInWords = shapes?.isLetter(byte) || characters[byte] === "’";
  if (isInWords || encoding === "windows-1252") return false;
  const parted = words.filter(({ bytes }) => {
    const i = bytes.indexOf(byte, 1);
    return isAsciiLetter(bytes[i - 1]) && isAsciiLetter(bytes[i + 1]);
  });
  return parted.length * 3 >= words.length;
}

/**
 * The odds that the bytes are in an encoding that the model lacks, against their
 * being `reading`. `counts` has each byte's count, from `lowest` on.
 */
export function unknownOdds(
  reading: Reading,
  evidence: Evidence,
  { counts, lowest }: { counts: readonly number[]; lowest: number },
): number {
  const { accented: words, highBytes } = evidence;
  const fit = { reading, words, costs: words.map(costIn(reading)), lowest };
  const handicap = -Math.log(reading.prior);
  const relative = relativeGain(fit, counts);
  const logOdds = [
    relative > 0
      ? relative - RELATIVE + RELATIVE_OF_RARE * handicap
      : -Infinity,
    otherScriptGain(fit) - OTHER_SCRIPT + handicap,
    lowest === 0x80
      ? otherLatinGain(fit, evidence.neighbours) - OTHER_LATIN + handicap
      : -Infinity,
    highBytes.length === 1 && hasOddSeparator(fit, highBytes[0])
      ? 0
      : -Infinity,
  ];
  return logOdds.reduce((sum, log) => sum + Math.exp(log), 0);
}
