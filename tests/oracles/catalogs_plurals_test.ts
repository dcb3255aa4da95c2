// CLDR's own samples, Python's gettext and msgfmt as the judges of the plural
// rules that new catalogs get.

import { createTemplate, updateCatalog } from "@kitchen/kitchen/catalogs";
import { NewGNUTranslations } from "@kitchen/kitchen/i18n";
import assert from "node:assert/strict";
import { test } from "node:test";
import plurals from "cldr-core/supplemental/plurals.json" with { type: "json" };
import { runSync } from "../_run.ts";
import { python } from "./_programs.ts";

/** The whole numbers that CLDR lists, but not compact ones such as 1c6. */
function samplesOf(rule) {
  return (/@integer([^@]*)/.exec(rule)?.[1].split(",") ?? [])
    .filter((item) => /^[\d~ ]+$/.test(item))
    .flatMap((item) => {
      const [low, high = low] = item.split("~").map(Number);
      return Array.from({ length: high - low + 1 }, (_, i) => low + i);
    });
}

const template = createTemplate([{ id: "one", plural: "many" }]);
const languages = Object.entries(plurals.supplemental["plurals-type-cardinal"])
  .filter(([language]) => language !== "und")
  .map(([language, rules]) => ({
    language,
    samples: Object.values(rules).map(samplesOf).filter((s) => s.length),
    po: updateCatalog(undefined, template, { language })
      .replace(/^(msgstr\[(\d)\]) ""/gm, '$1 "$2"'),
  }));

test("each language's rule gives CLDR's samples their forms, in Kitchen and Python", () => {
  assert.ok(languages.length > 200);
  const theirs = python(
    `import gettext
def f(item):
    rule = gettext.c2py(item[0])
    return [[rule(n) for n in numbers] for numbers in item[1]]`,
    languages.map(({ po, samples }) => [
      /plural=(.*);/.exec(po.replaceAll('"\n"', ""))[1],
      samples,
    ]),
  );
  languages.forEach(({ language, samples, po }, i) => {
    const { ngettext } = new NewGNUTranslations(po);
    const expected = samples.map((numbers, form) => numbers.map(() => form));
    const ours = samples.map((numbers) =>
      numbers.map((n) => Number(ngettext("one", "many", n)))
    );
    assert.deepEqual([ours, theirs[i]], [expected, expected], language);
    assert.match(po, new RegExp(`nplurals=${samples.length};`), language);
  });
});

test("a new catalog's comments list each form's first numbers without a gap", () => {
  for (const { language, po, samples } of languages) {
    const notes = [...po.matchAll(/^# msgstr\[(\d)\] is for (.*)/gm)];
    assert.equal(notes.length, samples.length > 1 ? samples.length : 0);
    const { ngettext } = new NewGNUTranslations(po);
    for (const [, form, note] of notes) {
      const runs = [...note.matchAll(/(\d+)(?:-(\d+)|( and up))?/g)]
        .map(([, low, high = low, up]) => [+low, up ? Infinity : +high]);
      const last = note.endsWith("...") ? runs.at(-1)[1] : Infinity;
      for (let n = 0; n <= Math.min(last, 1200); n++) {
        const isListed = runs.some(([low, high]) => low <= n && n <= high);
        const takes = ngettext("one", "many", n) === form;
        assert.equal(isListed, takes, `${language}: ${note}: ${n}`);
      }
    }
  }
});

test("msgfmt -c accepts each language's catalog in silence", () => {
  for (const { po: input } of languages) {
    const { status, stderr } = runSync(["msgfmt", "-c", "-o-", "-"], { input });
    assert.deepEqual([status, stderr.toString()], [0, ""], input);
  }
});
