import { setTimeout as delay } from 'node:timers/promises';
import { Refusal } from './refusal.ts';

/** The launcher reports only failure, and an editor that cannot be started fails at once. */
const FAILURE_WAIT_MS = 300;

/** Uses the editor that `LAUNCH_EDITOR` names, else one that is running, else `VISUAL` or `EDITOR`. */
export async function openInEditor(file: string, line: number, column: number): Promise<void> {
  const { default: launchEditor } = await import('launch-editor');
  const failure = new Promise<string>((resolve) => {
    launchEditor(`${file}:${line}:${column}`, (_, reason) =>
      resolve(reason ? `Your editor did not open: ${reason}` : 'No editor was found.'),
    );
  });
  const message = await Promise.race([failure, delay(FAILURE_WAIT_MS)]);
  if (message) throw new Refusal(500, `${message} Start it first, or name it in the variable LAUNCH_EDITOR.`);
}
