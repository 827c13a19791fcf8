import { expect, test } from 'vitest';
import { folderOf } from '../../../testing/command.ts';
import { openProject } from './index.ts';

const severitiesIn = (config: string, toml = '') =>
  openProject(folderOf({ 'config.cpp': config, 'boresight.toml': toml }))
    .diagnostics()
    .map(({ severity }) => severity);

test('diagnostics follow the levels and the silencing comments', () => {
  expect(severitiesIn('};')).toEqual(['error']);
  expect(severitiesIn('};', '[lint]\nstray-brace = "warning"')).toEqual(['warning']);
  expect(severitiesIn('}; // boresight-ignore stray-brace')).toEqual([]);
});
