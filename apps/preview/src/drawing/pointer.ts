import { isAtOrUnder } from '@boresight/display';
import { batch, type Signal } from '@preact/signals';
import { isSameElement } from '../state/shown.ts';
import { type Point, toDisplay } from '../view/camera.ts';
import { elementIn } from '../view/picking.ts';
import type { ElementRef } from '../worker/protocol.ts';
import type { Drawing } from './drawing.ts';
import { boxSelecting, type Gesture, transforming } from './gestures.ts';
import { frameOf, handleAt, handlesOf } from './handles.ts';
import { isBonePath } from './protocol.ts';
import type { Keys } from './snapping.ts';
import { isShapeName } from './tools.ts';

/** What a press would do, and the cursor that says so. */
interface Intent {
  readonly cursor: string;
  begin(): Gesture;
}

/** A press that moves less than this is a click. */
const SLACK_PX = 4;

function elementAt({ host }: Drawing, at: Point): ElementRef | undefined {
  const [picture, rect] = [host.picture.value, host.rect.value];
  return picture && elementIn(picture, rect, toDisplay(rect, at));
}

/** Nothing where the press is the workspace's own: a pan, or a click on a dialog. */
function intentAt(drawing: Drawing, at: Point, keys: Keys): Intent | undefined {
  const { host, tool, layer, box, paths } = drawing;
  if (isShapeName(tool.value)) return { cursor: 'crosshair', begin: () => drawing.pen.press(at, keys) };
  const handle = handleAt(handlesOf(drawing), at);
  if (handle) return { cursor: handle.cursor, begin: () => transforming(drawing, at, handle) };
  if (tool.value === 'pan' && host.isOperating?.value && !keys.shiftKey && !keys.altKey) return undefined;

  const element = elementAt(drawing, at);
  const selectIt = (): void => host.select(element);
  const toggleIt = (): void => element && drawing.toggle(element);
  const isSelected =
    element?.display === layer.value?.name &&
    paths.value.some((path) => element && isAtOrUnder(element.path, path));
  const frame = layer.value && box.value && frameOf(layer.value, box.value);
  const { x, y } = frame ? toDisplay(frame, at) : { x: -1, y: -1 };
  const isInFrame = x >= 0 && x <= 1 && y >= 0 && y <= 1;
  const isBone = isBonePath(paths.value[0] ?? '');
  if (isSelected || (isInFrame && (isBone || (!element && tool.value === 'select'))))
    return {
      cursor: 'move',
      begin: () => transforming(drawing, at, undefined, keys.shiftKey ? toggleIt : selectIt),
    };
  if (keys.shiftKey) return { cursor: 'default', begin: () => boxSelecting(drawing, at, true, toggleIt) };
  if (tool.value === 'pan') return undefined;
  if (!element) return { cursor: 'default', begin: () => boxSelecting(drawing, at, false, selectIt) };
  return {
    cursor: 'default',
    begin() {
      selectIt();
      return transforming(drawing, at, undefined);
    },
  };
}

/** Hears the pointer before the workspace does, and keeps the presses that it takes. Gives a function that stops. */
export function listenToTools(
  drawing: Drawing,
  surface: HTMLElement,
  cursor: Signal<string | undefined>,
): () => void {
  const stopped = new AbortController();
  const options = { signal: stopped.signal, capture: true };
  let press: { readonly gesture: Gesture; readonly from: Point; hasMoved: boolean } | undefined;
  let wasPenUsed = false;

  function on<
    Type extends 'pointerdown' | 'pointermove' | 'pointerup' | 'pointercancel' | 'pointerleave' | 'dblclick',
  >(type: Type, listener: (event: HTMLElementEventMap[Type], at: Point) => void): void {
    function hear(event: HTMLElementEventMap[Type]): void {
      const { left, top } = surface.getBoundingClientRect();
      batch(() => listener(event, { x: event.clientX - left, y: event.clientY - top }));
    }
    surface.addEventListener(type, hear, options);
  }

  function cancel(): void {
    press?.gesture.cancel();
    press = undefined;
  }

  on('pointerdown', (event, at) => {
    const intent = event.button === 0 ? intentAt(drawing, at, event) : undefined;
    wasPenUsed = isShapeName(drawing.tool.value);
    if (!intent) return;
    event.stopImmediatePropagation();
    surface.setPointerCapture(event.pointerId);
    press = { gesture: intent.begin(), from: at, hasMoved: false };
  });
  on('pointermove', (event, at) => {
    if (!press) return hover(drawing, at, event, cursor);
    drawing.host.hovered.value = undefined;
    press.hasMoved ||= Math.hypot(at.x - press.from.x, at.y - press.from.y) >= SLACK_PX;
    if (press.hasMoved) press.gesture.drag(at, event);
  });
  on('pointerup', (event, at) => {
    press?.gesture.end(at, event, press.hasMoved);
    press = undefined;
  });
  on('pointercancel', cancel);
  on('pointerleave', ({ target }) => {
    if (target !== surface || press) return;
    drawing.host.hovered.value = undefined;
    if (!drawing.pen.isDown) drawing.sketch.value = undefined;
  });
  on('dblclick', (event) => wasPenUsed && event.stopImmediatePropagation());
  addEventListener(
    'keydown',
    (event) => {
      if (event.key !== 'Escape' || !press) return;
      event.preventDefault();
      cancel();
    },
    options,
  );
  return () => stopped.abort();
}

function hover(drawing: Drawing, at: Point, event: PointerEvent, cursor: Signal<string | undefined>): void {
  const { host, tool, pen } = drawing;
  if (event.buttons !== 0) return;
  cursor.value = intentAt(drawing, at, event)?.cursor;
  pen.hover(at, event);
  if (isShapeName(tool.value) || (tool.value === 'pan' && host.isOperating?.value)) return;
  const element = elementAt(drawing, at);
  if (!element || !isSameElement(host.hovered.value, element)) host.hovered.value = element;
}
