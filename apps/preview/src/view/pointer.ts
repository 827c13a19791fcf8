import { signal } from '@preact/signals';
import { showSelectionInCode } from '../code/place.ts';
import { select } from '../state/view.ts';
import { listeningTo } from '../ui/listening.ts';
import type { ElementRef } from '../worker/protocol.ts';
import { type Point, toDisplay } from './camera.ts';
import { type Drag, dragFrom } from './drags.ts';
import { isOperating, operate } from './operating.ts';
import { elementAt, hovered } from './picking.ts';
import { cursor, rect, zoomBy } from './viewport.ts';

interface Press {
  readonly at: Point;
  readonly element: ElementRef | undefined;
  readonly isPrimary: boolean;
  /** The dialog has it, so it neither picks nor drags. */
  readonly isForDialog: boolean;
  drag?: Drag;
}

/** A press that moves less than this is a click. */
export const SLACK_PX = 4;
const ZOOM_PER_WHEEL_PX = 0.0016;
/** Browsers report a touchpad's pinch as small turns of the wheel with Ctrl held. */
const ZOOM_PER_PINCH_PX = 0.01;
const LARGEST_PINCH_PX = 25;
const PX_PER_WHEEL_LINE = 33;

export const isDragging = signal(false);

/** Clicks pick, drags pan or turn the head, and the wheel zooms. Gives a function that stops listening. */
export function listenToPointer(surface: HTMLElement): () => void {
  const stopped = new AbortController();
  let press: Press | undefined;

  function pointOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = surface.getBoundingClientRect();
    return toDisplay(rect.value, { x: clientX - left, y: clientY - top });
  }

  const on = listeningTo(surface, stopped.signal);

  on('pointerdown', (event) => {
    const at = { x: event.clientX, y: event.clientY };
    const isPrimary = event.button === 0;
    const isForDialog = isPrimary && isOperating.value && !event.shiftKey && !event.altKey;
    press = { at, element: elementAt(pointOf(event)), isPrimary, isForDialog };
    if (isForDialog) operate({ type: 'press', ...pointOf(event) });
    surface.setPointerCapture(event.pointerId);
  });
  on('pointermove', (event) => {
    cursor.value = pointOf(event);
    if (press && !press.isForDialog) drag(press, event);
    else if (isOperating.value) operate({ type: 'move', ...cursor.value });
  });
  on('pointerup', (event) => {
    if (press?.isForDialog) operate({ type: 'release', ...pointOf(event) });
    else if (press?.isPrimary && !press.drag) select(press.element);
  });
  on('lostpointercapture', () => {
    press = undefined;
    isDragging.value = false;
  });
  on('pointerleave', () => {
    cursor.value = undefined;
    if (isOperating.value) operate({ type: 'leave' });
  });
  on('wheel', (event) => {
    event.preventDefault();
    zoomBy(wheelFactor(event), pointOf(event));
  });
  on('dblclick', () => void showSelectionInCode());
  on('contextmenu', (event) => event.preventDefault());
  return () => stopped.abort();
}

function drag(press: Press, { clientX, clientY }: PointerEvent): void {
  const [right, down] = [clientX - press.at.x, clientY - press.at.y];
  if (!press.drag && Math.hypot(right, down) < SLACK_PX) return;
  press.drag ??= dragFrom(!press.isPrimary);
  isDragging.value = true;
  hovered.value = undefined;
  press.drag({ x: right / rect.value.width, y: down / rect.value.height });
}

export function wheelFactor({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  const pixels = deltaMode === WheelEvent.DOM_DELTA_PIXEL ? deltaY : deltaY * PX_PER_WHEEL_LINE;
  const isPinch = ctrlKey && Math.abs(pixels) < LARGEST_PINCH_PX;
  return Math.exp(-pixels * (isPinch ? ZOOM_PER_PINCH_PX : ZOOM_PER_WHEEL_PX));
}
