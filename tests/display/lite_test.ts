import assert from "node:assert/strict";
import { test } from "node:test";
import * as full from "@kitchen/kitchen/display";
import * as lite from "@kitchen/kitchen/display/lite";
import fc from "fast-check";
import { check, utf8 } from "../_helpers.ts";
import * as some from "./_arbitraries.ts";

/** Each makes one call, in which `as` turns every text into its argument. */
const CALLS = [
  (m, as, text) => m.textualWidth(as(text)),
  (m, as, text) => [...m.graphemes(as(text))],
  (m, as, text) => m.stripAnsi(as(text)),
  (m, as, text) => m.textualWidthChop(as(text), 5, { ellipsis: as("…") }),
  (m, as, text) => m.textualWidthFill(as(text), 9, { prefix: as("é") }),
  (m, as, text) => m.textualWidthSlice(as(text), 2, 7),
  (m, as, text) => m.wrap(as(text), { width: 9, initialIndent: as("é") }),
  (m, as, text) => m.fill(as(text), { width: 9, subsequentIndent: as("é") }),
  (m, as, text) => m.formatColumns([[as(text), 1]], { separator: as("│") }),
];

test("display/lite has all of display but the function that gives bytes", () => {
  assert.deepEqual(
    Object.keys(full).filter((name) => !(name in lite)),
    ["byteStringTextualWidthFill"],
  );
  assert.equal(lite.ControlCharError, full.ControlCharError);
});

test("display/lite gives for strings what display gives for their bytes", () => {
  check(fc.property(some.prose, (text) => {
    for (const call of CALLS) {
      assert.deepEqual(call(lite, String, text), call(full, utf8, text));
    }
  }));
});

test("display/lite refuses bytes", () => {
  for (const call of CALLS) {
    assert.throws(() => call(lite, utf8, "a"), /TypeError.*got bytes/);
  }
});

test("display keeps inherited options beside one that it decodes", () => {
  const options = Object.create({ width: 2 });
  options.initialIndent = utf8(">");
  assert.deepEqual(full.wrap("a b", options), [">a", "b"]);
});
