import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, it } from 'vitest';
import { modOf } from '../../../packages/snapshot/test/mod.ts';
import { DIST, REPOSITORY } from '../../../testing/command.ts';

const HEAD = `import { openProject } from 'boresight';
  import 'boresight/vitest';
  import { afterAll, beforeAll, describe, expect, it } from 'vitest';
  const check = (name) => expect(openProject('.').shot({ size: 16 })).toMatchBaseline(name);
  const fail = () => { throw new Error('early'); };
  it('chosen', () => check('kept'));`;

/** Each wants the picture "other", and does not get to say so in the usual way. */
const UNFINISHED = {
  skipped: `it.skip('chosen too', () => check('other'));`,
  skippedSuite: `describe.skip('chosen too', () => it('a', () => check('other')));`,
  skippedLate: `it('chosen too', ({ skip }) => { skip(); return check('other'); });`,
  todo: `it.todo('chosen too');`,
  filtered: `it('left out', () => check('other'));`,
  only: `it('chosen too', () => check('other')); it.only('chosen alone', () => {});`,
  failed: `it('chosen too', () => { fail(); return check('other'); });`,
  meantToFail: `it.fails('chosen too', () => { fail(); return check('other'); });`,
  failedHook: `describe('chosen too', () => { beforeAll(fail); it('a', () => check('other')); });`,
  failedImport: `fail(); it('chosen too', () => check('other'));`,
  lastHook: `afterAll(() => check('other'));`,
  unawaited: `it('chosen too', () => { check('other'); });`,
};

it('names stale baselines, removes them on --update, and keeps those of tests that did not finish', () => {
  const { root, path } = modOf({ 'package.json': '{ "type": "module" }' });
  cpSync(DIST, path('node_modules/boresight/dist'), { recursive: true });
  cpSync(join(REPOSITORY, 'package.json'), path('node_modules/boresight/package.json'));
  for (const name of ['vitest', '@napi-rs/canvas']) {
    mkdirSync(dirname(path(`node_modules/${name}`)), { recursive: true });
    symlinkSync(
      realpathSync(join(REPOSITORY, 'node_modules', name)),
      path(`node_modules/${name}`),
      'junction',
    );
  }
  const vitest = (...args) =>
    spawnSync(
      process.execPath,
      [
        join(REPOSITORY, 'node_modules/vitest/vitest.mjs'),
        'run',
        '--allowOnly',
        '--reporter=default',
        ...args,
      ],
      {
        cwd: root,
        encoding: 'utf8',
        env: { ...process.env, NO_COLOR: '1', TMPDIR: root, TEMP: root },
      },
    );
  const write = (name, body) => writeFileSync(path(`${name}.test.js`), HEAD + body);
  const baselinesOf = (name) => path(`__snapshots__/${name}.test.js`);
  const picturesOf = (name) =>
    readdirSync(baselinesOf(name))
      .filter((file) => file.endsWith('.png'))
      .sort()
      .join();

  write('shrunk', `it('chosen too', () => check('other'));`);
  expect(vitest('--update').status).toBe(0);
  cpSync(baselinesOf('shrunk'), path('both'), { recursive: true });
  const giveBoth = (name) => cpSync(path('both'), baselinesOf(name), { recursive: true });
  giveBoth('deleted');
  writeFileSync(join(baselinesOf('shrunk'), 'sketch.png'), "The user's own");
  write('shrunk', '');

  const { status, stderr } = vitest();
  expect([status, stderr.match(/\w+\.test\.js\/\w+\.png/g)]).toEqual([
    0,
    ['shrunk.test.js/other.png', 'deleted.test.js/kept.png', 'deleted.test.js/other.png'],
  ]);
  expect(picturesOf('shrunk')).toBe('kept.png,other.png,sketch.png');

  for (const [name, body] of Object.entries(UNFINISHED)) {
    write(name, body);
    giveBoth(name);
  }
  vitest('--testNamePattern', 'chosen', '--update');
  expect(readdirSync(baselinesOf('shrunk')).sort()).toEqual(['kept.frame.json', 'kept.png', 'sketch.png']);
  expect(readdirSync(baselinesOf('deleted'))).toEqual([]);
  expect(Object.keys(UNFINISHED).filter((name) => picturesOf(name) !== 'kept.png,other.png')).toEqual([]);
}, 300_000);
