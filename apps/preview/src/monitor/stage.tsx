import { SAMPLE_STATES } from '@boresight/status-monitor';
import { useSignal } from '@preact/signals';
import type { ComponentChildren, JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { nudgeByKey } from '../drawing/commands.ts';
import { Overlay } from '../drawing/overlay.tsx';
import { AflOverlay } from './afl-overlay.tsx';
import { drawing, panelRect } from './drawing.ts';
import { frame, sampleFrames } from './frames.ts';
import { layout } from './layout.ts';
import { PanelCanvas } from './panel-canvas.tsx';
import { Scenery } from './scenery.tsx';
import { placed, simulation } from './squad.ts';
import { panel, resolution, view } from './viewing.ts';
import { VisionFilter, visionFilter } from './vision.tsx';
import { panFrom, zoom, zoomAnchor, zoomByWheel } from './zoom.ts';

interface Size {
  readonly width: number;
  readonly height: number;
}

const MARGIN_PX = 16;
const MAP_SIZE: Size = { width: 256, height: 160 };
const CAPTION_PX = 28;
const SHEET_COLUMNS = 3;

export function Stage(): JSX.Element {
  const stage = useRef<HTMLDivElement>(null);
  const room = useSignal<Size | undefined>(undefined);
  useLayoutEffect(() => {
    const observer = new ResizeObserver(([entry]) => (room.value = entry!.contentRect));
    observer.observe(stage.current!);
    return () => observer.disconnect();
  }, []);

  const View = view.value === 'states' ? AllStates : view.value === 'screen' ? WholeScreen : ActualSize;
  return (
    <div ref={stage} class="monitor-stage" onWheel={(event) => zoomByWheel(event, event.currentTarget)}>
      <VisionFilter />
      <div class="monitor-view" style={{ filter: visionFilter() }}>
        {room.value && <View room={room.value} />}
      </div>
      <Notice />
    </div>
  );
}

/** The player's screen, with `scale` CSS pixels to each of its own. */
function Screen({ scale, children }: { scale: number; children?: ComponentChildren }): JSX.Element {
  const { width, height } = resolution.value;
  const { left, top, height: panelHeight } = panel.value;
  return (
    <div class="monitor-screen" style={{ width: `${width * scale}px`, height: `${height * scale}px` }}>
      <Scenery />
      <PanelCanvas frame={frame.value} left={left * scale} top={top * scale} height={panelHeight * scale} />
      {children}
    </div>
  );
}

/** The same, with the drawing tools on it. */
function WorkingScreen({ scale }: { scale: number }): JSX.Element {
  const { left, top, height } = panel.value;
  const aspect = frame.value?.lists[0]?.pictureAspect ?? 1;
  useLayoutEffect(() => {
    panelRect.value = {
      x: left * scale,
      y: top * scale,
      width: height * aspect * scale,
      height: height * scale,
    };
  }, [left, top, height, aspect, scale]);

  return (
    <Screen scale={scale}>
      <AflOverlay scale={scale} />
      <div
        class="layer surface"
        role="application"
        aria-label="The monitor"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the arrow keys
        tabIndex={0}
        onKeyDown={(event) => nudgeByKey(drawing, event)}
        onPointerDown={(event) => panFrom(event, event.currentTarget)}
        onContextMenu={(event) => event.preventDefault()}
      >
        <Overlay drawing={drawing} />
      </div>
    </Screen>
  );
}

const scaleToFit = ({ width, height }: Size): number =>
  Math.max(0, Math.min(width / resolution.value.width, height / resolution.value.height));

function WholeScreen({ room }: { room: Size }): JSX.Element {
  return (
    <WorkingScreen
      scale={scaleToFit({ width: room.width - 2 * MARGIN_PX, height: room.height - 2 * MARGIN_PX })}
    />
  );
}

/** A pixel of the game to a pixel of this display until it is zoomed, with the whole screen small in a corner. */
function ActualSize({ room }: { room: Size }): JSX.Element {
  const scroller = useRef<HTMLDivElement>(null);
  const scale = zoom.value / devicePixelRatio;
  const { top, height } = panel.value;
  const anchor = zoomAnchor.value;
  useLayoutEffect(() => {
    if (anchor) {
      const { x, y } = scroller.current!.getBoundingClientRect();
      const { onScreen, inWindow } = anchor;
      scroller.current!.scrollTo(onScreen.x * scale + x - inWindow.x, onScreen.y * scale + y - inWindow.y);
      return;
    }
    // Centred if it fits. If not, its foot shows, where the first rows are.
    const spare = Math.max(0, room.height - height * scale) / 2;
    scroller.current!.scrollTo(0, (top + height) * scale + Math.max(spare, MARGIN_PX) - room.height);
  }, [top, height, scale, anchor, anchor ? 0 : room.height]);

  return (
    <>
      <div ref={scroller} class="monitor-scroller">
        <WorkingScreen scale={scale} />
      </div>
      <div class="monitor-map">
        <Screen scale={scaleToFit(MAP_SIZE)} />
      </div>
    </>
  );
}

function AllStates({ room }: { room: Size }): JSX.Element {
  const frames = sampleFrames.value;
  const aspect = frames?.[0]?.lists[0]?.aspect ?? 1;
  const rows = Math.ceil(SAMPLE_STATES.length / SHEET_COLUMNS);
  const widest = room.width / SHEET_COLUMNS - 2 * MARGIN_PX;
  const height = Math.max(1, Math.min(widest / aspect, room.height / rows - CAPTION_PX - 2 * MARGIN_PX));
  return (
    <div class="monitor-sheet" style={{ gridTemplateColumns: `repeat(${SHEET_COLUMNS}, auto)` }}>
      {SAMPLE_STATES.map(({ name, title }, at) => (
        <figure key={name}>
          <div>
            <Scenery />
            <PanelCanvas frame={frames?.[at]} height={height} />
          </div>
          <figcaption class="clipped muted">{title}</figcaption>
        </figure>
      ))}
    </div>
  );
}

function Notice(): JSX.Element | null {
  const problem = layout.value.breakage?.problem;
  const { monitor, fault } = simulation.value;
  const error = problem ? placed(problem.message, problem) : fault;
  const text =
    error ?? (monitor.variant ? undefined : 'None of the carried items is a monitor, so nothing shows.');
  if (!text) return null;
  return (
    <p class={error ? 'toast monitor-notice is-error' : 'toast monitor-notice'} role="status">
      {text}
    </p>
  );
}
