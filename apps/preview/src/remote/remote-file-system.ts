import { fromBase64 } from '@boresight/base';
import {
  baseName,
  type DirectoryEntry,
  type FilePart,
  type FileStatus,
  type FileSystem,
  isInside,
  joinPath,
  parentPath,
} from '@boresight/workspace';
import {
  type DiskChange,
  type Entry,
  EVERY_PATH,
  MOST_PARTS_BYTES,
  ROUTES,
  SCRIPT_FILE,
  unpackFiles,
} from '@boresight/workspace/server-protocol';
import type { PartStore } from './browser-cache.ts';
import { fromPage, routeUrl } from './route-url.ts';

/** Gives a response's body, or undefined for a refusal and when the server cannot be reached. */
type Get = (url: string, posted?: string) => Uint8Array | undefined;

/** Blocks, as `#include` must. Only a worker may do that. */
function getBlocking(url: string, posted?: string): Uint8Array | undefined {
  const request = new XMLHttpRequest();
  request.open(posted === undefined ? 'GET' : 'POST', url, false);
  request.responseType = 'arraybuffer';
  try {
    request.send(posted);
  } catch {
    return undefined;
  }
  return request.status === 200 ? new Uint8Array(request.response) : undefined;
}

export const filesServedTo = (pageUrl: string, keptParts: PartStore | undefined): RemoteFileSystem =>
  new RemoteFileSystem((url, posted) => getBlocking(fromPage(url, pageUrl), posted), keptParts);

/**
 * The server's disk, for the worker. To save round trips, one listing answers for the status of all that
 * a folder holds, and the first read in a folder brings all of its config files, or all of its scripts.
 */
export class RemoteFileSystem implements FileSystem {
  private readonly entries = new Map<string, Entry | undefined>();
  private readonly contents = new Map<string, Uint8Array>();
  /** What was read ahead and is yet to be asked for, by `keyOf`. */
  private readonly parts = new Map<string, Uint8Array>();
  /** The folders whose files have come at once, by the route that brought them. */
  private readonly fetched = { configs: new Set<string>(), scripts: new Set<string>() };
  /** What callers asked about, as against what was only fetched ahead. In lower case, for Windows. */
  private readonly asked = new Set<string>();
  private readonly listed = new Set<string>();

  constructor(
    private readonly get: Get,
    private readonly keptParts?: PartStore,
  ) {}

  status(path: string): FileStatus | undefined {
    this.asked.add(path.toLowerCase());
    const parent = parentPath(path);
    if (parent === path) return this.entry(path);

    const name = baseName(path);
    const siblings = this.entry(parent)?.children ?? [];
    const exact = byName(siblings).get(name);
    if (exact) return exact;
    // Only the server knows whether its disk minds letter case.
    return siblings.some((child) => child.name.toLowerCase() === name.toLowerCase())
      ? this.entry(path)
      : undefined;
  }

  list(directory: string): readonly DirectoryEntry[] | undefined {
    this.asked.add(directory.toLowerCase());
    this.listed.add(directory);
    return this.entry(directory)?.children;
  }

  read(path: string, range?: { readonly offset: number; readonly length: number }): Uint8Array | undefined {
    if (this.status(path)?.isDirectory !== false) return undefined;
    if (range) {
      const part = this.contents.get(path)?.subarray(range.offset, range.offset + range.length);
      return part ?? this.part({ path, ...range });
    }
    this.fetchAllIn(parentPath(path), SCRIPT_FILE.test(path) ? 'scripts' : 'configs');
    const bytes = this.contents.get(path) ?? this.get(routeUrl(ROUTES.file, { path }));
    if (bytes) this.contents.set(path, bytes);
    return bytes;
  }

  /** A game has thousands of packed configs. What is refused or does not fit is read singly later. */
  readAhead(parts: readonly FilePart[]): void {
    let roomBytes = MOST_PARTS_BYTES;
    const keysByUrl = new Map<string, string>();
    for (const part of parts) {
      roomBytes -= part.length;
      if (roomBytes < 0) break;
      const key = this.keyOf(part);
      const kept = this.keptParts?.get(key);
      if (kept?.length === part.length) this.parts.set(key, kept);
      else keysByUrl.set(urlOf(part), key);
    }
    const pack = keysByUrl.size > 0 ? this.get(ROUTES.parts, [...keysByUrl.keys()].join('\n')) : undefined;
    for (const [url, bytes] of pack ? unpackFiles(pack) : []) {
      this.parts.set(keysByUrl.get(url)!, bytes);
      this.keptParts?.set(keysByUrl.get(url)!, bytes);
    }
  }

  /** Forgets the paths and all below them. Tells whether an answer given so far may now be different. */
  invalidate({ paths, saved }: DiskChange): boolean {
    const listedFolders = [...new Set(paths.map(parentPath))].filter((folder) => this.listed.has(folder));
    const namesBefore = listedFolders.map((folder) => this.namesIn(folder));
    const isAffected = affectedBy(paths);

    for (const cache of [this.entries, this.contents, ...Object.values(this.fetched)]) {
      for (const known of cache.keys()) if (isAffected(known)) cache.delete(known);
    }
    this.parts.clear();
    for (const path of paths) this.entries.delete(parentPath(path));
    if (saved) {
      this.entries.set(parentPath(saved.path), saved.folder);
      this.contents.set(saved.path, fromBase64(saved.base64));
    }

    if ([...this.asked].some(isAffected) || paths.includes(EVERY_PATH)) return true;
    return listedFolders.some((folder, at) => this.namesIn(folder) !== namesBefore[at]);
  }

  private part(part: FilePart): Uint8Array | undefined {
    const key = this.keyOf(part);
    const bytes = this.parts.get(key) ?? this.get(urlOf(part));
    this.parts.delete(key);
    return bytes;
  }

  private keyOf({ path, offset, length }: FilePart): string {
    const status = this.status(path);
    return `${status?.sizeBytes}@${status?.modifiedMs} ${offset}+${length} ${path}`;
  }

  private entry(path: string): Entry | undefined {
    if (!this.entries.has(path)) {
      const body = this.get(routeUrl(ROUTES.entry, { path }));
      if (body) this.entries.set(path, JSON.parse(new TextDecoder().decode(body)) ?? undefined);
    }
    return this.entries.get(path);
  }

  private namesIn(folder: string): string | undefined {
    return this.entry(folder)
      ?.children?.map((child) => child.name)
      .join('/');
  }

  private fetchAllIn(folder: string, kind: 'configs' | 'scripts'): void {
    if (this.fetched[kind].has(folder)) return;
    this.fetched[kind].add(folder);
    const pack = this.get(routeUrl(ROUTES[kind], { path: folder }));
    for (const [name, bytes] of pack ? unpackFiles(pack) : [])
      this.contents.set(joinPath(folder, name), bytes);
  }
}

type Children = NonNullable<Entry['children']>;

const childrenByName = new WeakMap<Children, ReadonlyMap<string, Children[number]>>();

/** A game's folder has hundreds of archives, and each is asked for several times. */
function byName(children: Children): ReadonlyMap<string, Children[number]> {
  if (!childrenByName.has(children))
    childrenByName.set(children, new Map(children.map((one) => [one.name, one])));
  return childrenByName.get(children)!;
}

const urlOf = ({ path, offset, length }: FilePart): string => routeUrl(ROUTES.file, { path, offset, length });

function affectedBy(changes: readonly string[]): (path: string) => boolean {
  if (changes.includes(EVERY_PATH)) return () => true;
  const changed = changes.map((path) => path.toLowerCase());
  return (path) => changed.some((change) => isInside(change, path.toLowerCase()));
}
