import type { Frame } from '@boresight/graphics';
import { DisplayView } from '@boresight/renderer/webgl';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef, useState } from 'preact/hooks';
import { notifyOfError } from '../ui/toasts.tsx';

interface PanelCanvasProps {
  readonly frame: Frame | undefined;
  /** In CSS pixels. The width follows from the frame's aspect. */
  readonly height: number;
  readonly left?: number;
  readonly top?: number;
}

export const PANEL_ASPECT = 10 / 11;

export function PanelCanvas({ frame, height, left, top }: PanelCanvasProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const [painter, setPainter] = useState<DisplayView | undefined>(undefined);
  // Whole device pixels, or the browser would resample the picture.
  const snap = (pixels: number): number => Math.round(pixels * devicePixelRatio) / devicePixelRatio;
  const size = {
    width: snap(height * (frame?.lists[0]?.pictureAspect ?? PANEL_ASPECT)),
    height: snap(height),
  };

  useEffect(() => {
    const creating = DisplayView.create(canvas.current!);
    creating.then(setPainter, notifyOfError);
    return () => void creating.then((created) => created.destroy());
  }, []);
  useLayoutEffect(() => {
    if (frame) painter?.draw(frame.lists, frame.assets, { ...size, pixelRatio: devicePixelRatio });
  });

  const style = {
    width: `${size.width}px`,
    height: `${size.height}px`,
    left: `${snap(left ?? 0)}px`,
    top: `${snap(top ?? 0)}px`,
  };
  return <canvas ref={canvas} class="monitor-panel" style={style} />;
}
