import type { Place } from '@boresight/base';
import { computed, signal } from '@preact/signals';
import { docks, showPanel } from '../layout/docks.ts';
import { opened } from '../project/project.ts';
import { worker } from '../project/worker.ts';
import { selection, shownNames } from '../state/shown.ts';
import { notifyOfError } from '../ui/toasts.tsx';

/** The selection or else the first display, as text, so that a reload does not count as a change. */
export const subjectKey = computed(() => JSON.stringify(selection.value ?? shownNames.value[0]));

/** Where the editor was last sent, and what the subject was then. Each new object makes it jump. */
export const sent = signal<{ readonly place: Place; readonly subjectKey: string } | undefined>(undefined);

function send(place: Place): void {
  sent.value = { place: { ...place }, subjectKey: subjectKey.peek() };
}

export function showInCode(place: Place): void {
  send(place);
  showPanel(docks.bottom, 'Code');
}

export async function sendEditorToSubject(): Promise<void> {
  const { display, path } = selection.peek() ?? { display: shownNames.peek()[0], path: undefined };
  const key = subjectKey.peek();
  const origin = display === undefined ? undefined : await worker.origin(display, path);
  if (origin && key === subjectKey.peek()) send(origin.location);
}

export async function showSelectionInCode(): Promise<void> {
  if (!selection.value) return;
  await sendEditorToSubject();
  showPanel(docks.bottom, 'Code');
}

export function openInOwnEditor({ file, line, column }: Place): void {
  opened.value?.server?.openInEditor(file, line, column).catch(notifyOfError);
}
