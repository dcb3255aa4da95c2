import { KitchenError } from "../_internal/kitchen_error.ts";
import { unlessSame } from "./_compare.ts";
import { fileError } from "./_file_error.ts";
import { statOf } from "./_paths.ts";
import {
  assertReplaceable,
  assertUnchanged,
  replaceFile,
  type ReplaceOptions,
} from "./_replace_file.ts";

export interface UpdateOptions extends Omit<ReplaceOptions, "before"> {
  dryRun?: boolean;
  /** Writes even the same bytes, so that `make` sees a new file. */
  always?: boolean;
}

/** Replaces a file unless it holds these bytes, and says whether it had to. */
export async function updateFile(
  path: string,
  chunks: AsyncGenerator<Uint8Array>,
  options: UpdateOptions,
): Promise<boolean> {
  let before;
  try {
    before = statOf(path);
  } catch (error) {
    throw fileError(`write ${path}`, error);
  }
  const compares = before?.isFile() && !options.always;
  try {
    const content = compares ? await unlessSame(path, chunks) : chunks;
    if (!content) assertUnchanged(path, before);
    else if (options.dryRun) {
      await assertReplaceable(path, options);
      for await (const _ of content);
    } else await replaceFile(path, content, { ...options, before });
    return !!content;
  } catch (error) {
    // Bad bytes may be only the sign of a change, such as a cut-off end.
    const isOurs = error instanceof KitchenError && !error.cause;
    if (compares && isOurs) assertUnchanged(path, before);
    throw error;
  } finally {
    // This closes the input, if an error came before its end.
    await chunks.return(undefined);
  }
}
