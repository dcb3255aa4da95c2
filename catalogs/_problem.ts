/** A mistake in a catalog. */
export interface CatalogProblem {
  /** The line of the `.po` file, from 1. */
  line: number;
  /**
   * An error shows users wrong text, or makes `msgfmt --check` refuse the file.
   * A warning may be intended.
   */
  severity: "error" | "warning";
  /** What is wrong, without the file's name and the line. */
  message: string;
}

/** A problem whose place the caller knows. */
export type Fault = Omit<CatalogProblem, "line">;

export function error(message: string): Fault {
  return { severity: "error", message };
}

export function warning(message: string): Fault {
  return { severity: "warning", message };
}
