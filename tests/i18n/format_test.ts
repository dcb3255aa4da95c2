import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { format } from "@kitchen/kitchen/i18n";
import { check, utf8 } from "../_helpers.ts";

function assertFormats(cases) {
  for (const [template, values, expected] of cases) {
    assert.equal(format(template, values), expected, template);
  }
}

test("format() takes values in order, by position and by name", () => {
  assertFormats([
    ["%s has %d%%", ["disk", 5], "disk has 5%"],
    ["%2$s %1$s %2$s", ["a", "b"], "b a b"],
    ["%(n)03d %(first name)s", { n: 7, "first name": "Zoë" }, "007 Zoë"],
    ["%(a)s", new Map([["a", 1]]), "1"],
    ["100%%", undefined, "100%"],
    ["%s %s %s %s", [utf8("é"), null, undefined, 1n], "é null undefined 1"],
    ["%c%c %r", [0x1f600, "x", "it"], '😀x "it"'],
  ]);
});

test("format() writes integers", () => {
  assertFormats([
    ["%lu %zu %Id %'lld %hhi %ju", [1, 2, 3, 4000, 5, 6], "1 2 3 4000 5 6"],
    ["%+d|% d|%05d|%-5d|", [1, 2, -3, 4], "+1| 2|-0003|4    |"],
    ["%.3d|%06.3d|%.0d|", [1, 2, 0], "001|   002||"],
    ["%x %#X %#06x %#o %#x", [255, 255, 255, 8, 0], "ff 0XFF 0x00ff 010 0"],
    ["%d %d %d %x", [2.9, -0.5, true, -255], "2 0 1 -ff"],
    ["%d", [1e21], "1000000000000000000000"],
    ["%lu", [2n ** 64n - 1n], "18446744073709551615"],
    ["%03d %.1f", ["7", "2.25"], "007 2.2"],
  ]);
});

test("format() rounds fractions as C does", () => {
  assertFormats([
    ["%5.2f|%f|%#.0f", [3.14159, 1, 2], " 3.14|1.000000|2."],
    ["%.0f %.0f %.2f %.2f", [0.5, 2.5, 0.125, 1.005], "0 2 0.12 1.00"],
    ["%.1f %08.2f", [-0, -1.5], "-0.0 -0001.50"],
    ["%.0f", [1e23], "99999999999999991611392"],
    ["%e %.1E %.0e", [0, 9.96, 5e-324], "0.000000e+00 1.0E+01 5e-324"],
    ["%.17e", [1e23], "9.99999999999999916e+22"],
    ["%g %g %g %g", [1e5, 1e6, 0.0001, 1.5e-5], "100000 1e+06 0.0001 1.5e-05"],
    ["%g %#g %.0g", [0, 1, 25], "0 1.00000 2e+01"],
    ["%f %05F %d", [NaN, -Infinity, Infinity], "nan  -INF inf"],
  ]);
});

test("format() counts widths and precisions in columns", () => {
  assertFormats([
    ["%6s|%-6s|", ["東京", "e\u0301"], "  東京|e\u0301     |"],
    ["%.3s|%4.3s|%.0s|", ["東京都", "👍🏽👍🏽", "x"], "東|  👍🏽||"],
    ["%2s", ["long"], "long"],
    ["%*s|%*s|%.*f", [3, "a", -3, "b", 1, 0.26], "  a|b  |0.3"],
    ["%2$*1$d|%3$.*1$s", [2, 7, "abc"], " 7|ab"],
  ]);
});

test("format() never reads a value as a template", () => {
  check(fc.property(fc.string(), (text) => {
    const value = `%s$&%2$s%(a)s${text}`;
    assert.equal(format("%s|%s", [value, "b"]), `${value}|b`);
  }));
});

test("format() leaves a wrong placeholder as it is written", () => {
  assertFormats([
    ["%s %s", ["a"], "a %s"],
    ["%3$s %0$s", ["a"], "%3$s %0$s"],
    ["%(nmae)s %(name) %s", { name: "a" }, "%(nmae)s %(name) %s"],
    ["%(constructor)s %(__proto__)s", {}, "%(constructor)s %(__proto__)s"],
    ["%(length)s", ["a"], "%(length)s"],
    ["%y %n %s 5%", ["a"], "%y %n a 5%"],
    ["%999999999d %.10001f %s", [1, 2, "c"], "%999999999d %.10001f c"],
    ["%*s", ["wide", "a"], "%*s"],
    ["%d %5.2f %c", ["many", "x", -1], "many     x -1"],
  ]);
});

test("format() does not throw, whatever the template", () => {
  const unit = fc.constantFrom(..."%%%%sdfgcrx$*.-#019(a)l");
  const values = fc.array(fc.anything({ withBigInt: true }));
  check(
    fc.property(fc.string({ unit }), values, (template, values) => {
      assert.equal(typeof format(template, values), "string");
    }),
    2000,
  );
});

test("format() refuses wrong arguments", () => {
  assert.throws(() => format(5, []), TypeError);
  assert.throws(() => format("%s", "text"), TypeError);
  assert.throws(() => format("%s", null), TypeError);
});

test("format() leaves a percent sign in prose, and takes no value for it", () => {
  for (
    const prose of [
      "Save 20% on",
      "About 25% of people,",
      "100% sure, 100% FREE, 5% x 3, 50% 3rd",
      "the % sign",
      "20 % de plus, 20\u00a0% d’espace, 3 % d'ici",
      "20 % o más, 10% e 20% e",
      "20%off, 20%ige, 20%-os, 5%-seitig",
      "٢٠% of",
    ]
  ) assert.equal(format(`${prose} %d`, [10]), `${prose} 10`);
  assertFormats([
    ["%d% done, %s", [5, "x"], "5% done, x"],
    ["%(n)d% of %(m)d", { n: 1, m: 2 }, "1% of 2"],
  ]);
});

test("format() keeps the directives that are near to prose", () => {
  assertFormats([
    ["[% d]", [5], "[ 5]"],
    ["% d% d|row 1 % d", [1, -2, 3], " 1-2|row 1  3"],
    ["% 3dms % .1fs % d個", [5, 2, 3], "  5ms  2.0s  3個"],
    ["H2%sO 1%dpx 0%o 1%02xh", ["S", 0, 8, 10], "H2SO 10px 010 10ah"],
    ["%1$s%2$ims %1$sth", ["4", 5], "45ms 4th"],
    ["%ims %uk", [1, 2], "1ms 2k"],
  ]);
});

test("format() reads getters, but no methods", () => {
  class Person {
    #name = "Ada";
    get name() {
      return this.#name;
    }
    greet() {}
  }
  assertFormats([
    ["%(name)s", new (class extends Person {})(), "Ada"],
    ["%(greet)s %(constructor)s", new Person(), "%(greet)s %(constructor)s"],
    ["%(host)s", new URL("http://example.com/"), "example.com"],
    ["%(name)s: %(message)s", new RangeError("far"), "RangeError: far"],
  ]);
});
