// The door that the catalog tools read through.

import assert from "node:assert/strict";
import { test } from "node:test";
import { toBytes } from "@kitchen/kitchen/converters";
import { readPo } from "../../i18n/read_po.ts";
import { latin1, moOf, poHeader } from "./_catalogs.ts";

const PO = `# Title
#
#, fuzzy
msgid ""
msgstr "Language: de\\n"

domain "app"
#  indented
#. For translators
#: a.ts:1 b.ts:2
#: c.ts:3
#, fuzzy, c-format, range: 1..5
#= no-wrap, fuzzy
#| msgctxt "old"
#| msgid "one "
#| "egg"
#| msgid_plural "eggs"
msgctxt ""
msgid "%d egg"
msgid_plural "%d eggs"
msgstr[0] "%d Ei"
msgstr[1] ""
"%<PRIu64> Eier"

# gone
#~| msgid "before"
#~ msgid "a"
#~ msgstr "b"
#~ "c"

# the end
`;

const BARE = {
  context: undefined,
  plural: undefined,
  flags: [],
  equalsFlags: [],
  comments: [],
  extractedComments: [],
  references: [],
  previous: undefined,
  obsolete: false,
  domain: undefined,
};

const CONTENT = {
  header: {
    ...BARE,
    id: "",
    forms: ["Language: de\n"],
    flags: ["fuzzy"],
    comments: ["Title", ""],
    line: 4,
    idLine: 4,
    formLines: [5],
  },
  entries: [{
    context: "",
    id: "%d egg",
    plural: "%d eggs",
    forms: ["%d Ei", "%<PRIu64> Eier"],
    flags: ["fuzzy", "c-format", "range: 1..5", "no-wrap"],
    equalsFlags: ["no-wrap", "fuzzy"],
    comments: [" indented"],
    extractedComments: ["For translators"],
    references: ["a.ts:1 b.ts:2", "c.ts:3"],
    previous: { context: "old", id: "one egg", plural: "eggs" },
    obsolete: false,
    domain: "app",
    line: 18,
    idLine: 19,
    formLines: [21, 22],
  }, {
    ...BARE,
    id: "a",
    forms: ["bc"],
    comments: ["gone"],
    previous: { context: undefined, id: "before", plural: undefined },
    obsolete: true,
    domain: "app",
    line: 27,
    idLine: 27,
    formLines: [28],
  }],
  trailingComments: ["# the end"],
  charset: "utf-8",
};

test("readPo() gives every part of a file, however it was saved", () => {
  for (const newline of ["\n", "\r\n", "\r"]) {
    for (const bom of [false, true]) {
      const text = (bom ? "\ufeff" : "") + PO.replaceAll("\n", newline);
      const expected = { ...CONTENT, newline, bom, encoding: "utf-8" };
      assert.deepEqual(readPo(text), expected);
      for (const encoding of ["utf-8", "utf-16be", "utf-32le"]) {
        const bytes = toBytes(text, { encoding });
        assert.deepEqual(readPo(bytes), { ...expected, encoding });
      }
    }
  }
});

test("readPo() decodes comments, and keeps their bad bytes", () => {
  const entry = '# Ren\xe9\nmsgid "a"\nmsgstr "b"';
  const header = poHeader("Content-Type: text/plain; charset=latin1");
  const commentOf = (po) => readPo(latin1(po)).entries[0].comments[0];
  assert.equal(commentOf(header + entry), "René");
  assert.equal(commentOf(entry), "Ren\udce9");
});

test("readPo() lets an obsolete entry repeat a msgid", () => {
  const entry = 'msgid "a" msgstr "b"\n';
  assert.equal(readPo(`${entry}#~ ${entry}#~ ${entry}`).entries.length, 3);
  assert.throws(() => readPo(entry + entry), /line 2: .* on line 1/);
});

test("readPo() refuses what it could not write back", () => {
  for (
    const [po, line, message] of [
      ['#~ msgid "a"\nmsgstr "b"', 2, /start with #~/],
      ['msgid "a"\nmsgstr "b"\n#~ "c"', 3, /start with #~/],
      ['#| msgid "a"\n"b"\nmsgid "c" msgstr ""', 2, /start with #\|/],
      ['#| msgstr "a"\nmsgid "c" msgstr ""', 1, /found "#\| msgstr"/],
      ['msgid "c" msgstr ""\n#| msgid "a"', 2, /end of the file/],
      ['#~ msgid "a"\n#~ msgstr "b', 2, /closing quote/],
    ]
  ) assert.throws(() => readPo(po), { name: "CatalogError", line, message });
  assert.throws(() => readPo(moOf([])), /a \.mo file/);
});
