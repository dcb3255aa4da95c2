import { VERSION } from "@kitchen/kitchen";
import assert from "node:assert/strict";
import { test } from "node:test";
import { withFiles } from "../_temp.ts";
import { kitchen } from "./_kitchen.ts";

const READERS = [
  "convert",
  "detect",
  "repair",
  "width",
  "wrap",
  "columns",
  "xml",
  "extract",
  "check",
  "compile",
];

test("kitchen prints its version, and help with examples for each command", () => {
  assert.equal(kitchen(["--version"]).stdout, `kitchen ${VERSION}\n`);
  const { stdout } = kitchen(["--help"]);
  for (const name of [...READERS, "translate", "update"]) {
    assert.match(stdout, new RegExp(`^  ${name} `, "m"));
    assert.match(
      kitchen([name, "--help"]).stdout,
      new RegExp(`Examples?:[^]*kitchen ${name}`),
    );
  }
});

test("kitchen gives one line and status 2 for bad usage", () => {
  for (
    const [args, message] of [
      [[], /name a command/],
      [["constructor"], /unknown command/],
      [["convert", "--other"], /unknown option --other/],
      [["convert", "-f"], /-f needs a value/],
      [["convert", "-f", "latn1"], /did you mean "latin1"/],
      [["convert", "-t", "ascii//OTHER"], /IGNORE, TRANSLIT/],
      [["convert", "--errors", "other"], /--errors takes one of/],
      [["convert", "--in-place"], /needs files/],
    ]
  ) {
    const { status, stderr } = kitchen(args);
    assert.equal(status, 2, args.join(" "));
    assert.match(stderr, /^kitchen: .*\n$/);
    assert.match(stderr, message);
  }
});

test("kitchen gives one line and status 1 for a missing file or a directory", () =>
  withFiles({ "dir/a": "" }, (cwd) => {
    for (const name of READERS) {
      for (
        const [path, cause] of [["missing", /no such file/], [
          "dir",
          /directory/,
        ]]
      ) {
        const { status, stderr } = kitchen([name, path], { cwd });
        assert.equal(status, 1, `${name} ${path}`);
        assert.match(stderr, new RegExp(`^kitchen: .*${path}.*\n$`));
        assert.match(stderr, cause);
      }
    }
  }));
