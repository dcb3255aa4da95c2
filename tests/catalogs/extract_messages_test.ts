import { extractMessages } from "@kitchen/kitchen/catalogs";
import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { check, sample } from "../_helpers.ts";

/** Each message as "context|id|plural", without the parts that it lacks. */
function found(source, options = {}) {
  const { messages, problems } = extractMessages(source, options);
  assert.deepEqual(problems, [], source);
  return messages.map(({ context, id, plural }) =>
    [context, id, plural].filter((part) => part !== undefined).join("|")
  );
}

test("extractMessages() gives each call its message, place, comments and flags", () => {
  const source = `// TRANSLATORS: %d is a count.
    npgettext("inbox",
      "%d mail", "%d mails", n);`;
  assert.deepEqual(extractMessages(source, { path: "src/a.ts" }), {
    messages: [{
      context: "inbox",
      id: "%d mail",
      plural: "%d mails",
      comments: ["TRANSLATORS: %d is a count."],
      references: ["src/a.ts:3"],
      flags: ["javascript-format"],
    }],
    problems: [],
  });
});

test("extractMessages() knows Kitchen's and GNU's functions", () => {
  assert.deepEqual(
    found(`_("a"); gettext("b"); ugettext("c"); lgettext("d"); N_("e");
      N_("f", "fs", n); ngettext("g", "gs", n); ungettext("h", "hs", n);
      pgettext("x", "i"); pgettext("", "i"); pgettext(undefined, "i");
      dgettext(d, "j"); dngettext(d, "k", "ks", n); dpgettext(d, "x", "l");
      other("no"); x_("no"); _x("no"); new _("no"); _.map("no"); _();`),
    "a b c d e f|fs g|gs h|hs x|i |i i j k|ks x|l".split(" "),
  );
});

test("extractMessages() takes plain, method and optional calls", () => {
  for (
    const call of [
      't.gettext("a")',
      'this.i18n._("a")',
      't?.gettext("a")',
      '_?.("a")',
      't!.gettext!("a")',
      't["gettext"]("a")',
      'load().gettext("a")',
      '(0, i18n._)("a")',
      '(_ as Fn)("a")',
      '_<string>("a")',
      '\\u005f("a")',
      "_`a`",
    ]
  ) assert.deepEqual(found(call, { path: "a.ts" }), ["a"], call);
});

test("extractMessages() joins literals and reads their escapes", () => {
  assert.deepEqual(
    found(String.raw`_("a" + 'b' + (${"`c`"} + "d")); _(("e") as const);
      _("\x41\u00e9\u{1F600}\t\"\\ \
x"); _("f" satisfies string); _("\101")`),
    ["abcd", "e", 'Aé😀\t"\\ x', "f", "A"],
  );
  assert.deepEqual(found("_(`a\r\nb`)"), ["a\nb"]);
  assert.equal(found(`_(${'"a" + '.repeat(1000)}"")`)[0].length, 1000);
});

test("extractMessages() finds the message in each construct of the language", () => {
  for (
    const [path, source] of [
      ["a.tsx", 'const a = <A id={`${x}-b`} t={_("a")} />;'],
      ["a.tsx", '<p>Don\'t _("no") // "x {_("a")}</p>'],
      ["a.tsx", 'const f = <T extends U>(x: T) => <b>{_("a")}</b>;'],
      ["a.tsx", 'const f = <T = U,>(x: T) => <><A<T> b={_("a")} /></>;'],
      ["a.tsx", '<a.b c:d="\\" {...{ e: _("a") }} f=<g /> />'],
      ["a.js", 'export default () => <b>{_("a")}</b>;'],
      ["a.js", 'x = a ? (b) : c => _("a");'],
      ["a.ts", 'x = a ? (b) : (c) => _("a") as D;'],
      ["a.ts", 'x = a ? (b): C => _("a") : d;'],
      ["a.ts", 'x = a ? f(b) : (c: D) => _("a");'],
      ["a.cjs", 'with (a) { var package = 010; } return _("a");'],
      ["a.mjs", '#!/usr/bin/env node\nawait _("a"); import.meta.url;'],
      ["a.mjs", '\ufeff#!/usr/bin/env node\nexport { b }; _("a");'],
      ["a.ts", 'const n = size! / 2; _("a"); const r = /_("no")"/v;'],
      ["a.ts", 'const s = <string>x, f = <T>(x: T) => _("a");'],
      ["a.ts", 'let f: <const T>(x: T) => T; _("a");'],
      ["a.ts", 'interface I<in out T> { m<const U>(): void } _("a");'],
      ["a.ts", 'enum E { A = _("a").length } namespace E { export let b; }'],
      ["a.ts", 'import { T } from "t"; type T = 1; let T; _("a");'],
      ["a.ts", '@Page({ title: _("a") }) export class A {}'],
      ["a.ts", 'export @Page(_("a")) class A {}'],
      ["a.ts", 'x = @Page(_("a")) class {};'],
      ["a.ts", 'class A { @Label(_("a")) accessor b = 1 }'],
      ["a.ts", 'class A { constructor(@Label(_("a")) private b: B) {} }'],
      ["a.ts", 'class A { m(@Label(_("a")) b = 1) {} }'],
      ["a.ts", 'class A { @Label(_("a")) m() {} }'],
      ["a.ts", 'class A { b: C\n@Label(_("a")) d: E }'],
      ["a.ts", 'abstract class A { abstract b(): C; static { _("a"); } }'],
      ["a.ts", 'class A { override accessor #b = _("a"); declare c?: D }'],
      ["a.ts", 'function f({ b = _("a") }: O = {}): asserts b is B {}'],
      ["a.ts", 'async function f() { await using b = c(_("a")); }'],
      ["a.ts", 'using b: B = c(_("a")); export {};'],
      ["a.mjs", 'await using b = c(); for (using d of e) _("a");'],
      ["a.tsx", 'const b: B = await <C d={_("a")} />; await /=/.exec(e);'],
      ["a.ts", 'await <B>_("a"); await { b: 1 }; await function () {};'],
      ["a.ts", 'import b from "b" with { type: "json" }; _("a");'],
      ["a.ts", 'import defer * as b from "b"; _("a");'],
      ["a.ts", 'import b = require("b"); export = _("a");'],
      ["a.ts", 'export type * as b from "b"; _("a");'],
      ["a.ts", 'type A = `${B}_("no")`; `${`${_("a")}`}`; /* _("no") */'],
      ["a.ts", 'let b: Array<<T>(x: T) => T>= f<<T>() => T>(_("a"));'],
      ["a.ts", 'const f = async <T,>(b?: T, ...c: T[]) => _("a");'],
      ["a.ts", '(b as any) = _("a"); (<any>b)++;'],
      [undefined, 'const s = <string>_("a");'],
      [undefined, 'const s: S = <b>{_("a")}</b>;'],
    ]
  ) assert.deepEqual(found(source, { path }), ["a"], source);
  assert.deepEqual(found("export const a: B;", { path: "a.d.ts" }), []);
});

test("extractMessages() lists calls in the order of the source", () => {
  assert.deepEqual(
    found('_("a", _("b")).x._("c"); `${_("d")}${_("a")}`'),
    ["a", "b", "c", "d", "a"],
  );
});

test("extractMessages() counts lines as editors do", () => {
  const { messages } = extractMessages('"\u2028";\r\n\r\n_("a")\r_("b")', {
    path: "a.js",
  });
  assert.deepEqual(messages.map((m) => m.references), [["a.js:3"], ["a.js:4"]]);
});

test("extractMessages() warns of each call that gives no message", () => {
  for (
    const [call, reason] of [
      ["_(name)", /^_\(\) is not extracted: the message is not a literal$/],
      ['_("Hi " + name)', /message is not a literal/],
      ['_(a ? "b" : "c")', /message is not a literal/],
      ["_(`Hi ${name}`)", /use %s and format/],
      ["_(1)", /message is not a literal/],
      ['N_("a", many, n)', /plural is not a literal/],
      ['pgettext(place, "a")', /context is not a literal/],
      ['ngettext("a")', /needs 2 arguments and has 1/],
      ['dgettext(...args, "a")', /spread/],
      ['_("")', /header/],
      ['_("a\\0")', /NUL/],
      ['_("\\ud800")', /surrogate/],
    ]
  ) {
    const { messages, problems } = extractMessages(`_("ok");\n${call};`);
    assert.deepEqual(messages.map(({ id }) => id), ["ok"]);
    assert.deepEqual(problems.map((p) => [p.line, p.severity]), [[
      2,
      "warning",
    ]]);
    assert.match(problems[0].message, reason);
  }
});

test("extractMessages() throws a SyntaxError with the place", () => {
  assert.throws(() => extractMessages('_("a");\nlet b = ;', { path: "a.ts" }), {
    name: "SyntaxError",
    message: "a.ts:2: Cannot parse the source at column 9: Unexpected token",
  });
  for (const source of ['_("a', "<a>", "<a></b>", "/*", "f(", "let class;"]) {
    assert.throws(() => extractMessages(source), /^SyntaxError: line 1: /);
  }
});

test("extractMessages() refuses absurd nesting quickly", () => {
  const casts = `${"<A>(".repeat(40)}b${")".repeat(40)}`;
  assert.throws(() => extractMessages(casts), /SyntaxError.*too deeply/);
  assert.throws(() => extractMessages("[".repeat(1e5)), SyntaxError);
});

test("extractMessages() takes xgettext's keyword syntax", () => {
  const source = `t("a"); t("b", "bs", n); tc("c", "x"); i18n.msg("d");
    this.i18n.msg("e"); other.msg("no"); two("no"); two("no", "f");
    Q_("x|g"); $t("h"); _("i"); t("j", { n }); class A { #m() { this.#m("k") } }`;
  const keywords = [
    ...["t", "t:1,2", "tc:1,2c", "i18n.msg", "two:2,2t", "Q_:1g", "$t", "#m"],
  ];
  assert.deepEqual(
    found(source, { keywords }),
    "a b|bs x|c d e f x|g h i j k".split(" "),
  );
  assert.deepEqual(found('_("a"); t("b")', { keywords: ["", "t"] }), ["b"]);
  assert.deepEqual(found('_("a")', { keywords: [""] }), []);
  assert.deepEqual(found('_("a", "b"); _("c")', { keywords: ["_:2"] }), [
    "b",
    "c",
  ]);
  assert.deepEqual(
    extractMessages('t("a")', { keywords: ['t:1,"A name: short, please"'] })
      .messages[0].comments,
    ["A name: short, please"],
  );
});

test("extractMessages() refuses wrong arguments", () => {
  for (
    const keyword of "t: t:0 t:x t:1, t:1c t:1,1 t:1,2,3 t:1c,2c,3 t:2,1t :1 t("
      .split(" ")
  ) {
    assert.throws(
      () => extractMessages("", { keywords: [keyword] }),
      /^RangeError: Cannot use keyword/,
      keyword,
    );
  }
  assert.throws(() => extractMessages(new Uint8Array()), TypeError);
  assert.throws(() => extractMessages("", { keywords: "t" }), TypeError);
  assert.throws(() => extractMessages("", { path: 1 }), TypeError);
});

test("extractMessages() flags the placeholders that GNU's tools can compare", () => {
  for (
    const [text, flags] of [
      ["%s of %5.2f%%", ["javascript-format"]],
      ["%2$s, %1$s", ["javascript-format"]],
      ["%i of %lu", ["c-format"]],
      ["%(name)s has %(n)d", ["python-format"]],
      ["plain", []],
      ["100%", []],
      ["Save 20% on all", []],
      ["Save 20% on %d items", []],
      ["%(name)s and %s", []],
    ]
  ) {
    const { messages } = extractMessages(`_("${text}")`);
    assert.deepEqual(messages[0].flags, flags, text);
  }
  const flagsOf = (source) => extractMessages(source).messages[0].flags;
  assert.deepEqual(flagsOf('N_("One", "%d", n)'), ["javascript-format"]);
  assert.deepEqual(flagsOf('// xgettext: no-c-format\n_("%d.%m")'), [
    "no-c-format",
  ]);
});

test("extractMessages() reads back any string", () => {
  const text = fc.string({ unit: "binary", minLength: 1 })
    .filter((s) => !s.includes("\0") && !s.includes("\x04"));
  check(fc.property(fc.array(text), (texts) => {
    const calls = texts.map((t) => `<A b={_(${JSON.stringify(t)})} />;`);
    assert.deepEqual(found(calls.join("\n")), texts);
  }));
});

test("extractMessages() reads the same with a space before each , ; and bracket", () => {
  const token = fc.constantFrom(
    ..."a é a\\u0062 1 1n 'b' yield await async let type this new in _('m') _(a)"
      .split(" "),
    ..."( ) [ ] { } , ; ? : = => ... ! + function* <T> as `${ }`".split(" "),
  );
  const frame = fc.constantFrom(
    "#",
    "f(#);",
    "(#) => 1",
    "[#] = x",
    "x = {a: #}",
    "async function* f() { (#) }",
    "<a b={#}>{#}</a>",
  );
  const outcome = (source) => {
    try {
      return extractMessages(source);
    } catch (error) {
      return error.name;
    }
  };
  const cases = sample(
    fc.tuple(frame, fc.array(token, { maxLength: 4 })),
    2000,
  );
  let parsed = 0;
  for (const [around, tokens] of cases) {
    const inner = tokens.join(" ").replace(/ ([,;)\]}])/g, "$1");
    const tight = around.replaceAll("#", () => inner);
    const expected = outcome(tight.replace(/[,;)\]}]/g, " $&"));
    assert.deepEqual(outcome(tight), expected, tight);
    if (expected !== "SyntaxError") parsed++;
  }
  assert.ok(parsed > 200 && parsed < 1800, `${parsed} parsed`);
});
