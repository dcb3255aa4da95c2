import assert from "node:assert/strict";
import { spawn } from "node:child_process";
import { once } from "node:events";
import { test } from "node:test";
import { fill } from "@kitchen/kitchen/display";
import { withFiles } from "../_temp.ts";
import { KITCHEN, kitchen } from "./_kitchen.ts";

function wrap(args: string[], input, env?) {
  return kitchen(["wrap", ...args], { input, env });
}

test("kitchen wrap takes its width from --width, COLUMNS or 80", () => {
  const input = `${"a".repeat(76)} b c d`;
  const last = (args, COLUMNS) =>
    wrap(args, input, { COLUMNS }).stdout.split("\n")[1];
  assert.equal(last([], ""), "d");
  assert.equal(last([], "78"), "c d");
  assert.equal(last(["-w", "76"], "78"), "b c d");
});

test("kitchen wrap indents, and cuts words with -b", () => {
  assert.equal(
    wrap(["-w", "5", "-bi", "> "], "abcd e\r\n").stdout,
    "> abc\n> d e\n",
  );
  const hanging = ["--initial-indent", "- ", "--subsequent-indent", "  "];
  assert.equal(
    wrap(["-w", "6", ...hanging], "漢字です").stdout,
    "- 漢字\n  です\n",
  );
});

test("kitchen wrap gives what fill() gives, across chunks", () => {
  const input =
    "- \x1b[1mone 漢字。two\n  three\x1b[0m four\n\nfive 👩‍🍳 six seven\n".repeat(
      5000,
    );
  assert.ok(
    wrap(["-w", "11"], input).stdout === `${fill(input, { width: 11 })}\n`,
  );
});

test("kitchen wrap flows no file into the next", () =>
  withFiles({ a: "aaa b", empty: "", c: "c\n\n" }, (cwd) => {
    const args = ["wrap", "-w", "3", "a", "empty", "c"];
    assert.equal(kitchen(args, { cwd }).stdout, "aaa\nb\nc\n\n");
  }));

test("kitchen wrap writes a paragraph before its input ends", async () => {
  const child = spawn(KITCHEN[0], [...KITCHEN.slice(1), "wrap", "-w", "3"]);
  const closed = once(child, "close");
  child.stdin.write("aaa b\n\n");
  const [output] = await once(child.stdout, "data");
  child.stdin.end();
  await closed;
  assert.equal(String(output), "aaa\nb\n\n");
});

test("kitchen wrap refuses a width that is no count of cells", () => {
  for (const width of ["0", "-1", "1.5"]) {
    const { status, stderr } = wrap(["-w", width], "");
    assert.equal(status, 2);
    assert.match(stderr, /--width needs a whole number/);
  }
});

test("kitchen wrap takes --keep-lines, --no-hang and --line-breaks", () => {
  for (
    const [args, input, want] of [
      [[], "one two three\nfour\n", "one two\nthree four\n"],
      [["--keep-lines"], "one two three\nfour\n", "one two\nthree\nfour\n"],
      [["--no-hang"], "- one two three\n", "- one two\nthree\n"],
      [["--line-breaks", "unicode"], "either/neither\n", "either/\nneither\n"],
    ]
  ) {
    assert.equal(
      kitchen(["wrap", "-w", "10", ...args], { input }).stdout,
      want,
    );
  }
  assert.equal(kitchen(["wrap", "--line-breaks", "other"]).status, 2);
});
