import { createTemplate, extractMessages } from "@kitchen/kitchen/catalogs";
import assert from "node:assert/strict";
import { test } from "node:test";

const body = (messages) => createTemplate(messages).replace(/^[^]*?\n\n/, "");

test("createTemplate() writes a header without a date, and merges uses", () => {
  const files = {
    "a.ts": '// TRANSLATORS: x\n_("%d file"); pgettext("", "%d file");',
    "my b.ts": '_("__proto__"); _("1");\nN_("%d file", "%d files", n);',
  };
  const messages = Object.entries(files)
    .flatMap(([path, source]) => extractMessages(source, { path }).messages);
  assert.equal(
    createTemplate(messages),
    String.raw`msgid ""
msgstr ""
"Project-Id-Version: \n"
"PO-Revision-Date: \n"
"Last-Translator: \n"
"Language-Team: \n"
"Language: \n"
"MIME-Version: 1.0\n"
"Content-Type: text/plain; charset=UTF-8\n"
"Content-Transfer-Encoding: 8bit\n"

#. TRANSLATORS: x
#: a.ts:2 ${"\u2068my b.ts\u2069"}:2
#, javascript-format
msgid "%d file"
msgid_plural "%d files"
msgstr[0] ""
msgstr[1] ""

#: a.ts:2
#, javascript-format
msgctxt ""
msgid "%d file"
msgstr ""

#: ${"\u2068my b.ts\u2069"}:1
msgid "__proto__"
msgstr ""

#: ${"\u2068my b.ts\u2069"}:1
msgid "1"
msgstr ""
`,
  );
});

test("createTemplate() escapes strings, and fills lines to 79 columns", () => {
  assert.equal(
    body([{ id: '"\\\x07\b\t\v\f\r' }]),
    String.raw`msgid "\"\\\a\b\t\v\f\r"` + '\nmsgstr ""\n',
  );
  const references = Array.from({ length: 30 }, (_, i) => `src/a.ts:${i}`);
  const lines = body([{ id: "word ".repeat(40), references }]).split("\n");
  assert.equal(Math.max(...lines.map((line) => line.length)), 79);
  assert.equal(lines.length, 11);
});

test("createTemplate() keeps comments and names on their comment lines", () => {
  assert.equal(
    body([{
      id: "a",
      comments: ['x\rmsgid "b"', "C:\\"],
      references: ["a\nb:1"],
    }]),
    '#. x\n#. msgid "b"\n#. C:\\ \n#: \u2068a b\u2069:1\nmsgid "a"\nmsgstr ""\n',
  );
});

test("createTemplate() lets a no-…-format flag of one use win", () => {
  assert.match(
    body([{ id: "%d", flags: ["c-format"] }, {
      id: "%d",
      flags: ["no-c-format"],
    }]),
    /^#, no-c-format\n/,
  );
});

test("createTemplate() refuses what is not a message", () => {
  for (const wrong of [undefined, "a", {}, [null], [{ id: 1 }]]) {
    assert.throws(() => createTemplate(wrong), /^TypeError: Cannot create/);
  }
  assert.throws(() => createTemplate([{ id: "a", flags: "b" }]), TypeError);
  assert.throws(() => createTemplate([{ id: "" }]), RangeError);
  assert.throws(() => createTemplate([{ id: "a\0" }]), RangeError);
});
