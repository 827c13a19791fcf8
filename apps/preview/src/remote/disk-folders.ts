import { type FolderListing, KEY_HEADER, KEY_PARAMETER, ROUTES } from '@boresight/workspace/server-protocol';
import { computed, signal } from '@preact/signals';
import { stored } from '../state/stored.ts';
import { routeUrl } from './route-url.ts';
import { call } from './server.ts';

const MOST_RECENT = 6;
/** No path holds this. */
const SEPARATOR = '\0';
const STATUS_FORBIDDEN = 403;

const key = stored<string>('owner-key', '');
const recent = stored<string>('recent-folders.1', '');

/** Whether this page has the key of the server that it came from. */
export const mayChooseFolders = signal(false);
export const recentFolders = computed(() => recent.value.split(SEPARATOR).filter(Boolean));

const withKey = (method = 'GET'): RequestInit => ({ method, headers: { [KEY_HEADER]: key.value } });

/** Keeps the key, and takes it out of the address, which people copy and share. */
export function takeKeyFromUrl(): void {
  const url = new URL(location.href);
  const given = url.searchParams.get(KEY_PARAMETER);
  if (!given) return;
  key.value = given;
  url.searchParams.delete(KEY_PARAMETER);
  history.replaceState(null, '', url);
}

/** A kept key may be that of an earlier server on this port. */
export async function checkKey(): Promise<void> {
  mayChooseFolders.value = key.value !== '' && (await call(ROUTES.owner, withKey(), STATUS_FORBIDDEN)).ok;
}

export const listFolder = async (path: string): Promise<FolderListing> =>
  (await call(routeUrl(ROUTES.folders, { path }), withKey())).json();

/** Makes the folder the server's project. */
export async function serveFolder(path: string): Promise<void> {
  await call(routeUrl(ROUTES.session, { path }), withKey('PUT'));
  const others = recentFolders.value.filter((other) => other !== path);
  recent.value = [path, ...others].slice(0, MOST_RECENT).join(SEPARATOR);
}
