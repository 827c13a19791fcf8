import type { State } from '@boresight/display';
import type { Picture } from '@boresight/graphics';
import { effect } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import { follow, type Turn } from '../project/follow.ts';
import { contents } from '../project/project.ts';
import { inBackground } from '../project/turns.ts';
import { worker } from '../project/worker.ts';

interface ThumbnailProps {
  readonly displays: readonly string[];
  readonly set?: State;
  /** The longer side that it is drawn at. No line is thinner than a pixel, so small ones are drawn larger. */
  readonly side: number;
}

/** Left to CSS, shrinking skips pixels and breaks thin lines into dots. */
async function showShrunk(image: ImageData, canvas: HTMLCanvasElement): Promise<void> {
  const scale = (canvas.clientWidth * devicePixelRatio) / Math.max(image.width, image.height);
  const [width, height] = [Math.ceil(image.width * scale) || 1, Math.ceil(image.height * scale) || 1];
  const shrunk = await createImageBitmap(image, {
    resizeWidth: width,
    resizeHeight: height,
    resizeQuality: 'high',
  });
  Object.assign(canvas, { width, height }).getContext('2d')!.drawImage(shrunk, 0, 0);
}

/** Drawn while it is in sight, and again after each save. */
export function Thumbnail({ displays, set = {}, side }: ThumbnailProps): JSX.Element {
  return (
    <ShrunkPicture
      pose={() => contents.value && (() => worker.thumbnail(displays, set, side))}
      turn={inBackground}
      subject={JSON.stringify([displays, set, side])}
    />
  );
}

interface ShrunkPictureProps {
  /** As `follow` takes them. */
  readonly pose: () => (() => Promise<Picture | undefined>) | undefined;
  readonly turn: Turn;
  /** Changes whenever `pose` would ask for something else. */
  readonly subject: string;
}

export function ShrunkPicture({ pose, turn, subject }: ShrunkPictureProps): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);

  useEffect(() => {
    const element = canvas.current!;
    const picture = follow(pose, turn);
    let stopPainting: (() => void) | undefined;

    function paint(): void {
      if (!picture.value) return;
      const { width, height, rgba } = picture.value;
      void showShrunk(new ImageData(new Uint8ClampedArray(rgba), width, height), element);
    }

    const observer = new IntersectionObserver((sightings) => {
      stopPainting?.();
      stopPainting = sightings.at(-1)!.isIntersecting ? effect(paint) : undefined;
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      stopPainting?.();
    };
  }, [subject]);

  return <canvas ref={canvas} class="thumbnail" width={1} height={1} />;
}
