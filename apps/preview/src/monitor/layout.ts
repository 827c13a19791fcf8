import { computed, effect, signal } from '@preact/signals';
import { proxy, wrap } from 'comlink';
import { documents as projectDocuments } from '../code/documents.ts';
import { hasDrafts } from '../editor/drafts.ts';
import type { Documents } from '../editor/index.ts';
import { opened } from '../project/project.ts';
import { shownNames } from '../state/shown.ts';
import { stored } from '../state/stored.ts';
import { notifyOfError } from '../ui/toasts.tsx';
import type { WorkerApi } from '../worker/main.ts';
import type { Load, Source } from '../worker/protocol.ts';
import { EXAMPLE_FOLDER, EXAMPLE_TEXTS } from './examples.ts';

/** A worker of its own, so that the other workspace keeps its project. */
export const layoutWorker = wrap<WorkerApi>(
  new Worker(new URL('../worker/main.ts', import.meta.url), { type: 'module' }),
);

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
export const layout = signal<Load>({});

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

/** Keeps the worker up with the chosen layout, its saves and its unsaved edits. Gives a function that stops it. */
export function followLayout(): () => void {
  if (hasDrafts(STORE_ID)) void openBuiltInDocuments();
  return effect(() => {
    const chosen = source.value;
    const server = usesProject.value ? opened.value?.server : undefined;
    let isFollowed = true;
    let paths: string[] = [];
    let sent: ReadonlyMap<string, string> = new Map();
    let loading = Promise.resolve();

    function load(ask: () => Promise<Load | undefined>): void {
      const show = (result: Load | undefined): void => {
        if (result && isFollowed) layout.value = { contents: layout.peek().contents, ...result };
      };
      loading = loading.then(ask).then(show).catch(notifyOfError);
    }

    /** All that has changed while the worker was busy goes in one call. */
    async function sendChanges(): Promise<Load | undefined> {
      const now = edits.peek();
      const changed = [...now.keys(), ...sent.keys()].filter((file) => now.get(file) !== sent.get(file));
      const changes = { paths, edits: new Map(changed.map((file) => [file, now.get(file)])) };
      [paths, sent] = [[], now];
      return isFollowed ? layoutWorker.update(changes) : undefined;
    }

    layout.value = {};
    load(() =>
      layoutWorker.open(
        chosen,
        proxy(() => {}),
      ),
    );
    const stopEdits = edits.subscribe(() => load(sendChanges));
    const stopSaves = server?.onChange((change) => {
      paths.push(...change.paths);
      load(sendChanges);
    });
    return () => {
      isFollowed = false;
      stopEdits();
      stopSaves?.();
    };
  });
}
