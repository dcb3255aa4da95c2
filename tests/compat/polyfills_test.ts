import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { addBuiltinSet, ensureDefined } from "@kitchen/kitchen/compat";
import { check } from "../_helpers.ts";

const NAMES = [
  "union",
  "intersection",
  "difference",
  "symmetricDifference",
  "isSubsetOf",
  "isSupersetOf",
  "isDisjointFrom",
];
const methods = () => NAMES.map((name) => Set.prototype[name]);

/** Runs `body` with our methods in place of any that the runtime has. */
function withOurMethods(body) {
  const before = Object.getOwnPropertyDescriptors(Set.prototype);
  for (const name of NAMES) delete Set.prototype[name];
  try {
    addBuiltinSet();
    body();
  } finally {
    for (const name of NAMES) delete Set.prototype[name];
    Object.defineProperties(Set.prototype, before);
  }
}

test("ensureDefined() leaves alone what is there, however falsy", () => {
  const target = { zero: 0, nothing: undefined };
  assert.equal(ensureDefined("zero", assert.fail, target), 0);
  assert.equal(ensureDefined("nothing", assert.fail, target), undefined);
  assert.equal(ensureDefined("toString", assert.fail, target), target.toString);
  assert.equal(ensureDefined("Map", assert.fail), Map);
});

test("ensureDefined() defines a missing global once", () => {
  const name = Symbol();
  assert.equal(ensureDefined(name, () => 1), 1);
  assert.equal(ensureDefined(name, assert.fail), 1);
  assert.equal(globalThis[name], 1);
  delete globalThis[name];
});

test("ensureDefined() keeps what define() installed itself", () => {
  const target = {};
  assert.equal(ensureDefined("a", () => void (target.a = 1), target), 1);
});

test("ensureDefined() hides the members of classes from for-in", () => {
  class Pan {}
  for (const [target, keys] of [[Pan, []], [Pan.prototype, []], [{}, ["a"]]]) {
    ensureDefined("a", () => 1, target);
    assert.deepEqual([target.a, Object.keys(target)], [1, keys]);
  }
});

test("ensureDefined() refuses code in a string, and a frozen target", () => {
  assert.throws(() => ensureDefined("a", "1 + 1", {}), /expected a function/);
  assert.throws(() => ensureDefined("a", () => 1, null), /expected an object/);
  assert.throws(() => ensureDefined(undefined, () => 1, {}), /or a symbol/);
  assert.throws(
    () => ensureDefined("a", () => 1, Object.freeze({})),
    /not extensible/,
  );
});

test("addBuiltinSet() adds only what is missing, and hides it", () =>
  withOurMethods(() => {
    const first = methods();
    const existing = Set.prototype.union = () => {};
    addBuiltinSet();
    assert.deepEqual(methods(), [existing, ...first.slice(1)]);
    assert.deepEqual(
      first.map(({ name, length }) => [name, length]),
      NAMES.map((name) => [name, 1]),
    );
    assert.deepEqual(Object.keys(Set.prototype), []);
  }));

test("addBuiltinSet()'s methods give the standard's results, in its order", () =>
  withOurMethods(() => {
    const list = fc.uniqueArray(fc.nat(6));
    check(fc.property(list, list, fc.boolean(), (a, b, asMap) => {
      const other = asMap ? new Map(b.map((x) => [x, 0])) : new Set(b);
      const results = NAMES.map((name) => new Set(a)[name](other));
      const both = (a.length <= b.length ? a : b).filter((x) =>
        a.includes(x) && b.includes(x)
      );
      const [onlyA, onlyB] = [a, b].map((all) =>
        all.filter((x) => !both.includes(x))
      );
      assert.deepEqual(results.map((r) => r instanceof Set ? [...r] : r), [
        [...a, ...onlyB],
        both,
        onlyA,
        [...onlyA, ...onlyB],
        !onlyA.length,
        !onlyB.length,
        !both.length,
      ]);
    }));
  }));

test("addBuiltinSet()'s methods take set-like objects, and nothing else", () =>
  withOurMethods(() => {
    const evens = {
      size: Infinity,
      has: (n) => n % 2 === 0,
      keys: assert.fail,
    };
    assert.deepEqual([...new Set([1, 2]).intersection(evens)], [2]);
    for (const method of methods()) {
      assert.throws(() => method.call(new Set(), [1]), TypeError);
      assert.throws(() => method.call(new Set(), { size: 1 }), TypeError);
      assert.throws(
        () => method.call(new Set(), { ...evens, size: -1 }),
        RangeError,
      );
      assert.throws(() => method.call([], new Set()), TypeError);
    }
  }));

test("addBuiltinSet()'s methods call keys() before they copy the set", () =>
  withOurMethods(() => {
    for (const name of ["union", "symmetricDifference"]) {
      const set = new Set([1]);
      const keys = () => (set.add(2), [3].values());
      assert.deepEqual([...set[name]({ size: 1, has() {}, keys })], [1, 2, 3]);
    }
  }));

test("addBuiltinSet()'s methods close an iterator that they leave early", () =>
  withOurMethods(() => {
    let closed = 0;
    function* keys() {
      try {
        yield 7;
      } finally {
        closed++;
      }
    }
    assert.ok(!new Set([1, 2]).isSupersetOf({ size: 1, has() {}, keys }));
    assert.ok(!new Set([7, 8]).isDisjointFrom({ size: 1, has() {}, keys }));
    assert.equal(closed, 2);
  }));
