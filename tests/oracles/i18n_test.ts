// GNU gettext as the judge of the catalogs that are installed, of what
// compileCatalog() writes, and of format().

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import fc from "fast-check";
import {
  compileCatalog,
  easyGettextSetup,
  format,
  NewGNUTranslations,
} from "@kitchen/kitchen/i18n";
import { sample, utf8 } from "../_helpers.ts";
import { withFiles } from "../_temp.ts";
import { moOf, poHeader, poOf, RUSSIAN } from "../i18n/_catalogs.ts";
import { installedCatalogs } from "./_installed_catalogs.ts";
import { python, run } from "./_programs.ts";

const ROOT = "/usr/share/locale";
const COUNTS = [
  ...Array(32).keys(),
  ...[40, 60, 71, 99, 100, 101, 102, 103, 111, 112, 121, 200, 1000, 1001],
  ...[1e6, 2 ** 32 + 1, 2n ** 64n - 1n],
];
const ESCAPES = {
  a: "\x07",
  b: "\b",
  f: "\f",
  n: "\n",
  r: "\r",
  t: "\t",
  v: "\v",
};

const text = (bytes) =>
  new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);

/** The entries that msgunfmt prints. It flags only system-dependent ones. */
function parse(po) {
  return po.split("\n\n").map((block) => {
    const entry = { forms: [], dependent: block.startsWith("#,") };
    const lines = block.replaceAll('"\n"', "").split("\n");
    for (const line of lines.filter((line) => line.startsWith("msg"))) {
      const keyword = line.slice(0, line.indexOf(" "));
      let value = line.slice(keyword.length + 2, -1)
        .replace(/\\(.)/g, (_, c) => ESCAPES[c] ?? c);
      if (entry.dependent) {
        value = value.replace(/(%[-\d$]*)I/g, "$1").replace(
          /<PRI(.)(\w+)>/g,
          (_, c, size) => /^(8|16|32|FAST8)$/.test(size) ? c : `l${c}`,
        );
      }
      if (keyword.startsWith("msgstr")) entry.forms.push(value);
      else entry[keyword] = value;
    }
    return entry;
  });
}

/** What GNU's program prints for each list of arguments, from this catalog. */
function ask(program, mo, queries) {
  // In a file, since Deno's spawnSync stalls when input and output are both large.
  const list = queries.flat().map((argument) => `${argument}\0`).join("");
  return withFiles({ "xx/LC_MESSAGES/probe.mo": mo, list }, (dir) => {
    const xargs = [
      "xargs",
      "-0",
      "-a",
      `${dir}/list`,
      `-n${queries[0].length}`,
    ];
    const script = `${program} -d probe -- "$@"; printf '\\0'`;
    const output = run([...xargs, "sh", "-c", script, "sh"], {
      env: { LANGUAGE: "xx", TEXTDOMAINDIR: dir },
    });
    return text(output).split("\0").slice(0, -1);
  });
}

/** The C library's `ngettext("a", "b", n)` for all COUNTS, in one process. */
function libcForms(mo) {
  return withFiles({ "xx/LC_MESSAGES/probe.mo": mo }, (dir) =>
    python(
      `import ctypes, locale, os
os.environ["LANGUAGE"] = "xx"
locale.setlocale(locale.LC_ALL, "")
libc = ctypes.CDLL(None)
libc.dngettext.restype = ctypes.c_char_p
def f(item):
    libc.bindtextdomain(b"probe", item[0].encode())
    n = ctypes.c_ulong(int(item[1]))
    return libc.dngettext(b"probe", b"a", b"b", n).decode()`,
      COUNTS.map((n) => [dir, String(n)]),
    ));
}

const formsByRule = new Map();

/** The form that ngettext takes for each of COUNTS; checks that we agree. */
async function gnuForms(header) {
  const rule = header.split("\n").filter((l) => /plural/i.test(l)).join("\n");
  if (formsByRule.has(rule)) return formsByRule.get(rule);
  const mo = moOf([["", `${rule}\n`], ["a\0b", [..."0123456789"].join("\0")]]);
  const forms = await libcForms(mo);
  const { ngettext } = new NewGNUTranslations(mo);
  assert.deepEqual(COUNTS.map((n) => ngettext("a", "b", n)), forms, rule);
  for (let n = 0; n < 2000; n++) {
    assert.ok(forms.includes(ngettext("a", "b", n)), `no count like ${n}`);
  }
  formsByRule.set(rule, forms);
  return forms;
}

function assertHolds(t, entries, indexes, label) {
  for (const { msgctxt, msgid, msgid_plural, forms } of entries) {
    const plain = msgctxt === undefined;
    if (plain && !msgid) continue;
    const first = plain ? t.gettext(msgid) : t.pgettext(msgctxt, msgid);
    assert.equal(first, forms[0], `${label}: ${msgid}`);
    if (msgid_plural === undefined) continue;
    COUNTS.forEach((n, i) => {
      const form = plain
        ? t.ngettext(msgid, msgid_plural, n)
        : t.npgettext(msgctxt, msgid, msgid_plural, n);
      assert.equal(form, forms[indexes[i]] ?? forms[0], `${label}: ${msgid}`);
    });
  }
}

test("every installed catalog agrees with msgunfmt and ngettext", async () => {
  let catalogs = 0, messages = 0, dependent = 0;
  for (const batch of installedCatalogs(["--no-wrap"])) {
    for (const { path, mo, po, isUtf8 } of batch) {
      const entries = parse(text(
        isUtf8 ? po : run(["msgconv", "--no-wrap", "--force-po", "-tUTF-8"], {
          input: po,
        }),
      ));
      const indexes = await gnuForms(entries[0].forms[0]);
      const files = { ".mo": mo, ".po": po, "compiled": compileCatalog(po) };
      for (const [kind, bytes] of Object.entries(files)) {
        const t = new NewGNUTranslations(bytes);
        assertHolds(t, entries, indexes, `${path} as ${kind}`);
      }
      catalogs++;
      messages += entries.length - 1;
      dependent += entries.filter((entry) => entry.dependent).length;
    }
  }
  console.log(
    `${catalogs} catalogs, ${messages} messages ` +
      `(${dependent} system-dependent), ${formsByRule.size} plural headers`,
  );
  assert.ok(dependent > 0 && formsByRule.size > 10);
});

test("random plural rules agree with ngettext", async () => {
  const operators = "+ - * < > <= >= == != && ||".split(" ");
  const { expression } = fc.letrec((tie) => {
    const e = tie("expression");
    return {
      expression: fc.oneof(
        { maxDepth: 4 },
        fc.constantFrom("n", "n", "1", "2", "10", "4294967297"),
        fc.tuple(e, fc.constantFrom(...operators), e).map((p) => p.join(" ")),
        // GNU's ngettext dies if it divides by zero.
        fc.tuple(e, fc.constantFrom("/3", "%7")).map(([a, b]) => `(${a})${b}`),
        fc.tuple(e, e, e).map(([a, b, c]) => `${a} ? ${b} : ${c}`),
        e.map((a) => `!${a}`),
      ),
    };
  });
  const counts = [0, 1, 2, 7, 10, 2 ** 53 - 1, 2n ** 64n - 1n];
  for (const source of sample(expression, 200)) {
    const mo = moOf([
      ["", `Plural-Forms: nplurals=7; plural=(${source})%7;\n`],
      ["a\0b", [..."0123456"].join("\0")],
    ]);
    const { ngettext } = new NewGNUTranslations(mo);
    assert.deepEqual(
      counts.map((n) => ngettext("a", "b", n)),
      await ask("ngettext", mo, counts.map((n) => ["a", "b", n])),
      source,
    );
  }
});

test("GNU gettext reads what compileCatalog() writes", async () => {
  // U+FF21 sorts after an emoji in UTF-16, and before it in UTF-8.
  const ids = ["__proto__", "a", "a b", "B", "é", "😀", "😁", "Ａ", "Ｂ", "Ｃ"];
  const mo = compileCatalog(utf8(
    poHeader(`Plural-Forms: ${RUSSIAN}`) +
      poOf(Object.fromEntries(ids.map((id) => [id, `«${id}»`]))) +
      'msgctxt "" msgid "a" msgstr "\\303\\251\\033[1m"\n' +
      'msgid "n" msgid_plural "m" msgstr[0] "A" msgstr[1] "B" msgstr[2] "C"',
  ));
  assert.deepEqual(
    await ask("gettext", mo, [...ids, "\x04a"].map((id) => [id])),
    [...ids.map((id) => `«${id}»`), "é\x1b[1m"],
  );
  assert.deepEqual(
    await ask("ngettext", mo, [21, 22, 25].map((n) => ["n", "m", n])),
    ["A", "B", "C"],
  );
});

test("GNU gettext reads a real catalog that we compiled as its own", async () => {
  const path = `${ROOT}/ru/LC_MESSAGES/coreutils.mo`;
  const po = run(["msgunfmt", "--no-wrap", path]);
  const entries = parse(text(po)).filter((entry) => entry.msgid);
  const queries = entries.map((entry) => [entry.msgid]);
  const ours = await ask("gettext", compileCatalog(po), queries);
  assert.deepEqual(ours, await ask("gettext", readFileSync(path), queries));
  assert.deepEqual(ours, entries.map((entry) => entry.forms[0]));
});

test("msgfmt's other layouts read the same, and never when cut short", () => {
  const source = poHeader("Content-Type: text/plain; charset=UTF-8") +
    `${poOf({ a: "é" })}#, c-format\n${
      poOf({ "%<PRIu64> %d": "%<PRIu64>/%Id" })
    }`;
  for (const flag of ["--endianness=big", "--no-hash", "--alignment=16"]) {
    const mo = run(["msgfmt", flag, "-o", "-", "-"], { input: source });
    const { gettext } = new NewGNUTranslations(mo);
    assert.deepEqual(["a", "%lu %d"].map(gettext), ["é", "%lu/%d"]);
    for (let end = 0; end < mo.length; end++) {
      const open = () => new NewGNUTranslations(mo.subarray(0, end));
      assert.throws(open, { name: "CatalogError" });
    }
  }
});

test("easyGettextSetup() finds the system's catalogs as gettext does", () => {
  for (const LANGUAGE of ["de_AT", "pt_BR.UTF-8", "zh_TW", "xx:ru"]) {
    const [_] = easyGettextSetup("coreutils", {
      languages: LANGUAGE.split(":"),
    });
    const gnu = run(["gettext", "coreutils", "write error"], {
      env: { LANGUAGE },
    });
    assert.equal(_("write error"), text(gnu));
    assert.notEqual(_("write error"), "write error");
  }
});

test("format() writes numbers as the C library does", () => {
  const directive = (conversions) =>
    fc.tuple(
      fc.subarray([..."-+ #0"]).map((flags) => `%${flags.join("")}`),
      fc.constantFrom("", "1", "9", "30"),
      fc.constantFrom("", ".", ".1", ".2", ".5", ".17", ".120"),
      fc.constantFrom(...conversions),
    ).map((parts) => parts.join(""));
  const real = fc.oneof(
    fc.double({ noNaN: true, noDefaultInfinity: true }).filter((x) => x !== 0),
    fc.integer({ min: -99999, max: 99999 }).map((n) => n / 8),
    fc.integer({ min: -30, max: 30 }).map((n) => Number(`1e${n}`)),
  );
  const cases = sample(
    fc.oneof(
      fc.tuple(directive("eEfFgG"), real),
      fc.tuple(directive(["ld", "li"]), fc.maxSafeInteger()),
      fc.tuple(directive(["lu", "lo", "lx", "lX"]), fc.maxSafeNat()),
    ),
    20_000,
  );
  const expected = python(
    `import ctypes
snprintf, buffer = ctypes.CDLL(None).snprintf, ctypes.create_string_buffer(999)
def f(case):
    template, value = case
    kind = ctypes.c_long if "l" in template else ctypes.c_double
    snprintf(buffer, ctypes.c_size_t(999), template.encode(), kind(value))
    return buffer.value.decode()`,
    cases,
  );
  cases.forEach(([template, value], i) => {
    assert.equal(
      format(template, [value]),
      expected[i],
      `${template} ${value}`,
    );
  });
});
