import { formatScenario } from '@boresight/display';
import { fileStem } from '@boresight/project';
import { baseName } from '@boresight/workspace';
import { useSignal } from '@preact/signals';
import type { JSX } from 'preact';
import { durationSeconds } from '../playback/clock.ts';
import { opened, shownPath } from '../project/project.ts';
import { worker } from '../project/worker.ts';
import type { Server } from '../remote/server.ts';
import { withSnapshotCase } from '../remote/snapshot-case.ts';
import { moment } from '../state/shown.ts';
import { closeDialog, openDialog } from '../ui/dialog.tsx';
import { download } from '../ui/download.ts';
import { messageOf, notify } from '../ui/toasts.tsx';
import { frame } from '../view/frame.ts';
import { SCENARIO_FOLDER } from '../worker/protocol.ts';
import { scriptedPartOf } from './scripted-case.ts';

const writableServer = (): Server | undefined =>
  opened.value?.isExamples ? undefined : opened.value?.server;

export function askToSaveScenario(): void {
  const where = writableServer()
    ? `It goes into the project's ${SCENARIO_FOLDER} folder.`
    : 'It is downloaded.';
  const about = `A scenario file holds this state. Add keyframes to it to make it move. ${where}`;
  openDialog('Save as a scenario', <NameForm about={about} save={saveScenario} />);
}

export function askToSaveSnapshotCase(): void {
  const where = writableServer()
    ? 'It is added to boresight.toml.'
    : 'It is downloaded, to add to boresight.toml.';
  const about = `"boresight test" will draw this state, and tell you when its picture changes. ${where}`;
  openDialog('Save as a snapshot case', <NameForm about={about} save={saveSnapshotCase} />);
}

async function saveScenario(name: string): Promise<void> {
  const set = (await worker.stillState(moment.value!)) ?? {};
  const text = formatScenario({ name, duration: durationSeconds.value, set, keyframes: [] });
  const fileName = `${fileStem(name)}.json`;
  const server = writableServer();
  if (server) notify(`Saved ${shownPath(await server.createFile(`${SCENARIO_FOLDER}/${fileName}`, text))}.`);
  else download(fileName, new Blob([text]));
}

async function saveSnapshotCase(name: string): Promise<void> {
  const { displays, view, set, scenario, terrain, timeSeconds } = moment.value!;
  const seat = frame.value?.seat;
  const server = writableServer();
  const scripted = await scriptedPartOf(name, moment.value!, async (path, text) =>
    server ? server.createFile(path, text) : download(baseName(path), new Blob([text])),
  );
  const snapshotCase = {
    name,
    displays,
    view,
    set,
    scenario,
    terrain,
    timeSeconds: Number(timeSeconds.toFixed(3)) || undefined,
    ...scripted,
    ...(seat && { vehicle: seat.vehicle, seat: seat.seat }),
  };
  if (server) notify(`Added to ${shownPath(await server.appendSnapshotCase(snapshotCase))}.`);
  else download('boresight.toml', new Blob([withSnapshotCase(undefined, snapshotCase)]));
}

function NameForm({ about, save }: { about: string; save: (name: string) => Promise<void> }): JSX.Element {
  const fault = useSignal('');

  function submit(event: Event, form: HTMLFormElement): void {
    event.preventDefault();
    const name = String(new FormData(form).get('name')).trim();
    save(name).then(closeDialog, (error: unknown) => (fault.value = messageOf(error)));
  }

  return (
    <form class="form" onSubmit={(event) => submit(event, event.currentTarget)}>
      <p class="muted">{about}</p>
      <label class="field">
        <span>Name</span>
        <input type="text" name="name" required pattern=".*\S.*" autocomplete="off" autofocus />
      </label>
      <div class="row">
        <p class="spacer is-error" role="alert">
          {fault}
        </p>
        <button type="submit" class="button primary">
          Save
        </button>
      </div>
    </form>
  );
}
