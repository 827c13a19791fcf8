import type { Box } from '@boresight/parser';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { ElementRef } from '../worker/protocol.ts';
import type { Drawing, Sketch } from './drawing.ts';
import { frameOf, type Handle, handlesOf } from './handles.ts';
import type { Layer } from './layer.ts';
import { listenToTools } from './pointer.ts';
import { isShapeName } from './tools.ts';
import './drawing.css';

const THIN_GAP_PX = 3;
const HANDLE_PX = 7;
const MOST_MARKED = 200;

/** The selection, its handles and the gesture under way. It takes the pointer of the element that holds it. */
export function Overlay({ drawing }: { drawing: Drawing }): JSX.Element {
  const svg = useRef<SVGSVGElement>(null);
  const cursor = useSignal<string | undefined>(undefined);
  useLayoutEffect(() => listenToTools(drawing, svg.current!.parentElement!, cursor), [drawing]);
  const style = cursor.value ? { cursor: cursor.value, pointerEvents: 'all' } : {};
  return (
    <svg ref={svg} class="layer marks" style={style} aria-hidden="true">
      <Others drawing={drawing} />
      <Selection drawing={drawing} />
      <Sketching drawing={drawing} />
    </svg>
  );
}

/** What the pointer is over, and what the last edit changed or could change besides the selection. */
function Others({ drawing }: { drawing: Drawing }): JSX.Element {
  const hovered = isShapeName(drawing.tool.value) ? undefined : drawing.host.hovered.value;
  const edit = drawing.lastEdit.value;
  const way = edit && (edit.considered.value ?? edit.taken.value ?? edit.ways.value[0]?.kind);
  const effects = (way && edit.sideEffects.value[way]) || [];
  const mark = ({ display, path }: ElementRef, className: string): JSX.Element | undefined => {
    const layer = drawing.layers.value.find(({ name }) => name === display);
    const box = layer?.boxOf(path);
    return box && <rect class={className} {...frameOf(layer!, box, THIN_GAP_PX)} rx={2} />;
  };
  return (
    <>
      {hovered && mark(hovered, 'mark-hover')}
      {effects.slice(0, MOST_MARKED).map((element) => mark(element, 'mark-effect'))}
    </>
  );
}

function Selection({ drawing }: { drawing: Drawing }): JSX.Element | null {
  const box: Box | undefined = drawing.box.value;
  const layer = box && drawing.layer.value;
  if (!layer) return null;
  const isBusy = drawing.sketch.value !== undefined || isShapeName(drawing.tool.value);
  const each = drawing.boxed.value.length > 1 ? drawing.boxed.value : [];
  return (
    <g opacity={isBusy ? 0.35 : 1}>
      {each.map(({ path, box: own }) => (
        <rect key={path} class="mark-member" {...frameOf(layer, own, THIN_GAP_PX)} />
      ))}
      <rect class="mark-selection" {...frameOf(layer, box)} />
      {!isBusy && handlesOf(drawing).map((handle, at) => <HandleMark key={at} handle={handle} />)}
    </g>
  );
}

function HandleMark({ handle: { kind, at } }: { handle: Handle }): JSX.Element {
  const half = HANDLE_PX / 2;
  if (kind !== 'size') return <circle class={`handle handle-${kind}`} cx={at.x} cy={at.y} r={half + 0.5} />;
  return (
    <rect class="handle handle-size" x={at.x - half} y={at.y - half} width={HANDLE_PX} height={HANDLE_PX} />
  );
}

function Sketching({ drawing }: { drawing: Drawing }): JSX.Element | null {
  const sketch: Sketch | undefined = drawing.sketch.value;
  const layer: Layer | undefined = sketch && drawing.layer.value;
  if (!sketch || !layer) return null;
  const { outline = [], guides = [], note } = sketch;
  const noteAt = note && layer.toView(note[1]);
  return (
    <>
      <polyline
        class="mark-sketch"
        points={outline.map((point) => Object.values(layer.toView(point))).join(' ')}
      />
      {guides.map(([start, end], at) => {
        const [from, to] = [layer.toView(start), layer.toView(end)];
        if (start === end) return <circle key={at} class="mark-guide" cx={from.x} cy={from.y} r={5} />;
        return <line key={at} class="mark-guide" x1={from.x} y1={from.y} x2={to.x} y2={to.y} />;
      })}
      {noteAt && (
        <text class="mark-note" x={noteAt.x + 14} y={noteAt.y + 22}>
          {note[0]}
        </text>
      )}
    </>
  );
}
