import { extractMessages } from "@kitchen/kitchen/catalogs";
import assert from "node:assert/strict";
import { test } from "node:test";

/** The comments of each message that has any, with `T` for the tag. */
function notes(source, options = {}) {
  const { messages } = extractMessages(
    source.replaceAll("T:", "TRANSLATORS:"),
    options,
  );
  return Object.fromEntries(
    messages.filter(({ comments }) => comments.length).map((
      { id, comments },
    ) => [id, comments.join("|").replaceAll("TRANSLATORS:", "T:")]),
  );
}

for (
  const [name, source, expected] of [
    ["above a call", '// T: x\n_("a");\n_("b");', { a: "T: x" }],
    ["above two calls", '// T: x\nf(_("a"), _("b"));', { a: "T: x" }],
    ["beside a call", 'f(/* T: x */ _("a"), _("b"));', { a: "T: x" }],
    ["inside a call", '_(\n// T: x\n"a");\n_("b");', { a: "T: x" }],
    ["at the end of a line", '_("a"); // T: x\n_("b");', { a: "T: x" }],
    ["as a block at the end", '_("a"); /* T: x */\n_("b");', { a: "T: x" }],
    ["at the end of a long call", '_(\n"a"\n); // T: x\n_("b");', {
      a: "T: x",
    }],
    ["after an opening bracket", 'f( // T: x\n_("a"));', { a: "T: x" }],
    ["at the end, then above", '_("a"); // T: x\n// T: y\n_("b");', {
      a: "T: x",
      b: "T: y",
    }],
    ["above a long statement", '// T: x\nlet s = f(\n_("a"),\n_("b"));', {
      a: "T: x",
    }],
    ["above an export", '// T: x\nexport const s =\n  _("a");', { a: "T: x" }],
    ["above another statement", '// T: x\nlet n;\n_("a");', {}],
    ["at the end of a statement", 'f(_("a"),\nn); // T: x\n_("b");', {
      a: "T: x",
    }],
    ["at the end of a block", 'if (n) {\n// T: x\n}\n_("a");', {}],
    ["in JSX", '<p>\n{/* T: x */}\n{_("a")}\n{_("b")}</p>', { a: "T: x" }],
    ["at the end of JSX", '<p>{_("a")} {/* T: x */}\n{_("b")}</p>', {
      a: "T: x",
    }],
    ["above an attribute", '<A\n// T: x\nb={_("a")} />', { a: "T: x" }],
    ["that is only JSX text", '<p>\n// T: x\n{_("a")}</p>', {}],
    ["from its tag on", '// private\n// T: x\n// y\n_("a");', { a: "T: x\ny" }],
    ["with stars", '/**\n * T: x\n * y\n */\n_("a");', { a: "T: x\ny" }],
    ["with CRLF", '// T: x\r\n// y\r\n_("a");', { a: "T: x\ny" }],
    ["above a linter's", '// T: x\n// eslint-disable-next-line\n_("a");', {
      a: "T: x",
    }],
    ["on a call that is not extracted", '// T: x\n_(b);\n_("a");', {}],
    ["in lower case", '/* translators: x */ _("a");', { a: "translators: x" }],
    ["without the tag", '// translators like it\n_("a"); // note', {}],
    ["in what is parsed twice", 'f<A>(/* T: x */ _("a"), b < /* c */ d);', {
      a: "T: x",
    }],
  ]
) {
  test(`extractMessages() places a comment ${name}`, () =>
    assert.deepEqual(notes(source), expected));
}

test("extractMessages() takes another commentTag, or every comment", () => {
  const source = '// [i18n] x\n_("a");\n// y\n_("b");';
  assert.deepEqual(notes(source, { commentTag: "[i18n]" }), { a: "[i18n] x" });
  assert.deepEqual(notes(source, { commentTag: "" }), {
    a: "[i18n] x",
    b: "y",
  });
});
