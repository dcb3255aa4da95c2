// Widgets that choose among tagged rows.

import {
  type Argument,
  type Box,
  exact,
  inputLimit,
  integer,
  OK_CANCEL,
} from "./_box.ts";
import { type Charset, fromByteText, toByteText } from "./_charset.ts";
import { type Row, Rows } from "./_rows.ts";
import type { ListOptions } from "./options.ts";
import type { InputMenuValue } from "./results.ts";

/** The columns around a menu's rows, and those of a mark such as `[*] `. */
const LIST_SIDES = 10;
const MARK = 4;
/** A tree indents each level by this much. */
const LEVEL = 3;
const MAX_DEPTH = 100;

const HELP = "HELP ";

function list<R extends Row>(
  widget: string,
  text: string,
  rows: Rows<R>,
  columns: number,
  cells: (index: number) => Argument[],
): Omit<Box, "read"> {
  const body = rows.names.length;
  return {
    widget,
    subject: { text },
    frame: { rows: 6, columns: columns + LIST_SIDES, body, passesBody: true },
    buttons: OK_CANCEL,
    flags: rows.flags,
    parameters: rows.names.flatMap((name, index) => [name, ...cells(index)]),
  };
}

function status(row: Row): string {
  return row[2] ? "on" : "off";
}

export function menu<R extends Row>(
  text: string,
  options: ListOptions<R>,
  charset: Charset,
): Box<R[0], R[0]> {
  const rows = new Rows("menu", options, charset);
  return {
    ...list("menu", text, rows, rows.width, (i) => [rows.labels[i]]),
    read(output, code) {
      const start = code === "help" ? HELP.length : 0;
      const [value] = rows.find(toByteText(output).slice(start));
      return code === "help" ? { value, helpTag: value } : { value };
    },
  };
}

export function inputmenu<R extends Row>(
  text: string,
  options: ListOptions<R>,
  charset: Charset,
): Box<InputMenuValue<R[0]>, R[0]> {
  const widget = "inputmenu";
  const rows = new Rows(widget, options, charset);
  const labels = options.choices.map((row) => exact(widget, "label", row[1]));
  const columns = Math.max(rows.width + 4, 40);
  const box = list(widget, text, rows, columns, (i) => [labels[i]]);
  return {
    ...box,
    // Each row is in a box of its own.
    frame: { ...box.frame, body: labels.length * 3, leastBody: 3 },
    buttons: [...OK_CANCEL, "Rename"],
    flags: { ...box.flags, "max-input": inputLimit(labels) },
    read(output, code) {
      const answer = toByteText(output);
      if (code === "extra") {
        const [, name, edited] = /^RENAMED ([^ ]*) (.*)/s.exec(answer) ?? [];
        const [tag] = rows.find(name);
        return { value: { tag, label: charset.decode(fromByteText(edited)) } };
      }
      const start = code === "help" ? HELP.length : 0;
      const [tag, label] = rows.find(answer.slice(start));
      return { value: { tag, label }, ...code === "help" && { helpTag: tag } };
    },
  };
}

export function checklist<R extends Row>(
  widget: "checklist" | "buildlist",
  text: string,
  options: ListOptions<R>,
  charset: Charset,
): Box<R[0][], R[0]> {
  const builds = widget === "buildlist";
  const hideTags = builds || options?.hideTags;
  const rows = new Rows(widget, { ...options, hideTags }, charset);
  const columns = builds ? 2 * (rows.width + MARK) : rows.width + MARK;
  const cells = (i: number) => [rows.labels[i], status(options.choices[i])];
  return {
    ...list(widget, text, rows, columns, cells),
    flags: {
      ...rows.flags,
      "separate-output": true,
      "help-status": true,
      "reorder": builds,
      // With the cursor among the rows, Enter is OK whatever the default.
      "visit-items": builds && (options.defaultButton ?? "ok") === "ok",
    },
    read(output, code) {
      const names = toByteText(output).split("\n").filter(Boolean);
      const help = code === "help" && {
        helpTag: rows.find(names.shift()?.slice(HELP.length))[0],
      };
      return { value: names.map((name) => rows.find(name)[0]), ...help };
    },
  };
}

export function radiolist<R extends Row>(
  widget: "radiolist" | "treeview",
  text: string,
  options: ListOptions<R>,
  charset: Charset,
): Box<R[0] | undefined, R[0]> {
  const isTree = widget === "treeview";
  const hideTags = isTree || options?.hideTags;
  const rows = new Rows(widget, { ...options, hideTags }, charset);
  const { choices } = options;
  if (choices.filter((row) => row[2]).length > 1) {
    throw new RangeError(`Cannot show ${widget}: several choices are selected`);
  }
  const depths = choices.map((row) =>
    isTree ? [integer(widget, "a depth", row[3], 0, MAX_DEPTH)] : []
  );
  const deepest = depths.flat().reduce((a, b) => Math.max(a, b), 0);
  const cells = (
    i: number,
  ) => [rows.labels[i], status(choices[i]), ...depths[i]];
  return {
    ...list(widget, text, rows, rows.width + MARK + deepest * LEVEL, cells),
    flags: { ...rows.flags, "help-status": true },
    read(output, code) {
      const tagOf = (name?: string) => name ? rows.find(name)[0] : undefined;
      const answer = toByteText(output);
      if (code !== "help") return { value: tagOf(answer) };
      // The highlighted row's name is quoted if need be; the selected one's not.
      const [, quoted, bare, selected] =
        /^HELP (?:"((?:[^"\\]|\\.)*)"|([^ ]*)) ?(.*)/s.exec(answer) ?? [];
      const [helpTag] = rows.find(quoted?.replace(/\\(.)/gs, "$1") ?? bare);
      return { value: tagOf(selected), helpTag };
    },
  };
}
