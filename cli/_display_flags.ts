// What the commands that lay text out for a terminal share.

import process from "node:process";
import { isatty } from "node:tty";
import { getEnv } from "../_internal/runtime.ts";
import { MAX_TAB_WIDTH } from "../display/arguments.ts";
import {
  choiceFlag,
  integerFlag,
  UsageError,
  type Values,
} from "./_command.ts";
import { write } from "./_output.ts";
import { TEXT_FLAGS, TEXT_FLAGS_HELP } from "./_text_input.ts";

export const DISPLAY_FLAGS = {
  ...TEXT_FLAGS,
  "ambiguous-width": { type: "string" },
} as const;

export const DISPLAY_FLAGS_HELP = `      --ambiguous-width N
                         1 (default), or 2 if the terminal shows ± as wide
${TEXT_FLAGS_HELP}`;

export function ambiguousWidth(values: Values<typeof DISPLAY_FLAGS>): 1 | 2 {
  const value = values["ambiguous-width"] ?? "1";
  return choiceFlag("--ambiguous-width", value, ["1", "2"]) === "1" ? 1 : 2;
}

export function tabWidth(value: string = "8"): number {
  const width = integerFlag("--tab-width", value, 1);
  if (width <= MAX_TAB_WIDTH) return width;
  throw new UsageError(`--tab-width is at most ${MAX_TAB_WIDTH}, not ${value}`);
}

/** COLUMNS, or else the width of the terminal that shows output or errors. */
export function terminalWidth(): number | undefined {
  const columns = getEnv("COLUMNS") ?? "";
  if (/^[1-9]\d{0,8}$/.test(columns)) return Number(columns);
  return (isatty(1) && process.stdout.columns) ||
    (isatty(2) && process.stderr.columns) || undefined;
}

const UNITS_PER_WRITE = 1 << 16;

export async function writeLines(
  lines: Iterable<string | number>,
): Promise<void> {
  let batch = "";
  for (const line of lines) {
    batch += `${line}\n`;
    if (batch.length < UNITS_PER_WRITE) continue;
    await write(batch);
    batch = "";
  }
  if (batch) await write(batch);
}
