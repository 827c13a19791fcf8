// Unsaved text, kept in the browser so that it outlives a closed tab or a crash.

export interface Draft {
  readonly text: string;
  /** The version of the file that it was edited from. */
  readonly baseVersion: string | undefined;
}

/** The format's version is in the key, so drafts of another release are left as they are. */
const prefixFor = (storeId: string): string => `boresight.draft.1 ${JSON.stringify(storeId)} `;

/** Storage may be full, or turned off. The warning on leaving the page is then the only guard. */
function ifStorageAllows<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(localStorage);
  } catch {
    return undefined;
  }
}

export function filesWithDrafts(storeId: string): string[] {
  const prefix = prefixFor(storeId);
  const keys = ifStorageAllows(Object.keys) ?? [];
  return keys.filter((key) => key.startsWith(prefix)).map((key) => key.slice(prefix.length));
}

export const hasDrafts = (storeId: string): boolean => filesWithDrafts(storeId).length > 0;

export function readDraft(storeId: string, file: string): Draft | undefined {
  const draft = ifStorageAllows((storage) => JSON.parse(storage.getItem(prefixFor(storeId) + file) ?? ''));
  return typeof draft?.text === 'string' ? draft : undefined;
}

export function writeDraft(storeId: string, file: string, draft: Draft | undefined): void {
  const key = prefixFor(storeId) + file;
  ifStorageAllows((storage) =>
    draft ? storage.setItem(key, JSON.stringify(draft)) : storage.removeItem(key),
  );
}
