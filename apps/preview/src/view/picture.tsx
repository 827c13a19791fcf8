import { DisplayView, type Viewport } from '@boresight/renderer/webgl';
import { computed, signal, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { view } from '../state/view.ts';
import { notifyOfError } from '../ui/toasts.tsx';
import { aspect, frame, picture } from './frame.ts';
import { rect, viewport } from './viewport.ts';

const painter = signal<DisplayView | undefined>(undefined);

/** Puts the display on the rectangle that the marks and the backdrop use. */
const framing = computed((): Viewport => {
  const { width, height, pixelRatio } = viewport.value;
  const display = rect.value;
  return {
    width,
    height,
    pixelRatio,
    zoom: display.height / Math.max(1, Math.min(height, width / aspect.value)),
    panX: display.x + (display.width - width) / 2,
    panY: display.y + (display.height - height) / 2,
    brightness: view.brightness.value,
  };
});

function paint(): void {
  // The cockpit's last frame lingers until the first flat one arrives.
  if (picture.value && !frame.value?.scene)
    painter.value?.draw(picture.value.lists, picture.value.assets, framing.value);
}

/** Paints the picture once more, and gives the milliseconds that it took. */
export function timePainting(): number {
  const startMs = performance.now();
  painter.value?.repaint();
  return performance.now() - startMs;
}

export function Picture(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useSignalEffect(paint);
  useEffect(() => {
    const creating = DisplayView.create(canvas.current!).then((created) => {
      painter.value = created;
      return created;
    });
    creating.catch(notifyOfError);
    return () =>
      void creating.then((created) => {
        if (painter.value === created) painter.value = undefined;
        created.destroy();
      });
  }, []);

  return <canvas ref={canvas} class="layer picture" />;
}
