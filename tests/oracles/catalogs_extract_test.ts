// gettext-extractor, which parses with TypeScript's compiler, and GNU gettext as
// the judges of extraction.

import { createTemplate, extractMessages } from "@kitchen/kitchen/catalogs";
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { sample } from "../_helpers.ts";
import { runSync } from "../_run.ts";
import {
  entriesOf,
  output,
  OWN_KEYWORDS,
  ownSources,
  peerExtractor,
} from "./_catalogs.ts";

/** Each message with each file that it is in. */
function both(files, keywords) {
  // gettext-extractor turns a message's CRLF into LF.
  const row = (context, id, path) =>
    JSON.stringify([context ?? "", id.replaceAll("\r\n", "\n"), path]);
  const ours = files.flatMap(([path, source]) =>
    extractMessages(source, { path, keywords }).messages
      .map(({ context, id }) => row(context, id, path))
  );
  const theirs = peerExtractor(files, keywords).getMessages()
    // No catalog can hold these; Kitchen warns of them.
    .filter(({ text }) => text && text.isWellFormed())
    .filter(({ text }) => !text.includes("\0") && !text.includes("\x04"))
    .flatMap(({ context, text, references }) =>
      references.map((place) => row(context, text, place.split(":")[0]))
    );
  return [new Set(ours), new Set(theirs)];
}

test("extractMessages() finds all that gettext-extractor finds in this project", () => {
  const [ours, theirs] = both(ownSources(), OWN_KEYWORDS);
  assert.ok(theirs.size > 500, `${theirs.size} messages`);
  assert.deepEqual([...theirs.difference(ours)], []);
});

/** Ways to hold two expressions, with the tokens that mislead a scanner. */
const HOLDERS = [
  (a, b) => `<A id={\`\${${a}}-b\`} t={${b}} />`,
  (a, b) => `<p title="it's">Don't // {${a}} "say {${b}}</p>`,
  (a, b) => `<><A<T> {...${a}} />{/* _("no") */}{${b}}</>`,
  (a, b) => `(size! / ${a} / ${b})`,
  (a, b) => `/["'\`]/.test(${a}) ? ${b} : null`,
  (a, b) => `(<T extends U>(x: T = ${a}): T => (${b}))`,
  (a, b) => `f<A, B<C>>(${a}, i < (${b}))`,
  (a, b) => `({ [${a}]: ${b} } satisfies Record<string, \`_("no")\`>)`,
  (a, b) => `(class { x?: T = ${a}; get y(): T { return ${b}; } })`,
  (a, b) => `(async () => { for await (const x of (${a})) y?.(${b}); })`,
];

test("extractMessages() finds what gettext-extractor finds in nested TSX", () => {
  let count = 0;
  const calls = [
    (n) => `_("m${n}")`,
    (n) => `_('m' + \`${n}\`)`,
    (n) => `ngettext("m${n}", "more", n)`,
    (n) => `pgettext("c", "m${n}")`,
  ];
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(...calls).map((call) => call(count++)),
      ...HOLDERS.map((hold) =>
        fc.tuple(tie("expression"), tie("expression"))
          .map(([a, b]) => hold(`(${a})`, `(${b})`))
      ),
    ),
  }));
  const files = sample(expression, 300)
    .map((code, i) => [`${i}.tsx`, `export const x = ${code};`]);
  const [ours, theirs] = both(files, ["_", "ngettext:1,2", "pgettext:1c,2"]);
  assert.equal(theirs.size, count);
  assert.deepEqual(ours, theirs);
});

test("createTemplate() writes the entries that xgettext writes for plain JavaScript", () => {
  const input = String.raw`
    // TRANSLATORS: %s is a name.
    // It may be long.
    say(_("Hello, %s!"), t.gettext("Tab\t\"and\"\nline"));
    ngettext("One file", "%d files", n);
    pgettext("menu", "Öffnen " + 'und ' + "${"schließen ".repeat(12)}");
    _("${"漢字".repeat(40)}"); _("One file");
    tc("Open", "door");
  `;
  const path = "standard input";
  const { messages } = extractMessages(input, { path, keywords: ["tc:1,2c"] });
  const theirs = output([
    ...["xgettext", "-LJavaScript", "--from-code=UTF-8", "-cTRANSLATORS"],
    ...["-ktc:1,2c", "-o-", "-"],
  ], { input });
  const body = (text) => text.replace(/^[^]*?\n\n|[\u2068\u2069]/g, "");
  assert.equal(body(createTemplate(messages)), body(theirs));
});

test("msgfmt -c accepts each flagged message as its own translation", () => {
  const piece = fc.constantFrom(
    ..."%s %d %i %5.2f %-8s %lu %1$s %2$d %3$s %(a)s %(a)d %(b)r %% % %*d"
      .split(" "),
    ..."%.f %#x %'d %Id %hhd %Lf %lc %hs %F %zu %0s %1$d 20% on é".split(" "),
    ...[" ", "\n", '"', "\\"],
  );
  const calls = sample(fc.array(piece, { minLength: 1, maxLength: 3 }), 4000)
    .map((pieces) => `_(${JSON.stringify(pieces.join(""))});`);
  const template = createTemplate(extractMessages(calls.join("\n")).messages);
  const flags = new Set(entriesOf(template).map((e) => e.comments?.flag));
  assert.equal(flags.size, 4);
  const input = output(["msgen", "-"], { input: template })
    .replace("Language: ", "Language: en");
  const { status, stderr } = runSync(["msgfmt", "-c", "-o-", "-"], { input });
  assert.deepEqual([status, stderr.toString()], [0, ""]);
});
