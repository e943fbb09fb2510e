/** Caches `compute` by the identity of its argument. State is immutable, so an entry never goes stale. */
export function memoised<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>();
  return (key) => {
    if (!cache.has(key)) cache.set(key, compute(key));
    return cache.get(key) as Value;
  };
}

/** As `memoised`, for two arguments. */
export function memoisedPair<A extends object, B extends object, Value>(
  compute: (a: A, b: B) => Value,
): (a: A, b: B) => Value {
  const outer = memoised((a: A) => memoised((b: B) => compute(a, b)));
  return (a, b) => outer(a)(b);
}
