import type { Take } from '@boresight/snapshot';

/** What lies behind each shot that the API has given out, for the matcher alone. */
export const takes = new WeakMap<object, Take>();
