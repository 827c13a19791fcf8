import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { nudgeSelection } from '../code/moving.ts';
import { isFlying } from '../playback/clock.ts';
import { selection } from '../state/shown.ts';
import { view } from '../state/view.ts';
import { ARROWS } from '../ui/arrows.ts';
import { Backdrop } from './backdrop.tsx';
import { type Point, panned } from './camera.ts';
import { isHandle } from './drags.ts';
import { Marks } from './marks.tsx';
import { Notices } from './notices.tsx';
import { isOperating, operateByKey } from './operating.ts';
import { hovered } from './picking.ts';
import { Picture } from './picture.tsx';
import { isDragging, listenToPointer } from './pointer.ts';
import { measureViewport } from './viewport.ts';
import './view.css';

const NUDGE_STEP = 0.001;
const LARGE_NUDGE_STEP = 0.01;
const PAN_STEP = 0.08;

/** The picture between its backdrop and its marks, and the pointer and keys that work on it. */
export function Stage(): JSX.Element {
  const surface = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => measureViewport(surface.current!), []);
  useLayoutEffect(() => listenToPointer(surface.current!), []);
  const cursor = useComputed(() => {
    if (isDragging.value) return 'grabbing';
    if (isOperating.value) return 'default';
    return isHandle(hovered.value) ? 'move' : 'crosshair';
  });

  return (
    <div class="stage">
      <div
        ref={surface}
        class="layer surface"
        role="application"
        aria-label="The display"
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the arrow keys
        tabIndex={0}
        style={{ cursor: cursor.value }}
        onKeyDown={(event) => operateByKey(event) || pressArrow(event)}
      >
        <Backdrop />
        <Picture />
        <Marks />
      </div>
      <Notices />
    </div>
  );
}

function pressArrow(event: KeyboardEvent): void {
  const arrow = ARROWS.get(event.key);
  if (!arrow || event.altKey || isFlying.value) return;
  event.preventDefault();
  const times = (step: number): Point => ({ x: arrow.x * step, y: arrow.y * step });
  if (selection.value) nudgeSelection(times(event.shiftKey ? LARGE_NUDGE_STEP : NUDGE_STEP));
  else view.camera.value = panned(view.camera.value, times(-PAN_STEP / view.camera.value.zoom));
}
