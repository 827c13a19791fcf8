import { Project } from '@boresight/project';
import { WorkspaceLoader } from '@boresight/workspace';
import { absolutePath, nodeFileSystem } from '@boresight/workspace/node';
import { expect, test } from 'vitest';
import { testData } from '../../../testing/test-data.ts';
import { checkProject } from './index.ts';

// Shipped mods mostly work, so each of these was looked up in its file. A rule that adds to them must earn it.
test.each([
  ['afl', {}],
  ['agm', {}],
  ['su-47', { 'not-conformal': 3 }],
  ['pilot-displays', { 'duplicate-class': 8, 'missing-semicolon': 1, 'not-conformal': 1 }],
  ['ah-64d', { 'group-property-on-leaf': 2, 'missing-include': 5, 'missing-texture': 2, 'unknown-align': 1 }],
  ['ah-64d-2024', { 'eval-failed': 1, 'group-property-on-leaf': 2 }],
  [
    'uksf-air',
    {
      'group-property-on-leaf': 4,
      'malformed-value': 1,
      'not-conformal': 2,
      'pylon-range': 2,
      'too-many-textures': 1,
      'unknown-bone': 1,
    },
  ],
])('the errors and warnings in %s are the known ones', (mod, expected) => {
  const project = new Project(
    new WorkspaceLoader(nodeFileSystem, absolutePath(testData('corpus', mod))).load(),
  );
  const counts: Record<string, number> = {};
  for (const { code, severity } of checkProject(project))
    if (severity !== 'note') counts[code] = (counts[code] ?? 0) + 1;
  expect(counts).toEqual(expected);
});
