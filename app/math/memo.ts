/** Caches `compute` by the identity of its argument. State is immutable, so an entry never goes stale. */
export function memoised<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const cache = new WeakMap<Key, Value>();
  return (key) => {
    const known = cache.get(key);
    if (known !== undefined || cache.has(key)) return known as Value;
    const value = compute(key);
    cache.set(key, value);
    return value;
  };
}

/** As `memoised`, for two arguments. */
export function memoisedPair<A extends object, B extends object, Value>(
  compute: (a: A, b: B) => Value,
): (a: A, b: B) => Value {
  const outer = memoised((a: A) => memoised((b: B) => compute(a, b)));
  return (a, b) => outer(a)(b);
}
