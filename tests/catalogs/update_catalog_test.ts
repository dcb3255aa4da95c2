import { createTemplate, updateCatalog } from "@kitchen/kitchen/catalogs";
import { toBytes } from "@kitchen/kitchen/converters";
import { NewGNUTranslations } from "@kitchen/kitchen/i18n";
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { check, utf8 } from "../_helpers.ts";

const HEADER = String.raw`# Team
#
msgid ""
msgstr ""
"language: pl\n"
"Content-Type: text/plain; charset=UTF-8\n"
"X-Twice: 1\n"
"X-Twice: 2\n"
"Plural-Forms: nplurals=3; plural=n==1 ? 0 : n<5 ? 1 : 2;\n"

`;
const FILES = { id: "%d file", plural: "%d files" };
const PLURAL = `msgid "%d file"
msgid_plural "%d files"
msgstr[0] "A"
msgstr[1] "B"
msgstr[2] "C"
`;

const templateOf = (...messages) =>
  createTemplate(messages.map((m) => typeof m === "string" ? { id: m } : m));

/** The entries after an update, which must keep the header and be stable. */
function updated(entries, messages, options = {}) {
  const template = templateOf(...messages);
  const po = updateCatalog(HEADER + entries, template, options);
  assert.equal(po.slice(0, HEADER.length), HEADER);
  assert.equal(updateCatalog(po, template, options), po);
  return po.slice(HEADER.length);
}

test("updateCatalog() starts a catalog with the language's rule", () => {
  const po = updateCatalog(undefined, templateOf(FILES), {
    language: "cs_CZ.ISO-8859-2",
  });
  assert.equal(
    po,
    String.raw`# msgstr[0] is for 1
# msgstr[1] is for 2-4
# msgstr[2] is for 0, 5 and up
msgid ""
msgstr ""
"Project-Id-Version: \n"
"PO-Revision-Date: \n"
"Last-Translator: \n"
"Language-Team: \n"
"Language: cs_CZ\n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"
"Plural-Forms: nplurals=3; plural=(n==1 ? 0 : n>=2 && n<=4 ? 1 : 2);\n"

msgid "%d file"
msgid_plural "%d files"
msgstr[0] ""
msgstr[1] ""
msgstr[2] ""
`,
  );
  const blank = updateCatalog("\n", templateOf(FILES), { language: "cs_CZ" });
  assert.equal(blank, po);
});

test("updateCatalog() finds the rule under any spelling of a language", () => {
  for (
    const [language, expected] of [
      ["ar", [0, 1, 2, 3, 4, 5]],
      ["zh-Hant-TW", [0, 0, 0, 0, 0, 0]],
      ["hi_IN", [0, 0, 1, 1, 1, 1]],
      ["DE", [1, 0, 1, 1, 1, 1]],
      ["sr@latin", [2, 0, 1, 1, 2, 2]],
      ["pt_BR", [0, 0, 2, 2, 2, 2]],
      ["pt_PT", [2, 0, 2, 2, 2, 2]],
      ["iw", [2, 0, 1, 2, 2, 2]],
    ]
  ) {
    const po = updateCatalog(undefined, templateOf(FILES), { language })
      .replace(/^(msgstr\[(\d)\]) ""/gm, '$1 "$2"');
    const { ngettext } = new NewGNUTranslations(utf8(po));
    assert.deepEqual(
      [0, 1, 2, 3, 11, 100].map((n) => +ngettext("%d file", "%d files", n)),
      expected,
      language,
    );
  }
});

test("updateCatalog() keeps what the translator wrote, and follows the source", () => {
  assert.equal(
    updated(
      `# Mine
#. Old note
#: old.ts:1
#, c-format, max-length:20
#= sticky
msgctxt ""
msgid "%s"
msgstr "B"

#, fuzzy
#| msgid "c"
msgid "a"
msgstr "A"

# The end
`,
      ["a", FILES, {
        context: "",
        id: "%s",
        comments: ["New note"],
        references: ["new.ts:2"],
        flags: ["no-c-format"],
      }],
    ),
    `#, fuzzy
#| msgid "c"
msgid "a"
msgstr "A"

${PLURAL.replace(/"[ABC]"/g, '""')}
# Mine
#. New note
#: new.ts:2
#, no-c-format, max-length:20
#= sticky
msgctxt ""
msgid "%s"
msgstr "B"

# The end
`,
  );
});

test("updateCatalog() gives a changed message the nearest translation as fuzzy", () => {
  const po = `msgid "Open the folder"\nmsgstr "B"\n
# Mine\n#, c-format\nmsgctxt "menu"\nmsgid "Open the file %s"\nmsgstr "A"\n`;
  assert.equal(
    updated(po, ["Open the file", "Open the folder", "Quit"]),
    `# Mine
#, fuzzy
#| msgctxt "menu"
#| msgid "Open the file %s"
msgid "Open the file"
msgstr "A"

msgid "Open the folder"
msgstr "B"

msgid "Quit"
msgstr ""
`,
  );
  assert.match(
    updated(po, ["Open the file"], { fuzzyMatching: false }),
    /^msgid "Open the file"\nmsgstr ""\n[^]*#~ msgstr "B"[^]*#~ msgstr "A"/,
  );
});

test("updateCatalog() prefers a guess from the same context", () => {
  const po = ["x", "y", "z"]
    .map((c) => `msgctxt "${c}"\nmsgid "Open"\nmsgstr "${c}"\n`).join("\n");
  assert.match(updated(po, [{ context: "y", id: "Open…" }]), /^msgstr "y"/m);
});

test("updateCatalog() keeps the oldest text under a second guess", () => {
  assert.equal(
    updated('#= fuzzy\n#| msgid "Save"\nmsgid "Save it"\nmsgstr "A"\n', [
      "Save it now",
    ]),
    '#, fuzzy\n#| msgid "Save"\nmsgid "Save it now"\nmsgstr "A"\n',
  );
});

test("updateCatalog() leaves a message fuzzy that a #= line marks so", () => {
  const po = '#= fuzzy\nmsgid "a"\nmsgstr "unreviewed"\n';
  assert.equal(updated(po, ["a", "b"]), `${po}\nmsgid "b"\nmsgstr ""\n`);
});

test("updateCatalog() makes a removed message obsolete, and brings it back", () => {
  const entry = '# Mine\n#, sticky\nmsgid "a"\nmsgstr "A"\n';
  const removed = updated(
    `#: a.ts:1\n${entry}\nmsgid "b"\nmsgstr ""\n\n# Ask\nmsgid "c"\nmsgstr ""`,
    [],
  );
  const asked = '# Ask\n#~ msgid "c"\n#~ msgstr ""\n';
  assert.equal(removed, `${entry.replace(/^msg/gm, "#~ msg")}\n${asked}`);
  assert.equal(updated(removed, ["a"]), `${entry}\n${asked}`);
});

test("updateCatalog() loses no form when a plural comes, changes or goes", () => {
  const previous = '#, fuzzy\n#| msgid "%d file"\n';
  assert.equal(
    updated('msgid "%d file"\nmsgstr "A"\n', [FILES]),
    previous + PLURAL.replace(/"[BC]"/g, '"A"'),
  );
  assert.equal(
    updated(PLURAL, [{ ...FILES, plural: "many" }]),
    `${previous}#| msgid_plural "%d files"\n` +
      PLURAL.replace("%d files", "many"),
  );
  assert.equal(
    updated(PLURAL, ["%d file"]),
    `# msgstr[1] "B"\n# msgstr[2] "C"\n${previous}#| msgid_plural "%d files"\n` +
      'msgid "%d file"\nmsgstr "A"\n',
  );
});

test("updateCatalog() folds an obsolete twin into its entry", () => {
  const twin = '\n#~ msgid "a"\n#~ msgstr "old"\n';
  assert.equal(
    updated(`msgid "a"\nmsgstr "new"\n${twin}`, ["a"]),
    '# msgstr "old"\nmsgid "a"\nmsgstr "new"\n',
  );
});

test("updateCatalog() returns an unchanged catalog in its own layout", () => {
  const po = `\ufeff${HEADER}#: a:1\n#: b:2\nmsgid  "a" "b"\nmsgstr "\\101"`
    .replaceAll("\n", "\r\n");
  const message = { id: "ab", references: ["a:1", "b:2"] };
  const template = templateOf(message)
    .replace('"MIME', '"POT-Creation-Date: 2030\\n"\n"MIME');
  assert.equal(updateCatalog(po, template), po);
  assert.equal(updateCatalog(utf8(po), utf8(template), { language: "de" }), po);
  const changed = updateCatalog(po, `${template}\nmsgid "c"\nmsgstr ""`);
  assert.match(changed, /"POT-Creation-Date: 2030\\n"\r\n/);
  assert.doesNotMatch(changed, /[^\r]\n/);
});

test("updateCatalog() turns any encoding into UTF-8, and says so", () => {
  const po = `${HEADER}# żółć\nmsgid "a"\nmsgstr "żółć"\n`;
  for (
    const [charset, encoding] of [["ISO-8859-2", "latin2"], ["UTF-8", "utf-16"]]
  ) {
    const bytes = toBytes(po.replace("UTF-8", charset), { encoding });
    assert.equal(updateCatalog(bytes, templateOf("a")), po);
  }
});

test("updateCatalog() adds a missing rule only while no plural is translated", () => {
  const header = 'msgid ""\nmsgstr "Language: ru\\n"\n\n';
  const template = templateOf(FILES, "b");
  assert.match(updateCatalog(header, template), /nplurals=3[^]*msgstr\[2\] ""/);
  assert.doesNotMatch(updateCatalog(header + PLURAL, template), /nplurals/);
  const broken = header.replace("ru", "ru\\nPlural-Forms: nplurals=3; n=");
  assert.match(updateCatalog(broken, template), /nplurals=3; n=\\n/);
  assert.match(
    updateCatalog('msgid "b"\nmsgstr "B"', template, { language: "ja" }),
    /Language: ja[^]*nplurals=1[^]*msgstr\[0\] ""\n\nmsgid "b"\nmsgstr "B"/,
  );
});

test("updateCatalog() refuses bad input with its cause", () => {
  const template = templateOf("a");
  for (
    const [args, error] of [
      [[undefined, template], /^TypeError.*no language/],
      [[undefined, template, { language: "german" }], /^RangeError.*CLDR/],
      [[HEADER, template, { language: "de\nX: y" }], /not a language code/],
      [[null, template], TypeError],
      [[HEADER, undefined], TypeError],
      [[HEADER, template, { fuzzyMatching: "no" }], RangeError],
      [['msgid "a"\nmsgstr "\\q"', template], {
        name: "CatalogError",
        line: 2,
      }],
      [[HEADER, 'msgid "a'], /^CatalogError.*the template: line 1/],
      [[HEADER, ""], /^CatalogError.*the template/],
      [[HEADER.replace("=3", "=999999999"), template], /limit is 100/],
      [['domain "x"\nmsgid "a"\nmsgstr "A"', template], /domain/],
    ]
  ) assert.throws(() => updateCatalog(...args), error);
});

test("updateCatalog() serves every translation again after its message returns", () => {
  const text = fc.string({ unit: "binary", minLength: 1, maxLength: 200 })
    .filter((s) => !s.includes("\0") && !s.includes("\x04"));
  const pairs = fc.uniqueArray(fc.tuple(text, text), {
    selector: ([id]) => id,
  });
  const quote = (s) =>
    s.replace(/["\\\n\r]/g, (c) => JSON.stringify(c).slice(1, -1));
  check(fc.property(pairs, (pairs) => {
    const po = HEADER + pairs
      .map(([id, text]) => `msgid "${quote(id)}"\nmsgstr "${quote(text)}"\n`)
      .join("\n");
    const back = updateCatalog(
      updateCatalog(po, templateOf()),
      templateOf(...pairs.map(([id]) => id)),
    );
    const { gettext } = new NewGNUTranslations(utf8(back));
    for (const [id, text] of pairs) assert.equal(gettext(id), text);
  }));
});

test("updateCatalog() guesses exactly when 60% of the two texts is common", () => {
  function common(a, b) {
    let row = Array(b.length + 1).fill(0);
    for (const x of a) {
      const next = [0];
      [...b].forEach((y, j) =>
        next.push(x === y ? row[j] + 1 : Math.max(row[j + 1], next[j]))
      );
      row = next;
    }
    return row.at(-1);
  }
  const text = fc.stringMatching(/^>>[abc]{20,100}$/, { size: "max" });
  const seen = new Set();
  check(fc.property(text, text, (a, b) => {
    fc.pre(a !== b);
    const isNear = 2 * common(a, b) / (a.length + b.length) >= 0.6;
    const po = updateCatalog(`msgid "${a}"\nmsgstr "A"`, templateOf(b));
    assert.equal(po.includes("fuzzy"), isNear);
    seen.add(isNear);
  }));
  assert.equal(seen.size, 2);
});
