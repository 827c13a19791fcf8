import type { State } from '@boresight/display';
import { isOpenedByScripts, isOpenIn, type Project, type RunClock, type Shot } from '@boresight/project';
import type { RunFacts } from '../scripts/protocol.ts';

export function runFactsOf(project: Project, shot: Shot, clock: RunClock, pinned: State): RunFacts {
  const written = shot.run!.stateAt(clock.timeSeconds);
  const unopened = shot.displays.find((display) => isOpenedByScripts(display) && !isOpenIn(written, display));
  const writtenKeys = new Set(Object.keys(written).map((key) => key.toLowerCase()));
  return {
    ...clock,
    open: project.displays.flatMap((display) =>
      isOpenIn(written, display) ? { name: display.name, kind: display.kind } : [],
    ),
    unopened: unopened && { className: unopened.configClass.name, isDialog: unopened.kind === 'dialog' },
    overridden: Object.keys(pinned).filter((key) => /^user/i.test(key) && writtenKeys.has(key.toLowerCase())),
  };
}
