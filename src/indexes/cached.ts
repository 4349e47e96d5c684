interface Cache<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** What `cache` holds under `key`, made and put there the first time. */
export function cached<K, V extends object>(
  cache: Cache<K, V>,
  key: K,
  make: (key: K) => NoInfer<V>,
): V {
  let value = cache.get(key);
  if (!value) cache.set(key, (value = make(key)));
  return value;
}
