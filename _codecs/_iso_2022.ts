// ISO 2022 in seven bits. An escape sequence, called a designation, puts a
// character set in one of three slots, and shifts say which slot is read.

import { codeOf, type DecodeTable } from "./_code_table.ts";
import {
  type Codec,
  cutOff,
  type DecodeJob,
  type EncodeJob,
  type Fault,
  INVALID,
  putAscii,
  UNMAPPED,
} from "./_codec.ts";
import { ascii, type GraphicSet, type Profile } from "./_iso_2022_sets.ts";

const LINE_FEED = 0x0a;
const SHIFT_OUT = 0x0e;
const SHIFT_IN = 0x0f;
const ESC = 0x1b;
/** After ESC: the next character is from G2. */
const SINGLE_SHIFT = 0x4e;
/** One of these may stand before a sequence's last byte, as in ESC $ ( D. */
const INTERMEDIATES = "$()*+.";

// The state has four bits for each slot, which hold an index into `sets`. Index
// 0 is ASCII in G0, and no set in the other slots. Above them are two flags.
const SLOT_BITS = 4;
const SLOT_MASK = 15;
const G1_AND_G2 = 0xff0;
const SHIFTED = 1 << 12;
const AFTER_ESC = 1 << 13;

interface Machine {
  /** ASCII, the sets that are written, and those that are only read. */
  sets: readonly GraphicSet[];
  writtenCount: number;
  hasHeader: boolean;
  hasShifts: boolean;
  /** Each known escape sequence, with its set's index or -1. */
  escapes: Map<string, number>;
  /** After ESC, these bytes start a sequence of ours. A colour is plain text. */
  introducers: number[];
}

function machineOf(profile: Profile): Machine {
  const { written, alsoRead = [], ignored = [], hasHeader = false } = profile;
  const sets = [ascii(), ...written, ...alsoRead];
  const escapes = new Map(ignored.map((tail) => [tail, -1]));
  sets.forEach((set, i) => set.escapes.forEach((tail) => escapes.set(tail, i)));
  const uses = (slot: number): boolean => sets.some((set) => set.slot === slot);
  const introducers = ["$", "(", ")", ".", ...ignored, ...uses(2) ? ["N"] : []];
  return {
    sets,
    writtenCount: written.length + 1,
    hasHeader,
    hasShifts: uses(1),
    escapes,
    introducers: introducers.map((tail) => tail.charCodeAt(0)),
  };
}

function indexIn(state: number, slot: number): number {
  return state >> slot * SLOT_BITS & SLOT_MASK;
}

function withSet(state: number, slot: number, index: number): number {
  return state & ~(SLOT_MASK << slot * SLOT_BITS) | index << slot * SLOT_BITS;
}

export function isGraphic(byte: number): boolean {
  return byte > 0x20 && byte < 0x7f;
}

// A step of the decoder gives true when it has moved on. Otherwise it gives its
// fault, or nothing if it must wait for more input.
type Step = true | Fault | undefined;

/** Reads the character that starts `skip` bytes on. */
export function readCharacter(
  job: DecodeJob,
  table: DecodeTable,
  size: number,
  skip = 0,
): Step {
  const at = job.read + skip;
  if (at + size > job.bytes.length) return cutOff(job);
  let code = job.bytes[at];
  if (size === 2) {
    const trail = job.bytes[at + 1];
    if (!isGraphic(trail)) return { length: skip + 1, reason: INVALID };
    code = code << 8 | trail;
  }
  const unit = table.common[code];
  if (unit) job.units[job.written++] = unit;
  else {
    const text = table.rare.get(code);
    if (!text) return { length: skip + size, reason: UNMAPPED };
    job.units[job.written++] = text.charCodeAt(0);
    job.units[job.written++] = text.charCodeAt(1);
  }
  job.read = at + size;
  return true;
}

function readEscape(job: DecodeJob, { sets, escapes }: Machine): Step {
  const { bytes, read } = job;
  if (bytes[read + 1] === SINGLE_SHIFT) {
    const index = indexIn(job.state, 2);
    const next = bytes[read + 2];
    if (!index || next < 0x20 || next > 0x7f) {
      return { length: 2, reason: INVALID };
    }
    const { table, size } = sets[index];
    return readCharacter(job, table.decoding(false), size, 2);
  }
  let end = read + 2;
  if (INTERMEDIATES.includes(String.fromCharCode(bytes[end]))) end++;
  if (end === bytes.length) return cutOff(job);
  if (isGraphic(bytes[end])) end++;
  let tail = "";
  for (let i = read + 1; i < end; i++) tail += String.fromCharCode(bytes[i]);
  const index = escapes.get(tail);
  if (index === undefined) {
    return { length: end - read, reason: "unknown escape sequence" };
  }
  if (index >= 0) job.state = withSet(job.state, sets[index].slot, index);
  job.read = end;
  return true;
}

function readControl(job: DecodeJob, machine: Machine): Step {
  const { bytes, read } = job;
  const byte = bytes[read];
  if (byte >= 0x80) return { length: 1, reason: INVALID };
  if (byte === ESC) {
    if (read + 1 === bytes.length && !job.final) return undefined;
    if (machine.introducers.includes(bytes[read + 1])) {
      return readEscape(job, machine);
    }
  }
  if (!machine.hasShifts || byte !== SHIFT_OUT && byte !== SHIFT_IN) {
    job.units[job.written++] = byte;
  } else if (byte === SHIFT_OUT) {
    if (!indexIn(job.state, 1)) {
      return { length: 1, reason: "shift to no character set" };
    }
    job.state |= SHIFTED;
  }
  if (byte === SHIFT_IN || byte === LINE_FEED) job.state &= ~SHIFTED;
  job.read++;
  return true;
}

function decode(job: DecodeJob, machine: Machine): Fault | undefined {
  const { bytes } = job;
  // A message that is cut from a longer text has lost its header.
  if (machine.hasHeader) job.state = withSet(job.state, 1, 1);
  let step: Step = true;
  while (step === true && job.read < bytes.length) {
    if (!isGraphic(bytes[job.read])) {
      step = readControl(job, machine);
      continue;
    }
    const { table, size } =
      machine.sets[indexIn(job.state, job.state & SHIFTED ? 1 : 0)];
    const decoding = table.decoding(false);
    do step = readCharacter(job, decoding, size); while (
      step === true && job.read < bytes.length && isGraphic(bytes[job.read])
    );
  }
  return step === true ? undefined : step;
}

function shiftTo(job: EncodeJob, slot: 0 | 1): void {
  if (slot === (job.state & SHIFTED ? 1 : 0)) return;
  job.bytes[job.written++] = slot ? SHIFT_OUT : SHIFT_IN;
  job.state ^= SHIFTED;
}

function designate(job: EncodeJob, { sets }: Machine, index: number): void {
  const { slot, escapes } = sets[index];
  if (indexIn(job.state, slot) === index) return;
  // glibc does not notice a new set in G1 until the next SO.
  if (slot === 1) shiftTo(job, 0);
  job.bytes[job.written++] = ESC;
  putAscii(job, escapes[0]);
  job.state = withSet(job.state, slot, index);
}

/** Writes what makes the next bytes a character of a set. */
function select(job: EncodeJob, machine: Machine, index: number): void {
  designate(job, machine, index);
  const { slot } = machine.sets[index];
  if (slot === 2) putAscii(job, "\x1bN");
  else shiftTo(job, slot);
}

function writeCode(
  job: EncodeJob,
  machine: Machine,
  index: number,
  code: number,
): void {
  select(job, machine, index);
  if (code > 0xff) job.bytes[job.written++] = code >> 8;
  job.bytes[job.written++] = code;
  job.state &= ~AFTER_ESC;
}

/** False for what would spell a designation or a shift. */
function writeAscii(job: EncodeJob, machine: Machine, unit: number): boolean {
  if (unit === SHIFT_OUT || unit === SHIFT_IN) return false;
  if (job.state & AFTER_ESC && machine.introducers.includes(unit)) return false;
  writeCode(job, machine, 0, unit);
  if (unit === ESC) job.state |= AFTER_ESC;
  // RFC 1554 and RFC 1922: each line designates G1 and G2 anew.
  if (unit === LINE_FEED && !machine.hasHeader) job.state &= ~G1_AND_G2;
  return true;
}

function whyRefused(codePoint: number): string | undefined {
  if (codePoint >= 0x80) return undefined;
  return isGraphic(codePoint)
    ? "after ESC, it would start a change of character set"
    : "it would shift to another character set";
}

/** Prefers a code that reads back as `text` to one that only looks like it. */
function writeText(job: EncodeJob, machine: Machine, text: string): boolean {
  let likeIndex = 0;
  let likeCode = 0;
  for (let index = 1; index < machine.writtenCount; index++) {
    const { table } = machine.sets[index];
    const code = codeOf(table.encoding(job.portable), text);
    if (!code) continue;
    const unit = table.decoding(false).common[code];
    if (!unit || unit === text.charCodeAt(0)) {
      writeCode(job, machine, index, code);
      return true;
    }
    if (!likeCode) [likeIndex, likeCode] = [index, code];
  }
  if (likeCode) writeCode(job, machine, likeIndex, likeCode);
  return likeCode !== 0;
}

function encode(job: EncodeJob, machine: Machine, pairStarts: string): boolean {
  const { text } = job;
  if (machine.hasHeader && text) designate(job, machine, 1);
  while (job.read < text.length) {
    const codePoint = text.codePointAt(job.read)!;
    let length = codePoint > 0xffff ? 2 : 1;
    if (codePoint < 0x80) {
      if (!writeAscii(job, machine, codePoint)) return false;
    } else {
      const character = String.fromCodePoint(codePoint);
      const startsPair = pairStarts !== "" && pairStarts.includes(character);
      const next = text.charAt(job.read + 1);
      if (startsPair && !next && !job.final) return true;
      if (startsPair && next && writeText(job, machine, character + next)) {
        length = 2;
      } else if (!writeText(job, machine, character)) return false;
    }
    job.read += length;
  }
  return true;
}

export function iso2022(name: string, profile: Profile): Codec {
  const machine = machineOf(profile);
  const { written } = profile;
  const pairStarts = written.map((set) => set.pairStarts ?? "").join("");
  return {
    name,
    // ESC and a designation, two bytes of shifts outside G0, and the code.
    maxBytesPerUnit: Math.max(
      ...written.map((set) =>
        1 + set.escapes[0].length + (set.slot && 2) + set.size
      ),
    ),
    decode: (job) => decode(job, machine),
    encode: (job) => encode(job, machine, pairStarts),
    whyRefused,
    unshift: (job) => select(job, machine, 0),
  };
}
