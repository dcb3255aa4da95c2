/**
 * The `kitchen` command. Importing this module runs it.
 *
 * @module
 */

import process from "node:process";
import { UsageError, VERSION_LINE } from "./_command.ts";
import { COMMANDS } from "./_commands.ts";
import { ClosedPipe, warn, write } from "./_output.ts";
import { commandLine } from "./_paths.ts";
import { hearSignals } from "./_signals.ts";

const HELP = `Usage: kitchen COMMAND [OPTION]... [FILE]...

${
  [...COMMANDS].map(([name, [summary]]) => `  ${name.padEnd(11)}${summary}`)
    .join("\n")
}

"kitchen COMMAND --help" has a command's options and examples.
Exit status: 0 on success, 1 for bad data, 2 for bad usage.
`;

function run([name, ...args]: string[]): Promise<number | void> {
  if (name === "help" && args.length) return run([args[0], "--help"]);
  if (["--help", "-h", "-?", "--usage", "help"].includes(name)) {
    return write(HELP);
  }
  if (["--version", "-V"].includes(name)) return write(VERSION_LINE);
  const entry = COMMANDS.get(name);
  if (entry) return entry[1]().then(({ command }) => command(args));
  throw new UsageError(
    name === undefined
      ? `name a command: ${[...COMMANDS.keys()].join(", ")}`
      : `unknown command "${name}"`,
  );
}

function report(error: unknown, name: string): number {
  if (error instanceof ClosedPipe) return 0;
  const message = error instanceof Error ? error.message : String(error);
  const isUsage = error instanceof UsageError ||
    error instanceof Error && error.name === "UnknownEncodingError";
  const help = COMMANDS.has(name) ? `${name} --help` : "--help";
  warn(isUsage ? `${message} (see "kitchen ${help}")` : message);
  return isUsage ? 2 : 1;
}

const args = commandLine();
try {
  process.exitCode = await run(args) ?? 0;
} catch (error) {
  process.exitCode = report(error, args[0]);
}
await hearSignals(true);
