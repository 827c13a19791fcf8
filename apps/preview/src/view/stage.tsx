import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { nudgeByKey } from '../drawing/commands.ts';
import { Overlay } from '../drawing/overlay.tsx';
import { isFlying } from '../playback/clock.ts';
import { view } from '../state/view.ts';
import { ARROWS } from '../ui/arrows.ts';
import { Backdrop } from './backdrop.tsx';
import { panned } from './camera.ts';
import { drawing } from './drawing.ts';
import { Marks } from './marks.tsx';
import { Notices } from './notices.tsx';
import { isOperating, operateByKey } from './operating.ts';
import { Picture } from './picture.tsx';
import { isDragging, listenToPointer } from './pointer.ts';
import { measureViewport } from './viewport.ts';
import './view.css';

const PAN_STEP = 0.08;

/** The picture between its backdrop and its marks, and the pointer and keys that work on it. */
export function Stage(): JSX.Element {
  const surface = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => measureViewport(surface.current!), []);
  useLayoutEffect(() => listenToPointer(surface.current!), []);
  const cursor = useComputed(() => {
    if (isDragging.value) return 'grabbing';
    return isOperating.value ? 'default' : 'crosshair';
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
        <Overlay drawing={drawing} />
      </div>
      <Notices />
    </div>
  );
}

function pressArrow(event: KeyboardEvent): void {
  const arrow = ARROWS.get(event.key);
  if (!arrow || event.altKey || isFlying.value || nudgeByKey(drawing, event)) return;
  event.preventDefault();
  const step = -PAN_STEP / view.camera.value.zoom;
  view.camera.value = panned(view.camera.value, { x: arrow.x * step, y: arrow.y * step });
}
