import type { State } from '@boresight/display';

// The states of pages spell each key as the reference does, so letter case is no concern here.

export const contains = (state: State, part: State): boolean =>
  Object.entries(part).every(([key, value]) => state[key] === value);

export const isSameState = (one: State, other: State): boolean =>
  contains(one, other) && contains(other, one);

export const without = (state: State, dropped: object): State =>
  Object.fromEntries(Object.entries(state).filter(([key]) => !Object.hasOwn(dropped, key)));
