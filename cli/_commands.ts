import type { Command } from "./_command.ts";

type Entry = [summary: string, load: () => Promise<{ command: Command }>];

// Each is loaded only when it is run.
export const COMMANDS = new Map<string, Entry>([
  ["convert", ["change the encoding of text", () => import("./convert.ts")]],
  ["detect", ["name the encoding of files", () => import("./detect.ts")]],
  ["repair", ["undo wrong decoding in text", () => import("./repair.ts")]],
  ["width", ["measure lines in terminal columns", () => import("./width.ts")]],
  ["wrap", ["wrap text to a width", () => import("./wrap.ts")]],
  ["columns", ["align delimited rows", () => import("./columns.ts")]],
  ["xml", ["escape text for XML, or unescape it", () => import("./xml.ts")]],
  ["translate", [
    "look a message up in catalogs",
    () => import("./translate.ts"),
  ]],
  ["extract", ["find the messages in JS and TS", () => import("./extract.ts")]],
  ["update", ["start or update .po catalogs", () => import("./update.ts")]],
  ["check", ["check .po catalogs for mistakes", () => import("./check.ts")]],
  ["compile", ["compile a .po catalog to .mo", () => import("./compile.ts")]],
]);
