import type { DisplayEvent } from '@boresight/display';
import { computed, signal } from '@preact/signals';
import { worker } from '../project/worker.ts';
import { act, run } from '../scripts/run.ts';
import { moment, shownDisplays } from '../state/shown.ts';
import { view } from '../state/view.ts';
import { notifyOfError } from '../ui/toasts.tsx';
import type { ElementRef } from '../worker/protocol.ts';

const KEY_EVENTS = new Map<string, DisplayEvent>([
  ['Tab', { type: 'next' }],
  ['Shift+Tab', { type: 'previous' }],
  ['Enter', { type: 'activate' }],
  [' ', { type: 'activate' }],
]);

const prefersInspecting = signal(false);

export const isDialog = computed(() => shownDisplays.value[0]?.kind === 'dialog');
/** Whether the mouse and the keys go to the dialog, as in the game, rather than to the inspector. */
export const isOperating = computed(() => isDialog.value && !prefersInspecting.value);
/** What the last click would have run. */
export const lastAction = signal<{ readonly element: ElementRef; readonly text: string } | undefined>();

export function toggleOperating(): void {
  prefersInspecting.value = !prefersInspecting.value;
}

const waiting: DisplayEvent[] = [];

/** Each event needs the state that the one before it left, so they go one at a time. */
export function operate(event: DisplayEvent): void {
  const isOvertaken = event.type === 'move' && waiting.length > 1 && waiting.at(-1)!.type === 'move';
  if (isOvertaken) waiting.pop();
  if (waiting.push(event) === 1) void sendAll();
}

async function sendAll(): Promise<void> {
  for (; waiting.length > 0; waiting.shift()) await send(waiting[0]!).catch(notifyOfError);
}

async function send(event: DisplayEvent): Promise<void> {
  const before = moment.peek();
  const { set, action, clicked } = (before && (await worker.respond(before, event))) ?? {};
  if (!before || before.set !== view.set.peek()) return;
  if (set && JSON.stringify(set) !== JSON.stringify(before.set)) view.set.value = set;
  if (clicked && before.scripts) {
    if (!run.peek()?.unopened) await act({ kind: 'click', display: before.displays[0]!, path: clicked });
  } else if (action) {
    lastAction.value = { element: { display: before.displays[0]!, path: action.element }, text: action.text };
  }
}

/** Gives whether the dialog took the key. Escape lets go of the focus, so that Tab is no trap. */
export function operateByKey(event: KeyboardEvent): boolean {
  if (!isOperating.value) return false;
  if (event.key === 'Escape') (event.currentTarget as HTMLElement).blur();
  const meant = KEY_EVENTS.get(event.shiftKey ? `Shift+${event.key}` : event.key);
  if (!meant) return false;
  event.preventDefault();
  operate(meant);
  return true;
}
