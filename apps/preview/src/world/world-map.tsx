import { RUNWAY_LENGTH } from '@boresight/flight';
import { useSignalEffect } from '@preact/signals';
import { Crosshair, Flag, type IconNode, Navigation2, PlaneLanding, Scan } from 'lucide';
import type { JSX } from 'preact';
import { useRef } from 'preact/hooks';
import { pin, unpin } from '../state/view.ts';
import { Icon, IconButton } from '../ui/icon.tsx';
import { type Point, roundStep } from '../view/camera.ts';
import type { Chart, MapPoint } from './chart.ts';
import { chart, mapWindow, relief, showWindow } from './map-state.ts';
import { inWindow, type MapWindow, onMap, windowAround, windowWith } from './map-window.ts';
import { type Handle, HOLDING_KEYS, keysToPlace, pointBeyond } from './placing.ts';

const MARKERS: Readonly<Record<Handle, { readonly label: string; readonly icon?: IconNode }>> = {
  runwayHeading: { label: 'Direction of landing' },
  runway: { label: 'Runway', icon: PlaneLanding },
  waypoint: { label: 'Waypoint', icon: Flag },
  target: { label: 'Target', icon: Crosshair },
  heading: { label: 'Heading' },
  aircraft: { label: 'Aircraft', icon: Navigation2 },
};
/** As shares of the window's side. */
const HEADING_ARM = 0.11;
const KEY_STEP = 0.01;
const ZOOM_PER_WHEEL_PIXEL = 1.002;
const ARROW_BEARINGS: Readonly<Record<string, number>> = {
  ArrowUp: 0,
  ArrowRight: 90,
  ArrowDown: 180,
  ArrowLeft: 270,
};

const percent = (share: number): string => `${100 * share}%`;

function place(from: Chart, handle: Handle, to: MapPoint, takesAll: boolean): void {
  unpin(...(HOLDING_KEYS[handle] ?? []));
  pin(keysToPlace(from, handle, to, takesAll));
}

function pointOf({ currentTarget, clientX, clientY }: MouseEvent): Point {
  const { left, top, width } = (currentTarget as HTMLElement).closest('.world-map')!.getBoundingClientRect();
  return { x: (clientX - left) / width, y: (clientY - top) / width };
}

/** Follows the pointer until it is let go. */
function drag(start: PointerEvent, onMove: (to: Point, event: PointerEvent) => void): void {
  if (start.button !== 0) return;
  start.stopPropagation();
  const element = start.currentTarget as HTMLElement;
  const ended = new AbortController();
  element.setPointerCapture(start.pointerId);
  element.addEventListener('pointermove', (event) => onMove(pointOf(event), event), { signal: ended.signal });
  element.addEventListener('lostpointercapture', () => ended.abort(), { once: true });
}

/** The terrain from above, with the things that can be dragged about on it. */
export function WorldMap(): JSX.Element {
  const [now, shown] = [chart.value, mapWindow.value];
  if (!now || !shown) return <div class="world-map" />;

  const pan = (event: PointerEvent): void => {
    const held = onMap(shown, pointOf(event));
    drag(event, (to) => showWindow(windowWith(held, to, shown.span)));
  };
  const zoom = (event: WheelEvent): void => {
    event.preventDefault();
    const at = pointOf(event);
    showWindow(windowWith(onMap(shown, at), at, shown.span * ZOOM_PER_WHEEL_PIXEL ** event.deltaY));
  };
  const places = {
    ...now,
    heading: pointBeyond(now.aircraft, now.heading, HEADING_ARM * shown.span),
    runwayHeading: pointBeyond(
      now.runway,
      now.runwayHeading,
      Math.max(RUNWAY_LENGTH, HEADING_ARM * shown.span),
    ),
  };
  const line = (from: MapPoint, to: MapPoint, style: string): JSX.Element => {
    const [start, end] = [inWindow(shown, from), inWindow(shown, to)];
    return (
      <line
        class={style}
        x1={percent(start.x)}
        y1={percent(start.y)}
        x2={percent(end.x)}
        y2={percent(end.y)}
      />
    );
  };

  return (
    <div class="world-map">
      <div class="world-ground" onPointerDown={pan} onWheel={zoom}>
        <Relief />
        <svg aria-hidden="true">
          {line(now.aircraft, places.heading, 'world-arm')}
          {line(now.runway, places.runwayHeading, 'world-arm')}
          {line(now.runway, pointBeyond(now.runway, now.runwayHeading, RUNWAY_LENGTH), 'world-runway')}
        </svg>
        {(Object.keys(MARKERS) as Handle[]).map(
          (handle) =>
            places[handle] && (
              <Marker key={handle} handle={handle} at={places[handle]} now={now} shown={shown} />
            ),
        )}
      </div>
      <ScaleBar span={shown.span} />
      <IconButton icon={Scan} label="Fit the map" onClick={() => showWindow(windowAround(now))} />
    </div>
  );
}

function Relief(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  useSignalEffect(() => {
    const picture = relief.value?.picture;
    // Setting the size also clears it.
    Object.assign(canvas.current!, { width: picture?.width ?? 0, height: picture?.height ?? 0 });
    if (picture)
      canvas
        .current!.getContext('2d')!
        .putImageData(new ImageData(new Uint8ClampedArray(picture.rgba), picture.width), 0, 0);
  });
  const shown = mapWindow.value!;
  const drawn = relief.value?.shown ?? shown;
  const corner = inWindow(shown, onMap(drawn, { x: 0, y: 0 }));
  const side = percent(drawn.span / shown.span);
  return (
    <canvas
      ref={canvas}
      style={{ left: percent(corner.x), top: percent(corner.y), width: side, height: side }}
    />
  );
}

interface MarkerProps {
  readonly handle: Handle;
  readonly at: MapPoint;
  readonly now: Chart;
  readonly shown: MapWindow;
}

function Marker({ handle, at, now, shown }: MarkerProps): JSX.Element {
  const { label, icon } = MARKERS[handle];
  const { x, y } = inWindow(shown, at);

  function nudge(event: KeyboardEvent): void {
    const bearing = ARROW_BEARINGS[event.key];
    if (bearing === undefined) return;
    event.preventDefault();
    place(now, handle, pointBeyond(at, bearing, KEY_STEP * shown.span), event.shiftKey);
  }

  return (
    <button
      type="button"
      class={`world-marker world-${icon ? handle : 'turn'}`}
      aria-label={label}
      title={label}
      style={{ left: percent(x), top: percent(y), rotate: `${handle === 'aircraft' ? now.heading : 0}deg` }}
      onPointerDown={(start) => drag(start, (to) => place(now, handle, onMap(shown, to), start.shiftKey))}
      onKeyDown={nudge}
    >
      {icon && <Icon of={icon} />}
    </button>
  );
}

function ScaleBar({ span }: { span: number }): JSX.Element {
  const metres = roundStep(span / 8);
  return (
    <span class="world-scale" style={{ width: percent(metres / span) }}>
      {metres < 1000 ? `${metres} m` : `${metres / 1000} km`}
    </span>
  );
}
