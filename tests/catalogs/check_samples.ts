import assert from "node:assert/strict";
import { checkCatalog } from "@kitchen/kitchen/catalogs";
import { poHeader } from "../i18n/_catalogs.ts";

/** A sound header of six lines with its blank one. */
export function header(rule = "Plural-Forms: nplurals=2; plural=n != 1;") {
  return poHeader(
    "Language: de",
    "Content-Type: text/plain; charset=UTF-8",
    rule,
  );
}

/** An entry and a blank line. For a plural, `id` and `text` are arrays. */
export function entry(id, text, flags?) {
  const line = (keyword, value) => `${keyword} ${JSON.stringify(value)}\n`;
  const lines = Array.isArray(id)
    ? line("msgid", id[0]) + line("msgid_plural", id[1]) +
      text.map((form, i) => line(`msgstr[${i}]`, form)).join("")
    : line("msgid", id) + line("msgstr", text);
  return `${flags ? `#, ${flags}\n` : ""}${lines}\n`;
}

/** Each pattern matches one problem, written `LINE SEVERITY MESSAGE`. */
export function assertProblems(po, patterns, options?) {
  const found = checkCatalog(po, options).problems
    .map(({ line, severity, message }) => `${line} ${severity} ${message}`);
  assert.equal(found.length, patterns.length, `${po}\n${found.join("\n")}`);
  patterns.forEach((pattern, i) => assert.match(found[i], pattern));
}
