import type { State } from '@boresight/display';
import {
  isOpenedByScripts,
  isOpenIn,
  type ProjectVersion,
  type RunClock,
  type Shot,
} from '@boresight/project';
import type { RunFacts } from '../scripts/protocol.ts';

export function runFactsOf(
  { project, scripts }: ProjectVersion,
  shot: Shot,
  clock: RunClock,
  pinned: State,
): RunFacts {
  const written = shot.run!.stateAt(clock.timeSeconds);
  const unopened = shot.displays.find((display) => isOpenedByScripts(display) && !isOpenIn(written, display));
  const writtenKeys = new Set(Object.keys(written).map((key) => key.toLowerCase()));
  const open = project.displays.filter((display) => isOpenIn(written, display));
  const newlyOpen = scripts?.run?.newlyOpen ?? [];
  return {
    ...clock,
    open: open.map(({ name }) => name),
    newDialog: open.find(({ kind, configClass }) => kind === 'dialog' && newlyOpen.includes(configClass.name))
      ?.name,
    unopened: unopened && { className: unopened.configClass.name, isDialog: unopened.kind === 'dialog' },
    overridden: Object.keys(pinned).filter((key) => /^user/i.test(key) && writtenKeys.has(key.toLowerCase())),
  };
}
