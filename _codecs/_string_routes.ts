// Routes with a string at one end: the fast paths of long legacy text.

import type { Codec, DecodeJob, EncodeJob } from "./_codec.ts";
import { writeUtf16le } from "./_native.ts";
import { findRoute, ROUTE_LENGTH, routeJob } from "./_route.ts";
import { STRING_FORM } from "./_utf_16_32.ts";

/** Decodes as much clean input as it likes. */
export function decodeByRoute(codec: Codec, job: DecodeJob): void {
  if (job.bytes.length - job.read < ROUTE_LENGTH) return;
  const { state, reversible, units } = job;
  const route = findRoute({ codec, state, reversible }, STRING_FORM.codec);
  if (!route) return;
  const output = new Uint8Array(units.buffer);
  const part = routeJob(job.bytes, job.read, output, 2 * job.written);
  route.run(part);
  job.read = part.read;
  job.written += part.units;
}

/** Encodes as much clean text as it likes. */
export function encodeByRoute(codec: Codec, job: EncodeJob): void {
  const { text, bytes, written } = job;
  if (text.length - job.read < ROUTE_LENGTH || job.portable) return;
  const part = {
    length: 2 * text.length,
    load: (block: Uint8Array, start: number, end: number) =>
      writeUtf16le(text, block, start / 2, end / 2),
    read: 2 * job.read,
    bytes,
    written,
    units: 0,
  };
  findRoute(STRING_FORM, codec)?.run(part);
  job.read += part.units;
  job.written = part.written;
}
