import { wrongType } from "../_internal/arguments.ts";
import { equalKeys, frozenSets } from "./_key.ts";
import { mapIterator } from "./_map_iterator.ts";
import { StrictDict } from "./strict_dict.ts";

/**
 * The other side of a set operation: any iterable, or what `Set`'s own
 * operations take. A `Map` stands for its keys.
 */
export type SetOperand<T> =
  | { readonly size: number; has(value: T): boolean; keys(): Iterator<T> }
  | Iterable<T>;

/**
 * A set that cannot be changed. Its members are compared as the keys of a
 * {@linkcode StrictDict} are, and it is itself a key by value, whatever the
 * order of its members.
 *
 * @example Usage
 * ```ts
 * import { FrozenSet, StrictDict } from "@kitchen/kitchen/collections";
 * import assert from "node:assert/strict";
 *
 * const pair = new FrozenSet(["salt", "pepper"]);
 * assert.deepEqual([...pair.difference(["salt"])], ["pepper"]);
 *
 * const uses = new StrictDict([[pair, "seasoning"]]);
 * assert.equal(uses.get(new FrozenSet(["pepper", "salt"])), "seasoning");
 * ```
 *
 * @typeParam T The type of the members.
 */
export class FrozenSet<T> implements Iterable<T> {
  // It is not a subclass of Set, which `Set.prototype.add.call` could change.
  #members = new StrictDict<T, true>();

  /** Makes a set of `values`, in the order in which each first appears. */
  constructor(values?: Iterable<T> | null) {
    for (const value of values ?? []) this.#members.set(value, true);
    frozenSets.set(this, { members: this.#members });
    Object.freeze(this);
  }

  /** The number of members. */
  get size(): number {
    return this.#members.size;
  }

  /** Whether `value` is a member. */
  has(value: T): boolean {
    return this.#members.has(value);
  }

  /** The members, in order. */
  values(): IterableIterator<T> {
    return this.#members.keys();
  }

  /** The same as {@linkcode FrozenSet.values}. */
  keys(): IterableIterator<T> {
    return this.values();
  }

  /** The same as {@linkcode FrozenSet.values}. */
  [Symbol.iterator](): IterableIterator<T> {
    return this.values();
  }

  /** A `[member, member]` pair for each member, as a `Set` gives. */
  entries(): IterableIterator<[T, T]> {
    return mapIterator(this.values(), (value) => [value, value]);
  }

  /** Calls `callback` for each member, in order. */
  forEach(
    callback: (value: T, key: T, set: this) => void,
    thisArg?: unknown,
  ): void {
    for (const value of this) callback.call(thisArg, value, value, this);
  }

  /** The members of either set. */
  union<U>(other: SetOperand<U>): FrozenSet<T | U> {
    return new FrozenSet([...this, ...toFrozenSet(other)]);
  }

  /** The members of both sets. */
  intersection<U>(other: SetOperand<U>): FrozenSet<T & U> {
    return new FrozenSet(this.#select(other, true) as Iterable<T & U>);
  }

  /** The members that `other` lacks. */
  difference(other: SetOperand<unknown>): FrozenSet<T> {
    return new FrozenSet(this.#select(other, false));
  }

  /** The members of exactly one of the sets. */
  symmetricDifference<U>(other: SetOperand<U>): FrozenSet<T | U> {
    const theirs = toFrozenSet(other);
    return this.difference(theirs).union(theirs.#select(this, false));
  }

  /** Whether `other` has every member of this set. */
  isSubsetOf(other: SetOperand<unknown>): boolean {
    return this.#select(other, false).next().done === true;
  }

  /** Whether this set has every member of `other`. */
  isSupersetOf(other: SetOperand<unknown>): boolean {
    return toFrozenSet(other).isSubsetOf(this);
  }

  /** Whether the sets share no member. */
  isDisjointFrom(other: SetOperand<unknown>): boolean {
    return this.#select(other, true).next().done === true;
  }

  /** Whether the sets have the same members, in any order. */
  equals(other: SetOperand<unknown>): boolean {
    return equalKeys(this, toFrozenSet(other));
  }

  /** Names the class in `Object.prototype.toString`. */
  get [Symbol.toStringTag](): string {
    return "FrozenSet";
  }

  /** Shows the members in `console.log`. */
  [Symbol.for("nodejs.util.inspect.custom")](
    depth: number | null,
    options: object,
    inspect: (value: unknown, options: object) => string,
  ): string {
    if (depth !== null && depth < 0) return "[FrozenSet]";
    return `Frozen${inspect(new Set(this), { ...options, depth })}`;
  }

  /** Our members that `other` has, or those that it lacks. */
  *#select(other: SetOperand<unknown>, shared: boolean): Generator<T> {
    const theirs = toFrozenSet(other);
    for (const value of this) if (theirs.has(value) === shared) yield value;
  }
}

function toFrozenSet<T>(operand: SetOperand<T>): FrozenSet<T> {
  if (operand instanceof FrozenSet) return operand;
  // A string is refused: it would more likely be meant as a member.
  if (typeof operand === "object" && operand !== null) {
    if ("has" in operand && "keys" in operand) {
      return new FrozenSet({ [Symbol.iterator]: () => operand.keys() });
    }
    if (Symbol.iterator in operand) return new FrozenSet(operand);
  }
  throw wrongType("combine sets", "a set or an iterable object", operand);
}
