import type { CacheStore } from '@boresight/workspace';
import { packFiles, unpackFiles } from '@boresight/workspace/server-protocol';

const CACHE_NAME = 'boresight-workspace';
// All of a kind are one entry: the browser takes milliseconds over each, and a game has thousands.
const VALUES_URL = '/values';
const PARTS_URL = '/parts';

/** Pieces of archives. A key names the archive's size and date, so a piece is never out of date. */
export interface PartStore {
  get(key: string): Uint8Array | undefined;
  set(key: string, bytes: Uint8Array): void;
}

export interface BrowserCache {
  readonly values: CacheStore;
  readonly parts: PartStore;
}

/**
 * Keeps the index of the game's archives between visits, and their configs: building the one takes a request or more
 * for each archive, and the others are tens of megabytes. A load cannot wait for storage, so all is read beforehand.
 * Undefined where the browser allows none.
 */
export async function browserCache(): Promise<BrowserCache | undefined> {
  try {
    const storage = await caches.open(CACHE_NAME);
    const [values, parts] = await Promise.all([valuesIn(storage), partsIn(storage)]);
    return { values, parts };
  } catch {
    return undefined;
  }
}

async function valuesIn(storage: Cache): Promise<CacheStore> {
  const kept = await storage.match(VALUES_URL);
  const values = new Map<string, string>(await kept?.json().catch(() => []));
  const store = storeLater(storage, VALUES_URL, () => JSON.stringify([...values]));
  return {
    get: (key) => values.get(key),
    set(key, value) {
      values.set(key, value);
      store();
    },
  };
}

/** Only what this visit uses is stored again, so that the pieces of an older game go. */
async function partsIn(storage: Cache): Promise<PartStore> {
  const pack = (await storage.match(PARTS_URL))?.arrayBuffer();
  const kept = new Map(await pack?.then((bytes) => unpackFiles(new Uint8Array(bytes))).catch(() => []));
  const used = new Map<string, Uint8Array>();
  const store = storeLater(storage, PARTS_URL, () => new Blob(packFiles([...used]) as BlobPart[]));
  return {
    get(key) {
      const bytes = kept.get(key);
      if (bytes) used.set(key, bytes);
      return bytes;
    },
    set(key, bytes) {
      used.set(key, bytes);
      store();
    },
  };
}

/** A load does not yield, so an entry is written once, after it. A full disk only costs the next visit its head start. */
function storeLater(storage: Cache, url: string, body: () => BodyInit): () => void {
  let pause: ReturnType<typeof setTimeout> | undefined;
  return () => {
    clearTimeout(pause);
    pause = setTimeout(() => void storage.put(url, new Response(body())).catch(() => {}));
  };
}
