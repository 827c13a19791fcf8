import type { ElementNode } from '@boresight/display';
import { computed, signal } from '@preact/signals';
import { openDocuments } from '../code/documents.ts';
import { follow } from '../project/follow.ts';
import { breakage, loaded } from '../project/project.ts';
import { afterPicture } from '../project/turns.ts';
import { worker } from '../project/worker.ts';
import { isAtOrUnder, isSameElement, selection, shownDisplays } from '../state/shown.ts';
import { pin, select } from '../state/view.ts';
import { notify, notifyOfError } from '../ui/toasts.tsx';
import { type Point, toDisplay } from '../view/camera.ts';
import { frame } from '../view/frame.ts';
import { areaOf, layerNamed } from '../view/layers.ts';
import { rect } from '../view/viewport.ts';
import type { Newcomer } from '../worker/adding.ts';
import type { ElementRef } from '../worker/protocol.ts';

/** The shown displays that have a `class Draw`, with the selection's first. */
const drawable = computed(() => {
  const names = shownDisplays.value.flatMap(({ name, kind }) =>
    kind === 'mfd' || kind === 'helmet' ? name : [],
  );
  return names.toSorted(
    (a, b) => Number(b === selection.value?.display) - Number(a === selection.value?.display),
  );
});

const groupsOnTheWay = (nodes: readonly ElementNode[], path: string): string[] =>
  nodes
    .filter((node) => node.type === 'group' && isAtOrUnder(path, node.path))
    .flatMap((node) => [node.path, ...groupsOnTheWay(node.children, path)]);

/** Below `Draw`, outermost first. */
const groupsRoundSelection = follow(() => {
  const element = selection.value;
  if (!element || drawable.value[0] !== element.display) return undefined;
  return async (): Promise<ElementRef[]> => {
    const paths = groupsOnTheWay((await worker.elements(element.display)) ?? [], element.path);
    return paths.slice(1).map((path) => ({ display: element.display, path }));
  };
}, afterPicture);

/** An empty path stands for a display's `Draw`. */
export const destinations = computed((): ElementRef[] => [
  ...drawable.value.map((display) => ({ display, path: '' })),
  ...(groupsRoundSelection.value ?? []),
]);

/** It holds for as long as it is among the `destinations`. */
export const chosenDestination = signal<ElementRef | undefined>(undefined);

export const destination = computed(
  (): ElementRef | undefined =>
    destinations.value.find((one) => isSameElement(chosenDestination.value, one)) ?? destinations.value[0],
);

/** Where a drop lies on the destination's display. Nothing if it lies off that display. */
export function placeOfDrop({ clientX, clientY }: MouseEvent): Point | undefined {
  const view = document.querySelector('.stage')?.getBoundingClientRect();
  if (!view || clientX < view.left || clientX > view.right || clientY < view.top || clientY > view.bottom)
    return undefined;
  const inPicture = toDisplay(rect.value, { x: clientX - view.left, y: clientY - view.top });
  const { x, y } = toDisplay(areaOf(layerNamed(destination.value?.display)), inPicture);
  const isOnDisplay = Math.max(Math.abs(x - 0.5), Math.abs(y - 0.5)) <= 0.5;
  return isOnDisplay ? { x: Number(x.toFixed(3)), y: Number(y.toFixed(3)) } : undefined;
}

let adding: Promise<void> = Promise.resolve();

/** As one step to undo. Each waits for the last, whose text it must start from. */
export function add(newcomer: Newcomer): Promise<void> {
  const into = destination.value;
  if (into) adding = adding.then(() => addNow(into, newcomer)).catch(notifyOfError);
  return adding;
}

async function addNow(into: ElementRef, newcomer: Newcomer): Promise<void> {
  const documents = await openDocuments();
  await loaded();
  if (breakage.value) return notify('Mend the error in the text first.');
  const patch = await worker.patchToAdd(into, newcomer);
  if (!patch || !(await documents.edit(patch)))
    return notify('The text has changed since this was drawn. Try again.');
  if (patch.guess) notify(patch.guess);

  await loaded();
  const element = { display: into.display, path: patch.path };
  select(element);
  // A pipper or a caution would otherwise arrive unseen.
  pin((await worker.reveal(element, frame.value?.set ?? {})) ?? {});
}
