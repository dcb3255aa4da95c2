import { concatBytes } from "../_internal/bytes.ts";

/** All that a stream gives until it ends or `stop` resolves. */
export async function drain(
  stream: ReadableStream<Uint8Array>,
  stop?: Promise<unknown>,
): Promise<Uint8Array<ArrayBuffer>> {
  const reader = stream.getReader();
  stop?.then(() => reader.cancel()).catch(() => {});
  const chunks = [];
  for (let next; !(next = await reader.read()).done;) chunks.push(next.value);
  return concatBytes(chunks);
}

/** Writes `bytes` and closes. A child is free not to read, so it never fails. */
export function feed(
  stream: WritableStream<Uint8Array>,
  bytes?: Uint8Array,
): void {
  const writer = stream.getWriter();
  if (bytes?.length) writer.write(bytes).catch(() => {});
  writer.close().catch(() => {});
}

/** The same stream, with each chunk also shown on our standard error. */
export function echoed(
  stream: ReadableStream<Uint8Array>,
): ReadableStream<Uint8Array> {
  return stream.pipeThrough(
    new TransformStream({
      transform(chunk, controller) {
        globalThis.process.stderr.write(chunk);
        controller.enqueue(chunk);
      },
    }),
  );
}
