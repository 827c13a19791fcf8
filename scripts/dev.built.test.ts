import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { get } from 'node:http';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { folderOf, REPOSITORY, started } from '../testing/command.ts';

/** Not by `fetch`, which sets Host itself and cannot ask for a socket. */
async function statusOf(url, headers) {
  const request = get(url, { headers });
  const [response] = await Promise.race([once(request, 'response'), once(request, 'upgrade')]);
  response.socket.destroy();
  return response.statusCode;
}

it('serves the source with hot reload, and a mod behind the guards', async () => {
  const folder = folderOf({ 'mod/config.cpp': 'class A {};', 'outside.hpp': '' });
  const args = ['--import', 'tsx', 'scripts/dev.ts', 'mod', '--no-game', '--no-open', '--port', '0'];
  const env = { ...process.env, INIT_CWD: folder };
  const { url, stop } = await started(spawn(process.execPath, args, { cwd: REPOSITORY, env }));
  onTestFinished(stop);
  const textAt = async (path) => (await fetch(url + path)).text();
  const fileRoute = (path) => `api/file?path=${encodeURIComponent(join(folder, path).replaceAll('\\', '/'))}`;

  expect(await textAt('')).toMatch(/@vite\/client.*<meta name="boresight-server">/s);
  expect(await textAt('src/app/header.tsx')).toContain('import.meta.hot.accept');
  expect(await textAt(fileRoute('mod/config.cpp'))).toBe('class A {};');
  expect((await fetch(url + fileRoute('outside.hpp'))).ok).toBe(false);
  expect(await statusOf(`${url}src/main.tsx`, { host: 'other.test' })).toBe(403);

  const [, token] = /wsToken = "(.+?)"/.exec(await textAt('@vite/client'));
  const socketFrom = (origin) =>
    statusOf(`${url}?token=${token}`, {
      origin,
      connection: 'upgrade',
      upgrade: 'websocket',
      'sec-websocket-version': '13',
      'sec-websocket-key': Buffer.alloc(16).toString('base64'),
      'sec-websocket-protocol': 'vite-hmr',
    });
  expect(await socketFrom(new URL(url).origin)).toBe(101);
  expect(await socketFrom('http://other.test')).toBe(403);
});
