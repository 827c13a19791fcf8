import type { DiskChange } from '@boresight/cli/protocol';
import { batch, computed, signal } from '@preact/signals';
import { proxy } from 'comlink';
import type { Server } from '../remote/server.ts';
import { messageOf } from '../ui/toasts.tsx';
import type { Contents, Load, Source } from '../worker/protocol.ts';
import { holdBackgroundWork } from './turns.ts';
import { worker } from './worker.ts';

/** What the user opened. */
export interface Opened {
  readonly name: string;
  readonly source: Source;
  readonly isExamples?: boolean;
  /** Absent when the files are in the browser. */
  readonly server?: Server;
}

export const opened = signal<Opened | undefined>(undefined);
/** A new object whenever the worker holds a new project, so that whatever reads it asks again. */
export const contents = signal<Contents | undefined>(undefined);
export const breakage = signal<Load['breakage']>(undefined);
/** What the worker is busy with while it opens a project. */
export const progress = signal<string | undefined>('Starting');
/** Rises with every load, whether it is drawn or not. */
export const loadCount = signal(0);

export const displays = computed(() => contents.value?.displays ?? []);
export const surfaces = computed(() => contents.value?.surfaces ?? []);

let onDisk: DiskChange = { paths: [] };
let edits = new Map<string, string | undefined>();
let loading: Promise<void> = Promise.resolve();

export function openProject(project: Opened): Promise<void> {
  onDisk = { paths: [] };
  edits = new Map();
  batch(() => {
    opened.value = project;
    contents.value = undefined;
    breakage.value = undefined;
    progress.value = 'Looking for addons';
  });
  const showStep = (step: string): void => {
    if (progress.peek() !== undefined) progress.value = step;
  };
  return load(() => worker.open(project.source, proxy(showStep)));
}

export function filesChanged({ paths, saved }: DiskChange): void {
  onDisk = { paths: [...onDisk.paths, ...paths], saved };
  void load(sendChanges);
}

/** Draws unsaved text in place of a file, or the file again. */
export function fileEdited(file: string, text: string | undefined): void {
  edits.set(file, text);
  void load(sendChanges);
}

export const drawDespiteBreakage = (): Promise<void> => load(() => worker.acceptBreakage());

/** Resolves once the worker has every change made so far. */
export const loaded = (): Promise<void> => loading;

/** Changes that come while the worker is loading all go with the next call. */
async function sendChanges(): Promise<Load | undefined> {
  if (onDisk.paths.length === 0 && edits.size === 0) return undefined;
  const changes = { ...onDisk, edits };
  onDisk = { paths: [] };
  edits = new Map();
  holdBackgroundWork();
  return worker.update(changes);
}

function load(ask: () => Promise<Load | undefined>): Promise<void> {
  const project = opened.peek();
  loading = loading.then(async () => {
    const result = await ask().catch(asBreakage);
    if (result && opened.peek() === project) show(result);
  });
  return loading;
}

function show(result: Load): void {
  batch(() => {
    if (result.contents) contents.value = result.contents;
    breakage.value = result.breakage;
    progress.value = undefined;
    loadCount.value++;
  });
}

function asBreakage(error: unknown): Load {
  console.error(error);
  const help = 'This is a fault in Boresight, not in your files. Please report it.';
  const problem = { code: 'internal-error', severity: 'error', message: messageOf(error), help } as const;
  return { breakage: { problem, canBeDrawn: false } };
}

/** A path as people know it: from the project's folder. */
export function shownPath(file: string): string {
  const root = contents.value?.root ?? opened.value?.source.path ?? '';
  const folder = root.endsWith('/') ? root : `${root}/`;
  return file.startsWith(folder) ? file.slice(folder.length) : file;
}
