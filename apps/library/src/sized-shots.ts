import type { SizedShot } from '@boresight/project';

/** What lies behind each shot that the API has given out, for the matcher alone. */
export const sizedShots = new WeakMap<object, SizedShot>();
