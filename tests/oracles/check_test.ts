// `msgfmt --check` as the judge of checkCatalog().

import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import fc from "fast-check";
import { checkCatalog } from "@kitchen/kitchen/catalogs";
import { sample, utf8 } from "../_helpers.ts";
import { runSync } from "../_run.ts";
import { withFiles } from "../_temp.ts";
import { entry, header } from "../catalogs/check_samples.ts";
import { RUSSIAN } from "../i18n/_catalogs.ts";
import { installedCatalogs } from "./_installed_catalogs.ts";
import { run } from "./_programs.ts";

const ROOT = "/usr/share/locale";

/** msgfmt's verdict, the lines that it finds errors on, and its counts. */
function msgfmt(po) {
  return withFiles({ "a.po": po }, (cwd) => {
    const { status, stderr } = runSync(
      ["msgfmt", "--check", "--statistics", "a.po"],
      { cwd },
    );
    const output = stderr.toString();
    assert.ok(status === 0 || status === 1, `msgfmt: ${status} ${output}`);
    const count = (word) =>
      Number(RegExp(`(\\d+) ${word}`).exec(output)?.[1] ?? 0);
    return {
      refuses: status === 1,
      lines: [...output.matchAll(/^a\.po:(\d+):(?! warning)/gm)].map((m) =>
        +m[1]
      ),
      counts: ["translated", "fuzzy", "untranslated"].map(count),
    };
  });
}

const errorsOf = (po) =>
  checkCatalog(po).problems.filter(({ severity }) => severity === "error");

/** The entries, which blank lines part, that only one of the two refuses. */
async function disagreements(po) {
  const blocks = po.split("\n\n");
  const blockOf = blocks.flatMap((block) =>
    Array(block.split("\n").length + 1).fill(block)
  );
  const blocksAt = (lines) => new Set(lines.map((line) => blockOf[line - 1]));
  const theirs = blocksAt((await msgfmt(po)).lines);
  const ours = blocksAt(errorsOf(utf8(po)).map(({ line }) => line));
  return {
    refused: theirs.size,
    missed: [...theirs].filter((block) => !ours.has(block)),
    extra: [...ours].filter((block) => !theirs.has(block)),
  };
}

/** Those of the catalogs that msgfmt refuses. The others' counts must agree. */
async function refusedAmong(catalogs) {
  // In a domain of its own, each is checked as a file by itself would be.
  const gnu = await msgfmt(Buffer.concat(
    catalogs.flatMap(({ po }, i) => [utf8(`domain "d${i}"\n`), po]),
  ));
  if (!gnu.refuses) {
    const counts = ["translated", "fuzzy", "untranslated"].map((state) =>
      catalogs.reduce((sum, { report }) => sum + report[state], 0)
    );
    assert.deepEqual(counts, gnu.counts, catalogs[0].path);
    return [];
  }
  if (catalogs.length === 1) return catalogs;
  const refused = [];
  for (const one of catalogs) refused.push(...await refusedAmong([one]));
  assert.notDeepEqual(refused, [], catalogs[0].path);
  return refused;
}

test("checkCatalog() raises no false error on the installed catalogs", async () => {
  let files = 0, messages = 0, warnings = 0;
  const both = [], beyond = [];
  for (const batch of installedCatalogs()) {
    const catalogs = batch.map((c) => ({ ...c, report: checkCatalog(c.po) }));
    const refused = await refusedAmong(catalogs);
    for (const catalog of catalogs) {
      const { path, po, report: { problems, translated } } = catalog;
      const errors = problems.filter(({ severity }) => severity === "error");
      if (refused.includes(catalog)) {
        assert.notDeepEqual(errors, [], path);
        both.push(path);
      } else {
        for (const { message } of errors) {
          // msgfmt does not look for this, so iconv confirms it.
          assert.match(message, /^the file is in UTF-8, but/, path);
          run(["iconv", "-f", "UTF-8", "-t", "UTF-16"], { input: po });
          beyond.push(path);
        }
      }
      files++;
      messages += translated;
      warnings += problems.length - errors.length;
    }
  }
  console.log(
    `${files} catalogs, ${messages} messages, ${warnings} warnings; ` +
      `both refuse: ${both.join(" ")}; mislabelled UTF-8: ${beyond.join(" ")}`,
  );
});

test("checkCatalog() and msgfmt refuse the same damaged real entries", async () => {
  const damage = [
    (text) => text,
    (text) => text.replace(/%[sd]/, ""),
    (text) => text.replace("%s", "%d"),
    (text) => text.replace(/%([sd])(.*?)%([sd])/, "%$3$2%$1"),
    (text) => text.replace("%", "%2$"),
    (text) => text.replace("%", "% "),
    (text) => text.replace(/"$/, ' %"'),
    (text) => text.replace(/\\n"$/, '"'),
    (text) => text.replace('"', '"\\n'),
  ];
  for (const language of ["de", "ja", "ru"]) {
    const path = `${ROOT}/${language}/LC_MESSAGES/coreutils.mo`;
    const [head, ...blocks] = new TextDecoder()
      .decode(run(["msgunfmt", "--no-wrap", path])).trim()
      .replaceAll('"\n"', "").split("\n\n");
    // The help of `date` and `stat` lists directives, and has no flag.
    const formats = blocks.filter((block) =>
      /^msgid.*%[sd]/m.test(block) && !/^msgid.* {2}%/m.test(block)
    );
    const damaged = formats.map((block, i) =>
      `#, c-format\n${block.replace(/^#.*\n/, "")}`
        .replace(/^msgstr.*$(?!\n)/m, damage[i % damage.length])
    );
    const { refused, ...rest } = await disagreements(
      [head, ...damaged].join("\n\n"),
    );
    assert.deepEqual(rest, { missed: [], extra: [] });
    assert.ok(refused > damaged.length / 3, `${refused} of ${damaged.length}`);
  }
});

/** Pieces that a message may have, and those that only a translation has. */
const PIECES = {
  "c": [
    "%s %d %i %u %x %ld %lld %Lu %zu %hd %hhd %jd %c %lc %S %ls %f %Lg %lf %p " +
    "%m %% %*d %.*s %-5s %<PRIu64> %<PRIdMAX>",
    "%1$s %2$d %1$d %2$s %3$s %2$*1$d %Id % %y %(a)s %0$s",
  ],
  "javascript": [
    "%s %d %x %b %c %f %j %% %5.2f %-3s",
    "%1$s %2$d %1$d %2$s %i %*d %ld %#x % %(a)s",
  ],
  "python": [
    "%s %r %d %x %f %c %% %*d %ld %.0s",
    "%(a)s %(b)d %1$s % %y",
  ],
  "python named": [
    "%(a)s %(b)d %(c)5.1f %%",
    "%(a)d %(b)x %(a)r %(A)s %(a) %s",
  ],
  "python-brace": ["{a} {b.c} {0} {1} {d:3d} {{", "{A} {a:3d} {d} { }"],
  "sh": ["$a ${b} $c_1", "${a} $b $A $ $1 ${a"],
};

for (const [name, lists] of Object.entries(PIECES)) {
  test(`checkCatalog() and msgfmt agree on random ${name} formats`, async () => {
    const [common, odd] = lists.map((list) => list.split(" "));
    const piece = fc.constantFrom(...common, ...odd);
    const pair = fc.array(fc.constantFrom(...common), { maxLength: 3 }).chain(
      (id) =>
        fc.tuple(
          fc.constant(id),
          fc.oneof(
            fc.shuffledSubarray(id),
            fc.array(piece, { minLength: id.length, maxLength: id.length }),
            piece.map((extra) => [...id, extra]),
          ),
        ),
    );
    const flag = `${name.split(" ")[0]}-format`;
    const entries = sample(pair, 3000).map(([id, text], i) => {
      const [source, form] = [id, text].map((all) => `«${all.join("«")}`);
      return i % 3
        ? entry(`${i}${source}`, form, flag)
        : entry([`${i}${source}`, source], [source, source, form], flag);
    });
    const { refused, ...rest } = await disagreements(
      header(`Plural-Forms: ${RUSSIAN}`) + entries.join(""),
    );
    assert.deepEqual(rest, { missed: [], extra: [] });
    assert.ok(refused > 500 && refused < 2500, `${refused}`);
  });
}

test("checkCatalog() and msgfmt agree on plural rules and their forms", async () => {
  const rules = [
    ...["n!=1", "n>1", "n>=4", "n>=5", "n%10!=1", "0", "n", "1/n", "n-1"],
    ...["n>999?2:0", "n>1000?2:0", "(n", "n=1", "", "EXPRESSION"],
  ].flatMap((rule) => [1, 2, 3].map((n) => `nplurals=${n}; plural=${rule};`));
  rules.push("", "nplurals=2;", "plural=n>1;", "nplurals = 2; plural = n>1;");
  rules.push("nplurals=two; plural=n>1;", "nplurals=0; plural=0;");
  const id = ["%d egg", "%d eggs"];
  const bodies = [
    entry("egg", "Ei"),
    entry(id, ["%d", "%d"], "c-format"),
    entry(id, ["one", "%d"], "c-format"),
    entry(id, ["one", "%d"], "python-format"),
    entry(id, ["one", "two"], "c-format, range: 1..2"),
    entry(id, ["%d", ""], "javascript-format"),
    entry("egg", "Ei") + entry(id, ["%s"], "c-format, fuzzy"),
  ];
  for (const rule of rules) {
    for (const body of bodies) {
      const po = header(`Plural-Forms: ${rule}`) + body;
      assert.equal(errorsOf(po).length > 0, (await msgfmt(po)).refuses, po);
    }
  }
});

test("checkCatalog() and msgfmt refuse the same files whole", async () => {
  const body = entry("a", "b");
  for (
    const po of [
      header() + body + body,
      `${header()}${body}#~ msgid "a"\n#~ msgstr "c"\n`,
      `${header()}#~ msgid "a"\nmsgstr "c"\n`,
      `${header()}#| msgid "a\n${body}`,
      `${header()}msgid "a"\nmsgstr "say "b""\n`,
      `${header()}msgid "a"\nmsgstr "\\q"\n`,
      header().replace("UTF-8", "ASCII") + entry("a", "é"),
      header() + entry(["a\n", "b"], ["c\n", "d\n"]),
    ]
  ) {
    assert.ok((await msgfmt(po)).refuses, po);
    assert.notDeepEqual(errorsOf(utf8(po)), [], po);
  }
});
