// Coordinates and variables are maps by name, which never change in place.

export function mapValues<V, R>(
  parts: Iterable<readonly [string, V]>,
  change: (part: V, name: string) => R,
): Map<string, R> {
  const changed = new Map<string, R>();
  for (const [name, part] of parts) changed.set(name, change(part, name));
  return changed;
}

/** `mapValues` into a plain object. */
export function mapToObject<V, R>(
  parts: Iterable<readonly [string, V]>,
  change: (part: V, name: string) => R,
): Record<string, R> {
  return Object.fromEntries([...parts].map(([name, part]) => [name, change(part, name)]));
}
