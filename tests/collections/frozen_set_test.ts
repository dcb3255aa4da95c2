import assert from "node:assert/strict";
import { test } from "node:test";
import fc from "fast-check";
import { FrozenSet, StrictDict } from "@kitchen/kitchen/collections";
import { check } from "../_helpers.ts";

test("FrozenSet cannot be changed", () => {
  const source = [[1]];
  const set = new FrozenSet(source);
  source[0].push(2);
  source.push([3]);
  for (const member of set) member.push(4);
  for (const name of ["add", "delete", "clear"]) {
    assert.equal(set[name], undefined);
    assert.throws(() => Set.prototype[name].call(set, [1]), TypeError);
  }
  assert.throws(() => set.has = () => false, TypeError);
  assert.deepEqual([...set], [[1]]);
});

test("FrozenSet's operations agree with filtering lists", () => {
  const list = fc.uniqueArray(fc.nat(6));
  const operands = [
    (a) => a,
    (a) => a.values(),
    (a) => new Set(a),
    (a) => new Map(a.map((x) => [x, 0])),
    (a) => new FrozenSet(a),
  ];
  check(fc.property(list, list, fc.constantFrom(...operands), (a, b, as) => {
    const box = (numbers) => numbers.map((n) => [n]);
    const apply = (name) => new FrozenSet(box(a))[name](as(box(b)));
    const both = a.filter((x) => b.includes(x));
    const onlyA = a.filter((x) => !b.includes(x));
    const onlyB = b.filter((x) => !a.includes(x));
    assert.deepEqual([...apply("union")], box([...a, ...onlyB]));
    assert.deepEqual([...apply("intersection")], box(both));
    assert.deepEqual([...apply("difference")], box(onlyA));
    assert.deepEqual(
      [...apply("symmetricDifference")],
      box([...onlyA, ...onlyB]),
    );
    assert.equal(apply("isSubsetOf"), !onlyA.length);
    assert.equal(apply("isSupersetOf"), !onlyB.length);
    assert.equal(apply("isDisjointFrom"), !both.length);
    assert.equal(apply("equals"), !onlyA.length && !onlyB.length);
  }));
});

test("FrozenSet is a key by value, in any order and at any depth", () => {
  const nest = (members) => [new FrozenSet([new FrozenSet(members)])];
  const dict = new StrictDict([[nest([1, [2]]), "found"]]);
  assert.equal(dict.get(nest([[2], 1, 1])), "found");
  assert.equal(dict.get(nest([1, 2])), undefined);
});

test("FrozenSet reads like a Set", () => {
  const set = new FrozenSet(["a", "b", "a"]);
  const seen = [];
  set.forEach((...args) => seen.push(args));
  assert.deepEqual(seen, [["a", "a", set], ["b", "b", set]]);
  assert.deepEqual([...set.entries()], [["a", "a"], ["b", "b"]]);
  assert.deepEqual([set.size, set.has("b"), ...set.keys()], [
    2,
    true,
    "a",
    "b",
  ]);
  assert.equal(new FrozenSet().size, 0);
  assert.throws(() => set.union("ab"), /iterable object, got "ab"/);
});

test("FrozenSet's iterators go on after an early exit, as a Set's do", () => {
  for (const method of ["keys", "values", "entries", Symbol.iterator]) {
    const [ours, theirs] = [FrozenSet, Set].map((Kind) => {
      const iterator = new Kind([1, 2, 3])[method]();
      const [first] = iterator;
      return [first, [...iterator]];
    });
    assert.deepEqual(ours, theirs);
  }
});
