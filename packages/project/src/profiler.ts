import { findSlowFrame, type ProfileScope, sumScopes, timedScope } from '@boresight/display';
import type { DrawList } from '@boresight/graphics';
import type { Shot } from './shot.ts';

export interface Capture {
  readonly timeSeconds: number;
  readonly profile: ProfileScope;
}

export type SlowFrameSearch = Parameters<typeof findSlowFrame>[1];

/** The first runs of any code pay for compiling it. */
const WARM_UP_FRAMES = 50;
const RUNS_PER_CAPTURE = 9;

/** Times the frames of a shot. */
export class Profiler {
  /** `now` gives milliseconds. What `draw` does with a frame is timed as the scope of that name. */
  constructor(
    private readonly shot: Shot,
    private readonly now: () => number,
    private readonly draw?: (lists: readonly DrawList[]) => void,
  ) {
    for (let frame = 0; frame < WARM_UP_FRAMES; frame++) this.profileAt(0);
  }

  /** The median of several runs, since any one may meet a garbage collection. */
  capture(timeSeconds: number): Capture {
    const runs = Array.from({ length: RUNS_PER_CAPTURE }, () => this.profileAt(timeSeconds));
    runs.sort((one, other) => one.milliseconds - other.milliseconds);
    return { timeSeconds, profile: runs[RUNS_PER_CAPTURE >> 1]! };
  }

  firstSlowFrame(search: SlowFrameSearch): Capture | undefined {
    return findSlowFrame((timeSeconds) => this.profileAt(timeSeconds), search);
  }

  private profileAt(timeSeconds: number): ProfileScope {
    const { shot, now, draw } = this;
    const scopes = shot.displays.flatMap((display) => {
      const scope = display.profile(shot.situationAt(timeSeconds), now);
      return shot.displays.length > 1 ? [{ ...scope, name: display.name }] : scope.children;
    });
    if (!draw) return sumScopes('total', scopes);
    const lists = shot.draw(timeSeconds);
    const startMs = now();
    draw(lists);
    return sumScopes('total', [...scopes, timedScope('draw', now() - startMs)]);
  }
}
