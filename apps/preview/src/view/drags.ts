import { clamp } from '@boresight/base';
import { computed } from '@preact/signals';
import { shownDisplays } from '../state/shown.ts';
import { pin, valueIn, view } from '../state/view.ts';
import { type Point, panned } from './camera.ts';
import { frame } from './frame.ts';

/** Is told, again and again, how far the pointer has come since it was pressed, in the picture's coordinates. */
export type Drag = (offset: Point) => void;

const DEGREES_OF_POS10 = 10;

export const canTurnHead = computed(() => shownDisplays.value[0]?.kind === 'helmet');

export const dragFrom = (wantsPan: boolean): Drag => (canTurnHead.value && !wantsPan ? turnHead() : pan());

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
