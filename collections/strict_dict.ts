import { wrongType } from "../_internal/arguments.ts";
import { copyKey } from "./_key.ts";
import { KeyTable } from "./_key_table.ts";
import { mapIterator } from "./_map_iterator.ts";

/**
 * A `Map` in which bytes, arrays and `FrozenSet`s are keys by value, at any
 * depth. A string, its bytes and an array of those numbers are three keys.
 * Keys are copied on the way in and out, so changing one does no harm.
 *
 * @example Usage
 * ```ts
 * import { StrictDict } from "@kitchen/kitchen/collections";
 * import assert from "node:assert/strict";
 *
 * const dict = new StrictDict<unknown, string>([["a", "text"]]);
 * dict.set(Uint8Array.of(97), "bytes").set([97], "tuple");
 *
 * assert.equal(dict.size, 3);
 * assert.equal(dict.get(new TextEncoder().encode("a")), "bytes");
 * assert.equal(dict.get([97]), "tuple");
 * ```
 *
 * @typeParam K The type of the keys.
 * @typeParam V The type of the values.
 */
export class StrictDict<K, V> extends Map<K, V> {
  #keys = new KeyTable();

  /** Makes a dictionary of `entries`; of equal keys, the last value wins. */
  constructor(entries?: Iterable<readonly [K, V]> | null) {
    super();
    for (const entry of entries ?? []) {
      if (typeof entry !== "object" || entry === null) {
        throw wrongType("fill a dictionary", "a [key, value] pair", entry);
      }
      super.set(this.#keys.add(entry[0]), entry[1]);
    }
  }

  /** The value under `key`, or `undefined`. */
  override get(key: K): V | undefined {
    return super.get(this.#keys.find(key));
  }

  /** Whether there is a value under `key`. */
  override has(key: K): boolean {
    return super.has(this.#keys.find(key));
  }

  /** Stores `value` under `key`. A key that is there already keeps its place. */
  override set(key: K, value: V): this {
    return super.set(this.#keys.add(key), value);
  }

  /** The value under `key`; if there is none, `value` is stored first. */
  // @ts-ignore: `override` fails for users whose `Map` lacks this method.
  getOrInsert(key: K, value: V): V {
    return this.getOrInsertComputed(key, () => value);
  }

  /** The value under `key`; if there is none, `compute(key)` is stored first. */
  // @ts-ignore: `override` fails for users whose `Map` lacks this method.
  getOrInsertComputed(key: K, compute: (key: K) => V): V {
    const stored = this.#keys.find(key);
    const found = super.get(stored);
    if (found !== undefined || super.has(stored)) return found as V;
    const value = compute(copyKey(key));
    this.set(key, value);
    return value;
  }

  /** Removes `key`, and tells whether it was there. */
  override delete(key: K): boolean {
    return super.delete(this.#keys.remove(key));
  }

  /** Removes every entry. */
  override clear(): void {
    this.#keys.clear();
    super.clear();
  }

  /** The keys, in the order in which they were added. */
  override keys(): ReturnType<Map<K, V>["keys"]> {
    return mapIterator(super.keys(), copyKey);
  }

  /** The `[key, value]` pairs, in the order in which the keys were added. */
  override entries(): ReturnType<Map<K, V>["entries"]> {
    return mapIterator(
      super.entries(),
      ([key, value]) => [copyKey(key), value],
    );
  }

  /** The same as {@linkcode StrictDict.entries}. */
  override [Symbol.iterator](): ReturnType<Map<K, V>["entries"]> {
    return this.entries();
  }

  /** Calls `callback` for each entry, in order. */
  override forEach(
    callback: (value: V, key: K, dict: this) => void,
    thisArg?: unknown,
  ): void {
    super.forEach((value, key) =>
      callback.call(thisArg, value, copyKey(key), this)
    );
  }
}
