import type { CacheStore } from '@boresight/workspace';

const CACHE_NAME = 'boresight-workspace';
/** All values are one entry: the browser takes milliseconds over each, and a game has hundreds. */
const ENTRY_URL = '/values';

/**
 * Keeps the index of the game's archives between visits: building it takes a request or more for each one.
 * A load cannot wait for storage, so all is read beforehand. Undefined where the browser allows none.
 */
export async function browserCache(): Promise<CacheStore | undefined> {
  try {
    const storage = await caches.open(CACHE_NAME);
    const kept = await storage.match(ENTRY_URL);
    const values = new Map<string, string>(await kept?.json().catch(() => []));
    let pause: ReturnType<typeof setTimeout> | undefined;
    // A full disk only costs the next visit its head start.
    const store = (): void => void storage.put(ENTRY_URL, Response.json([...values])).catch(() => {});
    return {
      get: (key) => values.get(key),
      set(key, value) {
        values.set(key, value);
        // A load does not yield, so this comes once, after it.
        clearTimeout(pause);
        pause = setTimeout(store);
      },
    };
  } catch {
    return undefined;
  }
}
