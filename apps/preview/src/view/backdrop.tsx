import { OVERLAY_BACKDROP } from '@boresight/project';
import { computed, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { capture, captureOpacity, straightened } from '../capture/capture.ts';
import { shownDisplays } from '../state/shown.ts';
import { view } from '../state/view.ts';
import type { Backdrop as BackdropName } from '../state/view-state.ts';
import type { Rect, Size } from './camera.ts';
import { frame } from './frame.ts';
import { hasModel, modelImage } from './model-backdrop.ts';
import { rect, viewport } from './viewport.ts';
import { paintWorld } from './world.ts';

const isOverlay = computed(() => ['title', 'dialog'].includes(shownDisplays.value[0]?.kind ?? ''));

export const backdrop = computed((): BackdropName => {
  const chosen = view.backdrop.value;
  // A link cannot carry the image.
  if (chosen === 'image' && !capture.value) return 'black';
  if (chosen === 'model' && !hasModel.value) return 'black';
  if (chosen) return chosen;
  if (isOverlay.value) return 'slate';
  return frame.value?.world ? 'day' : 'black';
});

/** The CSS colour of a plain backdrop, and black for the others. */
export const flatColor = computed(() => (backdrop.value === 'slate' ? OVERLAY_BACKDROP : 'black'));

/** The frame, if the backdrop changes with it. */
const outlook = computed(() => (frame.value?.world ? frame.value : undefined));

/** Paints what lies behind the display. A world fills all of `size`; the others only the display's rectangle. */
export function paintBackdrop(context: CanvasRenderingContext2D, size: Size, display: Rect): void {
  const light = backdrop.value;
  const { world, optics } = outlook.value ?? {};
  context.save();
  if (world && (light === 'day' || light === 'night')) {
    paintWorld(context, size, display, { world, optics, light });
  } else {
    context.fillStyle = flatColor.value;
    context.fillRect(display.x, display.y, display.width, display.height);
    if (light === 'model' && modelImage.value)
      context.drawImage(modelImage.value, display.x, display.y, display.width, display.height);
    context.globalAlpha = captureOpacity.value;
    if (light === 'image')
      context.drawImage(straightened.value!, display.x, display.y, display.width, display.height);
  }
  context.restore();
}

export function Backdrop(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);

  useSignalEffect(() => {
    const { width, height, pixelRatio } = viewport.value;
    // Setting the size also clears it.
    canvas.current!.width = Math.round(width * pixelRatio);
    canvas.current!.height = Math.round(height * pixelRatio);
    const context = canvas.current!.getContext('2d')!;
    context.scale(pixelRatio, pixelRatio);
    paintBackdrop(context, viewport.value, rect.value);
  });

  return <canvas ref={canvas} class="layer" />;
}
