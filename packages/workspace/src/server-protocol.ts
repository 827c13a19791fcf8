// What the preview and its server say to each other. It is internal: both come from one build, and any
// release may change it. This file runs in the browser too.
import type { DirectoryEntry, FileStatus } from './file-system.ts';
import type { LoadOptions } from './load-options.ts';
import type { ScriptChoice } from './settings/settings.ts';

/** Routes that name a file or a folder take it as `?path=`. A refusal's body is a sentence for the user. */
export const ROUTES = {
  /** GET: the `ServerInfo`. PUT, with the key: makes that folder the project. */
  session: '/api/session',
  /** GET: an `Entry`, or `null` for what is missing or out of bounds. */
  entry: '/api/entry',
  /** GET: the bytes, or those at `&offset=&length=`. PUT: replaces the version named in `If-Match`. */
  file: '/api/file',
  /** GET: all of a folder's config files at once, as `packFiles` lays them out. */
  configs: '/api/configs',
  /** GET: the same for its `.sqf` files, which no first picture should wait for. */
  scripts: '/api/scripts',
  /** POST: takes a `file` URL with a range on each line, and gives them all as `packFiles` lays them out. */
  parts: '/api/parts',
  /** POST: writes the template `?name=` into the opened folder, as `boresight new` does. */
  template: '/api/template',
  /** POST: opens the user's own editor at `&line=&column=`. */
  open: '/api/open',
  /** A WebSocket. Each message is a `DiskChange`, as JSON. */
  changes: '/api/changes',
  /** GET: sends a browser that has the `?ticket=` on to the page, with the key. */
  enter: '/api/enter',
  /** GET, with the key: only checks it. */
  owner: '/api/owner',
  /** GET, with the key: the `FolderListing` of any folder. */
  folders: '/api/folders',
} as const;

/** The key shows that a page is that of the person who started the server. It comes in the page's address. */
export const KEY_PARAMETER = 'key';
export const KEY_HEADER = 'boresight-key';

/** The name of the `<meta>` that tells a served page from a static one. */
export const SERVER_MARK = 'boresight-server';
/** On a file's response: `true` when it may be saved. */
export const WRITABLE_HEADER = 'boresight-writable';
/** The most that one request for parts may ask for. */
export const MOST_PARTS_BYTES = 128 * 2 ** 20;
/** What the `scripts` route gives. */
export const SCRIPT_FILE = /\.sqf$/i;
export const STATUS_CONFLICT = 412;
/** Stands for all paths in a list of changes. */
export const EVERY_PATH = '*';

/** What the server was started on. */
export interface ServerInfo {
  /** What the user opened. */
  readonly path: string;
  /** The project's folder. */
  readonly root: string;
  readonly options: Omit<LoadOptions, 'cache' | 'overlay' | 'onProgress'>;
  /** False with `--no-cache`. The preview keeps its cache in the browser. */
  readonly usesCache: boolean;
  /** The examples lie in the installed package, so nothing is written. */
  readonly isExamples: boolean;
  /** What the flags say of the scripts and the seat. The set-ups have absolute paths. */
  readonly choice?:
    | (ScriptChoice & { readonly vehicle?: string | undefined; readonly seat?: string | undefined })
    | undefined;
  /** With `--restricted`, for a mod that the user does not trust: no script is run, and nothing is written. */
  readonly isRestricted?: boolean | undefined;
}

export interface Entry extends FileStatus {
  /** Of a folder. */
  readonly children?: readonly (DirectoryEntry & FileStatus)[];
}

export interface FolderListing {
  readonly path: string;
  readonly parent: string | undefined;
  readonly folders: readonly { readonly path: string; readonly looksLikeMod: boolean }[];
  /** The home folder, and then the drives. */
  readonly places: readonly string[];
}

export interface DiskChange {
  readonly paths: readonly string[];
  readonly saved?: SavedFile | undefined;
}

/** Sent along when one config file has changed. It spares the two requests that its redraw would wait for. */
export interface SavedFile {
  readonly path: string;
  readonly base64: string;
  readonly folder: Entry;
}

export type NamedBytes = readonly [name: string, bytes: Uint8Array];

const LINE_FEED = 0x0a;

/** A line of JSON with each file's name and size, and then their bytes. */
export function packFiles(files: readonly NamedBytes[]): Uint8Array[] {
  const index = JSON.stringify(files.map(([name, bytes]) => [name, bytes.length]));
  return [new TextEncoder().encode(`${index}\n`), ...files.map(([, bytes]) => bytes)];
}

export function unpackFiles(pack: Uint8Array): NamedBytes[] {
  let end = pack.indexOf(LINE_FEED) + 1;
  const index: [name: string, size: number][] = JSON.parse(new TextDecoder().decode(pack.subarray(0, end)));
  return index.map(([name, size]) => {
    end += size;
    return [name, pack.subarray(end - size, end)];
  });
}
