import type { Place } from '@boresight/base';
import { computed, signal } from '@preact/signals';
import { docks, showPanel } from '../layout/docks.ts';
import { isInPanel, tellEditor } from '../panel/host.ts';
import { opened } from '../project/project.ts';
import { worker } from '../project/worker.ts';
import { selection, shownNames } from '../state/shown.ts';
import { notifyOfError } from '../ui/toasts.tsx';

/** The selection or else the first display, as text, so that a reload does not count as a change. */
export const subjectKey = computed(() => JSON.stringify(selection.value ?? shownNames.value[0]));

/** Where the editor was last sent, and what the subject was then. Each new object makes it jump. */
export const sent = signal<{ readonly place: Place; readonly subjectKey: string } | undefined>(undefined);

function send(place: Place): void {
  if (isInPanel) tellEditor({ type: 'show', at: place });
  sent.value = { place: { ...place }, subjectKey: subjectKey.peek() };
}

function showCode(): void {
  if (!isInPanel) showPanel(docks.bottom, 'Code');
}

export function showInCode(place: Place): void {
  send(place);
  showCode();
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
  showCode();
}

export function openInOwnEditor({ file, line, column }: Place): void {
  if (isInPanel) tellEditor({ type: 'show', at: { file, line, column } });
  else opened.value?.server?.openInEditor(file, line, column).catch(notifyOfError);
}
