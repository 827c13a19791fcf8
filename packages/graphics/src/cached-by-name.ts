/** Names ignore case. Each spelling is remembered too, so that a frame makes no new strings. */
export function cachedByName<T>(read: (name: string) => T): (name: string) => T {
  const cache = new Map<string, T>();
  return (name) => {
    let value = cache.get(name);
    if (value !== undefined) return value;
    const key = name.toLowerCase();
    value = cache.get(key) ?? read(name);
    cache.set(key, value).set(name, value);
    return value;
  };
}
