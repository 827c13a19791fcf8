import { fileStem } from '@boresight/project';
import { relativePath } from '@boresight/workspace';
import { contents, opened } from '../project/project.ts';
import { worker } from '../project/worker.ts';
import type { SnapshotCase } from '../remote/snapshot-case.ts';
import type { Moment } from '../worker/protocol.ts';

const SETUP_FOLDER = 'setups';

/** What a test case needs to bring the scripts to this moment. `saveFile` gets a set-up of what was pressed. */
export async function scriptedPartOf(
  name: string,
  moment: Moment,
  saveFile: (path: string, text: string) => Promise<unknown>,
): Promise<Partial<SnapshotCase>> {
  const { root, wantsScripts } = contents.value!;
  if (!moment.scripts) return wantsScripts ? { scripts: false } : {};

  const { setups = [], holds, seat } = opened.value?.server?.choice ?? {};
  const pressed = await worker.setupOfActions(moment.timeSeconds);
  const pressedPath = `${SETUP_FOLDER}/${fileStem(name)}.sqf`;
  if (pressed) await saveFile(pressedPath, pressed);
  return {
    scripts: true,
    vehicle: (await worker.runControls([]))?.vehicle,
    seat: moment.seat ?? seat,
    setups: [...setups.map((file) => relativePath(root, file)), ...(pressed ? [pressedPath] : [])],
    holds,
    // The set-up waits until this moment, so only a scenario still needs the time.
    ...(pressed && !moment.scenario && { timeSeconds: undefined }),
  };
}
