// msgmerge and msgfmt as the judges of updateCatalog(), on installed catalogs.

import { createTemplate, updateCatalog } from "@kitchen/kitchen/catalogs";
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { test } from "node:test";
import { runSync } from "../_run.ts";
import { withFiles } from "../_temp.ts";
import {
  edited,
  entriesOf,
  installedPo,
  messageOf,
  output,
} from "./_catalogs.ts";

const ROOT = "/usr/share/locale";
const CATALOGS = 80;

/** Catalogs of many programs and languages, evenly picked. */
function installed() {
  const paths = readdirSync(ROOT, { recursive: true })
    .filter((name) => name.endsWith(".mo")).sort();
  assert.ok(
    paths.length > CATALOGS,
    `only ${paths.length} catalogs in ${ROOT}`,
  );
  const step = Math.floor(paths.length / CATALOGS);
  return paths.filter((_, i) => i % step === 0).map((p) => `${ROOT}/${p}`);
}

const keyOf = ({ msgctxt, msgid }) => JSON.stringify([msgctxt, msgid]);
const isFuzzy = (entry) => /fuzzy/.test(entry.comments?.flag ?? "");
const passes = (input) =>
  runSync(["msgfmt", "-c", "-o-", "-"], { input }).status === 0;

test("updateCatalog() keeps what msgmerge keeps, and msgfmt -c accepts it", async (t) => {
  const counts = { kept: 0, guessed: 0, alsoGuessed: 0, sameGuess: 0 };
  for (const path of installed()) {
    const po = installedPo(path), before = entriesOf(po);
    if (!before.length) continue;
    const template = createTemplate(
      edited(before.map(messageOf)).filter((_, i) => i % 17 !== 3),
    );
    const ours = updateCatalog(po, template);
    const theirs = await withFiles(
      { po, template },
      (cwd) =>
        output(["msgmerge", "-q", "--previous", "po", "template"], { cwd }),
    );
    const byKey = new Map(entriesOf(ours).map((e) => [keyOf(e), e]));
    for (const entry of entriesOf(theirs).filter((e) => e.msgstr[0])) {
      const mine = byKey.get(keyOf(entry));
      if (isFuzzy(entry)) {
        counts.guessed++;
        counts.alsoGuessed += isFuzzy(mine);
        counts.sameGuess += mine.msgstr[0] === entry.msgstr[0];
      } else {
        counts.kept++;
        assert.deepEqual([mine.msgstr, isFuzzy(mine)], [entry.msgstr, false]);
      }
    }
    const texts = new Set(
      [...byKey.values(), ...entriesOf(ours, "obsolete")].map((e) =>
        e.msgstr[0]
      ),
    );
    assert.deepEqual(before.filter((e) => !texts.has(e.msgstr[0])), [], path);
    assert.ok(passes(ours) || !passes(po), path);
    assert.equal(updateCatalog(ours, template), ours, path);
    assert.equal(updateCatalog(po, po), po, path);
  }
  t.diagnostic(JSON.stringify(counts));
  assert.ok(counts.kept > 5000 && counts.guessed > 500);
  // msgmerge compares bytes, and picks among equally near texts in another way.
  assert.ok(counts.alsoGuessed >= 0.99 * counts.guessed);
  assert.ok(counts.sameGuess >= 0.9 * counts.guessed);
});

test("updateCatalog() starts a catalog from xgettext's template", () => {
  const template = output(["xgettext", "-LJavaScript", "-o-", "-"], {
    input: 'ngettext("%d file", "%d files", n)',
  });
  const input = updateCatalog(undefined, template, { language: "ar" })
    .replace(/^(msgstr\[\d\]) ""/gm, '$1 "%d ملف"');
  const { status, stderr } = runSync(["msgfmt", "-c", "-o-", "-"], { input });
  assert.deepEqual([status, stderr.toString()], [0, ""]);
});
