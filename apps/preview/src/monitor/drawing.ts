import { computed, signal } from '@preact/signals';
import { Drawing } from '../drawing/drawing.ts';
import type { Rect } from '../view/camera.ts';
import type { ElementRef } from '../worker/protocol.ts';
import { frame, moment } from './frames.ts';
import { displayNames, layoutLoaded, layoutWorker, openLayoutDocuments } from './layout.ts';

const chosen = signal<ElementRef | undefined>(undefined);

export const selection = computed(() =>
  [chosen.value].find((one) => one && displayNames.value.includes(one.display)),
);

/** Where the monitor's panel lies on the screen that is shown, in CSS pixels. */
export const panelRect = signal<Rect>({ x: 0, y: 0, width: 1, height: 1 });

/** The tools of the Status monitor workspace. */
export const drawing = new Drawing(
  {
    worker: layoutWorker,
    moment,
    picture: frame,
    rect: panelRect,
    selection,
    hovered: signal(undefined),
    select: (element) => (chosen.value = element),
    openDocuments: openLayoutDocuments,
    loaded: layoutLoaded,
  },
  'select',
);
