/** Enough for a stream's usual chunk; a longer array is kept only weakly. */
const KEPT_LENGTH = 1 << 19;
/** A weak reference holds until the current task ends, so it has a limit too. */
const WEAKLY_KEPT_LENGTH = 1 << 23;
const LEAST_LENGTH = 1 << 12;

/**
 * Lends a working array, since allocating one costs about as much as filling
 * it. An error handler that converts too gets an array of its own.
 */
export class Scratch<Items extends Uint8Array | Uint16Array> {
  readonly #allocate: (length: number) => Items;
  #spare: Items | undefined;
  #longSpare: WeakRef<Items> | undefined;

  constructor(allocate: (length: number) => Items) {
    this.#allocate = allocate;
  }

  /** An array of at least `length` items, with any content. */
  borrow(length: number): Items {
    const isLong = length > KEPT_LENGTH;
    const spare = isLong ? this.#longSpare?.deref() : this.#spare;
    if (!spare || spare.length < length) {
      // Powers of two, so that ever longer requests leave few arrays behind.
      const rounded = 2 ** Math.ceil(Math.log2(length));
      return this.#allocate(
        length > WEAKLY_KEPT_LENGTH ? length : Math.max(rounded, LEAST_LENGTH),
      );
    }
    if (isLong) this.#longSpare = undefined;
    else this.#spare = undefined;
    return spare;
  }

  /** `array` or a copy of it, with `room` after its first `used` items. */
  grow(array: Items, used: number, room: number): Items {
    if (used + room <= array.length) return array;
    const grown = this.#allocate(Math.ceil((used + room) * 1.5));
    grown.set(array.subarray(0, used));
    return grown;
  }

  /** Ends a loan. */
  giveBack(array: Items): void {
    if (array.length <= KEPT_LENGTH) this.#spare = array;
    else if (array.length <= WEAKLY_KEPT_LENGTH) {
      this.#longSpare = new WeakRef(array);
    }
  }
}
