import type { DisplayEvent, Reaction, State } from '@boresight/display';
import type { Shot } from '../shot.ts';

/** What the mouse or a key does to the user's own state, `set`. What scripts wrote is seen, but stays theirs. */
export function respondIn(
  shot: Shot,
  event: DisplayEvent,
  set: State,
  timeSeconds: number,
): Reaction | undefined {
  const [display] = shot.displays;
  if (!shot.run) return display?.respond?.(event, { set, scenario: shot.scenario, timeSeconds });

  const situation = shot.situationAt(timeSeconds);
  const reaction = display?.respond?.(event, situation);
  if (!reaction) return undefined;
  // Closing the dialog is left to the run, or no script could open it again.
  const isUsers = ([key, value]: [string, unknown]): boolean =>
    Object.hasOwn(set, key) || (value !== situation.set[key] && !/\.show$/i.test(key));
  return { ...reaction, set: Object.fromEntries(Object.entries(reaction.set).filter(isUsers)) };
}
