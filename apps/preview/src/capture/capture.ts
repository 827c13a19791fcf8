import { clamp } from '@boresight/base';
import { batch, computed, signal } from '@preact/signals';
import { view } from '../state/view.ts';
import { notifyOfError } from '../ui/toasts.tsx';
import type { Point, Size } from '../view/camera.ts';
import { pixelsOf, warpedCanvas } from './canvases.ts';
import { type Perspective, perspectiveBetween } from './perspective.ts';

/** Four points of the display, and where the capture shows them. Each picture is 1 wide and high. */
export interface Pins {
  readonly display: readonly Point[];
  readonly capture: readonly Point[];
}

export type Comparison = 'overlay' | 'blink' | 'difference';

const CORNERS: readonly Point[] = [
  { x: 0, y: 0 },
  { x: 1, y: 0 },
  { x: 1, y: 1 },
  { x: 0, y: 1 },
];
const LONGEST_SIDE_PX = 2560;
/** More pixels than the capture has, so that straightening it does not blur it further. */
const OVERSAMPLING = 1.5;

export const PINS_AT_CORNERS: Pins = { display: CORNERS, capture: CORNERS };

/** A screenshot from the game. */
export const capture = signal<ImageBitmap | undefined>(undefined);
export const pins = signal(PINS_AT_CORNERS);
export const comparison = signal<Comparison>('overlay');
export const overlayOpacity = signal(0.6);
export const captureOpacity = computed(() => (comparison.value === 'overlay' ? overlayOpacity.value : 1));

/** The part of the capture that shows the display, as seen from straight in front. */
export const straightened = computed((): CanvasImageSource | undefined => {
  const image = capture.value;
  const toCapture = perspectiveBetween(pins.value.display, pins.value.capture);
  if (!image || !toCapture || pins.value === PINS_AT_CORNERS) return image;
  return warpedCanvas(pixelsOf(image), straightenedSize(image, toCapture), toCapture);
});

function straightenedSize(image: Size, toCapture: Perspective): Size {
  function sidePx(from?: Point, to?: Point): number {
    if (!from || !to) return LONGEST_SIDE_PX;
    const length = Math.hypot((to.x - from.x) * image.width, (to.y - from.y) * image.height);
    return clamp(Math.round(length * OVERSAMPLING), 1, LONGEST_SIDE_PX);
  }
  return {
    width: sidePx(toCapture(0, 0.5), toCapture(1, 0.5)),
    height: sidePx(toCapture(0.5, 0), toCapture(0.5, 1)),
  };
}

export async function showAsBackdrop(file: File): Promise<void> {
  const image = await createImageBitmap(file).catch(() => undefined);
  if (!image)
    return notifyOfError(`${file.name} is not a picture that the browser can read. Use a PNG or a JPEG.`);
  batch(() => {
    // One of the same size is most often the next screenshot from the same seat.
    if (image.width !== capture.value?.width || image.height !== capture.value.height)
      pins.value = PINS_AT_CORNERS;
    capture.value = image;
    view.backdrop.value = 'image';
  });
}
