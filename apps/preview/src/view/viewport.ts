import { computed, signal } from '@preact/signals';
import { lookAhead, zoomCockpit } from '../cockpit/mode.ts';
import { isCockpit } from '../state/shown.ts';
import { view } from '../state/view.ts';
import { INITIAL_VIEW } from '../state/view-state.ts';
import { displayRect, type Point, type Size, zoomed } from './camera.ts';
import { aspect } from './frame.ts';

const ZOOM_STEP = 1.5;

/** In CSS pixels, with how many of the screen's make one of those. */
export const viewport = signal<Size & { readonly pixelRatio: number }>({
  width: 0,
  height: 0,
  pixelRatio: 1,
});
export const rect = computed(() => displayRect(view.camera.value, viewport.value, aspect.value));
/** In the picture's coordinates, while the pointer is over the view. */
export const cursor = signal<Point | undefined>(undefined);

export function zoomBy(factor: number, about?: Point): void {
  if (isCockpit.value) zoomCockpit(factor);
  else view.camera.value = zoomed(view.camera.value, factor, about);
}

export const zoomIn = (): void => zoomBy(ZOOM_STEP);
export const zoomOut = (): void => zoomBy(1 / ZOOM_STEP);

export function zoomToFit(): void {
  if (isCockpit.value) lookAhead();
  else view.camera.value = INITIAL_VIEW.camera;
}

/** Keeps `viewport` up to date, also when the window moves to a screen of another density. */
export function measureViewport(element: HTMLElement): () => void {
  const stopped = new AbortController();

  function measure(): void {
    const { width, height } = element.getBoundingClientRect();
    viewport.value = { width, height, pixelRatio: devicePixelRatio };
  }

  function watchDensity(): void {
    measure();
    const density = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
    density.addEventListener('change', watchDensity, { once: true, signal: stopped.signal });
  }

  const observer = new ResizeObserver(measure);
  observer.observe(element);
  watchDensity();
  return () => {
    observer.disconnect();
    stopped.abort();
  };
}
