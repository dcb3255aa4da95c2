import { pieceEnd, Sample } from "../_detector/sample.ts";
import {
  isSettled,
  judge,
  type Model,
  needsModel,
  type Verdict,
} from "../_detector/verdict.ts";
import { readBytes } from "./_input.ts";

/** A verdict, and what is plain fact about the bytes that were read for it. */
export interface Examined extends Verdict {
  isAscii: boolean;
  isUtf8: boolean;
}

const PIECE_BYTES = 1 << 15;

async function modelFor(
  sample: Sample,
  language?: string,
): Promise<Model | undefined> {
  if (!needsModel(sample, language)) return undefined;
  return (await import("../_detector/model.ts")).MODEL;
}

/** Reads an input for as long as its bytes could change the verdict. */
export async function examine(
  path: string,
  language?: string,
): Promise<Examined> {
  const sample = new Sample();
  let rest: Uint8Array = new Uint8Array();
  let ended = true;
  let room = rest;
  for await (const chunk of readBytes(path, { reuses: true })) {
    const length = rest.length + chunk.length;
    if (room.length < length) room = new Uint8Array(length + PIECE_BYTES);
    room.set(rest);
    room.set(chunk, rest.length);
    const bytes = room.subarray(0, length);
    const end = bytes.length < PIECE_BYTES ? 0 : pieceEnd(bytes);
    rest = bytes.subarray(end);
    if (!end) continue;
    sample.add(bytes.subarray(0, end), false);
    if (isSettled(sample, await modelFor(sample))) {
      ended = false;
      break;
    }
  }
  if (ended) sample.add(rest, true);
  const model = await modelFor(sample, language);
  const verdict = judge(sample, { language, model });
  return { ...verdict, isAscii: sample.isAscii, isUtf8: !sample.badUtf8 };
}
