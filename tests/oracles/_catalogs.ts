// What the oracle tests and the benchmarks of catalogs/ share.

import { readdirSync, readFileSync } from "node:fs";
import { GettextExtractor, JsExtractors } from "gettext-extractor";
import { po } from "gettext-parser";
import { run } from "./_programs.ts";

const ROOT = new URL("../../", import.meta.url);

/** A program's output as text. */
export function output(command, options = {}) {
  return new TextDecoder().decode(run(command, options));
}

/** An installed catalog as a `.po` file in UTF-8. */
export function installedPo(path) {
  const input = run(["msgunfmt", path]);
  return output(["msgconv", "--to-code=UTF-8", "-"], { input });
}

/** A catalog's live or obsolete entries, as gettext-parser reads them. */
export function entriesOf(text, section = "translations") {
  return Object.values(po.parse(text)[section] ?? {})
    .flatMap(Object.values).filter(({ msgid }) => msgid);
}

/** The message that gives an entry, for `createTemplate`. */
export function messageOf({ msgctxt, msgid, msgid_plural }) {
  return { context: msgctxt, id: msgid, plural: msgid_plural };
}

const EDITS = [
  (id) => id.replace(/\w+/, "the new"),
  (id) => id.replace(/(\n?)$/, " now$1"),
  (id) => id.replace(/\w+(\W*)$/, "item$1"),
  (id) => id.replace(/[a-z]/, (letter) => `${letter.toUpperCase()}-`),
  (id) => id.replace(/[a-z]+/g, (word) => [...word].reverse().join("")),
];

/** Every tenth message changed: most of them slightly, a fifth beyond recall. */
export function edited(messages) {
  return messages.map((message, i) =>
    i % 10 ? message : { ...message, id: EDITS[i / 10 % 5](message.id) }
  );
}

/** The project's own TypeScript, as `[path, source]`. */
export function ownSources() {
  return ["catalogs", "cli", "compat", "dialog", "display", "i18n", "tests"]
    .flatMap((dir) =>
      readdirSync(new URL(dir, ROOT), { recursive: true })
        .filter((name) => name.endsWith(".ts")).map((name) => `${dir}/${name}`)
    ).sort().map((path) => [path, readFileSync(new URL(path, ROOT), "utf8")]);
}

/** Functions that it calls with literals, in the place of gettext's. */
export const OWN_KEYWORDS = ["test", "utf8", "hex", "format:1", "wrap"];

/** Runs gettext-extractor on `[path, source]` pairs, with xgettext's keywords. */
export function peerExtractor(files, keywords) {
  const extractor = new GettextExtractor();
  const parser = extractor.createJsParser(keywords.map((keyword) => {
    const [name, list = "1"] = keyword.split(":");
    const positions = {};
    for (const item of list.split(",")) {
      const role = item.endsWith("c")
        ? "context"
        : "text" in positions
        ? "textPlural"
        : "text";
      positions[role] = parseInt(item) - 1;
    }
    return JsExtractors.callExpression(name, { arguments: positions });
  }));
  for (const [path, source] of files) parser.parseString(source, path);
  return extractor;
}
