import { effect } from '@preact/signals';
import type { Document } from './document.ts';
import { writeDraft } from './drafts.ts';

const PAUSE_MS = 300;

/** Keeps a document's unsaved text as a draft, and warns before the page is left. Gives a function that stops it. */
export function keepDraft(storeId: string, document: Document): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  // Another tab may have a draft of a file that is untouched here.
  let ownsDraft = false;

  function write(): void {
    clearTimeout(timer);
    const isUnsaved = document.isUnsaved.peek();
    if (!isUnsaved && !ownsDraft) return;
    const draft = { text: document.text.peek(), baseVersion: document.base.peek().version };
    writeDraft(storeId, document.file, isUnsaved ? draft : undefined);
    ownsDraft = isUnsaved;
  }

  function onLeaving(event: BeforeUnloadEvent): void {
    write();
    if (document.isUnsaved.peek()) event.preventDefault();
  }

  const stopFollowing = effect(() => {
    clearTimeout(timer);
    if (!document.isUnsaved.value) return write();
    ownsDraft = true;
    void [document.text.value, document.base.value];
    timer = setTimeout(write, PAUSE_MS);
  });
  addEventListener('beforeunload', onLeaving);

  return () => {
    write();
    stopFollowing();
    removeEventListener('beforeunload', onLeaving);
  };
}
