import { assertOneOf } from "../_internal/arguments.ts";
import { concatBytes } from "../_internal/bytes.ts";
import {
  type Argument,
  type Box,
  type Flags,
  INT_MAX,
  integer,
} from "./_box.ts";
import { type Charset, fromByteText, toByteText } from "./_charset.ts";
import { type Layout, layOut } from "./_layout.ts";
import type { WidgetOptions } from "./options.ts";
import type { TerminalSize } from "./results.ts";

const BUTTONS = ["ok", "cancel", "extra", "help"] as const;

/** Linux takes 128 KiB in one argument, and macOS 256 KiB in all. */
const MAX_DIRECT_LENGTH = 30_000;

/**
 * Results go to standard output, so errors are apart from them and dialog draws
 * on the terminal itself. The rest keep dialog from rewriting text.
 */
const ALWAYS: Flags = {
  "stdout": true,
  "cr-wrap": true,
  "no-collapse": true,
  "no-nl-expand": true,
};

function textOf(argument: Argument): string {
  if (typeof argument !== "object") return String(argument);
  return "path" in argument ? argument.path : argument.secret;
}

function isSecret(argument: Argument): boolean {
  return typeof argument === "object" && "secret" in argument;
}

/** dialog takes the token after `--` as text. Any password may need that. */
function asText(argument: Argument): Argument[] {
  const escapes = isSecret(argument) || textOf(argument).startsWith("--");
  return escapes ? ["--", argument] : [argument];
}

export function flagArguments(flags: Flags): Argument[] {
  return Object.entries({ ...ALWAYS, ...flags }).flatMap(([name, value]) => {
    if (value === undefined || value === false) return [];
    return value === true ? `--${name}` : [`--${name}`, ...asText(value)];
  });
}

/** The flags for the common options, and the labels of the buttons shown. */
function commonFlags(
  box: Box<unknown, unknown>,
  options: WidgetOptions,
  charset: Charset,
): { flags: Flags; buttons: string[]; captions: string[] } {
  const [title, hint, background, ok, cancel, extra, help] = [
    options.title,
    options.hint,
    options.backgroundTitle,
    options.okLabel ?? box.okLabel,
    options.cancelLabel,
    options.extraLabel,
    options.helpLabel,
  ].map((text) => text === undefined ? undefined : charset.line(text));
  const { cancelButton = true, defaultButton } = options;
  if (defaultButton !== undefined) {
    assertOneOf(`show ${box.widget}`, "defaultButton", defaultButton, BUTTONS);
  }
  const [first, second, third] = box.buttons;
  const takesMore = first !== undefined && !box.onlyOwnButtons;
  const extraButton = takesMore && (options.extraButton ?? extra !== undefined);
  const helpButton = takesMore && (options.helpButton ?? help !== undefined);
  const shown = {
    ok: first && (ok ?? first),
    cancel: second && cancelButton ? cancel ?? second : undefined,
    extra: third || extraButton ? extra ?? third ?? "Extra" : undefined,
    help: helpButton ? help ?? "Help" : undefined,
  };
  const buttons = Object.values(shown).filter((label) => label !== undefined);
  const flags: Flags = {
    "backtitle": background,
    "title": title,
    "hline": hint,
    // Beside an extra button, dialog draws OK in place of Exit.
    "ok-label": ok,
    [`${first?.toLowerCase() ?? "ok"}-label`]: ok,
    [`${second?.toLowerCase() ?? "cancel"}-label`]: cancel,
    "extra-label": extra,
    "help-label": help,
    // Without this, a textbox counts an unseen Cancel and takes Help for it.
    "no-cancel": shown.cancel === undefined,
    "extra-button": extraButton,
    "help-button": helpButton,
    "default-button": defaultButton && shown[defaultButton] !== undefined &&
      defaultButton,
  };
  const captions = [title ?? "", hint ?? ""];
  return { flags, buttons, captions };
}

/** A widget's arguments, given the path of its temporary file if it has one. */
export function widgetArguments(
  box: Box<unknown, unknown>,
  options: WidgetOptions,
  charset: Charset,
  screen: TerminalSize,
): { layout: Layout; build(path?: string): Argument[] } {
  const { widget, subject, frame } = box;
  const { flags, ...labels } = commonFlags(box, options, charset);
  const size = (name: "height" | "width") =>
    integer(widget, name, options[name] ?? 0, 0, INT_MAX);
  const layout = layOut({
    widget,
    text: "text" in subject ? charset.lines(subject.text) : "",
    frame,
    ...labels,
    height: size("height"),
    width: size("width"),
    screen,
    margin: flags.backtitle ? 4 : 2,
  });
  const build = (path?: string) => [
    ...flagArguments({ ...flags, ...box.flags }),
    `--${widget}`,
    ...asText(
      path ? { path } : "path" in subject ? subject : layout.lines.join("\n"),
    ),
    layout.height - (frame.addedRows ?? 0),
    layout.width,
    ...frame.passesBody ? [layout.body] : [],
    ...(box.parameters ?? []).flatMap(asText),
  ];
  return { layout, build };
}

/**
 * The arguments as strings, unless they must go in a file: any user can list a
 * process's arguments, and the runtimes write them only in UTF-8.
 */
export function directArguments(
  list: readonly Argument[],
  charset: Charset,
): string[] | undefined {
  const texts = list.map(textOf), all = texts.join(" ");
  const fits = all.length <= MAX_DIRECT_LENGTH && !list.some(isSecret) &&
    (charset.encoding === "utf-8" ? all.isWellFormed() : !/[^\n -~]/.test(all));
  return fits ? texts : undefined;
}

/** The content of a file for `--file`. */
export function argumentFile(
  list: readonly Argument[],
  charset: Charset,
): Uint8Array {
  const encoder = new TextEncoder();
  // dialog 1.3-20230209 counts the arguments as if \" ended one's quotes, and
  // overruns its array if that comes out low. This title makes it come out high.
  const slack = `--title "\\"${" x".repeat(list.length + 2)}\\"" --title ""`;
  const quoted = list.map((argument) => {
    const bytes = typeof argument === "object" && "path" in argument
      ? encoder.encode(argument.path)
      : charset.encode(textOf(argument));
    // By bytes, since half of a Shift_JIS or Big5 character can be a backslash.
    return ` "${toByteText(bytes).replace(/["\\]/g, "\\$&")}"`;
  });
  return concatBytes([encoder.encode(slack), fromByteText(quoted.join(""))]);
}

/** The command as a shell would take it, with passwords hidden. */
export function showCommandLine(list: readonly Argument[]): string {
  return list.map((argument) => {
    const text = isSecret(argument) ? "***" : textOf(argument);
    return /^[\w./:-]+$/.test(text)
      ? text
      : `'${text.replaceAll("'", "'\\''")}'`;
  }).join(" ");
}
