import { describe } from "../_internal/arguments.ts";
import { findCodec } from "../_codecs/registry.ts";
import { declaredCharset } from "../i18n/header.ts";
import type { ScannedPo } from "../i18n/read_po.ts";
import { error, type Fault, warning } from "./_problem.ts";

const ADVICE = "write charset=UTF-8";

/** How a file was given, and where it has characters outside ASCII. */
export interface CharsetUse {
  isText: boolean;
  inHeader: boolean;
  inMessages: boolean;
}

/** Whether the header names the encoding that the file is in. */
export function checkCharset(
  header: string,
  { encoding, bom }: ScannedPo,
  { isText, inHeader, inMessages }: CharsetUse,
): Fault | undefined {
  if (encoding !== "utf-8" || !inHeader && !inMessages) return undefined;
  const name = declaredCharset(header);
  if (!name) {
    return warning(
      `the header names no charset, which GNU gettext needs; ${ADVICE}`,
    );
  }
  if (findCodec(name)?.name.startsWith("utf-8")) return undefined;
  const declared = `the header's charset is ${describe(name)}`;
  if (isText) {
    return warning(`${declared}; to save the text as UTF-8, ${ADVICE}`);
  }
  // A byte-order mark overrides the header, so no message is garbled.
  const fault = inMessages && !bom ? error : warning;
  return fault(`the file is in UTF-8, but ${declared}; ${ADVICE}`);
}
