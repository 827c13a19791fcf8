import { computed } from '@preact/signals';
import { Download, FilePlus2 } from 'lucide';
import type { JSX } from 'preact';
import { breakage, contents, opened } from '../project/project.ts';
import { openDialog } from '../ui/dialog.tsx';
import { Icon } from '../ui/icon.tsx';
import { lazy } from '../ui/lazy.tsx';
import { notifyOfError } from '../ui/toasts.tsx';

const TemplateGallery = lazy(async () => (await import('./template-gallery.tsx')).TemplateGallery);

/** Whether what is open is a folder on disk with no config in it. */
export const isFolderUnused = computed(
  () => opened.value?.server !== undefined && !contents.value && breakage.value?.problem.code === 'no-config',
);

export const askForTemplate = (): void => openDialog('Start a new addon', <TemplateGallery />);

export function NewButton({ isQuiet = false }: { isQuiet?: boolean }): JSX.Element {
  return (
    <button type="button" class={isQuiet ? 'button quiet' : 'button'} onClick={askForTemplate}>
      <Icon of={FilePlus2} />
      {isQuiet ? 'New' : 'Start a new addon'}
    </button>
  );
}

/** For a new addon that is only in the browser. */
export function DownloadButton(): JSX.Element | null {
  if (!opened.value?.isNew) return null;
  const download = async (): Promise<void> => (await import('./download-project.ts')).downloadProject();
  return (
    <button type="button" class="button" onClick={() => download().catch(notifyOfError)}>
      <Icon of={Download} />
      Download the addon
    </button>
  );
}

export function UnusedFolder(): JSX.Element {
  return (
    <main class="scroll">
      <div class="start">
        <h1>Start something in {opened.value?.name}</h1>
        <p class="muted">
          This folder has no config yet. Each of these is a whole addon, ready to draw on and to pack.
        </p>
        <TemplateGallery />
      </div>
    </main>
  );
}
