import { type Display, mergeStates, type StateValue } from '@boresight/display';
import { parseSize } from './picture-size.ts';
import type { ShotRequest } from './shot.ts';

/**
 * What a picture's size and time imply for overlays and dialogs. Whatever the state or the scenario
 * gives wins over it.
 */
export function withImpliedScreen(
  displays: readonly Display[],
  request: ShotRequest,
  { size, isTimed }: { readonly size: string | undefined; readonly isTimed: boolean },
): ShotRequest {
  const implied: [key: string, value: StateValue][] = [];
  const pixels = size === undefined ? undefined : parseSize(size);
  if (typeof pixels === 'object' && displays.some((display) => display.screenSize))
    implied.push(['screen', `${pixels.width}x${pixels.height}`]);
  // Time 0 otherwise stands for a still picture, in which an overlay has already faded in.
  if (isTimed) {
    for (const display of displays) {
      const key = `${display.configClass.name}.shownAt`;
      if (display.checkState?.({ [key]: 0 }).length === 0) implied.push([key, 0]);
    }
  }
  const { scenario, set = {} } = request;
  const driven = Object.keys(
    mergeStates(scenario?.set ?? {}, ...(scenario?.keyframes ?? []).map((one) => one.set)),
  );
  const free = implied.filter(([key]) => !driven.some((other) => other.toLowerCase() === key.toLowerCase()));
  return { ...request, set: mergeStates(Object.fromEntries(free), set) };
}
