import type { CacheStore } from '@boresight/workspace';

const CACHE_NAME = 'boresight-workspace';
const KEY_PARAMETER = 'key';

/**
 * Keeps the index of the game's archives between visits: building it takes a request or more for each one.
 * A load cannot wait for storage, so all is read beforehand. Undefined where the browser allows none.
 */
export async function browserCache(): Promise<CacheStore | undefined> {
  try {
    const storage = await caches.open(CACHE_NAME);
    const values = new Map(
      await Promise.all((await storage.keys()).map((request) => entryOf(storage, request))),
    );
    return {
      get: (key) => values.get(key),
      set(key, value) {
        values.set(key, value);
        // A full disk only costs the next visit its head start.
        storage
          .put(`/?${new URLSearchParams({ [KEY_PARAMETER]: key })}`, new Response(value))
          .catch(() => {});
      },
    };
  } catch {
    return undefined;
  }
}

async function entryOf(
  storage: Cache,
  request: Request,
): Promise<[key: string | null, value: string | undefined]> {
  const response = await storage.match(request);
  return [new URL(request.url).searchParams.get(KEY_PARAMETER), await response?.text()];
}
