import assert from "node:assert/strict";
import { test } from "node:test";
import { withFiles } from "../_temp.ts";
import { kitchen } from "./_kitchen.ts";

function columns(args: string[], input: string) {
  return kitchen(["columns", ...args], { input, env: { COLUMNS: "5" } }).stdout;
}

test("kitchen columns aligns tabs, and keeps empty cells and lines", () => {
  const input = "漢字\t\ta\r\n\r\n👩‍🍳\tb\tc";
  assert.equal(columns([], input), "漢字     a\n\n👩‍🍳    b  c\n");
  assert.equal(columns(["-s", "\\t"], "a\tb"), "a  b\n");
  assert.equal(columns([], ""), "");
});

test("kitchen columns takes --separator as text, and a space as any blanks", () => {
  assert.equal(columns(["-s", ".|", "-o", "/"], "a.|b|c\n"), "a/b|c\n");
  assert.equal(columns(["-s", " "], "  1 \t a \n100 b\n"), "1    a\n100  b\n");
});

test("kitchen columns splits no escape sequence, and styles no padding", () => {
  assert.equal(
    columns(["-s", ";"], "\x1b[1;31ma;b\x1b[0m\nccc;d\n"),
    "\x1b[1;31ma\x1b[39m\x1b[22m    \x1b[1m\x1b[31mb\x1b[0m\nccc  d\n",
  );
});

test("kitchen columns follows --align and --width", () => {
  assert.equal(columns(["-a", ",right"], "a\t1\nbb\t10\n"), "a    1\nbb  10\n");
  assert.equal(columns(["-w", "6"], "a\tone two\n"), "a  one\n   two\n");
});

test("kitchen columns makes one table of all its files", () =>
  withFiles({ a: "a\t1", b: "\ufeff漢字\t2\n" }, (cwd) => {
    assert.equal(
      kitchen(["columns", "a", "b"], { cwd }).stdout,
      "a     1\n漢字  2\n",
    );
  }));

test("kitchen columns refuses bad flags", () => {
  for (const args of [["--separator", ""], ["--align", "left,top"]]) {
    const { status, stderr } = kitchen(["columns", ...args]);
    assert.equal(status, 2);
    assert.ok(stderr.includes(args[0]));
  }
});

test("kitchen columns --csv reads quotes and line breaks in cells", () => {
  assert.equal(
    columns(["--csv"], 'name,note\r\n"Doe, J.","a ""b""\r\nc"\r\n5" disk,x,y'),
    'name     note\nDoe, J.  a "b"\n         c\n5" disk  x      y\n',
  );
});

test("kitchen columns --csv detects the delimiter, unless it is named", () => {
  for (
    const [input, want, ...args] of [
      ["1,5;2,5\n3,5;4,5\n", "1,5|2,5\n3,5|4,5\n"],
      ["a,b\tc\nd\te\n", "a,b|c\nd  |e\n"],
      ['"a;b",c\n"d;e",f\n', "a;b|c\nd;e|f\n"],
      ["a,b\nc,d;e\n", "a|b\nc|d;e\n"],
      ["A, B\n\na;b\nc;d\n", "A, B\n\na   |b\nc   |d\n"],
      ["sep=:\na,b:c\n", "a,b|c\n"],
      ["a;b,c\n", "a;b|c\n", "-s", ","],
      ["", ""],
    ]
  ) assert.equal(columns(["--csv", "-o", "|", ...args], input), want);
});

test("kitchen columns --csv names the row of a quote that is never closed", () => {
  const input = '"a\nb",c\nd,"e\nf,g\n';
  const { status, stderr } = kitchen(["columns", "--csv"], { input });
  assert.match(stderr, /standard input: line 3: a quote .* never closed\n$/);
  assert.equal(status, 1);
});

test("kitchen columns warns once when -s cuts a quoted field", () => {
  const run = (input) => kitchen(["columns", "-s", ","], { input }).stderr;
  assert.match(run('a,b\n"c,d",e\n"f,g"\n'), /^[^\n]*line 2: .*--csv.*\n$/);
  assert.equal(run('"a",5" disk\n'), "");
});

test("kitchen columns measures cells as the locale will show them", () => {
  const { bytes } = kitchen(["columns"], {
    input: "漢字\ta\né\tb\n",
    env: { LC_ALL: "de_DE.ISO-8859-1" },
  });
  assert.equal(String.fromCharCode(...bytes), "??  a\né   b\n");
});

test("kitchen columns takes --max-widths, --chop and decimal alignment", () => {
  const input = "one two\tthree four\n";
  assert.equal(
    columns(["--max-widths", "5"], input),
    "one  three\ntwo  four\n",
  );
  assert.equal(
    columns(["--max-widths", ",4", "--chop"], input),
    "one two  thr…\n",
  );
  assert.equal(columns(["-a", "decimal"], "1.25\n10\n"), " 1.25\n10\n");
  assert.equal(kitchen(["columns", "--max-widths", "0"]).status, 2);
});
