import assert from "node:assert/strict";
import { test } from "node:test";
import {
  formatColumns,
  textualWidthChop,
  textualWidthSlice,
  wrap,
} from "@kitchen/kitchen/display";
import fc from "fast-check";
import { takeEscapes } from "../../display/_escapes.ts";
import { LineFitter, surveyLine } from "../../display/_line_fitter.ts";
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

test("Scanner.skipFlat() stops where the scan by rules does", () => {
  check(
    fc.property(some.anything, rulers, fc.nat(20), (text, ruler, most) => {
      const stops = scan(text, ruler, "nextByRules");
      const scanner = new Scanner(text, ruler, true);
      scanner.skipFlat(most);
      const stop = stops.find(({ end }) => end === scanner.end);
      assert.equal(scanner.column, scanner.end ? stop.column : 0);
      assert.ok(scanner.column <= most);
    }),
    RUNS,
  );
});

test("chopping and slicing ASCII give what they give for other narrow text", () => {
  const position = fc.constantFrom("start", "middle", "end");
  check(
    fc.property(
      some.ascii,
      fc.nat(20),
      fc.nat(40),
      position,
      (text, a, b, position) => {
        const cuts = (text) => [
          textualWidthChop(text, a, { ellipsis: "..", position }),
          textualWidthSlice(text, a, b),
        ];
        const accented = (text) => text.replaceAll("a", "á");
        assert.deepEqual(cuts(text).map(accented), cuts(accented(text)));
      },
    ),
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
          const survey = surveyLine(text, ruler);
          const quick = new LineFitter(text, ruler, cuts, lineBreaks, survey);
          assert.deepEqual(quick.fit(start, room), plain);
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
