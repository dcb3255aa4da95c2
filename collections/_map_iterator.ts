/**
 * The values of `source`, each changed. Like a `Map`'s own iterators and unlike
 * a generator, it has no `return`, so it goes on after a loop has left it.
 */
export function mapIterator<In, Out>(
  source: Iterator<In>,
  change: (value: In) => Out,
): MapIterator<Out> {
  // %Iterator.prototype%, which has no global name on Node 20.
  const prototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
  const iterator = Object.create(prototype);
  iterator.next = (): IteratorResult<Out> => {
    const result = source.next();
    return result.done ? result : { value: change(result.value), done: false };
  };
  return iterator;
}
