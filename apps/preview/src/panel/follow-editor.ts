import type { EditorMessage, Position } from '@boresight/workspace/panel-protocol';
import { effect, signal } from '@preact/signals';
import { documents, keepDocumentsIn } from '../code/documents.ts';
import { showSelectionInCode } from '../code/place.ts';
import type { Document } from '../editor/document.ts';
import { showSurface } from '../finder/pages.ts';
import { follow } from '../project/follow.ts';
import { loaded, surfaces } from '../project/project.ts';
import { worker } from '../project/worker.ts';
import type { Server } from '../remote/server.ts';
import { isSameElement, selection, shownNames } from '../state/shown.ts';
import { pin, select, view } from '../state/view.ts';
import { notify } from '../ui/toasts.tsx';
import type { ElementRef } from '../worker/protocol.ts';
import { EditorStore } from './editor-store.ts';
import { tellEditor } from './host.ts';

/** A drag rests this long before it becomes one edit, and so one step to undo, in the editor. */
const HAND_OVER_MS = 300;

const cursor = signal<Position | undefined>(undefined);
/** What the cursor selected, which must not move the cursor in turn. */
let followed: ElementRef | undefined;

/** Draws the editor's unsaved text, selects what its cursor is in, and sends clicks and edits back. */
export function followEditor(server: Server): void {
  const store = new EditorStore(server);
  keepDocumentsIn(store, store.draw);
  addEventListener('message', ({ source, data }: MessageEvent<EditorMessage>) => {
    if (source === parent) hear(data, store);
  });

  follow(() => {
    const at = cursor.value;
    return at && (() => showWhatIsAt(at));
  }).subscribe(() => {});

  selection.subscribe((element) => {
    if (element && isSameElement(followed, element)) return;
    followed = element;
    void showSelectionInCode();
  });

  effect(() => {
    const edited = documents.value?.all.value.filter((one) => one.isEdited.value) ?? [];
    void edited.map((one) => one.text.value);
    const timer = setTimeout(() => Promise.all(edited.map(handOver)), HAND_OVER_MS);
    return () => clearTimeout(timer);
  });

  tellEditor({ type: 'ready' });
}

function hear(message: EditorMessage, store: EditorStore): void {
  if (message.type === 'cursor') cursor.value = message.at;
  if (message.type === 'edited') store.editAnswered(message.id, message.isMade);
  if (message.type !== 'text') return;
  const { file, text } = message;
  const own = documents.value?.all.value.find((one) => one.file === file && one.isEdited.value);
  store.textChanged(file, text);
  store.draw(file, own?.text.value);
  documents.value?.changedOutside([file]);
}

async function showWhatIsAt(at: Position): Promise<void> {
  await loaded();
  const found = (await worker.language.elements(at)) ?? [];
  const { display, path } = found.find((one) => shownNames.value.includes(one.display)) ?? found[0] ?? {};
  const surface = surfaces.value.find(({ displays }) => displays.some((name) => name === display));
  if (!display || !surface) return;
  if (!shownNames.value.includes(display)) showSurface(surface);
  if (path === undefined || isSameElement(selection.value, { display, path })) return;
  followed = { display, path };
  select(followed);
  pin((await worker.reveal(followed, view.set.value)) ?? {});
}

async function handOver(document: Document): Promise<void> {
  const { isWritable } = document.base.value;
  if (isWritable && (await document.save())) return;
  document.revert();
  notify(
    `${document.name} ${isWritable ? 'was changed in the editor meanwhile' : 'cannot be changed from here'}.`,
  );
}
