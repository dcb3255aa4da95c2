import assert from "node:assert/strict";
import { Buffer } from "node:buffer";
import { test } from "node:test";
import { inspect } from "node:util";
import fc from "fast-check";
import {
  DefaultDict,
  FrozenSet,
  StrictDict,
} from "@kitchen/kitchen/collections";
import { check, hex, utf8 } from "../_helpers.ts";

const LEAVES = [
  0,
  -0,
  1,
  97,
  0.5,
  NaN,
  2 ** 32,
  1n,
  "1",
  "a",
  "",
  "a,b",
  "null",
  null,
  undefined,
  true,
  {},
  {},
  Symbol("a"),
  Symbol("a"),
  Symbol.for("a"),
];

const { key } = fc.letrec((tie) => ({
  key: fc.oneof(
    { maxDepth: 2 },
    fc.constantFrom(...LEAVES),
    fc.array(fc.constantFrom(0, 97), { maxLength: 2 }).map((a) =>
      Uint8Array.from(a)
    ),
    fc.array(tie("key"), { maxLength: 2 }),
    fc.array(tie("key"), { maxLength: 2 }).map((a) => new FrozenSet(a)),
  ),
}));

/** The model's idea of one key, with no hashing. */
function same(a, b) {
  if (a instanceof FrozenSet && b instanceof FrozenSet) {
    return a.size === b.size &&
      [...a].every((x) => [...b].some((y) => same(x, y)));
  }
  return [Array, Uint8Array].some((kind) =>
      a instanceof kind && b instanceof kind
    )
    ? a.length === b.length && a.every((x, i) => same(x, b[i]))
    : [a].includes(b);
}

/** An equal key that shares no array or set with `key`. */
function rebuild(key) {
  if (key instanceof FrozenSet) {
    return new FrozenSet([...key].reverse().map(rebuild));
  }
  return Array.isArray(key) || key instanceof Uint8Array
    ? key.map(rebuild)
    : key;
}

test("StrictDict agrees with a list that is searched from end to end", () => {
  const action = fc.constantFrom("set", "set", "delete", "get");
  const steps = fc.array(fc.tuple(action, fc.nat()), { size: "medium" });
  check(
    fc.property(
      fc.array(key, { minLength: 1, maxLength: 30, size: "max" }),
      steps,
      (keys, steps) => {
        const dict = new StrictDict();
        const model = [];
        for (const [action, n] of steps) {
          const key = rebuild(keys[n % keys.length]);
          const at = model.findIndex(([known]) => same(known, key));
          assert.equal(dict.has(key), at >= 0);
          assert.equal(dict.get(key), model[at]?.[1]);
          if (action === "set") {
            dict.set(key, n);
            model[at < 0 ? model.length : at] = [key, n];
          } else if (action === "delete") {
            assert.equal(dict.delete(key), at >= 0);
            if (at >= 0) model.splice(at, 1);
          }
        }
        assert.deepEqual([...dict.values()], model.map(([, value]) => value));
        assert.ok([...dict.keys()].every((key, i) => same(key, model[i][0])));
      },
    ),
    500,
  );
});

test("StrictDict keeps keys apart that only look alike", () => {
  const keys = [
    ["a,b"],
    ["a", "b"],
    1,
    "1",
    1n,
    [1],
    ["1"],
    [1n],
    [[1]],
    [97],
    97,
    hex("61"),
    "a",
    [hex("61")],
    new FrozenSet([97]),
    [],
    [[]],
    hex(""),
    "",
    [null],
    [undefined],
    ["null"],
    {},
    {},
  ];
  const dict = new StrictDict(keys.map((key, i) => [key, i]));
  assert.deepEqual(keys.map((key) => dict.get(rebuild(key))), [...keys.keys()]);
});

test("StrictDict holds so many keys that some share a hash", () => {
  // Among 200,000 hashes of 30 bits, about 18 pairs are equal.
  const count = 200_000;
  const dict = new StrictDict();
  for (let i = 0; i < count; i++) dict.set([i, i], i);
  for (let i = 0; i < count; i += 2) assert.ok(dict.delete([i, i]));
  for (let i = 0; i < count; i++) {
    assert.equal(dict.get([i, i]), i % 2 ? i : undefined);
  }
  assert.equal(dict.size, count / 2);
});

test("StrictDict finds bytes in a Buffer or a subarray", () => {
  const dict = new StrictDict([[utf8("kitchen"), 1]]);
  assert.equal(dict.get(Buffer.from("kitchen")), 1);
  assert.equal(dict.get(utf8("a kitchen!").subarray(2, 9)), 1);
});

test("StrictDict is not changed through a key that went in or came out", () => {
  const key = [[1], Buffer.from("a")];
  const dict = new StrictDict([[key, "value"]]);
  const spoil = (key) => key[0][0] = key[1][0] = 0;
  spoil(key);
  spoil(dict.keys().next().value);
  spoil([...dict][0][0]);
  dict.forEach((_, key) => spoil(key));
  assert.equal(dict.has(key), false);
  assert.equal(dict.get([[1], utf8("a")]), "value");
  assert.deepEqual([...dict.entries()], [[[[1], utf8("a")], "value"]]);
});

test("StrictDict has the rest of Map's interface", () => {
  const dict = new StrictDict([[[1], "a"], [[2], "b"], [[1], "c"]]);
  assert.ok(dict instanceof Map);
  assert.deepEqual([...new StrictDict(dict)], [[[1], "c"], [[2], "b"]]);
  assert.equal(dict.getOrInsert([1], "d"), "c");
  assert.equal(dict.getOrInsertComputed([3], (key) => key.pop()), 3);
  const seen = [];
  dict.forEach(function (value, key, owner) {
    this.push([key, value, owner === dict]);
    dict.delete([2]);
  }, seen);
  assert.deepEqual(seen, [[[1], "c", true], [[3], 3, true]]);
  dict.clear();
  assert.deepEqual([dict.size, dict.has([1])], [0, false]);
  assert.throws(() => new StrictDict(["ab"]), /\[key, value\] pair, got "ab"/);
});

test("StrictDict refuses a key that contains itself", () => {
  const key = [];
  key.push(key);
  assert.throws(() => new StrictDict().set(key, 1), /contains itself/);
});

test("the collections show their contents when inspected", () => {
  assert.match(
    inspect(new StrictDict([[[7], 8]])),
    /^StrictDict\(1\)[^]*\[ 7 \](:| =>) 8/,
  );
  assert.match(
    inspect(new DefaultDict(Array, [[7, 8]])),
    /^DefaultDict\(1\)[^]*7(:| =>) 8/,
  );
  assert.match(
    inspect(new FrozenSet([7, [8]])),
    /^FrozenSet\(2\) {\s+7,\s+\[ 8 \]/,
  );
});

test("DefaultDict calls its factory once for a key, and only from get()", () => {
  const asked = [];
  const dict = new DefaultDict((key) => void asked.push(key), [[[0], "zero"]]);
  assert.deepEqual([dict.has([1]), dict.delete([1]), dict.get([0])], [
    false,
    false,
    "zero",
  ]);
  dict.get([1]);
  dict.get([1]);
  assert.deepEqual(asked, [[1]]);
  assert.deepEqual([...dict], [[[0], "zero"], [[1], undefined]]);
});

test("DefaultDict's factory may use the dictionary, or throw", () => {
  const fib = new DefaultDict((n) =>
    n < 2 ? n : fib.get(n - 1) + fib.get(n - 2)
  );
  assert.equal(fib.get(70), 190392490709135);
  const failing = new DefaultDict(() => assert.fail("empty"));
  assert.throws(() => failing.get([1]), /empty/);
  assert.equal(failing.size, 0);
  assert.throws(() => new DefaultDict([]), /expected a factory function/);
});

test("StrictDict's iterators go on after an early exit, as a Map's do", () => {
  const entries = [["a", 1], ["b", 2], ["c", 3]];
  for (const method of ["keys", "values", "entries", Symbol.iterator]) {
    const [ours, theirs] = [StrictDict, Map].map((Kind) => {
      const iterator = new Kind(entries)[method]();
      const [first] = iterator;
      return [first, [...iterator], typeof iterator.map];
    });
    assert.deepEqual(ours, theirs);
  }
});
