import { findSlowFrame, type ProfileScope, sumScopes } from '@boresight/engine';
import type { Capture, Moment, SlowSearch } from './protocol.ts';
import type { Studio } from './studio.ts';

/** Times this moment's frame or, given a search, the first one that is too slow. */
export function capture(studio: Studio, moment: Moment, search: SlowSearch | undefined): Capture | undefined {
  const shot = studio.shot(moment);

  function profileAt(timeSeconds: number): ProfileScope {
    const scopes = shot.displays.map((display) => {
      const scope = display.profile(shot.situationAt(timeSeconds), () => performance.now());
      return shot.displays.length > 1 ? [{ ...scope, name: display.name }] : scope.children;
    });
    return sumScopes('total', scopes.flat());
  }

  // The first run of any code pays for compiling it.
  profileAt(moment.timeSeconds);
  const { timeSeconds } = moment;
  return search ? findSlowFrame(profileAt, search) : { timeSeconds, profile: profileAt(timeSeconds) };
}
