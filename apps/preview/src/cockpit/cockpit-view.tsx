import { SceneView } from '@boresight/renderer/three';
import { useComputed, useSignal, useSignalEffect } from '@preact/signals';
import type { JSX } from 'preact';
import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { isFlying } from '../playback/clock.ts';
import { selection } from '../state/shown.ts';
import { view } from '../state/view.ts';
import { ARROWS } from '../ui/arrows.ts';
import { notifyOfError } from '../ui/toasts.tsx';
import { picture } from '../view/frame.ts';
import { Notices } from '../view/notices.tsx';
import { hovered } from '../view/picking.ts';
import { isDragging } from '../view/pointer.ts';
import { measureViewport, viewport } from '../view/viewport.ts';
import type { ElementRef } from '../worker/protocol.ts';
import { CockpitToolbar } from './cockpit-toolbar.tsx';
import { moveHead, turnHead } from './head.ts';
import { captureCockpit } from './mode.ts';
import { listenToPointer } from './pointer.ts';
import { outlineOf, scene } from './seen.ts';

/** A key does what a drag of this length would. */
const TURN_STEP_PX = 50;
const MOVE_STEP_PX = 5;

/** The view from the seat, in the place of the flat picture and its toolbar. */
export function CockpitView(): JSX.Element {
  const surface = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => measureViewport(surface.current!), []);
  useLayoutEffect(() => listenToPointer(surface.current!), []);
  const cursor = useComputed(() => (isDragging.value ? 'grabbing' : hovered.value ? 'crosshair' : 'grab'));
  return (
    <>
      <CockpitToolbar />
      <div class="stage">
        <div
          ref={surface}
          class="layer surface"
          role="application"
          aria-label="The cockpit"
          // biome-ignore lint/a11y/noNoninteractiveTabindex: it takes the arrow keys
          tabIndex={0}
          style={{ cursor: cursor.value }}
          onKeyDown={pressArrow}
        >
          <SceneCanvas />
          <svg class="layer marks" aria-hidden="true">
            {hovered.value && <Outline element={hovered.value} class="mark-hover" />}
            {selection.value && <Outline element={selection.value} class="mark-selection" />}
          </svg>
        </div>
        <Notices />
      </div>
    </>
  );
}

function pressArrow(event: KeyboardEvent): void {
  const arrow = ARROWS.get(event.key);
  if (!arrow || event.altKey || isFlying.value) return;
  event.preventDefault();
  const [drag, pixels] = event.shiftKey ? [moveHead(), MOVE_STEP_PX] : [turnHead(), TURN_STEP_PX];
  drag({ x: -arrow.x * pixels, y: -arrow.y * pixels });
}

function SceneCanvas(): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const painter = useSignal<SceneView | undefined>(undefined);
  useSignalEffect(() => {
    if (!scene.value || !picture.value) return;
    painter.value?.draw(scene.value, picture.value, { ...viewport.value, brightness: view.brightness.value });
  });
  useEffect(() => {
    const creating = SceneView.create(canvas.current!).then((created) => (painter.value = created));
    creating.catch(notifyOfError);
    captureCockpit.value = async () => {
      const created = await creating;
      await created.whenComplete();
      created.repaint();
      return new Promise((resolve) => canvas.current!.toBlob(resolve));
    };
    return () => {
      captureCockpit.value = undefined;
      void creating.then((created) => created.destroy());
    };
  }, []);
  return <canvas ref={canvas} class="layer picture" />;
}

function Outline({ element, class: className }: { element: ElementRef; class: string }): JSX.Element | null {
  const corners = outlineOf(element);
  return corners ? (
    <polygon class={className} points={corners.map(({ x, y }) => `${x},${y}`).join(' ')} />
  ) : null;
}
