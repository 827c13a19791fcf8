import { decodeText, encodeText, type TextFormat } from '@boresight/base';
import { joinPath } from '@boresight/workspace';
import {
  type DiskChange,
  type Entry,
  EVERY_PATH,
  ROUTES,
  SERVER_MARK,
  type ServerInfo,
  STATUS_CONFLICT,
  WRITABLE_HEADER,
} from '@boresight/workspace/server-protocol';
import type { TextFile, TextStore } from '../editor/text-store.ts';
import { followChanges } from './change-feed.ts';
import { fromPage, routeUrl } from './route-url.ts';
import type { SnapshotCase } from './snapshot-case.ts';

const NEW_FILE_FORMAT: TextFormat = { encoding: 'utf-8', hasBom: false };
const STATUS_NOT_FOUND = 404;

/** The `boresight` process that serves this page. Undefined on a static page. */
export async function connectToServer(): Promise<Server | undefined> {
  if (!document.querySelector(`meta[name="${SERVER_MARK}"]`)) return undefined;
  const server = new Server(await fetchSession());
  // Before anything is read, so that no change is missed.
  await server.connected;
  return server;
}

/** A failure is an `Error` whose message is meant for the user. */
export class Server implements ServerInfo, TextStore {
  readonly id: string;
  readonly path: string;
  readonly root: string;
  readonly options: ServerInfo['options'];
  readonly usesCache: boolean;
  readonly isExamples: boolean;
  readonly isRestricted: boolean;
  readonly choice: ServerInfo['choice'];
  readonly connected: Promise<void>;
  private readonly changeListeners = new Set<(change: DiskChange) => void>();
  private readonly connectionListeners = new Set<(isConnected: boolean) => void>();

  constructor(private readonly session: ServerInfo) {
    this.id = session.root;
    this.path = session.path;
    this.root = session.root;
    this.options = session.options;
    this.usesCache = session.usesCache;
    this.isExamples = session.isExamples;
    this.isRestricted = session.isRestricted === true;
    this.choice = session.choice;
    this.connected = followChanges({
      onChange: (change) => tell(this.changeListeners, change),
      onLost: () => tell(this.connectionListeners, false),
      onBack: () => void this.resume(),
    });
  }

  /** Hears of changes in every folder that the page has asked about. Gives a function that stops it. */
  onChange(listener: (change: DiskChange) => void): () => void {
    return subscribe(this.changeListeners, listener);
  }

  onConnectionChange(listener: (isConnected: boolean) => void): () => void {
    return subscribe(this.connectionListeners, listener);
  }

  async readText(file: string): Promise<TextFile | undefined> {
    const response = await call(routeUrl(ROUTES.file, { path: file }), {}, STATUS_NOT_FOUND);
    if (!response.ok) return undefined;
    return {
      ...decodeText(new Uint8Array(await response.arrayBuffer())),
      version: response.headers.get('etag')!,
      isWritable: response.headers.get(WRITABLE_HEADER) === 'true',
    };
  }

  async saveText(file: string, text: string, base: TextFile | undefined): Promise<TextFile | 'conflict'> {
    const { encoding, hasBom } = base ?? NEW_FILE_FORMAT;
    const body = Uint8Array.from(encodeText(text, { encoding, hasBom }));
    const headers: HeadersInit = base?.version ? { 'if-match': base.version } : {};
    const response = await call(
      routeUrl(ROUTES.file, { path: file }),
      { method: 'PUT', headers, body },
      STATUS_CONFLICT,
    );
    if (!response.ok) return 'conflict';
    // The watcher's word comes a moment later, and by then the old text might have been drawn again.
    tell(this.changeListeners, { paths: [file] });
    return { text, encoding, hasBom, version: response.headers.get('etag')!, isWritable: true };
  }

  /** Takes a path from the project's folder, and gives the whole path. It never replaces a file. */
  async createFile(name: string, text: string): Promise<string> {
    const file = joinPath(this.root, name);
    if ((await this.saveText(file, text, undefined)) === 'conflict')
      throw new Error(`${name} already exists.`);
    return file;
  }

  /** Into the folder that was opened, which must hold no mod. */
  async writeTemplate(name: string): Promise<void> {
    await call(routeUrl(ROUTES.template, { name }), { method: 'POST' });
    tell(this.changeListeners, { paths: [EVERY_PATH] });
  }

  async appendSnapshotCase(snapshotCase: SnapshotCase): Promise<string> {
    const { withSnapshotCase } = await import('./snapshot-case.ts');
    return this.editProjectFile((text) => withSnapshotCase(text, snapshotCase));
  }

  /** Gives the path of the project file, which is made if there is none. */
  async editProjectFile(edit: (text: string | undefined) => string): Promise<string> {
    const file = await this.inRoot('boresight.toml');
    const base = await this.readText(file);
    const saved = await this.saveText(file, edit(base?.text), base);
    if (saved === 'conflict') throw new Error('boresight.toml was changed just now. Try again.');
    return file;
  }

  async openInEditor(file: string, line: number, column: number): Promise<void> {
    await call(routeUrl(ROUTES.open, { path: file, line, column }), { method: 'POST' });
  }

  /** As the disk spells it, or else a second file would appear beside `Boresight.toml` on Linux. */
  private async inRoot(name: string): Promise<string> {
    const folder: Entry | null = await (await call(routeUrl(ROUTES.entry, { path: this.root }))).json();
    const spellings = (folder?.children ?? [])
      .map((child) => child.name)
      .filter((one) => one.toLowerCase() === name);
    return joinPath(this.root, spellings.includes(name) ? name : (spellings[0] ?? name));
  }

  /** The port may now serve another project, and this one may have changed unseen. */
  private async resume(): Promise<void> {
    const session = await fetchSession().catch(() => undefined);
    if (!session) return;
    if (JSON.stringify(session) !== JSON.stringify(this.session)) return location.reload();
    tell(this.connectionListeners, true);
    tell(this.changeListeners, { paths: [EVERY_PATH] });
  }
}

const fetchSession = async (): Promise<ServerInfo> => (await call(ROUTES.session)).json();

/** Throws for any refusal but the one that the caller expects. */
export async function call(url: string, init: RequestInit = {}, expectedStatus?: number): Promise<Response> {
  const response = await fetch(fromPage(url, location.href), init).catch((cause: unknown) => {
    throw new Error('The server does not answer. Start boresight again.', { cause });
  });
  if (response.ok || response.status === expectedStatus) return response;
  throw new Error(await response.text());
}

function subscribe<Listener>(listeners: Set<Listener>, listener: Listener): () => void {
  listeners.add(listener);
  return () => void listeners.delete(listener);
}

function tell<News>(listeners: ReadonlySet<(news: News) => void>, news: News): void {
  for (const listener of listeners) listener(news);
}
