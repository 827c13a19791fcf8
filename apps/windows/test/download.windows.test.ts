import { cpSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import manifest from '../../../package.json' with { type: 'json' };
import { boresight, folderOf, REPOSITORY } from '../../../testing/command.ts';
import { filledDisplay } from '../../../testing/filled-display.ts';
import { openUrl } from '../../preview/test/open-preview.ts';
import { colorAt } from '../../preview/test/stage.ts';
import { Wine } from './wine.ts';

const EXE = 'C:\\Bob’s Downloads (1)\\boresight.exe';
const AWKWARD = 'Мой Jet & Co #1 100%';
const wine = new Wine();
const exe = (args, cwd?) => wine.run([EXE, ...args], cwd);

function write(path, content) {
  mkdirSync(dirname(wine.onC(path)), { recursive: true });
  writeFileSync(wine.onC(path), content);
}

/** Gives what it has printed by then. */
async function succeeds(args, cwd?) {
  const { status, stdout, stderr } = await exe(args, cwd);
  expect(status, stdout + stderr).toBe(0);
  return stdout;
}

/** Starts the preview as Explorer does, and opens the link with the key. */
async function pageAfterStarting(args) {
  const { child, stderr } = wine.start([EXE, ...args]);
  onTestFinished(() => void child.kill());
  await expect.poll(stderr, { timeout: 120_000 }).toMatch(/key=\w{32}/);
  return openUrl(/http:\S+key=\w{32}/.exec(stderr())[0]);
}

beforeAll(() => {
  wine.boot();
  const zip = unzipSync(readFileSync(join(REPOSITORY, `release/boresight-${manifest.version}-windows.zip`)));
  for (const [path, bytes] of Object.entries(zip)) write(`Bob’s Downloads (1)/${path}`, bytes);
  for (const folder of ['fixtures', 'snapshots'])
    cpSync(join(REPOSITORY, folder), wine.onC(`work/${folder}`), { recursive: true });
}, 600_000);
afterAll(() => wine.remove());

it('starts twice at once on a machine without Node, and comes with its licences', async () => {
  const printed = await Promise.all([succeeds(['--version']), succeeds(['--version'])]);
  expect(printed).toEqual([`${manifest.version}\n`, `${manifest.version}\n`]);
  expect(readFileSync(wine.onC('Bob’s Downloads (1)/Licences/Node.txt'), 'utf8')).toContain('Node.js');
});

it('passes the baselines that were written on Linux', async () => {
  for (const project of ['fixtures', 'snapshots\\minimal'])
    expect(await succeeds(['test', project, '--no-cache'], wine.onC('work'))).toMatch(/\d+ passed/);
});

it.each([
  ['list', 'fixtures', '--json'],
  ['check', 'fixtures'],
  ['dump', 'fixtures/jet-hud'],
  ['run', 'fixtures/cockpit-screen', '--eval', 'typeOf vehicle player', '--json'],
])('prints what Linux prints for %s', async (...args) => {
  const here = boresight(args, wine.onC('work')).stdout.replaceAll(wine.onC('work'), 'C:/work');
  expect(await succeeds(args, wine.onC('work'))).toBe(here);
});

it.each([['hud.png'], ['hud.svg'], ['seat.png', '--view', 'cockpit', '--size', '320']])(
  'renders the same bytes of %s as Linux',
  async (name, ...flags) => {
    const here = join(folderOf(), name);
    boresight(['render', 'fixtures/jet-hud', '-o', here, ...flags]);
    await succeeds(['render', 'C:\\work\\fixtures\\jet-hud', '-o', `C:\\work\\${name}`, ...flags]);
    expect(readFileSync(wine.onC(`work/${name}`)).equals(readFileSync(here))).toBe(true);
  },
);

it('keeps one set of baselines for a mod, however its awkward path is typed', async () => {
  write(`${AWKWARD}/config.cpp`, '#include "Parts\\HUD.hpp"\r\n');
  write(`${AWKWARD}/parts/hud.hpp`, filledDisplay('1, 0, 0'));
  await succeeds(['init', `c:\\${AWKWARD}\\`]);
  expect(readdirSync(wine.onC(`${AWKWARD}/.github`)).sort()).toEqual(['boresight.tgz', 'workflows']);
  await succeeds(['test', AWKWARD.toUpperCase(), '--update']);
  expect(boresight(['test', wine.onC(AWKWARD)]).status).toBe(0);

  write(`${AWKWARD}/parts/hud.hpp`, filledDisplay('0, 0, 1'));
  expect(await exe(['test', `\\\\?\\C:\\${AWKWARD}`])).toMatchObject({
    status: 1,
    stdout: expect.stringContaining('1 changed'),
  });
});

it('writes a new addon that passes its own check', async () => {
  await succeeds(['new', 'C:\\New Jet', '--template', 'jet']);
  await succeeds(['check', 'C:\\New Jet']);
  expect(await succeeds(['list', 'C:\\New Jet'])).toContain('/MFD/');
});

it('opens the folder that cmd passes with a stray quote', async () => {
  write('My Jet/config.cpp', filledDisplay('1, 0, 0'));
  write('list.cmd', '@"%~1" list ".\\My Jet\\" --json\r\n');
  const { stdout } = await wine.run(['cmd', '/c', 'C:\\list.cmd', EXE]);
  expect(JSON.parse(stdout).displays).toMatchObject([{ name: 'CfgVehicles/Jet/MFD/HUD' }]);
});

it('says what is wrong with a path, and exits with 2', async () => {
  expect(await exe(['C:\\no such mod'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('C:/no such mod'),
  });
});

it('opens a mod that is dropped on it, and follows a save that replaces the file', async () => {
  write('dropped/config.cpp', filledDisplay('1, 0, 0'));
  const page = await pageAfterStarting(['C:\\dropped']);
  await expect.poll(() => colorAt(page, 0.5, 0.5)).toBe('ff0000');
  write('dropped/config.tmp', filledDisplay('0, 1, 0'));
  renameSync(wine.onC('dropped/config.tmp'), wine.onC('dropped/config.cpp'));
  await expect.poll(() => colorAt(page, 0.5, 0.5)).toBe('00ff00');
});

it('opens the start page on a double click, and watches and saves to the folder chosen there', async () => {
  const config = `Mods/${AWKWARD}/config.cpp`;
  write(config, filledDisplay('1, 0, 0'));
  const page = await pageAfterStarting([]);
  for (const name of ['Open a folder', 'C:/', 'Mods', `${AWKWARD} mod`, 'Open this folder'])
    await page.getByRole('button', { name, exact: true }).click();
  await page.getByText('Watching for saves').waitFor();
  await expect.poll(() => colorAt(page, 0.5, 0.5)).toBe('ff0000');
  write(config, filledDisplay('0, 0, 1'));
  await expect.poll(() => colorAt(page, 0.5, 0.5)).toBe('0000ff');

  await page.getByRole('tab', { name: 'Code' }).click();
  await page.locator('.cm-content').click();
  await page.keyboard.press('Control+End');
  await page.keyboard.insertText('// saved');
  await page.getByRole('button', { name: 'Save 1 file' }).click();
  await expect.poll(() => readFileSync(wine.onC(config), 'utf8')).toContain('// saved');
});
