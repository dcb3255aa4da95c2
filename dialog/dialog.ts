import { assertString, wrongType } from "../_internal/arguments.ts";
import { getPreferredEncoding } from "../converters/get_preferred_encoding.ts";
import type { Box } from "./_box.ts";
import { Charset } from "./_charset.ts";
import { form } from "./_forms.ts";
import { mixedgauge, startGauge } from "./_gauges.ts";
import { editbox, fselect, inputbox } from "./_inputs.ts";
import { checklist, inputmenu, menu, radiolist } from "./_lists.ts";
import {
  infobox,
  msgbox,
  pause,
  scrollbox,
  textbox,
  yesno,
} from "./_messages.ts";
import { calendar, rangebox, timebox } from "./_pickers.ts";
import { Runner } from "./_runner.ts";
import { showStream } from "./_streams.ts";
import { findTerminalSize, noTerminal } from "./_terminal.ts";
import type {
  CalendarOptions,
  Choice,
  DialogOptions,
  FormOptions,
  GaugeOptions,
  InputOptions,
  ListOptions,
  MenuChoice,
  MixedField,
  MixedGaugeOptions,
  PauseOptions,
  RangeOptions,
  SecretOptions,
  StreamOptions,
  TimeOptions,
  TreeChoice,
  WidgetOptions,
} from "./options.ts";
import type {
  DateParts,
  DialogResult,
  Gauge,
  InputMenuValue,
  ListResult,
  TerminalSize,
  TimeParts,
} from "./results.ts";

/**
 * The widgets of the Unix `dialog` program. Each resolves to `{ code, value }`,
 * and rejects with a `DialogError` if it cannot be shown.
 *
 * @example Usage
 * ```ts ignore
 * import { Dialog } from "@kitchen/kitchen/dialog";
 * import assert from "node:assert/strict";
 *
 * const dialog = new Dialog({ backgroundTitle: "Lunch" });
 * const { code, value } = await dialog.menu("What will it be?", {
 *   choices: [["soup", "Miso soup"], ["rice", "Fried rice"]],
 * });
 * if (code === "ok") assert.ok(value === "soup" || value === "rice");
 * ```
 *
 * @example Doing without the program
 * ```ts
 * import { Dialog, DialogError } from "@kitchen/kitchen/dialog";
 * import assert from "node:assert/strict";
 *
 * const dialog = new Dialog({ command: "./absent" });
 * const error = await dialog.yesno("Go on?").catch((error) => error);
 * assert.ok(error instanceof DialogError && error.reason === "missing");
 * ```
 */
export class Dialog {
  #runner: Runner;

  /**
   * Makes a dialog. Nothing runs until a widget is called.
   *
   * @param options The program, and what all its widgets share.
   */
  constructor(options: DialogOptions = {}) {
    const { command = "dialog", backgroundTitle, debug } = options;
    assertString("make a dialog with that command", command);
    if (debug !== undefined && typeof debug !== "function") {
      throw wrongType("make a dialog", "a function as debug", debug);
    }
    const charset = new Charset(options.encoding ?? getPreferredEncoding());
    this.#runner = new Runner({ command, charset, debug }, backgroundTitle);
  }

  /** Makes the box in here, so that a wrong argument rejects. */
  async #show<Value, T = never>(
    describe: (charset: Charset) => Box<Value, T>,
    options: WidgetOptions | undefined,
  ): Promise<ListResult<Value, T>> {
    const box = describe(this.#runner.backend.charset);
    return await this.#runner.start(box, options).result;
  }

  /**
   * Shows a message until the user presses OK.
   *
   * @param text What to say.
   * @param options The common options.
   * @returns The button that was pressed.
   */
  msgbox(text: string, options?: WidgetOptions): Promise<DialogResult> {
    return this.#show(() => msgbox(text), options);
  }

  /**
   * Draws a message and leaves it there, without waiting.
   *
   * @param text What to say.
   * @param options The common options.
   * @returns The code `ok`.
   */
  infobox(text: string, options?: WidgetOptions): Promise<DialogResult> {
    return this.#show(() => infobox(text), options);
  }

  /**
   * Asks a question that has Yes or No for an answer.
   *
   * @param text The question.
   * @param options The common options.
   * @returns The code `ok` for Yes, and `cancel` for No.
   */
  yesno(text: string, options?: WidgetOptions): Promise<DialogResult> {
    return this.#show(() => yesno(text, options), options);
  }

  /**
   * Counts down, unless the user presses a button first.
   *
   * @param text What to say.
   * @param options The seconds to wait.
   * @returns The code `ok` when the time is up.
   */
  pause(text: string, options: PauseOptions): Promise<DialogResult> {
    return this.#show(() => pause(text, options), options);
  }

  /**
   * Shows text unwrapped, to be scrolled and searched.
   *
   * @param text What to show.
   * @param options The common options.
   * @returns The button that was pressed.
   */
  scrollbox(text: string, options?: WidgetOptions): Promise<DialogResult> {
    return this.#show((c) => scrollbox(text, c), options);
  }

  /**
   * Shows a file, to be scrolled and searched.
   *
   * @param file A path or a file URL.
   * @param options The common options.
   * @returns The button that was pressed.
   */
  textbox(file: string | URL, options?: WidgetOptions): Promise<DialogResult> {
    return this.#show(() => textbox("textbox", file), options);
  }

  /**
   * Shows the end of a file as it grows.
   *
   * @param file A path or a file URL.
   * @param options The common options.
   * @returns The button that was pressed.
   */
  tailbox(file: string | URL, options?: WidgetOptions): Promise<DialogResult> {
    return this.#show(() => textbox("tailbox", file), options);
  }

  /**
   * Shows text as it arrives, and then waits for OK.
   *
   * @param text A heading.
   * @param options The source of the text.
   * @returns The button that was pressed.
   */
  programbox(text: string, options: StreamOptions): Promise<DialogResult> {
    return showStream(this.#runner, "programbox", text, options);
  }

  /**
   * Shows text as it arrives, and ends with it.
   *
   * @param text A heading.
   * @param options The source of the text.
   * @returns The code `ok`.
   */
  progressbox(text: string, options: StreamOptions): Promise<DialogResult> {
    return showStream(this.#runner, "progressbox", text, options);
  }

  /**
   * Edits several lines of text; a file is read but never written.
   *
   * @param source A path, a file URL, or `{ text }`.
   * @param options The common options.
   * @returns The edited text.
   */
  editbox(
    source: string | URL | { text: string },
    options?: WidgetOptions,
  ): Promise<DialogResult<string>> {
    return this.#show((c) => editbox(source, c), options);
  }

  /**
   * Asks for a line of text.
   *
   * @param text The question.
   * @param options The text to start with.
   * @returns What was entered.
   */
  inputbox(
    text: string,
    options?: InputOptions,
  ): Promise<DialogResult<string>> {
    return this.#show((c) => inputbox("inputbox", text, options, c), options);
  }

  /**
   * Asks for a line of text without showing it.
   *
   * @param text The question.
   * @param options The text to start with, and how to echo.
   * @returns What was entered.
   */
  passwordbox(
    text: string,
    options?: InputOptions & SecretOptions,
  ): Promise<DialogResult<string>> {
    return this.#show(
      (c) => inputbox("passwordbox", text, options, c),
      options,
    );
  }

  /**
   * Asks for one of several choices.
   *
   * @typeParam Row A choice, whose first item's type is the tags'.
   * @param text The question.
   * @param options The choices.
   * @returns The chosen tag.
   */
  menu<const Row extends MenuChoice>(
    text: string,
    options: ListOptions<Row>,
  ): Promise<ListResult<Row[0], Row[0]>> {
    return this.#show((c) => menu(text, options, c), options);
  }

  /**
   * Shows a menu whose extra button, Rename, edits a label.
   *
   * @typeParam Row A choice, whose first item's type is the tags'.
   * @param text The question.
   * @param options The choices.
   * @returns The row's tag and its label, which is new if the code is `extra`.
   */
  inputmenu<const Row extends MenuChoice>(
    text: string,
    options: ListOptions<Row>,
  ): Promise<ListResult<InputMenuValue<Row[0]>, Row[0]>> {
    return this.#show((c) => inputmenu(text, options, c), options);
  }

  /**
   * Asks for any number of several choices.
   *
   * @typeParam Row A choice, whose first item's type is the tags'.
   * @param text The question.
   * @param options The choices.
   * @returns The tags that are on, in the order of the choices.
   */
  checklist<const Row extends Choice>(
    text: string,
    options: ListOptions<Row>,
  ): Promise<ListResult<Row[0][], Row[0]>> {
    return this.#show(
      (c) => checklist("checklist", text, options, c),
      options,
    );
  }

  /**
   * Has the user move choices from one list to another.
   *
   * @typeParam Row A choice, whose first item's type is the tags'.
   * @param text The question.
   * @param options The choices.
   * @returns The tags on the right, in the order that the user gave them.
   */
  buildlist<const Row extends Choice>(
    text: string,
    options: ListOptions<Row>,
  ): Promise<ListResult<Row[0][], Row[0]>> {
    return this.#show(
      (c) => checklist("buildlist", text, options, c),
      options,
    );
  }

  /**
   * Shows choices of which one at a time can be on.
   *
   * @typeParam Row A choice, whose first item's type is the tags'.
   * @param text The question.
   * @param options The choices.
   * @returns The tag that is on, if one is.
   */
  radiolist<const Row extends Choice>(
    text: string,
    options: ListOptions<Row>,
  ): Promise<ListResult<Row[0] | undefined, Row[0]>> {
    return this.#show(
      (c) => radiolist("radiolist", text, options, c),
      options,
    );
  }

  /**
   * Shows a radio list as a tree.
   *
   * @typeParam Row A choice, whose first item's type is the tags'.
   * @param text The question.
   * @param options The choices.
   * @returns The tag that is on, if one is.
   */
  treeview<const Row extends TreeChoice>(
    text: string,
    options: ListOptions<Row>,
  ): Promise<ListResult<Row[0] | undefined, Row[0]>> {
    return this.#show(
      (c) => radiolist("treeview", text, options, c),
      options,
    );
  }

  /**
   * Asks for several lines of text.
   *
   * @typeParam Name The names of the fields.
   * @param text The question.
   * @param options The fields.
   * @returns Each field's text, by its name.
   */
  form<Name extends string>(
    text: string,
    options: FormOptions<Name>,
  ): Promise<DialogResult<Record<Name, string>>> {
    return this.#show((c) => form("form", text, options, c), options);
  }

  /**
   * Shows a form in which fields may be hidden or read-only.
   *
   * @typeParam Name The names of the fields.
   * @param text The question.
   * @param options The fields.
   * @returns Each field's text, by its name.
   */
  mixedform<Name extends string>(
    text: string,
    options: FormOptions<Name, MixedField> & SecretOptions,
  ): Promise<DialogResult<Record<Name, string>>> {
    return this.#show((c) => form("mixedform", text, options, c), options);
  }

  /**
   * Shows a form in which every field is hidden.
   *
   * @typeParam Name The names of the fields.
   * @param text The question.
   * @param options The fields.
   * @returns Each field's text, by its name.
   */
  passwordform<Name extends string>(
    text: string,
    options: FormOptions<Name> & SecretOptions,
  ): Promise<DialogResult<Record<Name, string>>> {
    return this.#show((c) => form("passwordform", text, options, c), options);
  }

  /**
   * Asks for the path of a file.
   *
   * @param start The path to start at. End a directory's with a slash.
   * @param options The common options.
   * @returns The path, which need not exist.
   */
  fselect(
    start: string | URL,
    options?: WidgetOptions,
  ): Promise<DialogResult<string>> {
    return this.#show((c) => fselect("fselect", start, c), options);
  }

  /**
   * Asks for the path of a directory.
   *
   * @param start The path to start at. End a directory's with a slash.
   * @param options The common options.
   * @returns The path, which need not exist.
   */
  dselect(
    start: string | URL,
    options?: WidgetOptions,
  ): Promise<DialogResult<string>> {
    return this.#show((c) => fselect("dselect", start, c), options);
  }

  /**
   * Asks for a date.
   *
   * @param text The question.
   * @param options The day to start at.
   * @returns The year, month and day.
   */
  calendar(
    text: string,
    options?: CalendarOptions,
  ): Promise<DialogResult<DateParts>> {
    return this.#show(() => calendar(text, options), options);
  }

  /**
   * Asks for a time of day.
   *
   * @param text The question.
   * @param options The time to start at.
   * @returns The hour, minute and second.
   */
  timebox(
    text: string,
    options?: TimeOptions,
  ): Promise<DialogResult<TimeParts>> {
    return this.#show(() => timebox(text, options), options);
  }

  /**
   * Asks for a whole number, with a slider.
   *
   * @param text The question.
   * @param options The range.
   * @returns The number.
   */
  rangebox(text: string, options: RangeOptions): Promise<DialogResult<number>> {
    return this.#show(() => rangebox(text, options), options);
  }

  /**
   * Starts a progress meter, which stays until it is stopped.
   *
   * @param text What to say.
   * @param options The percentage to start at.
   * @returns The gauge, to update and then to stop or dispose of.
   */
  gauge(text: string, options?: GaugeOptions): Promise<Gauge> {
    return startGauge(this.#runner, text, options);
  }

  /**
   * Draws tasks and a meter and leaves them there, without waiting.
   *
   * @param text What to say.
   * @param options The tasks, and the overall percentage.
   * @returns The code `ok`.
   */
  mixedgauge(text: string, options: MixedGaugeOptions): Promise<DialogResult> {
    return this.#show((c) => mixedgauge(text, options, c), options);
  }

  /**
   * Asks the program for its version, which needs no terminal.
   *
   * @returns Such as `1.3-20230209`.
   */
  async version(): Promise<string> {
    const answer = await this.#runner.ask("get dialog's version", {
      "print-version": true,
    });
    return answer.replace(/^Version:/, "").trim();
  }

  /**
   * Measures the terminal.
   *
   * @returns Its rows and columns.
   * @throws {DialogError} If there is no terminal.
   */
  terminalSize(): TerminalSize {
    const size = findTerminalSize();
    if (!size) throw noTerminal("measure the terminal");
    return size;
  }

  /**
   * Clears the screen, on which dialog leaves its last widget.
   *
   * @returns A promise that resolves when that is done.
   */
  async clear(): Promise<void> {
    await this.#show(
      () => ({ ...infobox(""), flags: { "erase-on-exit": true } }),
      undefined,
    );
  }
}
