import assert from "node:assert/strict";
import { test } from "node:test";
import { formatColumns, wrap } from "@kitchen/kitchen/display";
import fc from "fast-check";
import { takeEscapes } from "../../display/_escapes.ts";
import { LineFitter } from "../../display/_line_fitter.ts";
import { measure, Scanner } from "../../display/_scanner.ts";
import { check } from "../_helpers.ts";
import * as some from "./_arbitraries.ts";

const RUNS = 3000;
const rulers = fc.record({
  wideAmbiguous: fc.boolean(),
  controlChars: fc.constantFrom("guess", "ignore"),
  tabWidth: fc.constantFrom(0, 4),
});

// The plain path goes first in each test: it fills the fast paths' tables.
function scan(text: string, ruler, method: string) {
  const scanner = new Scanner(text, ruler, true);
  const steps = [];
  while (scanner[method]()) steps.push({ ...scanner });
  return steps;
}

test("Scanner.next() and measure() equal the scan by rules", () => {
  check(
    fc.property(some.anything, rulers, (text, ruler) => {
      const plain = scan(text, ruler, "nextByRules");
      assert.deepEqual(scan(text, ruler, "next"), plain);
      assert.equal(measure(text, ruler), plain.at(-1)?.column ?? 0);
    }),
    RUNS,
  );
});

test("LineFitter.fit() equals the fit by rules", () => {
  check(
    fc.property(
      fc.oneof(some.anything, some.document),
      rulers,
      fc.nat(20),
      fc.boolean(),
      fc.constantFrom("words", "unicode"),
      (any, ruler, room, cuts, lineBreaks) => {
        const text = takeEscapes(any).replace(/[\t\n]/g, "");
        const fitter = new LineFitter(text, ruler, cuts, lineBreaks);
        for (let start = 0; start < text.length;) {
          const plain = fitter.fitByRules(start, room);
          assert.deepEqual(fitter.fit(start, room), plain);
          assert.ok(plain.next > start);
          start = plain.next;
        }
      },
    ),
    RUNS,
  );
});

test("formatColumns() gives a simple cell as wrapping it would", () => {
  check(fc.property(some.line, (cell) => {
    assert.deepEqual(formatColumns([[cell]]), wrap(cell, { width: Infinity }));
  }));
});
