import { useComputed } from '@preact/signals';
import type { JSX } from 'preact';
import { selection } from '../state/shown.ts';
import { view } from '../state/view.ts';
import { areaInView, gridStep, type Rect, toView } from './camera.ts';
import { frame } from './frame.ts';
import { areaOf, fillsPicture, layerNamed, measuredLayer } from './layers.ts';
import { boundsOf } from './picking.ts';
import { rect, viewport } from './viewport.ts';

const LABEL_LINE_PX = 14;
/** How far the handles of a selection reach beyond it. */
const HANDLE_REACH_PX = 14;

const NEAR_EDGE_PX = 100;

const layerRect = (name: string | undefined): Rect => areaInView(rect.value, areaOf(layerNamed(name)));

/** The grid, the outlines and the bone chain, which are drawn over the picture. */
export function Marks(): JSX.Element {
  return (
    <svg class="layer marks" aria-hidden="true">
      {view.hasGrid.value && <Grid />}
      <rect class="mark-outline" {...rect.value} />
      {selection.value && <LayerOutline name={selection.value.display} />}
      <Chain />
    </svg>
  );
}

/** Where the layer's own (0,0) and (1,1) lie, if not at the picture's corners. */
function LayerOutline({ name }: { name: string }): JSX.Element | null {
  const layer = layerNamed(name);
  return layer && !fillsPicture(layer) ? <rect class="mark-layer" {...layerRect(name)} /> : null;
}

/** Where each step of the selected element's chain leaves its first point. */
function Chain(): JSX.Element {
  const inspected = useComputed(() => frame.value?.inspected).value;
  const chain = inspected?.chain ?? [];
  const layer = layerRect(inspected?.element.display);
  const joints = chain.map((step) => toView(layer, step));
  const bounds = inspected && boundsOf(inspected.element);
  const rightEdge = bounds ? toView(rect.value, { x: bounds[2], y: 0 }).x + HANDLE_REACH_PX : 0;
  // A label starts beside its joint, or beside a small element, whose handles it would cross.
  const labelLeft = (x: number): number =>
    (rightEdge > x && rightEdge < x + NEAR_EDGE_PX ? rightEdge : x) + 7;
  const hasBones = chain.length > 1 || !chain[0]?.label.startsWith('{');
  const crowdAt = (at: number): number =>
    joints.slice(0, at).filter(({ x, y }) => Math.hypot(x - joints[at]!.x, y - joints[at]!.y) < LABEL_LINE_PX)
      .length;
  return (
    <g class="mark-chain">
      <polyline points={joints.map(({ x, y }) => `${x},${y}`).join(' ')} />
      {joints.map(({ x, y }, at) => (
        <g key={at}>
          <circle cx={x} cy={y} r={3} />
          <text x={labelLeft(x)} y={y - 8 - LABEL_LINE_PX * crowdAt(at)}>
            {hasBones && `${at + 1} ${chain[at]!.label}`}
          </text>
        </g>
      ))}
    </g>
  );
}

function Grid(): JSX.Element {
  const { x, y, width, height } = layerRect(measuredLayer.value);
  const [left, top] = [Math.max(x, 0), Math.max(y, 0)];
  return (
    <g class="mark-grid">
      {gridLines(x, width, viewport.value.width).map(({ label, pixel }) => (
        <g key={`x${label}`}>
          <line x1={pixel} x2={pixel} y1={top} y2={y + height} />
          <text x={pixel} y={Math.max(top - 6, 12)} text-anchor="middle">
            {label}
          </text>
        </g>
      ))}
      {gridLines(y, height, viewport.value.height).map(({ label, pixel }) => (
        <g key={`y${label}`}>
          <line x1={left} x2={x + width} y1={pixel} y2={pixel} />
          <text x={Math.max(left - 5, 4 + 6 * label.length)} y={pixel + 3} text-anchor="end">
            {label}
          </text>
        </g>
      ))}
    </g>
  );
}

/** The round coordinates along one axis that are both on the display and in the view. */
function gridLines(start: number, length: number, viewLength: number): { label: string; pixel: number }[] {
  const step = gridStep(length);
  const first = Math.ceil(Math.max(0, -start / length) / step);
  const last = Math.floor(Math.min(1, (viewLength - start) / length) / step + 1e-9);
  return Array.from({ length: Math.max(0, last - first + 1) }, (_, at) => {
    const coordinate = Number(((first + at) * step).toPrecision(10));
    return { label: String(coordinate), pixel: Math.round(start + coordinate * length) + 0.5 };
  });
}
