import { follow } from '../project/follow.ts';
import { loadCount } from '../project/project.ts';
import { inBackground } from '../project/turns.ts';
import { worker } from '../project/worker.ts';
import { shownNames } from '../state/shown.ts';

/** The faults in the project's files, and in the displays that are shown. */
export const problems = follow(() => {
  const names = shownNames.value;
  return loadCount.value > 0 ? () => worker.problems(names) : undefined;
}, inBackground);
