import { describe, wrongType } from "../_internal/arguments.ts";
import { optionalBuiltin } from "../_internal/runtime.ts";
import type { Nonstring } from "./nonstring.ts";

const NONSTRING = ["simplerepr", "repr", "empty", "passthru", "strict"];

/** Refuses an unknown `nonstring`, and an encoding given in place of options. */
export function nonstringOf(
  action: string,
  options: { nonstring?: Nonstring },
): Nonstring {
  if (typeof options === "string") {
    throw wrongType(action, "options such as { encoding }", options);
  }
  const { nonstring = "simplerepr" } = options;
  if (nonstring === "simplerepr" || NONSTRING.includes(nonstring)) {
    return nonstring;
  }
  throw new TypeError(
    `Cannot ${action}: nonstring is ${describe(nonstring)}, not one of ${
      NONSTRING.join(", ")
    }`,
  );
}

/** As the runtime's console shows a value; in a browser, as JSON if it has that. */
function inspect(value: unknown): string {
  const util = optionalBuiltin("node:util");
  if (util) return util.inspect(value);
  const isData = typeof value === "object" && !(value instanceof Error);
  return isData && JSON.stringify(value) || String(value);
}

/** The text or bytes that stand for a value that is neither. */
export function represent(
  action: string,
  value: unknown,
  nonstring: Exclude<Nonstring, "passthru">,
): string | Uint8Array {
  if (nonstring === "empty") return "";
  if (nonstring === "strict") {
    throw wrongType(action, "a string or a Uint8Array", value);
  }
  try {
    if (nonstring === "repr") return inspect(value);
    return value instanceof ArrayBuffer ? new Uint8Array(value) : String(value);
  } catch {
    return typeof value === "function"
      ? "[object Function]"
      : "[object Object]";
  }
}
