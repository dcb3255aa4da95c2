import { readSync } from "node:fs";
import { asBuffer } from "../_internal/bytes.ts";
import { type Chunks, readBytes } from "./_input.ts";
import { fileError } from "./_file_error.ts";
import { withFile } from "./_install.ts";

function readAt(path: string, position: number, length: number): Uint8Array {
  const bytes = new Uint8Array(length);
  try {
    return withFile(path, "r", (fd) => {
      let done = 0;
      while (done < length) {
        const more = readSync(fd, bytes, done, length - done, position + done);
        if (!more) break;
        done += more;
      }
      return bytes.subarray(0, done);
    });
  } catch (error) {
    throw fileError(`read ${path}`, error);
  }
}

async function* firstBytes(path: string, length: number) {
  if (!length) return;
  for await (const chunk of readBytes(path)) {
    yield chunk.subarray(0, length);
    if ((length -= chunk.length) <= 0) return;
  }
}

/**
 * The same bytes as `chunks`, or undefined if the file holds just those. It
 * reads only up to the first difference, and keeps none of that in memory.
 */
export async function unlessSame(
  path: string,
  chunks: AsyncGenerator<Uint8Array>,
): Promise<Chunks | undefined> {
  let same = 0;
  let next = await chunks.next();
  for (; !next.done; next = await chunks.next()) {
    const { length } = next.value;
    if (length && !asBuffer(next.value).equals(readAt(path, same, length))) {
      break;
    }
    same += length;
  }
  if (next.done && !readAt(path, same, 1).length) return undefined;
  return (async function* () {
    yield* firstBytes(path, same);
    if (!next.done) yield next.value;
    yield* chunks;
  })();
}
