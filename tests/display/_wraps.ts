import assert from "node:assert/strict";
import { wrap } from "@kitchen/kitchen/display";

/** Each case is a text, a width, and the lines with "|" between them. */
export function assertWraps(cases, options?) {
  for (const [text, width, lines] of cases) {
    assert.deepEqual(wrap(text, { width, ...options }), lines.split("|"));
  }
}
