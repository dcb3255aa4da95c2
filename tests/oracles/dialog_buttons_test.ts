// The common button options, on each widget of the real dialog that has buttons.

import assert from "node:assert/strict";
import { test } from "node:test";
import { inTerminal } from "./_dialog_terminal.ts";

const choices = [["a", "A", true, 0]];
const fields = { name: "Name" };
/** Each widget's own options, and whether it has a Cancel button. */
const WIDGETS = [
  ["msgbox", {}, false],
  ["scrollbox", {}, false],
  ["textbox", {}, false],
  ["programbox", { source: "text\n" }, false],
  ["yesno", {}, true],
  ["pause", { seconds: 999 }, true],
  ["inputbox", {}, true],
  ["passwordbox", {}, true],
  ["editbox", {}, true],
  ["menu", { choices }, true],
  ["checklist", { choices }, true],
  ["radiolist", { choices }, true],
  ["buildlist", { choices }, true],
  ["treeview", { choices }, true],
  ["form", { fields }, true],
  ["mixedform", { fields }, true],
  ["passwordform", { fields }, true],
  ["fselect", {}, true],
  ["dselect", {}, true],
  ["calendar", {}, true],
  ["timebox", {}, true],
  ["rangebox", { min: 1, max: 5 }, true],
];

/** Shows each widget in turn, checks its buttons, and presses keys. */
async function codesOf(steps) {
  const calls = steps.map(({ widget, options }, i) => [
    widget,
    { ...options, title: `(${i})` },
  ]);
  const codes = await inTerminal(async (d, calls) => {
    const codes = [];
    for (const [widget, options] of calls) {
      codes.push((await d[widget]("file", options)).code);
    }
    return codes;
  }, async (t) => {
    for (const [i, { widget, buttons, keys = ["Enter"] }] of steps.entries()) {
      await t.until(`${widget} (${i}) with ${buttons}`, () => {
        const screen = t.screen();
        const shown = [...screen.matchAll(/< *(\w+) *>/g)].map((m) => m[1]);
        return screen.includes(`(${i})`) && `${shown}` === `${buttons}`;
      });
      t.press(...keys);
    }
  }, { data: calls, files: { file: "text\n" }, size: [80, 30] });
  assert.deepEqual(
    steps.map(({ widget }, i) => `${widget} ${codes[i]}`),
    steps.map(({ widget, code }) => `${widget} ${code}`),
  );
}

const labels = { okLabel: "Go", cancelLabel: "Stop", helpLabel: "Why" };

for (const defaultButton of ["cancel", "extra", "help"]) {
  test(`every widget shows its labels and starts on ${defaultButton}`, () =>
    codesOf(WIDGETS.map(([widget, own, cancels]) => ({
      widget,
      options: { ...own, ...labels, extraLabel: "More", defaultButton },
      buttons: ["Go", "More", ...cancels ? ["Stop"] : [], "Why"],
      code: defaultButton === "cancel" && !cancels ? "ok" : defaultButton,
    }))));
}

test("every widget leaves out Cancel when asked to", () =>
  codesOf(WIDGETS.map(([widget, own]) => ({
    widget,
    options: { ...own, ...labels, cancelButton: false, defaultButton: "help" },
    buttons: ["Go", "Why"],
    code: "help",
  }))));

test("widgets with unusual buttons give the code of the one pressed", () =>
  codesOf([
    {
      widget: "yesno",
      options: { cancelButton: false, defaultButton: "cancel" },
      buttons: ["Yes"],
      code: "ok",
    },
    {
      widget: "textbox",
      options: { helpButton: true },
      buttons: ["EXIT", "Help"],
      keys: ["Tab", "Enter"],
      code: "help",
    },
    {
      widget: "tailbox",
      options: { ...labels, extraButton: true, defaultButton: "help" },
      buttons: ["Go"],
      keys: ["Tab", "Enter"],
      code: "ok",
    },
    {
      widget: "inputmenu",
      options: {
        choices,
        ...labels,
        cancelButton: false,
        defaultButton: "help",
      },
      buttons: ["Go", "Rename", "Why"],
      code: "help",
    },
  ]));
