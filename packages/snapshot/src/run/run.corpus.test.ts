import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { testData } from '../../../../testing/test-data.ts';
import { modOf } from '../../test/mod.ts';
import { allIn } from '../baselines/baselines.ts';
import { openBaselines } from '../baselines/open-baselines.ts';
import { causesOf } from '../report/causes.ts';
import { fails } from '../report/report.ts';
import { runTest } from './run-test.ts';

it('fails exactly the pages of a real mod that draw a moved point, and none for a new layout', async () => {
  const { root, path, edit } = modOf({ 'config.cpp': '', 'boresight.toml': '' });
  cpSync(testData('corpus/ah-64d'), root, { recursive: true });
  const options = { load: {}, filters: ['base/MFD/MPD_L: F'] };
  const [file, element] = ['addons/fza_ah64_mpd/pages/fuel_draw.hpp', 'Draw/Fuel/Draw_static_images'];
  await runTest(root, { ...options, update: true });

  const text = readFileSync(path(file), 'utf8');
  writeFileSync(path(file), text.replaceAll('}, ', '} ,\t').replace(/\r?\n/g, '\r\n'));
  expect((await runTest(root, options)).report.cases.filter(fails)).toEqual([]);

  edit('{0.186,0.336}', '{0.190,0.336}', file);
  const { cases } = (await runTest(root, options)).report;
  const drawing = allIn(openBaselines(path('snapshots')))
    .filter((baseline) => baseline.digest().elements.some((one) => one.path === element))
    .map((baseline) => baseline.file);
  const failed = cases.filter(fails);
  expect(failed.map((result) => result.file).sort()).toEqual(drawing.sort());
  expect(failed.length).toBeGreaterThan(10);
  expect(failed.length).toBeLessThan(cases.length);
  expect(causesOf({ cases })).toHaveLength(1);
  for (const { changes } of failed)
    expect(changes).toMatchObject([{ element, kind: 'moved', source: { file, line: 107 } }]);
});
