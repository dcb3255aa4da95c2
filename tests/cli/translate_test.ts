import assert from "node:assert/strict";
import { test } from "node:test";
import { withFiles } from "../_temp.ts";
import { kitchen } from "./_kitchen.ts";

const FILES = {
  "locale/de/LC_MESSAGES/app.po": `
msgid "Open" msgstr "Öffnen"
msgctxt "state" msgid "Open" msgstr "Offen"
msgid "file" msgid_plural "files" msgstr[0] "Datei" msgstr[1] "Dateien"
msgctxt "tool" msgid "file" msgid_plural "files"
msgstr[0] "Feile" msgstr[1] "Feilen"
`,
  "locale/pt.po": `
msgid "" msgstr "Language: pt\\nPlural-Forms: nplurals=2; plural=n%10 > 1;"
msgid "hour" msgid_plural "hours" msgstr[0] "hora" msgstr[1] "horas"
`,
  "locale/fr/LC_MESSAGES/app.po": 'msgid "Open"\nmsgstr "\\q"\n',
};

function translate(args, options = {}) {
  return withFiles(FILES, (cwd) =>
    kitchen(["translate", ...args.split(" ")], {
      cwd,
      ...options,
      env: { LANGUAGE: "", TEXTDOMAIN: "", TEXTDOMAINDIR: "", ...options.env },
    }));
}

test("kitchen translate looks up messages, contexts and plurals", async () => {
  for (
    const [args, expected] of [
      ["Open Close", "Öffnen\nClose\n"],
      ["-c state Open", "Offen\n"],
      ["-p files -n 2 file", "Dateien\n"],
      ["--context tool --plural files --count 1 file", "Feile\n"],
    ]
  ) {
    const { status, stdout } = await translate(
      `-d app -D locale -l de ${args}`,
    );
    assert.deepEqual([status, stdout], [0, expected]);
  }
});

test("kitchen translate takes any count that ngettext takes", async () => {
  for (
    const [count, expected] of [
      ["1.5", "hora"],
      ["2.5", "horas"],
      ["-1", "hora"],
      ["9007199254741001", "hora"],
      ["9007199254741002", "horas"],
    ]
  ) {
    const { stdout } = await translate(
      `-d app -D locale -l pt -p hours --count=${count} hour`,
    );
    assert.equal(stdout, `${expected}\n`, count);
  }
});

test("kitchen translate reads the environment and standard input", async () => {
  const { stdout } = await translate("--strict", {
    input: "Open\r\n\nfile",
    env: { LANGUAGE: "de_AT", TEXTDOMAIN: "app", TEXTDOMAINDIR: "locale" },
  });
  assert.equal(stdout, "Öffnen\n\nDatei\n");
});

test("kitchen translate needs no catalog unless --strict", async () => {
  const { status, stdout } = await translate("-d app -D locale -l it Open");
  assert.deepEqual([status, stdout], [0, "Open\n"]);
});

test("kitchen translate reports bad data and bad usage", async () => {
  for (
    const [args, expected, message] of [
      ["-d app -D locale -l it --strict Open", 1, /Cannot find a catalog/],
      ["-d app -D locale -l fr Open", 1, /app\.po: line 2: /],
      ["-d app -D nowhere Open", 1, /nowhere: there is no such directory/],
      ["Open", 2, /--domain/],
      ["-d ../app Open", 2, /not a file name/],
      ["-d app -n 2 file", 2, /go together/],
      ["-d app -p files -n 2 a b", 2, /exactly one/],
      ["-d app -p files -n two file", 2, /whole number/],
    ]
  ) {
    const { status, stdout, stderr } = await translate(args);
    assert.deepEqual([status, stdout], [expected, ""], args);
    assert.match(stderr, message);
  }
});
