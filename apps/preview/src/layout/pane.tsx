import { clamp } from '@boresight/base';
import type { ComponentChildren, JSX } from 'preact';
import type { DockState } from './docks.ts';
import './layout.css';

type Side = 'left' | 'right' | 'bottom';

interface PaneProps {
  readonly side: Side;
  readonly state: DockState;
  readonly children: ComponentChildren;
}

const SMALLEST_PX = 150;
/** Of the window, so that the picture always keeps some room. */
const LARGEST_SHARE: Readonly<Record<Side, number>> = { left: 0.45, right: 0.35, bottom: 0.75 };
const KEY_STEP_PX = 20;
const GROW_KEYS: Readonly<Record<Side, readonly [shrink: string, grow: string]>> = {
  left: ['ArrowLeft', 'ArrowRight'],
  right: ['ArrowRight', 'ArrowLeft'],
  bottom: ['ArrowDown', 'ArrowUp'],
};

/** A strip along one side, with an edge that resizes it. */
export function Pane({ side, state, children }: PaneProps): JSX.Element {
  const isOpen = state.isOpen.value;
  const size = `min(${state.sizePixels.value}px, ${100 * LARGEST_SHARE[side]}%)`;
  return (
    <div class={`pane pane-${side}`} style={{ flexBasis: isOpen ? size : 'auto' }}>
      {isOpen && <Edge side={side} state={state} />}
      {children}
    </div>
  );
}

function Edge({ side, state: { name, sizePixels } }: Omit<PaneProps, 'children'>): JSX.Element {
  const largest = LARGEST_SHARE[side] * (side === 'bottom' ? innerHeight : innerWidth);
  const resize = (pixels: number): void => {
    sizePixels.value = Math.round(clamp(pixels, SMALLEST_PX, largest));
  };

  function drag({ clientX, clientY, pointerId }: PointerEvent, edge: HTMLElement): void {
    if (!edge.hasPointerCapture(pointerId)) return;
    const { left, right, bottom } = edge.parentElement!.getBoundingClientRect();
    resize({ left: clientX - left, right: right - clientX, bottom: bottom - clientY }[side]);
  }

  function step(key: string): void {
    const [shrink, grow] = GROW_KEYS[side];
    if (key === grow || key === shrink)
      resize(sizePixels.value + (key === grow ? KEY_STEP_PX : -KEY_STEP_PX));
  }

  return (
    <hr
      class="pane-edge"
      tabIndex={0}
      aria-label={`Resize the ${name} panel`}
      aria-orientation={side === 'bottom' ? 'horizontal' : 'vertical'}
      aria-valuenow={sizePixels.value}
      aria-valuemin={SMALLEST_PX}
      aria-valuemax={Math.round(largest)}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={(event) => drag(event, event.currentTarget)}
      onKeyDown={(event) => step(event.key)}
    />
  );
}
