// Starting the command costs as much as many clicks, so the tests in a worker take turns at two previews.
import { fork } from 'node:child_process';
import { once } from '@boresight/base';
import { KEY_HEADER, KEY_PARAMETER, ROUTES } from '@boresight/workspace/server-protocol';
import { expect } from 'vitest';
import { COMMAND, type Served, started } from '../../../testing/command.ts';

/** A forked preview ends with its parent. */
const serveToTheEnd = (): Promise<Served> =>
  started(
    fork(COMMAND, ['preview', '--no-game', '--no-open', '--port', '0'], { silent: true, execArgv: [] }),
  );

const [ofExamples, ofFolders] = [once(serveToTheEnd), once(serveToTheEnd)];

/** The examples cannot be saved to, so no test leaves a mark on them. */
export const urlOfExamples = async (): Promise<string> => (await ofExamples()).url;

/** Opens the folder as the start page does. The server keeps nothing of the project before it. */
export async function urlOfFolder(path: string): Promise<string> {
  const { url, ownerUrl } = await ofFolders();
  const key = new URL(await ownerUrl).searchParams.get(KEY_PARAMETER)!;
  const response = await fetch(new URL(`${ROUTES.session}?${new URLSearchParams({ path })}`, url), {
    method: 'PUT',
    headers: { origin: new URL(url).origin, [KEY_HEADER]: key },
  });
  expect(response.ok, await response.text()).toBe(true);
  return url;
}
