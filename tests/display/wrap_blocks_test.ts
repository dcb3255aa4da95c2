import assert from "node:assert/strict";
import { test } from "node:test";
import { wrap } from "@kitchen/kitchen/display";
import { assertWraps } from "./_wraps.ts";

test("wrap() repeats quote marks, and lays out what they quote", () => {
  assertWraps([
    [">> aa bb", 6, ">> aa|>> bb"],
    ["> > aa bb", 6, "> > aa|> > bb"],
    [">aa bb", 4, ">aa|>bb"],
    ["  > aa bb", 7, "  > aa|  > bb"],
    ["> - aa bb\n>   c\n> - d", 8, "> - aa|>   bb c|> - d"],
    [">     aa bb", 9, ">     aa|>     bb"],
    ["> o aa bb", 6, "> o aa|> bb"],
    ["> 漢字漢\n> 字", 6, "> 漢字|> 漢字"],
    [">= aa bb", 5, ">= aa|bb"],
  ]);
  assertWraps([["> a b", 5, "# > a|# > b"]], {
    initialIndent: "# ",
    subsequentIndent: "# ",
  });
});

test("wrap() flows only into a line that is quoted as deep", () => {
  assertWraps([
    ["> aaa b\n>> c", 6, "> aaa|> b|>> c"],
    [">> aaa b\n> c", 6, ">> aaa|>> b|> c"],
    [">> aaa b\n> > c", 6, ">> aaa|>> b c"],
    ["aaaaa b\n> c", 6, "aaaaa|b|> c"],
    ["> aaa b\n>\n> c", 6, "> aaa|> b|>|> c"],
    ["> aaaaaaa\n> b\n> c", 6, "> aaaaaaa|> b c"],
  ]);
});

test("wrap() does not repeat marks that leave no room, and drops none", () => {
  assertWraps([[">>> a b\n>>> c", 3, ">>>|a b|>>>|c"]]);
});

test("wrap() repeats quote marks in their own style", () => {
  const green = (text) => `\x1b[32m${text}\x1b[39m`;
  assertWraps([[
    `${green("> ")}aa bb`,
    4,
    `${green("> ")}aa|${green("> ")}bb`,
  ]]);
});

/** The lines at width 8, where "b" overflows the first line of the text. */
const after = (text) => wrap(`aaaaaaa b\n${text}`, { width: 8 }).slice(1);

test("wrap() flows nothing into a heading, rule, table row or fence", () => {
  for (
    const line of ["# c", "###", "| c |", "```", "~~~js", "===", "---", "_ _ _"]
  ) {
    assert.deepEqual(after(line), ["b", line]);
  }
  assert.deepEqual(after("#1 c"), ["b #1 c"]);
  assert.deepEqual(after("``c``"), ["b ``c``"]);
});

test("wrap() flows nothing out of a heading or table row", () => {
  const lines = (text) => wrap(text, { width: 8 }).join("/");
  assert.equal(lines("# aaaaa b\nc"), "# aaaaa/b/c");
  assert.equal(lines("| aaaaa |\nc"), "| aaaaa/|/c");
  assert.equal(lines("a|b\n-|-\naaaaa | b\nc | d"), "a|b/-|-/aaaaa |/b/c | d");
});

test("wrap() keeps the lines of a code block apart, up to its closing fence", () => {
  assertWraps([
    ["```\naaaa b\nc\n```\naaaa b\nc", 5, "```|aaaa|b|c|```|aaaa|b c"],
    ["````\n```\naaaa b\nc", 5, "````|```|aaaa|b|c"],
    ["~~~\n```\naaaa b\nc", 5, "~~~|```|aaaa|b|c"],
    ["```\n>>> a b", 5, "```|>>> a|b"],
    ["> ```\n> aa b\n> c\naaaa b\nc", 5, "> ```|> aa|> b|> c|aaaa|b c"],
    ["Title\n~~~~~\naaaa b\nc", 5, "Title|~~~~~|aaaa|b c"],
    ["see\n```\naaaa b\nc", 5, "see|```|aaaa|b|c"],
  ]);
});

test("wrap() counts quote marks that several spaces part", () => {
  assertWraps([
    [">  > aa bb\n>  > c", 9, ">  > aa|>  > bb c"],
    [">  > aa bb\n> c", 9, ">  > aa|>  > bb|> c"],
    [">     > aa bb", 10, ">     > aa|>     bb"],
  ]);
});

test("wrap() tells an operator from quote marks", () => {
  assertWraps([
    [">>= aa bb", 6, ">>= aa|bb"],
    ["> >= aa bb", 7, "> >= aa|> bb"],
    [">aaa b\n>====", 5, ">aaa|>b|>===="],
    ["aaaaaaaa b\n>====", 8, "aaaaaaaa|b|>===="],
  ]);
});

test("wrap() flows again after tildes that are no fence, and after a closed one", () => {
  for (
    const above of [
      "Title\n~~~~~~~~",
      "概要\n~~~~",
      "FAQ\n~~~",
      "    a[1] + b\n    ~~~~^^^",
      "~~~ Notes ~~~",
      "Example:\n~~~~\ncode\n~~~~",
      "x\n~~~\ncode\n~~~",
      "> x\n>\n> ~~~~\n> code\n> ~~~~",
      "```\n    ```\n```",
      "10. ```\n    code\n    ```",
    ]
  ) {
    const lines = wrap(`${above}\n\naaaaaaa b\nc`, { width: 8 });
    assert.equal(lines.at(-1), "b c", above);
  }
});
