import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { modOf } from '../../../packages/snapshot/test/mod.ts';
import { DIST, REPOSITORY } from '../../../testing/command.ts';
import { runMain } from '../../../testing/run-main.ts';
import { openProject } from './index.ts';

it('lists displays, and gives frames and the PNG that render writes', async () => {
  const { root, path } = modOf();
  const project = openProject(pathToFileURL(root));
  expect(project.displays()).toEqual([
    { name: 'CfgVehicles/Jet/MFD/Screen', kind: 'mfd', pages: ['Fuel', 'Engine'] },
  ]);
  const [fuel, engine] = [project.shot({ page: 'Fuel', size: 64 }), project.shot({ set: { user0: 2 } })];
  const [png] = await Promise.all([fuel.png(), engine.png()]);
  expect(engine.frame().displays[0]!.items.map(({ element }) => element)).toEqual([
    'Draw/Border',
    'Draw/Engine/Block',
  ]);
  expect(await fuel.svg()).toMatch(/^<svg/);
  await runMain(['render', '.', '--page', 'Fuel', '--size', '64', '-o', 'fuel.png'], root);
  expect(Buffer.from(png)).toEqual(readFileSync(path('fuel.png')));
});

it('reports faults in the config, and throws for faults in the request', () => {
  const { root, path, edit } = modOf();
  edit('"line"', 'KIND');
  expect(openProject(root, { define: { KIND: 'line' } }).diagnostics()).toEqual([]);
  expect(openProject(root).diagnostics()).toMatchObject([{ file: path('screen.hpp'), line: 3 }]);
  expect(() => openProject(root).shot({ display: 'Scren' })).toThrow('Did you mean "Screen"?');
});

it('serves a project that has it installed: the types check, and the matcher writes only on --update', () => {
  const { root, path, edit } = modOf({
    'package.json': '{ "type": "module" }',
    'tsconfig.json': JSON.stringify({
      compilerOptions: { strict: true, module: 'nodenext', noEmit: true, skipLibCheck: true },
      files: ['hud.test.ts'],
    }),
    'hud.test.ts': `import { openProject } from 'boresight';
      import 'boresight/vitest';
      import { expect, it } from 'vitest';
      const mod = openProject('.');
      it('shows fuel', () => expect(mod.shot({ page: 'Fuel' })).toMatchBaseline('fuel page'));
      // @ts-expect-error
      export const wrong = () => mod.shot({ pages: 'Fuel' });`,
  });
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
  const run = (script: string, ...args: string[]) =>
    spawnSync(process.execPath, [join(REPOSITORY, 'node_modules', script), ...args], {
      cwd: root,
      encoding: 'utf8',
      // Reports of failures go to the temporary folder.
      env: { ...process.env, NO_COLOR: '1', TMPDIR: root, TEMP: root },
    });
  const vitest = (...args: string[]) => run('vitest/vitest.mjs', 'run', ...args);
  const baseline = path('__snapshots__/hud.test.ts/fuel-page.png');

  expect(run('typescript/bin/tsc')).toMatchObject({ status: 0, stdout: '' });
  expect([vitest().status, existsSync(baseline)]).toEqual([1, false]);
  expect([vitest('--update').status, existsSync(baseline)]).toEqual([0, true]);
  expect(vitest().status).toBe(0);
  edit('"FUEL"', '"FULL"');
  expect(vitest().stderr).toContain('screen.hpp:8: Draw/Fuel/Title other text: "FUEL" to "FULL"');
}, 180_000);
