import { type Display, mergeStates, type Scenario, type State, type StateValue } from '@boresight/display';
import { parseSize } from '../picture-size.ts';
import type { ShotRequest } from './shot-request.ts';

/** What a picture's size and time imply for overlays and dialogs, less the keys that the scenario drives. */
export function impliedState(
  displays: readonly Display[],
  { size, timeSeconds }: ShotRequest,
  scenario: Scenario | undefined,
): State {
  const implied: [key: string, value: StateValue][] = [];
  const pixels = size === undefined ? undefined : parseSize(size);
  if (typeof pixels === 'object' && displays.some((display) => display.screenSize))
    implied.push(['screen', `${pixels.width}x${pixels.height}`]);
  // Time 0 otherwise stands for a still picture, in which an overlay has already faded in.
  if (timeSeconds !== undefined) {
    for (const display of displays) {
      const key = `${display.configClass.name}.shownAt`;
      if (display.checkState?.({ [key]: 0 }).length === 0) implied.push([key, 0]);
    }
  }
  const driven = Object.keys(
    mergeStates(scenario?.set ?? {}, ...(scenario?.keyframes ?? []).map((one) => one.set)),
  );
  const free = implied.filter(([key]) => !driven.some((other) => other.toLowerCase() === key.toLowerCase()));
  return Object.fromEntries(free);
}
