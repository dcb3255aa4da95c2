// ECMAScript 2025, section 24.2.4. The smaller side is the one that is walked,
// which also decides the order of the result.

import { wrongType } from "../_internal/arguments.ts";

type AnySet = Set<unknown>;

// A subclass's overrides must not be called.
const { has, values } = Set.prototype;

function sizeOf(set: AnySet): number {
  return Reflect.get(Set.prototype, "size", set);
}

/** GetSetRecord, once `receiver` has proved to be a Set. */
function operand(receiver: AnySet, other: ReadonlySetLike<unknown>) {
  const action = "combine sets";
  sizeOf(receiver);
  if (Object(other) !== other) throw wrongType(action, "a set", other);
  const count = Math.trunc(+other.size);
  if (Number.isNaN(count)) throw wrongType(action, "a set with a size", other);
  if (count < 0) throw new RangeError(`Cannot ${action}: the size is ${count}`);
  const { has, keys } = other;
  if (typeof has !== "function" || typeof keys !== "function") {
    throw wrongType(action, "a set with has() and keys()", other);
  }
  return {
    size: count,
    has: (value: unknown) => Boolean(has.call(other, value)),
    /** GetIteratorFromMethod: `keys` is called, and `next` read, at once. */
    keys(): Iterable<unknown> {
      const iterator = keys.call(other);
      if (Object(iterator) !== iterator) {
        throw wrongType(action, "an iterator from keys()", iterator);
      }
      const { next } = iterator;
      return {
        [Symbol.iterator]: () => ({
          next: () => next.call(iterator),
          return: () => iterator.return?.() ?? { done: true, value: undefined },
        }),
      };
    },
  };
}

export const SET_METHODS = {
  union(this: AnySet, other: ReadonlySetLike<unknown>): AnySet {
    const keys = operand(this, other).keys();
    const result = new Set(values.call(this));
    for (const key of keys) result.add(key);
    return result;
  },

  intersection(this: AnySet, other: ReadonlySetLike<unknown>): AnySet {
    const theirs = operand(this, other);
    const result = new Set();
    if (sizeOf(this) <= theirs.size) {
      for (const key of values.call(this)) if (theirs.has(key)) result.add(key);
    } else {
      for (const key of theirs.keys()) if (has.call(this, key)) result.add(key);
    }
    return result;
  },

  difference(this: AnySet, other: ReadonlySetLike<unknown>): AnySet {
    const theirs = operand(this, other);
    const result = new Set(values.call(this));
    if (result.size <= theirs.size) {
      for (const key of result) if (theirs.has(key)) result.delete(key);
    } else {
      for (const key of theirs.keys()) result.delete(key);
    }
    return result;
  },

  symmetricDifference(this: AnySet, other: ReadonlySetLike<unknown>): AnySet {
    const keys = operand(this, other).keys();
    const result = new Set(values.call(this));
    for (const key of keys) {
      if (has.call(this, key)) result.delete(key);
      else result.add(key);
    }
    return result;
  },

  isSubsetOf(this: AnySet, other: ReadonlySetLike<unknown>): boolean {
    const theirs = operand(this, other);
    if (sizeOf(this) > theirs.size) return false;
    for (const key of values.call(this)) if (!theirs.has(key)) return false;
    return true;
  },

  isSupersetOf(this: AnySet, other: ReadonlySetLike<unknown>): boolean {
    const theirs = operand(this, other);
    if (sizeOf(this) < theirs.size) return false;
    for (const key of theirs.keys()) if (!has.call(this, key)) return false;
    return true;
  },

  isDisjointFrom(this: AnySet, other: ReadonlySetLike<unknown>): boolean {
    const theirs = operand(this, other);
    if (sizeOf(this) <= theirs.size) {
      for (const key of values.call(this)) if (theirs.has(key)) return false;
    } else {
      for (const key of theirs.keys()) if (has.call(this, key)) return false;
    }
    return true;
  },
};
