import type { DiskChange } from '@boresight/workspace/server-protocol';
import { batch, computed, signal } from '@preact/signals';
import type { Server } from '../remote/server.ts';
import type { Source } from '../worker/protocol.ts';
import { SessionClient } from './session-client.ts';
import { holdBackgroundWork } from './turns.ts';
import { worker } from './worker.ts';

/** What the user opened. */
export interface Opened {
  readonly name: string;
  readonly source: Source;
  readonly isExamples?: boolean;
  /** Made from a template, and nowhere but in this browser. */
  readonly isNew?: boolean;
  /** Absent when the files are in the browser. */
  readonly server?: Server;
}

const session = new SessionClient(worker, holdBackgroundWork);

export const opened = signal<Opened | undefined>(undefined);
export const { contents, breakage, progress, loadCount } = session;

export const displays = computed(() => contents.value?.displays ?? []);
export const surfaces = computed(() => contents.value?.surfaces ?? []);

export function openProject(project: Opened): Promise<void> {
  return batch(() => {
    opened.value = project;
    return session.open(project.source);
  });
}

export const filesChanged = (change: DiskChange): void => session.filesChanged(change);
export const fileEdited = (file: string, text: string | undefined): void => session.fileEdited(file, text);
export const drawDespiteBreakage = (): Promise<void> => session.drawDespiteBreakage();
export const loaded = (): Promise<void> => session.loaded();

/** A path as people know it: from the project's folder. */
export function shownPath(file: string): string {
  const root = contents.value?.root ?? opened.value?.source.path ?? '';
  const folder = root.endsWith('/') ? root : `${root}/`;
  return file.startsWith(folder) ? file.slice(folder.length) : file;
}
