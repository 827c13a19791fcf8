import { isSameElement, shownNames } from '../state/shown.ts';
import { changeView, select } from '../state/view.ts';
import { listeningTo } from '../ui/listening.ts';
import type { Point } from '../view/camera.ts';
import { hovered } from '../view/picking.ts';
import { isDragging, SLACK_PX, wheelFactor } from '../view/pointer.ts';
import { type HeadDrag, leanHead, moveHead, turnHead } from './head.ts';
import { zoomCockpit } from './mode.ts';
import { type Sighted, sightedAt } from './seen.ts';

const LEAN_METRES_PER_NOTCH = 0.02;

/** Clicks inspect, drags turn or move the head, and the wheel zooms. Gives a function that stops listening. */
export function listenToPointer(surface: HTMLElement): () => void {
  const stopped = new AbortController();
  let press: { readonly at: Point; readonly isPrimary: boolean; drag?: HeadDrag } | undefined;

  function pixelOf({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = surface.getBoundingClientRect();
    return { x: clientX - left, y: clientY - top };
  }

  const on = listeningTo(surface, stopped.signal);

  on('pointerdown', (event) => {
    press = { at: pixelOf(event), isPrimary: event.button === 0 };
    surface.setPointerCapture(event.pointerId);
  });
  on('pointermove', (event) => {
    const pixel = pixelOf(event);
    if (!press) return hover(sightedAt(pixel));
    const offset = { x: pixel.x - press.at.x, y: pixel.y - press.at.y };
    if (!press.drag && Math.hypot(offset.x, offset.y) < SLACK_PX) return;
    press.drag ??= press.isPrimary && !event.shiftKey ? turnHead() : moveHead();
    isDragging.value = true;
    hover(undefined);
    press.drag(offset);
  });
  on('pointerup', (event) => {
    if (press?.isPrimary && !press.drag) inspect(sightedAt(pixelOf(event)));
  });
  on('lostpointercapture', () => {
    press = undefined;
    isDragging.value = false;
  });
  on('pointerleave', () => hover(undefined));
  on('wheel', (event) => {
    event.preventDefault();
    // With Shift held, a browser reports the wheel as turning sideways.
    if (event.shiftKey) leanHead(-Math.sign(event.deltaY || event.deltaX) * LEAN_METRES_PER_NOTCH);
    else zoomCockpit(wheelFactor(event));
  });
  on('dblclick', (event) => {
    if (sightedAt(pixelOf(event))) changeView({ isCockpit: false });
  });
  on('contextmenu', (event) => event.preventDefault());
  return () => stopped.abort();
}

function hover(sighted: Sighted | undefined): void {
  const element = sighted?.element;
  if (!element || !isSameElement(hovered.value, element)) hovered.value = element;
}

/** The panels beside the view follow the screen that was clicked last. */
function inspect(sighted: Sighted | undefined): void {
  const display = sighted?.element?.display ?? sighted?.screen.name;
  if (display && !shownNames.value.includes(display)) changeView({ surface: display, displays: [] });
  select(sighted?.element);
}
