import { clamp } from '@boresight/base';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { ARROWS } from '../ui/arrows.ts';
import type { Point } from '../view/camera.ts';

interface PinnedImageProps {
  readonly name: string;
  readonly image: ImageBitmap;
  readonly overlay?: HTMLCanvasElement | undefined;
  readonly pins: readonly Point[];
  onMove(pins: readonly Point[]): void;
}

const STEP_PX = 0.5;
const LARGE_STEP_PX = 5;
const LOUPE_SIDE_PX = 132;
const LOUPE_ZOOM = 4;

/** A picture with pins to drag, and a loupe on the pin that has the focus. */
export function PinnedImage({ name, image, overlay, pins, onMove }: PinnedImageProps): JSX.Element {
  const board = useRef<HTMLDivElement>(null);
  /** From the pointer to the pin, so that a pin does not jump when it is taken off centre. */
  const grip = useRef<Point>({ x: 0, y: 0 });
  const [focused, setFocused] = useState<number>();

  function pointOf({ clientX, clientY }: PointerEvent): Point {
    const { left, top, width, height } = board.current!.getBoundingClientRect();
    return { x: (clientX - left) / width, y: (clientY - top) / height };
  }

  function place(index: number, from: Point, by: Point): void {
    const moved = { x: clamp(from.x + by.x, 0, 1), y: clamp(from.y + by.y, 0, 1) };
    onMove(pins.map((pin, other) => (other === index ? moved : pin)));
  }

  function take(index: number, event: PointerEvent, pin: HTMLElement): void {
    const { x, y } = pointOf(event);
    grip.current = { x: pins[index]!.x - x, y: pins[index]!.y - y };
    pin.setPointerCapture(event.pointerId);
    pin.focus();
  }

  function step(index: number, event: KeyboardEvent): void {
    const arrow = ARROWS.get(event.key);
    if (!arrow) return;
    event.preventDefault();
    const pixels = event.shiftKey ? LARGE_STEP_PX : STEP_PX;
    place(index, pins[index]!, { x: (arrow.x * pixels) / image.width, y: (arrow.y * pixels) / image.height });
  }

  return (
    <figure class="pinned" style={{ '--aspect': image.width / image.height }}>
      <figcaption class="heading">The {name}</figcaption>
      <div ref={board} class="pin-board">
        <Copy of={image} class="layer" />
        {overlay && <Copy of={overlay} class="layer pinned-overlay" />}
        {pins.map(({ x, y }, index) => (
          <button
            key={index}
            type="button"
            class="capture-pin"
            aria-label={`Pin ${index + 1} on the ${name}`}
            style={{ left: `${x * 100}%`, top: `${y * 100}%` }}
            onPointerDown={(event) => take(index, event, event.currentTarget)}
            onPointerMove={(event) => {
              if (event.currentTarget.hasPointerCapture(event.pointerId))
                place(index, pointOf(event), grip.current);
            }}
            onKeyDown={(event) => step(index, event)}
            onFocus={() => setFocused(index)}
            onBlur={() => setFocused(undefined)}
          >
            <span>{index + 1}</span>
          </button>
        ))}
        {focused !== undefined && <Loupe image={image} at={pins[focused]!} />}
      </div>
    </figure>
  );
}

function Copy({ of, ...rest }: { of: ImageBitmap | HTMLCanvasElement; class: string }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    // Setting the size also clears it.
    Object.assign(canvas.current!, { width: of.width, height: of.height });
    canvas.current!.getContext('2d')!.drawImage(of, 0, 0);
  }, [of]);
  return <canvas ref={canvas} {...rest} />;
}

function Loupe({ image, at }: { image: ImageBitmap; at: Point }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useLayoutEffect(() => {
    const context = canvas.current!.getContext('2d')!;
    const [width, height] = [image.width * LOUPE_ZOOM, image.height * LOUPE_ZOOM];
    const middle = LOUPE_SIDE_PX / 2;
    context.fillRect(0, 0, LOUPE_SIDE_PX, LOUPE_SIDE_PX);
    context.drawImage(image, middle - at.x * width, middle - at.y * height, width, height);
  }, [image, at]);
  // On the side of the pin that has more room.
  const translate = [at.x, at.y].map((share) => (share < 0.5 ? '12%' : '-112%')).join(' ');
  return (
    <div class="loupe" style={{ left: `${at.x * 100}%`, top: `${at.y * 100}%`, translate }}>
      <canvas ref={canvas} width={LOUPE_SIDE_PX} height={LOUPE_SIDE_PX} />
    </div>
  );
}
