import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { absolutePath } from '@boresight/workspace/node';
import {
  EVERY_PATH,
  KEY_HEADER,
  ROUTES,
  SERVER_MARK,
  unpackFiles,
} from '@boresight/workspace/server-protocol';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { WebSocket } from 'ws';
import { appFiles } from './app-files.ts';
import { startServer } from './server.ts';

let folder;
let server;
let notes;

const at = (path) => `${folder}/${path}`;

function write(path, text) {
  mkdirSync(dirname(at(path)), { recursive: true });
  writeFileSync(at(path), text);
}

async function serve(overrides = {}) {
  server?.close();
  server = await startServer({
    path: at('mod'),
    options: { includes: [at('headers')], mods: [at('mod/@other')], game: at('game') },
    usesCache: false,
    isExamples: false,
    app: appFiles(at('app')),
    port: 0,
    ...overrides,
  });
}

/** Not by `fetch`, which sets Host itself and tidies paths. */
async function send(method, path, { headers = {}, body } = {}) {
  const { hostname, port } = new URL(server.url);
  const [response] = await once(request({ hostname, port, method, path, headers }).end(body), 'response');
  const bytes = await buffer(response);
  return { status: response.statusCode, headers: response.headers, bytes, text: bytes.toString() };
}

const ownOrigin = () => new URL(server.url).origin;
const urlOf = (route, path, more = {}) => `${route}?${new URLSearchParams({ path, ...more })}`;
const read = (path, more) => send('GET', urlOf(ROUTES.file, at(path), more));
const entry = async (path) =>
  JSON.parse((await send('GET', urlOf(ROUTES.entry, at(path).replace(/\/$/, '')))).text);
const namesIn = async (path) => (await entry(path)).children.map((child) => child.name).sort();
const save = (path, body, version) =>
  send('PUT', urlOf(ROUTES.file, at(path)), {
    body,
    headers: { origin: ownOrigin(), ...(version && { 'if-match': version }) },
  });
const saveOver = async (path, body) => save(path, body, (await read(path)).headers.etag);
const connect = (options) => new WebSocket(new URL(ROUTES.changes, server.url), options);

beforeEach(async () => {
  folder = absolutePath(realpathSync(mkdtempSync(join(tmpdir(), 'boresight-server-'))));
  write('app/index.html', '<html><head></head><body>app</body></html>');
  write('app/assets/main.js', 'main');
  write('mod/boresight.toml', 'version = 1\n');
  write('mod/addons/hud/config.cpp', 'class A {};');
  write('mod/addons/hud/page.hpp', 'class B {};');
  write('mod/addons/hud/glass.paa', '0123456789');
  write('mod/@other/addons/x/config.cpp', 'class Other {};');
  write('headers/macros.hpp', '#define A');
  write('game/Addons/readme.txt', 'game');
  write('private/diary.hpp', 'private');
  write('mod-backup/config.cpp', 'private');
  notes = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  await serve();
});

afterEach(() => {
  server.close();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  rmSync(folder, { recursive: true, force: true });
});

describe('the app', () => {
  it('is served on loopback, marked as served, under a policy that allows only its own scripts', async () => {
    const page = await send('GET', '/?display=x');
    expect(server.url).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/$/);
    expect(page.text).toContain(`<meta name="${SERVER_MARK}">`);
    expect(page.headers['content-security-policy']).toMatch(/^default-src 'self';.*frame-ancestors 'none'/);
    expect((await send('GET', '/assets/main.js')).headers['content-type']).toMatch(/javascript/);
  });

  it.each(['/../private/diary.hpp', '/%2e%2e/private/diary.hpp', '/..%2fprivate/diary.hpp', '/%', '/%00'])(
    'has nothing at %s',
    async (path) => {
      expect((await send('GET', path)).status).toBe(404);
    },
  );

  it('says when its port is taken, and when it was never built', async () => {
    const options = { path: at('mod'), options: {}, app: appFiles(at('app')) };
    await expect(startServer({ ...options, port: Number(new URL(server.url).port) })).rejects.toThrow(
      /in use/,
    );
    expect(() => appFiles(at('none'))).toThrow(/not built/);
  });
});

describe('who is answered', () => {
  it.each(['other.example', 'localhost.other.example', '127.0.0.1.other.example:80'])(
    'not the host %s',
    async (host) => {
      expect((await send('GET', '/', { headers: { host } })).status).toBe(403);
      expect((await send('GET', ROUTES.session, { headers: { host } })).status).toBe(403);
    },
  );

  it('a forwarded port', async () => {
    const headers = { host: 'localhost:9000', origin: 'http://localhost:9000' };
    expect((await send('GET', ROUTES.session, { headers })).status).toBe(200);
  });

  it.each([
    { origin: 'http://other.example' },
    { origin: 'http://127.0.0.1:1' },
    { origin: 'null' },
    { 'sec-fetch-site': 'cross-site' },
    { 'sec-fetch-site': 'same-site' },
    {},
  ])('no write with %o', async (headers) => {
    const response = await send('PUT', urlOf(ROUTES.file, at('mod/new.hpp')), { headers, body: 'x' });
    expect(response.status).toBe(403);
    expect(existsSync(at('mod/new.hpp'))).toBe(false);
  });

  it.each([{ origin: 'http://other.example' }, { 'sec-fetch-site': 'cross-site' }])(
    'no read with %o',
    async (headers) => {
      expect((await send('GET', ROUTES.session, { headers })).status).toBe(403);
    },
  );

  it.each([{ origin: 'http://other.example' }, {}])('no socket with %o', async (options) => {
    await expect(once(connect(options), 'open')).rejects.toThrow(/403/);
  });
});

describe('reading', () => {
  it('reaches the project and its include, mod and game folders', async () => {
    const paths = [
      'mod/addons/hud/page.hpp',
      'headers/macros.hpp',
      'mod/@other/addons/x/config.cpp',
      'game/Addons/readme.txt',
    ];
    for (const path of paths) expect((await read(path)).text).toBe(readFileSync(at(path), 'utf8'));
  });

  it.each([
    'private/diary.hpp',
    'mod-backup/config.cpp',
    'mod/../private/diary.hpp',
    'mod/..\\private\\diary.hpp',
  ])('does not reach %s', async (path) => {
    expect((await read(path)).status).toBe(403);
    expect(await entry(path)).toBeNull();
    for (const route of [ROUTES.configs, ROUTES.scripts])
      expect((await send('GET', urlOf(route, at(path).replace(/.\w+\.\w+$/, '')))).status).toBe(403);
  });

  it('follows a link only as far as the bounds, and says how to widen them', async () => {
    symlinkSync(at('private'), at('mod/outside'), 'junction');
    symlinkSync(at('headers'), at('mod/inside'), 'junction');
    expect((await read('mod/outside/diary.hpp')).status).toBe(403);
    expect((await read('mod/inside/macros.hpp')).status).toBe(200);
    expect(await namesIn('mod')).toEqual(['@other', 'addons', 'boresight.toml', 'inside']);
    expect(notes.mock.calls.join()).toMatch(/outside leads out of the project.*--include/);
  });

  it.each(['headers', 'mod/include', 'mod/@other', 'game'])(
    'follows a link in %s wherever it leads, as a render does, but never to write',
    async (holder) => {
      mkdirSync(at(holder), { recursive: true });
      symlinkSync(at('private'), at(`${holder}/linked`), 'junction');
      expect(await namesIn(holder)).toContain('linked');
      expect((await read(`${holder}/linked/diary.hpp`)).text).toBe('private');
      expect((await saveOver(`${holder}/linked/diary.hpp`, 'x')).status).toBe(403);
      expect((await read('private/diary.hpp')).status).toBe(403);
    },
  );

  it('shows only the way down in the folders above', async () => {
    expect(await namesIn('')).toEqual(['game', 'headers', 'mod']);
  });

  it('gives a range, as far as the file goes', async () => {
    expect((await read('mod/addons/hud/glass.paa', { offset: 7, length: 1e12 })).text).toBe('789');
    expect((await read('mod/addons/hud/glass.paa', { offset: -1, length: 2 })).status).toBe(400);
  });

  it('gives many parts at once, within the bounds and up to a size', async () => {
    const part = (path, offset, length) => urlOf(ROUTES.file, at(path), { offset, length });
    const ask = (...urls) =>
      send('POST', ROUTES.parts, { body: urls.join('\n'), headers: { origin: ownOrigin() } });
    const urls = [part('mod/addons/hud/glass.paa', 7, 2), part('mod/addons/hud/page.hpp', 6, 1)];
    expect(unpackFiles((await ask(...urls)).bytes).map(([url, bytes]) => [url, String(bytes)])).toEqual([
      [urls[0], '78'],
      [urls[1], 'B'],
    ]);
    expect((await ask(urls[0], part('private/diary.hpp', 0, 1))).status).toBe(403);
    expect((await ask(part('mod/addons/hud/glass.paa', 0, 1e12))).status).toBe(413);
    expect((await ask('')).status).toBe(400);
  });

  it('gives all of a folder’s configs at once', async () => {
    const { bytes } = await send('GET', urlOf(ROUTES.configs, at('mod/addons/hud')));
    expect(
      unpackFiles(bytes)
        .map(([name, content]) => [name, String(content)])
        .sort(),
    ).toEqual([
      ['config.cpp', 'class A {};'],
      ['page.hpp', 'class B {};'],
    ]);
  });

  it.each(['mod/none.hpp', 'mod/addons', 'mod/boresight.toml/x', 'mod/a\0b'])(
    'finds no file at %j',
    async (path) => {
      expect((await read(path)).status).toBe(404);
    },
  );
});

describe('writing', () => {
  const PAGE = 'mod/addons/hud/page.hpp';

  it('replaces the version that was read, keeps its permissions and leaves nothing beside it', async () => {
    chmodSync(at(PAGE), 0o640);
    const { mode } = statSync(at(PAGE));
    const saved = await saveOver(PAGE, Buffer.from([0xe9, 13, 10]));
    expect([...readFileSync(at(PAGE))]).toEqual([0xe9, 13, 10]);
    expect(saved.headers.etag).toBe((await read(PAGE)).headers.etag);
    expect(statSync(at(PAGE)).mode).toBe(mode);
    expect(readdirSync(at('mod/addons/hud'))).toHaveLength(3);
  });

  it('never overwrites a change from outside, nor brings back a deleted file unasked', async () => {
    const version = (await read(PAGE)).headers.etag;
    write(PAGE, 'class C {};');
    expect((await save(PAGE, 'mine', version)).status).toBe(412);
    expect((await save(PAGE, 'mine')).status).toBe(412);
    expect(readFileSync(at(PAGE), 'utf8')).toBe('class C {};');
    rmSync(at(PAGE));
    expect((await save(PAGE, 'mine', version)).status).toBe(412);
  });

  it('creates a file with its folder', async () => {
    expect((await save('mod/scenarios/dive.json', '{}')).status).toBe(200);
    expect(readFileSync(at('mod/scenarios/dive.json'), 'utf8')).toBe('{}');
  });

  it.each([
    ['private/new.hpp', /outside the project/],
    ['mod/../private/new.hpp', /outside the project/],
    ['mod/link/new.hpp', /outside the project/],
    ['headers/new.hpp', /outside the project/],
    ['game/new.hpp', /outside the project/],
    ['mod/@other/new.hpp', /another mod/],
    ['mod/.git/hooks/new', /hidden/],
  ])('refuses %s', async (path, reason) => {
    symlinkSync(at('private'), at('mod/link'), 'junction');
    expect(await save(path, 'x')).toMatchObject({ status: 403, text: expect.stringMatching(reason) });
    expect(existsSync(at(path))).toBe(false);
  });

  it('refuses a read-only file, and the examples', async () => {
    chmodSync(at(PAGE), 0o444);
    expect((await saveOver(PAGE, 'x')).text).toBe('Cannot write page.hpp: it is read-only.');
    await serve({ isExamples: true });
    expect((await read('mod/boresight.toml')).headers['boresight-writable']).toBe('false');
    expect((await saveOver('mod/boresight.toml', 'x')).status).toBe(403);
  });

  it('refuses every write, and to start an editor, when it is restricted', async () => {
    await serve({ isRestricted: true });
    expect(JSON.parse((await send('GET', ROUTES.session)).text).isRestricted).toBe(true);
    expect((await saveOver(PAGE, 'x')).text).toContain('restricted');
    expect((await save('mod/new.hpp', 'x')).status).toBe(403);
    const open = urlOf(ROUTES.open, at(PAGE), { line: 1, column: 1 });
    expect((await send('POST', open, { headers: { origin: ownOrigin() } })).status).toBe(403);
  });

  it('allows a mission that lies in the game’s folder, and nothing round it', async () => {
    write('game/MPMissions/raid/description.ext', '');
    await serve({ path: at('game/MPMissions/raid') });
    expect((await save('game/MPMissions/raid/hud.hpp', 'x')).status).toBe(200);
    expect((await save('game/Addons/hud.hpp', 'x')).status).toBe(403);
  });
});

describe('watching', () => {
  const PAGE = 'mod/addons/hud/page.hpp';
  let changes;
  let savedFiles;

  /** Does the deed, and waits for the path to be reported. */
  async function expectReport(path, deed) {
    changes.length = 0;
    await deed();
    await vi.waitFor(() => expect(changes).toContain(path), { timeout: 10_000, interval: 5 });
  }

  beforeEach(async () => {
    changes = [];
    const socket = connect({ origin: ownOrigin() });
    savedFiles = new Map();
    socket.on('message', (message) => {
      const { paths, saved } = JSON.parse(message);
      changes.push(...paths);
      if (saved) savedFiles.set(saved.path, saved);
    });
    await once(socket, 'open');
  });

  it('outlives saves by rename, and leaves their scratch files out', async () => {
    await read(PAGE);
    for (const text of ['one', 'two']) {
      await expectReport(at(PAGE), () => {
        write(`${PAGE}.tmp`, text);
        renameSync(at(`${PAGE}.tmp`), at(PAGE));
      });
      expect(new Set(changes)).toEqual(new Set([at(PAGE)]));
    }
  });

  it('sends a saved config along, with its folder’s listing', async () => {
    await read(PAGE);
    await expectReport(at(PAGE), () => write(PAGE, 'saved'));
    expect(savedFiles.get(at(PAGE))).toMatchObject({
      base64: btoa('saved'),
      folder: await entry(dirname(PAGE)),
    });
  });

  it.skipIf(process.platform === 'win32')('sends nothing along from out of bounds', async () => {
    await entry('mod');
    await expectReport(at('mod/link.hpp'), () => symlinkSync(at('private/diary.hpp'), at('mod/link.hpp')));
    expect(savedFiles.has(at('mod/link.hpp'))).toBe(false);
  });

  it('reports both a file’s going and its return', async () => {
    await read(PAGE);
    await expectReport(at(PAGE), () => rmSync(at(PAGE)));
    await expectReport(at(PAGE), () => write(PAGE, 'back'));
  });

  it('reports the coming of what was looked for', async () => {
    expect(await entry('mod/include/x/cba')).toBeNull();
    await expectReport(at('mod/include'), () => write('mod/include/x/cba/macros.hpp', ''));
  });

  it('follows a folder that was replaced', async () => {
    await entry('mod/addons');
    await read(PAGE);
    await expectReport(at('mod/addons/hud'), () => {
      renameSync(at('mod/addons/hud'), at('private/old'));
      write(PAGE, 'new');
    });
    await read(PAGE);
    await expectReport(at(PAGE), () => write(PAGE, 'newer'));
  });

  it.skipIf(process.platform === 'win32')('reports a link when its target changes', async () => {
    symlinkSync(at('headers/macros.hpp'), at('mod/linked.hpp'));
    await read('mod/linked.hpp');
    await expectReport(at('mod/linked.hpp'), () => write('headers/macros.hpp', '#define B'));
  });

  it('widens the bounds when the project file does', async () => {
    await entry('mod');
    await expectReport(EVERY_PATH, () =>
      write('mod/boresight.toml', 'version = 1\ninclude = ["../private"]\n'),
    );
    expect((await read('private/diary.hpp')).status).toBe(200);
    expect((await save('private/new.hpp', 'x')).status).toBe(403);
  });
});

describe('opening the user’s editor', () => {
  const open = (path) =>
    send('POST', urlOf(ROUTES.open, at(path), { line: 3, column: 5 }), { headers: { origin: ownOrigin() } });

  it.skipIf(process.platform === 'win32')(
    'hands it the place, for files within the bounds only',
    async () => {
      write('bin/code', `#!/bin/sh\necho "$@" >> "${at('opened.txt')}"\n`);
      chmodSync(at('bin/code'), 0o755);
      vi.stubEnv('LAUNCH_EDITOR', at('bin/code'));
      expect((await open('private/diary.hpp')).status).toBe(403);
      expect((await open('mod/addons/hud/page.hpp')).status).toBe(200);
      await vi.waitFor(
        () => expect(readFileSync(at('opened.txt'), 'utf8')).toMatch(/^[^\n]*page\.hpp:3:5\n$/),
        10_000,
      );
    },
  );

  it.skipIf(process.platform === 'win32')('says so when it cannot be started', async () => {
    vi.spyOn(console, 'log').mockReturnValue();
    vi.stubEnv('LAUNCH_EDITOR', at('bin/none'));
    expect((await open('mod/addons/hud/page.hpp')).text).toMatch(/did not open.*LAUNCH_EDITOR/);
  });
});

describe('choosing a folder', () => {
  const ownKey = () => new URL(server.ownerUrl).searchParams.get('key');
  const asOwner = (method, route, path, headers = { [KEY_HEADER]: ownKey() }) =>
    send(method, urlOf(route, path), { headers: { origin: ownOrigin(), ...headers } });

  it('moves the bounds there, and tells the open pages', async () => {
    await serve({ isExamples: true });
    const socket = connect({ origin: ownOrigin() });
    await once(socket, 'open');
    await Promise.all([once(socket, 'close'), asOwner('PUT', ROUTES.session, at('mod-backup'))]);
    expect((await saveOver('mod-backup/config.cpp', 'mine')).status).toBe(200);
    expect((await read('mod/addons/hud/config.cpp')).status).toBe(403);
    expect((await read('private/diary.hpp')).status).toBe(403);
  });

  it('lists folders only, and marks the mods', async () => {
    write('.hidden/a', '');
    write('loose.txt', '');
    const { folders } = JSON.parse((await asOwner('GET', ROUTES.folders, folder)).text);
    const names = folders.map(
      ({ path, looksLikeMod }) => path.slice(folder.length) + (looksLikeMod ? '!' : ''),
    );
    expect(names.sort().join(' ')).toBe('/app /game! /headers /mod! /mod-backup! /private');
  });

  it.each([
    ['no key', () => ({})],
    ['another key', () => ({ [KEY_HEADER]: '0'.repeat(32) })],
    ['the ticket for a key', () => ({ [KEY_HEADER]: new URL(server.ticketUrl).searchParams.get('ticket') })],
    ['the key from another site', () => ({ [KEY_HEADER]: ownKey(), origin: 'http://other.test' })],
  ])('is refused with %s', async (_, headers) => {
    expect((await asOwner('GET', ROUTES.owner, '', headers())).status).toBe(403);
    expect((await asOwner('GET', ROUTES.folders, folder, headers())).status).toBe(403);
    expect((await asOwner('PUT', ROUTES.session, at('private'), headers())).status).toBe(403);
    expect((await read('private/diary.hpp')).status).toBe(403);
  });

  it.each([
    ['what is missing', () => at('none'), 'There is no folder'],
    ['a file', () => at('private/diary.hpp'), 'There is no folder'],
    ['a relative path', () => 'private', 'Give the whole path'],
    ['no path', () => '', 'Give the whole path'],
  ])('keeps the project when given %s', async (_, path, reason) => {
    expect((await asOwner('PUT', ROUTES.session, path())).text).toContain(reason);
    expect((await read('mod/addons/hud/config.cpp')).status).toBe(200);
  });

  it.skipIf(process.platform === 'win32')('refuses a network path by its name', async () => {
    // Here two slashes lead to the test's own folder, and to no host.
    expect((await asOwner('PUT', ROUTES.session, `/${at('private')}`)).text).toContain('network path');
  });

  it('gives the key for the ticket once, and in no other answer', async () => {
    const sentOnFrom = async (url) => (await fetch(url, { redirect: 'manual' })).headers.get('location');
    expect(await sentOnFrom(`${server.ticketUrl}0`)).toBe('/');
    expect(new URL(await sentOnFrom(server.ticketUrl), server.url).href).toBe(server.ownerUrl);
    expect(await sentOnFrom(server.ticketUrl)).toBe('/');
    for (const route of ['/', ROUTES.session])
      expect((await send('GET', route)).text).not.toContain(ownKey());
  });
});

it('lets the page into a frame only with the key of the editor that started the server', async () => {
  const mayBeFramed = async (path) =>
    !(await send('GET', path)).headers['content-security-policy'].includes('frame-ancestors');
  expect(await mayBeFramed('/?panel=undefined')).toBe(false);
  await serve({ panelKey: 'secret' });
  expect(await Promise.all(['/', '/?panel=guess', '/?panel=secret'].map(mayBeFramed))).toEqual([
    false,
    false,
    true,
  ]);
});
