// Widgets that show text and have no value.

import { type Box, INT_MAX, integer, OK_CANCEL } from "./_box.ts";
import type { Charset } from "./_charset.ts";
import { SIDES, textWidth } from "./_layout.ts";
import { checkFile, toPath } from "./_paths.ts";
import type { PauseOptions, WidgetOptions } from "./options.ts";

export function msgbox(text: string): Box {
  const frame = { rows: 4, scrolls: true };
  return { widget: "msgbox", subject: { text }, frame, buttons: ["OK"] };
}

export function yesno(text: string, options?: WidgetOptions): Box {
  const { cancelButton = true } = options ?? {};
  // dialog's yesno always has its No.
  return cancelButton
    ? { ...msgbox(text), widget: "yesno", buttons: ["Yes", "No"] }
    : { ...msgbox(text), okLabel: "Yes" };
}

export function infobox(text: string): Box {
  const frame = { rows: 2 };
  return { widget: "infobox", subject: { text }, frame, buttons: [] };
}

export function pause(text: string, options: PauseOptions): Box {
  return {
    widget: "pause",
    subject: { text },
    frame: { rows: 7, columns: 40 },
    buttons: OK_CANCEL,
    parameters: [integer("pause", "seconds", options?.seconds, 0, INT_MAX)],
  };
}

export function textbox(
  widget: "textbox" | "tailbox",
  file: string | URL,
): Box {
  return {
    widget,
    subject: { path: checkFile(widget, toPath(widget, file)) },
    frame: { rows: 4, columns: Infinity, body: Infinity },
    buttons: ["Exit"],
    onlyOwnButtons: widget === "tailbox",
    flags: { "tab-correct": true },
  };
}

/** A textbox of a string, as large as the string. */
export function scrollbox(text: string, charset: Charset): Box {
  const content = charset.lines(text);
  // The bottom border needs room for the position.
  const columns = Math.max(textWidth(content) + SIDES + 1, 30);
  return {
    widget: "textbox",
    subject: { content },
    frame: { rows: 4, columns, body: content.split("\n").length },
    buttons: ["Exit"],
    flags: { "tab-correct": true },
  };
}
