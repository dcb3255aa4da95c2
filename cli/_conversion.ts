// The one loop from an input's bytes to the output's.

import { codePointName } from "../_internal/notation.ts";
import type {
  DocumentEncoder,
  DocumentOptions,
} from "../converters/document_encoder.ts";
import type { Bypass } from "../converters/placed_decoder.ts";
import type { Job } from "./_job.ts";
import type { TextSource } from "./_text_source.ts";

/** Changes a stream's text on its way. After a pause it holds back no line. */
export type Edit = (text: string, after?: "pause" | "end") => string;

/**
 * What comes before bad data is yielded too. A chunk's memory may be used again
 * once the next is asked for.
 */
export async function* convertInput(
  job: Job,
  source: TextSource,
  encoder: DocumentEncoder,
  options: Omit<DocumentOptions, "hadMark">,
  edit?: Edit,
): AsyncGenerator<Uint8Array> {
  encoder.begin({ ...options, hadMark: () => source.hadMark() });
  const bypassed: Uint8Array[] = [];
  const bypass: Bypass = (decoder, chunk) => {
    const shortcut = edit ? undefined : encoder.shortcut(decoder, chunk);
    bypassed.push(...shortcut?.pieces ?? []);
    return shortcut;
  };
  const encode = (text: string, after?: "pause" | "end"): Uint8Array =>
    encoder.encode(edit ? edit(text, after) : text, after);
  async function* step(text: string, after?: "pause" | "end") {
    yield* bypassed.splice(0);
    yield encode(text, after);
    if (!encoder.fault) return;
    const { character, encoding } = encoder.fault;
    throw await source.errorAt(
      Math.max(0, text.indexOf(character)),
      `cannot encode ${codePointName(character.codePointAt(0)!)} as ` +
        `${encoding}; --errors translit or --errors replace goes on`,
    );
  }
  try {
    for await (
      const text of source.pieces(job.read(source.copiesInput), bypass)
    ) {
      yield* step(text, source.isIdle ? "pause" : undefined);
    }
  } catch (error) {
    if (!encoder.fault && source.hasText) {
      yield encode("", "end");
    }
    throw error;
  }
  yield* step("", "end");

  const stale = encoder.staleDeclaration;
  if (!stale) return;
  job.tellOnSuccess(
    options.declaration === "update"
      ? `changed its declaration from ${stale} to ${encoder.encoding}`
      : `warning: it still declares ${stale}, but is now ${encoder.encoding}; ` +
        "--declaration update changes that",
  );
}
