import { computed } from '@preact/signals';
import { follow } from '../project/follow.ts';
import { afterPicture } from '../project/turns.ts';
import { worker } from '../project/worker.ts';
import { shownNames } from '../state/shown.ts';
import { view } from '../state/view.ts';
import { frame } from './frame.ts';

export const hasModel = computed(() => frame.value?.modelState !== undefined);

/** As text, so that the rest of the state can change without asking for the picture again. */
const modelState = computed(() => JSON.stringify(frame.value?.modelState ?? {}));

/** The part of the model that lies behind the screen. */
export const modelImage = follow(() => {
  const request = {
    displays: shownNames.value,
    vehicle: view.vehicle.value,
    seat: view.seat.value,
    set: JSON.parse(modelState.value),
  };
  return async () => {
    const { rgba, width } = (await worker.modelBehind(request)) ?? {};
    return rgba && createImageBitmap(new ImageData(new Uint8ClampedArray(rgba), width!));
  };
}, afterPicture);
