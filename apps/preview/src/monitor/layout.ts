import { computed, effect, signal } from '@preact/signals';
import { wrap } from 'comlink';
import { openDocuments, documents as projectDocuments } from '../code/documents.ts';
import { hasDrafts } from '../editor/drafts.ts';
import type { Documents } from '../editor/index.ts';
import { opened } from '../project/project.ts';
import { SessionClient } from '../project/session-client.ts';
import { shownNames } from '../state/shown.ts';
import { stored } from '../state/stored.ts';
import type { WorkerApi } from '../worker/main.ts';
import type { Source } from '../worker/protocol.ts';
import { EXAMPLE_FOLDER, EXAMPLE_TEXTS } from './examples.ts';

/** A worker of its own, so that the other workspace keeps its project. */
export const layoutWorker = wrap<WorkerApi>(
  new Worker(new URL('../worker/main.ts', import.meta.url), { type: 'module' }),
);

const session = new SessionClient(layoutWorker);

export const layoutLanguage = { api: layoutWorker.language, loaded: (): Promise<void> => session.loaded() };

export const BUILT_IN_LAYOUTS = { pills: 'Pills', cards: 'Cards' } as const;
/** The layout is what the Displays workspace shows. */
export const OPEN_PROJECT = 'project';

const STORE_ID = 'browser:status-monitor';

export const layoutChoice = stored<string>('monitor.layout', 'pills', 'sessionStorage');
const canUseProject = computed(() => shownNames.value.length > 0);
export const usesProject = computed(() => layoutChoice.value === OPEN_PROJECT && canUseProject.value);
export const builtInLayout = computed(() =>
  layoutChoice.value in BUILT_IN_LAYOUTS ? layoutChoice.value : 'pills',
);

/** The built-in layouts' open files, once the editor has been shown. */
const builtInDocuments = signal<Documents | undefined>(undefined);
export const documents = computed(() => (usesProject.value ? projectDocuments : builtInDocuments).value);

/** A new object whenever the worker has loaded something, so that whatever reads it asks again. */
export const layout = computed(() => ({
  contents: session.contents.value,
  breakage: session.breakage.value,
  loadCount: session.loadCount.value,
}));

export const displayNames = computed((): readonly string[] => {
  const names = layout.value.contents?.displays.map(({ name }) => name) ?? [];
  return usesProject.value ? names.filter((name) => shownNames.value.includes(name)) : names;
});

const files = new Map(Object.entries(EXAMPLE_TEXTS).map(([path, text]) => [path, new Blob([text])]));

const source = computed(
  (): Source =>
    usesProject.value
      ? opened.value!.source
      : { kind: 'files', path: `${EXAMPLE_FOLDER}/${builtInLayout.value}/config.cpp`, files },
);

const edits = computed(
  () =>
    new Map(
      documents.value?.all.value.filter((one) => one.isEdited.value).map((one) => [one.file, one.text.value]),
    ),
);

export async function openBuiltInDocuments(): Promise<Documents> {
  const { Documents, localStore } = await import('../editor/index.ts');
  const read = async (file: string): Promise<Uint8Array | undefined> =>
    file in EXAMPLE_TEXTS ? new TextEncoder().encode(EXAMPLE_TEXTS[file]) : undefined;
  // Edits reach the worker through `edits`, as those to the open project do.
  builtInDocuments.value ??= new Documents(localStore(STORE_ID, read), () => {});
  return builtInDocuments.value;
}

export const openLayoutDocuments = (): Promise<Documents> =>
  usesProject.peek() ? openDocuments() : openBuiltInDocuments();

/** Resolves once the worker has every edit made so far. */
export const layoutLoaded = (): Promise<void> => session.loaded();

/** Keeps the worker up with the chosen layout, its saves and its unsaved edits. Gives a function that stops it. */
export function followLayout(): () => void {
  if (hasDrafts(STORE_ID)) void openBuiltInDocuments();
  return effect(() => {
    void session.open(source.value);
    let sent: ReadonlyMap<string, string> = new Map();
    const stopEdits = edits.subscribe((now) => {
      for (const file of new Set([...now.keys(), ...sent.keys()]))
        if (now.get(file) !== sent.get(file)) session.fileEdited(file, now.get(file));
      sent = now;
    });
    const server = usesProject.value ? opened.value?.server : undefined;
    const stopSaves = server?.onChange((change) => session.filesChanged(change));
    return () => {
      stopEdits();
      stopSaves?.();
    };
  });
}
