import { clamp } from '@boresight/base';
import { batch, signal } from '@preact/signals';
import type { Point } from '../view/camera.ts';
import { wheelFactor } from '../view/pointer.ts';
import { drawing } from './drawing.ts';
import { panel, resolution, view } from './viewing.ts';

const LEAST_ZOOM = 0.25;
/** The panel is one canvas, and every graphics card takes this size. */
const TALLEST_PANEL_PX = 4096;

/** Pixels of this display to each of the game's. */
export const zoom = signal(1);

/** The pixel of the game's screen that is to stay under the pointer, which is at `inWindow`. */
export const zoomAnchor = signal<{ readonly onScreen: Point; readonly inWindow: Point } | undefined>(
  undefined,
);

export function resetZoom(): void {
  batch(() => {
    zoom.value = 1;
    zoomAnchor.value = undefined;
  });
}

/** Zooms from whichever view is shown, by going to the one that scrolls. */
export function zoomByWheel(event: WheelEvent, stage: HTMLElement): void {
  event.preventDefault();
  const shown = stage.querySelector('.monitor-screen')?.getBoundingClientRect();
  const scale = shown ? shown.width / resolution.value.width : 1 / devicePixelRatio;
  const inWindow = { x: event.clientX, y: event.clientY };
  batch(() => {
    zoom.value = clamp(
      scale * devicePixelRatio * wheelFactor(event),
      LEAST_ZOOM,
      TALLEST_PANEL_PX / panel.value.height,
    );
    zoomAnchor.value = shown && {
      onScreen: { x: (inWindow.x - shown.x) / scale, y: (inWindow.y - shown.y) / scale },
      inWindow,
    };
    view.value = 'actual';
  });
}

/** For a press that the tools have left alone: a drag scrolls, and a click selects. */
export function panFrom(press: PointerEvent, screen: HTMLElement): void {
  const scroller = screen.closest('.monitor-scroller') ?? screen;
  const [{ scrollLeft, scrollTop }, element] = [scroller, drawing.host.hovered.peek()];
  const released = new AbortController();
  const listening = { signal: released.signal };
  screen.setPointerCapture(press.pointerId);
  screen.addEventListener(
    'pointermove',
    ({ clientX, clientY }) =>
      scroller.scrollTo(scrollLeft + press.clientX - clientX, scrollTop + press.clientY - clientY),
    listening,
  );
  screen.addEventListener(
    'pointerup',
    ({ clientX, clientY }) => {
      if (press.button === 0 && clientX === press.clientX && clientY === press.clientY)
        drawing.host.select(element);
    },
    listening,
  );
  screen.addEventListener('lostpointercapture', () => released.abort(), listening);
}
