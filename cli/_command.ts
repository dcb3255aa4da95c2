import { parseArgs } from "node:util";
import { KitchenError } from "../_internal/kitchen_error.ts";
import { VERSION } from "../version.ts";
import { write } from "./_output.ts";
import { IS_WINDOWS } from "./_paths.ts";

export const VERSION_LINE = `kitchen ${VERSION}\n`;

/** A wrong command line: exit status 2. Other errors give status 1. */
export class UsageError extends KitchenError {
  override name: string = "UsageError";
}

interface Flag {
  type: "string" | "boolean";
  short?: string;
  multiple?: boolean;
}

type Value<F extends Flag> = F["type"] extends "boolean" ? boolean
  : F["multiple"] extends true ? string[]
  : string;

/** The flags that were given, by their long names. */
export type Values<Flags extends Record<string, Flag>> = {
  [Name in keyof Flags]?: Value<Flags[Name]>;
};

/** Runs a subcommand on its arguments, to an exit status or nothing for 0. */
export type Command = (args: string[]) => Promise<number | void>;

/** Gives a subcommand its argument parsing and `--help`. */
export function defineCommand<const Flags extends Record<string, Flag>>(
  command: {
    help: string;
    flags: Flags;
    /** The operands are not paths, so `*` and `?` in them stay on Windows. */
    takesText?: boolean;
    run(values: Values<Flags>, operands: string[]): Promise<number | void>;
  },
): Command {
  const options: Record<string, Flag> = {
    ...command.flags,
    "help": { type: "boolean", short: "h" },
    "?": { type: "boolean", short: "?" },
    "usage": { type: "boolean" },
    "version": { type: "boolean", short: "V" },
  };
  return async (args) => {
    // Not strict, which would refuse a value such as "- " in `--indent "- "`.
    const { values, positionals, tokens } = parseArgs({
      args,
      options,
      strict: false,
      tokens: true,
    });
    for (const token of tokens) {
      if (token.kind !== "option") continue;
      if (!Object.hasOwn(options, token.name)) {
        throw new UsageError(`unknown option ${token.rawName}`);
      }
      const wantsValue = options[token.name].type === "string";
      if (wantsValue !== (token.value !== undefined)) {
        const rule = wantsValue ? "needs a value" : "takes no value";
        throw new UsageError(`${token.rawName} ${rule}`);
      }
    }
    if (values.help || values["?"]) return write(command.help);
    if (values.usage) return write(`${command.help.split("\n\n")[0]}\n`);
    if (values.version) return write(VERSION_LINE);
    const operands = IS_WINDOWS && !command.takesText
      ? positionals.flatMap((await import("./_glob.ts")).expandWildcards)
      : positionals;
    return command.run(values as Values<Flags>, operands);
  };
}

/** The value of a numeric flag. */
export function integerFlag(
  flag: string,
  value: string,
  least: number = 0,
): number {
  const number = /^\d+$/.test(value) ? Number(value) : NaN;
  if (Number.isSafeInteger(number) && number >= least) return number;
  throw new UsageError(
    `${flag} needs a whole number of at least ${least}, not "${value}"`,
  );
}

/** The value of a flag that takes one of a few words. */
export function choiceFlag<const Choice extends string>(
  flag: string,
  value: string,
  choices: readonly Choice[],
): Choice {
  if (choices.includes(value as Choice)) return value as Choice;
  throw new UsageError(
    `${flag} takes one of ${choices.join(", ")}, not "${value}"`,
  );
}
