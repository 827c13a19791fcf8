import { clamp } from '@boresight/base';
import { computed } from '@preact/signals';
import { movability, startMove } from '../code/moving.ts';
import { isAtOrUnder, selection, shownDisplays } from '../state/shown.ts';
import { pin, valueIn, view } from '../state/view.ts';
import type { ElementRef } from '../worker/protocol.ts';
import { type Point, panned } from './camera.ts';
import { frame } from './frame.ts';
import { areaOf, layerNamed } from './layers.ts';

/** Is told, again and again, how far the pointer has come since it was pressed, in the picture's coordinates. */
export type Drag = (offset: Point) => void;

const DEGREES_OF_POS10 = 10;

export const canTurnHead = computed(() => shownDisplays.value[0]?.kind === 'helmet');

/** Whether dragging from this element moves the selection. */
export function isHandle(element: ElementRef | undefined): boolean {
  const selected = selection.value;
  if (!element || !selected || !movability.value?.canMove) return false;
  return element.display === selected.display && isAtOrUnder(element.path, selected.path);
}

export function dragFrom(element: ElementRef | undefined, wantsPan: boolean): Drag {
  if (wantsPan) return pan();
  if (isHandle(element)) return move(selection.value!);
  return canTurnHead.value ? turnHead() : pan();
}

function move(element: ElementRef): Drag {
  const { width, height } = areaOf(layerNamed(element.display));
  const moveTo = startMove(element);
  return ({ x, y }) => moveTo({ x: x / width, y: y / height });
}

function pan(): Drag {
  const camera = view.camera.value;
  return (offset) => (view.camera.value = panned(camera, offset));
}

/** The world follows the pointer, as a map does. */
function turnHead(): Drag {
  const angleOf = (key: string): number => Number(valueIn(view.set.value, key)) || 0;
  const [yaw, pitch] = [angleOf('headYaw'), angleOf('headPitch')];
  const { pos0, pos10 } = frame.value?.optics ?? { pos0: [0, 0], pos10: [0.25, 0.25] };
  const tenths = (degrees: number): number => Math.round(degrees * 10) / 10;
  return ({ x, y }) =>
    pin({
      headYaw: tenths(clamp(yaw - (DEGREES_OF_POS10 * x) / (pos10[0] - pos0[0]), -180, 180)),
      headPitch: tenths(clamp(pitch + (DEGREES_OF_POS10 * y) / (pos10[1] - pos0[1]), -90, 90)),
    });
}
