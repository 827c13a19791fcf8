import { computed, effect, signal } from '@preact/signals';
import { hasDrafts } from '../editor/drafts.ts';
import type { Documents } from '../editor/index.ts';
import { docks, showPanel } from '../layout/docks.ts';
import { fileEdited, type Opened, opened } from '../project/project.ts';
import { worker } from '../project/worker.ts';

/** The project's open files, once something has needed the editor. */
export const documents = signal<Documents | undefined>(undefined);
export const unsavedFiles = computed(() => documents.value?.unsaved.value ?? []);

const storeIdOf = ({ server, source }: Opened): string => server?.id ?? `browser:${source.path}`;

let elsewhere: ConstructorParameters<typeof Documents> | undefined;

/** For a page in an editor's panel, whose files are the editor's. To be called before any is opened. */
export function keepDocumentsIn(...storeAndListener: ConstructorParameters<typeof Documents>): void {
  elsewhere = storeAndListener;
}

export async function openDocuments(): Promise<Documents> {
  const { Documents, localStore } = await import('../editor/index.ts');
  const project = opened.peek()!;
  const store = project.server ?? localStore(storeIdOf(project), (file) => worker.read(file));
  documents.value ??= elsewhere ? new Documents(...elsewhere) : new Documents(store, fileEdited);
  return documents.value;
}

/** Gives each project its own documents, with the drafts that were left unsaved last time. */
export function keepDocumentsWithProject(): void {
  effect(() => {
    const project = opened.value;
    if (project && hasDrafts(storeIdOf(project))) void openDocuments();
    const stopHearing = project?.server?.onChange(
      ({ paths }) => void documents.peek()?.changedOutside(paths),
    );
    return () => {
      stopHearing?.();
      documents.peek()?.dispose();
      documents.value = undefined;
    };
  });
}

export async function saveAll(): Promise<void> {
  const isSaved = await documents.value?.saveAll();
  if (isSaved === false) showPanel(docks.bottom, 'Code');
}
