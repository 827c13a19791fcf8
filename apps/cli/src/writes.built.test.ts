import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import {
  closeSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { contentsOf, SCREEN, SMALL, vehicles } from '../../../packages/snapshot/test/mod.ts';
import { COMMAND, folderOf } from '../../../testing/command.ts';
import { runMain } from '../../../testing/run-main.ts';

const MOD = { 'mod/config.cpp': vehicles('Jet'), 'mod/screen.hpp': SCREEN, 'home/mine': 'mine' };
const UPDATE = ['test', '--update', '--no-cache', '--report', 'report'];
const isWindows = process.platform === 'win32';

describe.skipIf(isWindows)('a link in a cloned mod', () => {
  it.each([
    ['snapshots', 'home', UPDATE],
    ['snapshots/Jet.MFD.Screen', 'home', UPDATE],
    ['snapshots/Jet.MFD.Screen/Fuel.png', 'home/mine', UPDATE],
    ['snapshots/frames/Screen-Fuel.frame.json', 'home/new', UPDATE],
    ['report', 'home', UPDATE],
    ['report/index.html', 'home/mine', UPDATE],
    ['report/pictures', 'home', UPDATE],
    ['report/junit.xml', 'home/mine', ['diff', '.', '.', '--report', 'report']],
    ['boresight.toml', 'home/new', ['init']],
    ['.github', 'home', ['init']],
    ['hud.svg', 'home/mine', ['render', '.', '-o', 'hud.svg']],
    ['out', 'home', ['render', '.', '--all', '-o', 'out']],
  ])('at %s, to %s, stops the command', async (link, target, args) => {
    const top = folderOf(MOD);
    mkdirSync(dirname(join(top, 'mod', link)), { recursive: true });
    symlinkSync(join(top, target), join(top, 'mod', link));
    const { status, stderr } = await runMain(args, join(top, 'mod'));
    expect([status, stderr]).toEqual([2, expect.stringMatching(/error: Cannot write .*link/)]);
    expect(contentsOf(join(top, 'home'))).toEqual({ mine: 'mine' });
  });
});

it('keeps baselines beside the project, but not among other files unless the command line says so', async () => {
  const top = folderOf(MOD);
  const update = (folder, ...flags) => {
    writeFileSync(join(top, 'mod/boresight.toml'), `${SMALL}snapshots = "../${folder}"`);
    return runMain(['test', '--update', ...flags], join(top, 'mod'));
  };
  expect((await update('baselines')).status).toBe(0);
  expect(await update('home')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('but no baseline'),
  });
  expect(contentsOf(join(top, 'home'))).toEqual({ mine: 'mine' });
  expect((await update('home', '--snapshots', '../home')).status).toBe(0);
  expect((await update('home')).status).toBe(0);
});

describe.skipIf(isWindows)('a disk with no room', () => {
  /** Files take only so many blocks, and then fail as on a full disk. */
  const withRoom = (blocks, top, words) =>
    spawnSync('sh', ['-c', `ulimit -f ${blocks}; exec "$0" "$1" ${words}`, process.execPath, COMMAND], {
      cwd: join(top, 'mod'),
      encoding: 'utf8',
    });

  it.each([
    [0, 'init', 'boresight.toml'],
    [1, 'render . -o old.png', 'old.png'],
  ])('for more than %i blocks leaves nothing half written by %s', (blocks, words, file) => {
    const top = folderOf({ ...MOD, 'mod/old.png': 'old' });
    const before = contentsOf(top);
    const { status, stderr } = withRoom(blocks, top, words);
    expect([status, stderr]).toEqual([2, `error: Cannot write ${top}/mod/${file}: file too large.\n`]);
    expect(contentsOf(top)).toEqual(before);
  });

  it.each(['dump .', '--help'])('for the output of %s is an error, not a short file', (words) => {
    const top = folderOf({ 'mod/config.cpp': `text = "${'x'.repeat(5000)}";` });
    const { status, stderr } = withRoom(1, top, `${words} > out.txt`);
    expect([status, stderr]).toEqual([2, 'error: Cannot write standard output: file too large.\n']);
  });
});

describe('standard output', () => {
  it.skipIf(isWindows)('that cannot be written is named, without a stack', () => {
    const top = folderOf(MOD);
    const readOnly = openSync(join(top, 'home/mine'), 'r');
    const { status, stderr } = spawnSync(process.execPath, [COMMAND, 'list', join(top, 'mod')], {
      stdio: ['ignore', readOnly, 'pipe'],
      encoding: 'utf8',
    });
    closeSync(readOnly);
    expect([status, stderr]).toEqual([
      2,
      'error: Cannot write standard output: it is not open for writing.\n',
    ]);
  });

  it('that its reader has closed leaves the exit code true', async () => {
    const top = folderOf({ ...MOD, 'mod/boresight.toml': SMALL });
    const child = spawn(process.execPath, [COMMAND, 'test', '--report', 'report'], { cwd: join(top, 'mod') });
    child.stdout.destroy();
    child.stderr.destroy();
    expect(await once(child, 'exit')).toEqual([1, null]);
    expect(readFileSync(join(top, 'mod/report/summary.md'), 'utf8')).toContain('new');
  });
});

it.skipIf(isWindows).each(['SIGINT', 'SIGTERM'])('leaves no temporary folder after %s', async (signal) => {
  const cases = Array.from(
    { length: 300 },
    (_, at) => `[[test.case]]\nname = "c${at}"\nsize = ${900 + at}\n`,
  );
  const top = folderOf({ ...MOD, 'mod/boresight.toml': cases.join('') });
  const temporary = folderOf();
  const child = spawn(process.execPath, [COMMAND, 'test', '--no-cache', '--report', 'report'], {
    cwd: join(top, 'mod'),
    env: { ...process.env, TMPDIR: temporary },
    stdio: 'ignore',
  });
  const ended = once(child, 'exit');
  await vi.waitFor(() => expect(readdirSync(temporary)).toHaveLength(1), { timeout: 50_000, interval: 10 });
  child.kill(signal);
  expect([await ended, readdirSync(temporary)]).toEqual([[null, signal], []]);
});
